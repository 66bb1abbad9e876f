import static dev.statecraft.dist.Distributions.*;
import static java.lang.Math.*;

import dev.statecraft.annotations.*;
import dev.statecraft.dist.*;

@StateSpaceModel
record Clamps(@Prior.Flat double s) {
  @Initial Continuous start() { return normal(0, abs(s)); }
  @Transition Continuous next(double x) { return normal(x, sqrt(max(x, 0))); }
  @Observation Discrete y(double x) { return bernoulli(min(1, max(0, x))); }
  @Observation Discrete z(double x) { return poisson(x < 0 ? 0 : x); }
}

@StateSpaceModel
record StationaryIfItCanBe(@Prior.Normal(mean = 0, sd = 1) double phi) {
  @Initial Continuous start() {
    if (abs(phi) >= 1) {
      return normal(0, 10);
    }
    return normal(0, 1 / sqrt(1 - phi * phi));
  }
  @Transition Continuous next(double x) { return normal(x, 1); }
  @Observation Continuous y(double x) { return normal(x, 1); }
}

@StateSpaceModel
record NotANumberLeftUnused() {
  @Initial Continuous start() { return normal(0, 1); }
  @Transition Continuous next(double x) { return normal(x, 1); }
  @Observation Continuous y(double x) {
    double root = sqrt(x);
    return normal(x > 0 ? root : 0, 1);
  }
  @Observation Continuous z(double x) {
    double logged = log(x);
    return normal(Double.isNaN(logged) ? -10 : logged, 1);
  }
  @Observation Continuous u(double x) { return normal(0, sqrt(x) > 1 ? 2 : 1); }
}

@StateSpaceModel
record ExplicitThrow(@Prior.Normal(mean = 5, sd = 1) double sd) {
  @Initial Continuous start() { return normal(0, 1); }
  @Transition Continuous next(double x) {
    if (sd <= 0) {
      throw new IllegalStateException("sd");
    }
    return normal(x, sd);
  }
  @Observation Continuous y(double x) { return normal(x, 1); }
}

@StateSpaceModel
record UnreachableDefault() {
  @Initial Discrete start() { return categorical(0.5, 0.5); }
  @Transition Discrete next(int k) { return bernoulli(k == 0 ? 0.1 : 0.8); }
  @Observation Continuous y(int k) {
    return normal(0, switch (k) { case 0 -> 1; case 1 -> 3; default -> -1; });
  }
}

@StateSpaceModel
record Reflected() {
  @Initial double start(Rng rng) { return abs(rng.normal(0, 1)); }
  @Transition double next(double x, Rng rng) {
    double moved = rng.normal(x, 1);
    if (moved < 0) {
      moved = -moved;
    }
    return moved;
  }
  @Observation Discrete y(double x) { return poisson(x); }
}

@StateSpaceModel
record TruncatedByRejection() {
  @Initial double start() { return 1; }
  @Transition double next(double x, Rng rng) {
    double moved;
    do {
      moved = rng.normal(x, 1);
    } while (moved <= 0);
    return rng.gamma(moved, 1);
  }
  @Observation Continuous y(double x) { return normal(log(x), 1); }
}

@StateSpaceModel
record EulerWithAFloor(@Prior.HalfNormal(sd = 1) double sd) {
  @Initial double start() { return 1; }
  @Transition double next(double v, @Covariate int steps, Rng rng) {
    for (int i = 0; i < steps; i++) {
      v = max(0, v + 0.1 * (1 - v) + sd * sqrt(v) * rng.normal(0, 1));
    }
    return v;
  }
  @Observation Continuous y(double v) { return normal(0, sqrt(v) + 0.1); }
}

/** Equality of two continuous quantities has probability zero. */
@StateSpaceModel
record Threshold(@Prior.Normal(mean = 0, sd = 1) double c, @Prior.HalfNormal(sd = 1) @Size(2) double[] sd) {
  @Initial Continuous start() { return normal(0, 1); }
  @Transition Continuous next(double x) { return normal(x, 1); }
  @Observation Continuous y(double x) { return normal(0, sd[x < c ? 0 : x > c ? 1 : -1]); }
}

