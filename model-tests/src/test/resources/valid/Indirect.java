import static dev.statecraft.dist.Distributions.*;
import static java.lang.Math.*;

import dev.statecraft.annotations.*;
import dev.statecraft.dist.*;

@StateSpaceModel
record ThroughHelpers(@Prior.Flat double a, @Prior.Flat double b, @Prior.Flat double c) {
  @Initial Continuous start() { return normal(first() + this.b + c(), 1); }
  @Transition Continuous next(double x) { return normal(x, 1); }
  @Observation Continuous y(double x) { return normal(x, 1); }
  private double first() { return power(3); }
  private double power(int n) { return n == 0 ? 1 : a * power(n - 1); }
}

@StateSpaceModel
record ThroughLambdas(@Prior.Flat double a, @Prior.Flat double b) {
  @Initial Continuous start() {
    java.util.function.DoubleSupplier second = this::b;
    return normal(java.util.stream.IntStream.range(0, 3).mapToDouble(i -> a * i).sum() + second.getAsDouble(), 1);
  }
  @Transition Continuous next(double x) { return normal(x, 1); }
  @Observation Continuous y(double x) { return normal(x, 1); }
}

class Elsewhere {
  static double drift(ThroughThis model) { return model.a(); }
}

@StateSpaceModel
record ThroughThis(@Prior.Flat double a) {
  @Initial Continuous start() { return normal(Elsewhere.drift(this), 1); }
  @Transition Continuous next(double x) { return normal(x, 1); }
  @Observation Continuous y(double x) { return normal(x, 1); }
}

interface Drifting {
  double a();
  default double drift() { return 2 * a(); }
}

@StateSpaceModel
record ThroughADefaultMethod(@Prior.Flat double a) implements Drifting {
  @Initial Continuous start() { return normal(drift(), 1); }
  @Transition Continuous next(double x) { return normal(x, 1); }
  @Observation Continuous y(double x) { return normal(x, 1); }
}

class Scaled {
  final double scale;
  Scaled(double variance) { scale = sqrt(variance); }
}

@StateSpaceModel
class ThroughAnInheritedField extends Scaled {
  @Prior.InverseGamma(shape = 2, scale = 1) final double variance;
  ThroughAnInheritedField(double variance) {
    super(variance);
    this.variance = variance;
  }
  @Initial Continuous start() { return normal(0, 1); }
  @Transition Continuous next(double x) { return normal(x, scale); }
  @Observation Continuous y(double x) { return normal(x, 1); }
}

@StateSpaceModel
class ThroughAnInnerClass {
  @Prior.HalfNormal(sd = 1) double scale;
  class Noise {
    @Override public String toString() { return "" + scale; }
  }
  @Initial Continuous start() {
    java.util.function.Supplier<Object> noise = Noise::new;
    return normal(0, Double.parseDouble("" + noise.get()));
  }
  @Transition Continuous next(double x) { return normal(x, 1); }
  @Observation Continuous y(double x) { return normal(x, 1); }
}

@StateSpaceModel
record ThroughAnAnonymousDistribution(@Prior.HalfNormal(sd = 1) double scale) {
  @Initial Continuous start() { return normal(0, 1); }
  @Transition Continuous next(double x) { return normal(x, 1); }
  @Observation Continuous y(double x) {
    return new Continuous() {
      public double logDensity(double y) { return -abs(y - x) / scale - log(2 * scale); }
      public double sample(Rng rng) { return x + scale * (rng.exponential(1) - rng.exponential(1)); }
    };
  }
}

@StateSpaceModel
record LocalMutableObjects(@Prior.Flat @Size(3) double[] effect) {
  static final class Total {
    double sum;
    void add(double value) { sum += value; }
  }
  @Initial Continuous start() {
    Total total = new Total();
    for (double value : effect) {
      value *= 2;
      total.add(value);
    }
    total.sum /= 3;
    return normal(total.sum, 1);
  }
  @Transition Continuous next(double x) { return normal(x, 1); }
  @Observation Continuous y(double x) { return normal(x, 1); }
}

@StateSpaceModel
record WritesToCopies(@Prior.Gamma(shape = 1, rate = 1) @Size(2) double[] weights) {
  @Initial Discrete start() { return categorical(normalised(weights.clone())); }
  @Transition Discrete next(int k) {
    double[] w = weights;
    w = java.util.Arrays.copyOf(w, 2);
    w[k] += 1;
    return categorical(normalised(w));
  }
  @Observation Discrete y(int k) { return poisson(largest(weights)); }
  static double[] normalised(double[] w) {
    double total = w[0] + w[1];
    w[0] /= total;
    w[1] /= total;
    return w;
  }
  static double largest(double[] w) {
    w = w.clone();
    java.util.Arrays.sort(w);
    return w[1];
  }
}

@StateSpaceModel
class WritesToAnotherInstance {
  @Prior.HalfNormal(sd = 1) double sd;
  @Initial Continuous start() {
    WritesToAnotherInstance wider = new WritesToAnotherInstance();
    wider.sd = 10 * sd;
    return wider.next(0);
  }
  @Transition Continuous next(double x) { return normal(x, sd); }
  @Observation Continuous y(double x) { return normal(x, 1); }
}

@StateSpaceModel
record UpdatesTheStateInPlace() {
  @Initial @Size(2) double[] start() { return new double[2]; }
  @Transition double[] next(double[] x, Rng rng) {
    x[0] += x[1];
    x[1] = rng.normal(x[1], 1);
    return x;
  }
  @Observation Continuous y(double[] x) { return normal(x[0], 1); }
}

@StateSpaceModel
class RandomOutsideTheModel {
  static final double OFFSET = new java.util.Random(1).nextGaussian();
  static int runs;
  final double step = 0.1;
  @Prior.Flat double drift;
  @Initial Continuous start() { return normal(OFFSET + drift * step, 1); }
  @Transition Continuous next(double x) { return normal(x, 1); }
  @Observation Continuous y(double x) { return normal(x, 1); }
  static RandomOutsideTheModel guess() {
    runs++;
    RandomOutsideTheModel model = new RandomOutsideTheModel();
    model.drift = Math.random();
    return model;
  }
}

@StateSpaceModel
@SuppressWarnings("statecraft")
record EveryWarningSuppressed(@Prior.LogUniform double variance, @Fixed(1) int spare) {
  @Initial Continuous start() { return normal(1 / 2, variance); }
  @Transition Continuous next(double x) { return normal(x, 1); }
  @Observation Continuous y(double x) { return normal(x, 1); }
}
