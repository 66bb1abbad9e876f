import static dev.statecraft.dist.Distributions.*;
import static java.lang.Math.*;

import dev.statecraft.annotations.*;
import dev.statecraft.dist.*;

/** A ratio of positive numbers is a probability. */
@StateSpaceModel
record Share(@Prior.Gamma(shape = 1, rate = 1) double a, @Prior.LogNormal(meanLog = 0, sdLog = 2) double b) {
  @Initial Continuous start() { return normal(0, 1); }
  @Transition Continuous next(double x) { return normal(x, 1); }
  @Observation Discrete y(double x) { return bernoulli(a / (a + b)); }
  @Observation Discrete z(double x) { return categorical(a / (a + b), b / (a + b)); }
}

@StateSpaceModel
record Links() {
  @Initial Continuous start() { return normal(0, 1); }
  @Transition Continuous next(double x) { return normal(x, 1); }
  @Observation Discrete logit(double x) { return bernoulli(1 / (1 + exp(-x))); }
  @Observation Discrete odds(double x) { return binomial(20, exp(x) / (1 + exp(x))); }
  @Observation Discrete cloglog(double x) { return bernoulli(1 - exp(-exp(x))); }
  @Observation Discrete cauchit(double x) { return bernoulli(0.5 + atan(x) / PI); }
  @Observation Discrete algebraic(double x) { return bernoulli((1 + x / sqrt(1 + x * x)) / 2); }
  @Observation Discrete softplus(double x) { return poisson(log1p(exp(x))); }
}

@StateSpaceModel
record Softmax(@Prior.Normal(mean = 0, sd = 3) @Size(3) double[] slope) {
  @Initial Continuous start() { return normal(0, 1); }
  @Transition Continuous next(double x) { return normal(x, 1); }
  @Observation Discrete y(double x) {
    double[] p = new double[3];
    double total = 0;
    for (int i = 0; i < 3; i++) {
      p[i] = exp(slope[i] * x);
      total += p[i];
    }
    for (int i = 0; i < 3; i++) {
      p[i] /= total;
    }
    return categorical(p);
  }
}

@StateSpaceModel
record OrderedLogit(@Prior.Normal(mean = 0, sd = 3) @Size(2) @Ordered double[] cut) {
  @Initial Continuous start() { return normal(0, 1); }
  @Transition Continuous next(double x) { return normal(x, 1); }
  @Observation Discrete y(double x) {
    double low = 1 / (1 + exp(x - cut[0]));
    double high = 1 / (1 + exp(x - cut[1]));
    return categorical(low, high - low, 1 - high);
  }
  @Observation Continuous z(double x) { return uniform(cut[0], cut[1]); }
}

@StateSpaceModel
record Squares(@Prior.Flat double a) {
  @Initial Continuous start() { return normal(0, 1); }
  @Transition Continuous next(double x) { return normal(x, 1); }
  @Observation Discrete y(double x) { return poisson(x * x - 2 * x + 1); }
  @Observation Continuous z(double x) { return normal(0, sqrt(x * x - 2 * a * x + a * a)); }
  @Observation Continuous u(double x) { return normal(0, sqrt(1 + pow(x - a, 2))); }
  @Observation Continuous v(double x) { return normal(0, sqrt(cosh(x) - 1)); }
  @Observation Discrete w(double x) { return poisson(exp(x) - 1 - x); }
}

@StateSpaceModel
record Trigonometry(@Prior.Beta(a = 1, b = 1) double amplitude) {
  @Initial Continuous start() { return normal(0, 1); }
  @Transition Continuous next(double x) { return normal(x, 1); }
  @Observation Discrete y(double x) { return categorical(sin(x) * sin(x), cos(x) * cos(x)); }
  @Observation Discrete z(double x) { return poisson(1 + amplitude * cos(x)); }
  @Observation Continuous u(double x) { return normal(acos(x / hypot(x, 1)), 1); }
}

@StateSpaceModel
record Correlations(@Prior.Uniform(lower = -1, upper = 1) double rho, @Prior.Flat double z) {
  @Initial Continuous start() { return normal(0, 1 / sqrt(1 - rho * rho)); }
  @Transition double next(double x, Rng rng) {
    double r = tanh(z);
    return r * x + sqrt(1 - r * r) * rng.normal(0, 1);
  }
  @Observation({"a", "b"}) Multivariate y(double x) {
    double s = exp(x);
    return multivariateNormal(new double[2], new double[][] {{s * s, rho * s}, {s * rho, 1}});
  }
}

@StateSpaceModel
record SingularCovariance(@Prior.Flat double loading) {
  @Initial @Size(2) double[] start() { return new double[2]; }
  @Transition Multivariate next(double[] x) {
    return multivariateNormal(x, new double[][] {{1, loading}, {loading, loading * loading}});
  }
  @Observation Continuous y(double[] x) { return normal(x[0] + x[1], 1); }
}

@StateSpaceModel
record Garch(@Prior.Dirichlet(1) @Size(3) double[] w, @Prior.HalfNormal(sd = 1) double omega) {
  @Initial double start() { return omega / (1 - w[0] - w[1]); }
  @Transition double next(double h, Rng rng) {
    double shock = rng.normal(0, sqrt(h));
    return omega + w[0] * shock * shock + w[1] * h;
  }
  @Observation Continuous y(double h) { return normal(0, sqrt(h)); }
}

@StateSpaceModel
record StickBreaking(@Prior.Beta(a = 1, b = 1) @Size(2) double[] v) {
  @Initial Discrete start() { return categorical(1.0 / 3, 1.0 / 3, 1.0 / 3); }
  @Transition Discrete next(int k) {
    double second = (1 - v[0]) * v[1];
    return categorical(v[0], second, 1 - v[0] - second);
  }
  @Observation Discrete y(int k) { return categorical(0.1, 0.2, 0.3, 0.1, 0.1, 0.1, 0.1); }
}

@StateSpaceModel
record WrightFisher(@Prior.Uniform(lower = -1, upper = 1) double selection, @Fixed(50) int size) {
  @Initial double start() { return 0.5; }
  @Transition double next(double p, Rng rng) {
    return rng.binomial(size, p * (1 + selection) / (1 + selection * p)) / (double) size;
  }
  @Observation Continuous y(double p) { return normal(p, sqrt(p * (1 - p) / size + 0.01)); }
}

@StateSpaceModel
record LogisticMap(@Prior.Uniform(lower = 0, upper = 4) double r) {
  @Initial Continuous start() { return beta(2, 2); }
  @Transition double next(double x) { return r * x * (1 - x); }
  @Observation Discrete y(double x) { return binomial(100, x); }
}

@StateSpaceModel
record TwoStateChainInContinuousTime(@Prior.Exponential(rate = 1) double up, @Prior.Exponential(rate = 1) double down) {
  @Initial Discrete start() { return bernoulli(up / (up + down)); }
  @Transition Discrete next(int k, @Elapsed double dt) {
    double settled = up / (up + down);
    return bernoulli(settled + (k - settled) * exp(-(up + down) * dt));
  }
  @Observation Continuous y(int k) { return normal(k, 1); }
}