@StateSpaceModel
record RowsNormalisedInPlace(@Prior.Gamma(shape = 1, rate = 1) @Size({2, 2}) double[][] p) {
  RowsNormalisedInPlace {
    for (double[] row : p) {
      double total = row[0] + row[1];
      row[0] /= total;
      row[1] /= total;
    }
  }
  @Initial Discrete start() { return categorical(p[0]); }
  @Transition Discrete next(int k) { return categorical(p[k]); }
  @Observation Continuous y(int k) { return normal(k, 1); }
}

@StateSpaceModel
record FoldedThroughOtherReferences(
    @Prior.Flat @Size(1) double[] listed,
    @Prior.Flat @Size(1) double[] assigned,
    @Prior.Flat @Size(1) double[] wrapped,
    @Prior.Flat @Size({1, 1}) double[][] copied) {
  record Folder(double[] numbers) {
    void fold() { numbers[0] = abs(numbers[0]); }
  }
  FoldedThroughOtherReferences {
    for (double[] each : new double[][] {listed}) each[0] = abs(each[0]);
    double[] alias;
    alias = assigned;
    alias[0] = abs(alias[0]);
    new Folder(wrapped).fold();
    double[][] sameRows = copied.clone();
    sameRows[0][0] = abs(sameRows[0][0]);
  }
  @Initial Continuous start() { return normal(0, listed[0]); }
  @Transition Continuous next(double x) { return normal(x, assigned[0]); }
  @Observation Continuous y(double x) { return normal(x, wrapped[0]); }
  @Observation Continuous z(double x) { return normal(x, copied[0][0]); }
}

@StateSpaceModel
class FoldedByAStaticMethod {
  @Prior.Flat double sd;
  FoldedByAStaticMethod(double sd) {
    this.sd = sd;
    fold(this);
  }
  static void fold(FoldedByAStaticMethod model) { model.sd = abs(model.sd); }
  @Initial Continuous start() { return normal(0, sd); }
  @Transition Continuous next(double x) { return normal(x, 1); }
  @Observation Continuous y(double x) { return normal(x, 1); }
}

@StateSpaceModel
class FoldedByAnotherConstructor {
  @Prior.Flat final double sd;
  FoldedByAnotherConstructor(double sd) { this(sd, 0.1); }
  FoldedByAnotherConstructor(double signed, double least) { sd = least + abs(signed); }
  @Initial Continuous start() { return normal(0, sd); }
  @Transition Continuous next(double x) { return normal(x, 1); }
  @Observation Continuous y(double x) { return normal(x, 1); }
}

@StateSpaceModel
class FoldedByAMethod {
  @Prior.Flat double sd;
  FoldedByAMethod(double sd) {
    this.sd = sd;
    fold();
  }
  private void fold() { sd = abs(sd); }
  @Initial Continuous start() { return normal(0, sd); }
  @Transition Continuous next(double x) { return normal(x, 1); }
  @Observation Continuous y(double x) { return normal(x, 1); }
}

@StateSpaceModel
record FoldedByTheConstructor(@Prior.Normal(mean = 0, sd = 1) double sd) {
  FoldedByTheConstructor {
    sd = abs(sd);
  }
  @Initial Continuous start() { return normal(0, sd); }
  @Transition Continuous next(double x) { return normal(x, 1); }
  @Observation Continuous y(double x) { return normal(x, 1); }
}

@StateSpaceModel
class NormalisedByTheConstructor {
  @Prior.Gamma(shape = 1, rate = 1) @Size(2) final double[] p;
  NormalisedByTheConstructor(double[] p) {
    this.p = new double[] {p[0] / (p[0] + p[1]), p[1] / (p[0] + p[1])};
  }
  @Initial Continuous start() { return normal(0, 1); }
  @Transition Continuous next(double x) { return normal(x, 1); }
  @Observation Discrete y(double x) { return categorical(p); }
}

@StateSpaceModel
record CovariatesAsScales(@Prior.HalfNormal(sd = 1) double rate) {
  @Initial Continuous start() { return normal(0, 1); }
  @Transition Continuous next(double x, @Elapsed double dt) { return normal(x, sqrt(dt)); }
  @Observation Continuous y(double x, @Covariate double error) { return normal(x, error); }
  @Observation Discrete z(double x, @Covariate int n, @Covariate double p) { return binomial(n, p); }
  @Observation Discrete u(double x, @Covariate double exposure) { return poisson(rate * exp(x + log(exposure))); }
  @Observation Continuous v(double x, @Time double t) { return normal(x, 1 / sqrt(t - 1900)); }
}
