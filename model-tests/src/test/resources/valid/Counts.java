import static dev.statecraft.dist.Distributions.*;
import static java.lang.Math.*;

import dev.statecraft.annotations.*;
import dev.statecraft.dist.*;

@StateSpaceModel
record ChainBinomial(@Prior.Gamma(shape = 2, rate = 1) double contact, @Fixed(100) int n) {
  record State(int s, int i) {}
  @Initial State start() { return new State(n - 1, 1); }
  @Transition State next(State x, Rng rng) {
    int caught = rng.binomial(x.s(), 1 - exp(-contact * x.i() / n));
    return new State(x.s() - caught, x.i() + caught - rng.binomial(x.i(), 0.3));
  }
  @Observation Discrete recovered(State x) { return binomial(n - x.s() - x.i(), 0.5); }
  @Observation Discrete positive(State x) { return binomial(10, (double) x.i() / n); }
}

@StateSpaceModel
record Channels(@Prior.Beta(a = 1, b = 1) double open, @Fixed(8) int n) {
  @Initial Discrete start() { return binomial(n, 0.5); }
  @Transition int next(int k, Rng rng) { return rng.binomial(k, 0.9) + rng.binomial(n - k, open); }
  @Observation Discrete y(int k) { return poisson(n - k); }
}

@StateSpaceModel
record CompetingRisks(@Prior.Gamma(shape = 1, rate = 1) double die, @Prior.Gamma(shape = 1, rate = 1) double leave) {
  @Initial int start() { return 40; }
  @Transition int next(int n, Rng rng) {
    double go = 1 - exp(-die - leave);
    double first = go * die / (die + leave);
    double second = go * leave / (die + leave);
    int[] moved = rng.multinomial(n, first, second, 1 - first - second);
    return n - moved[0] - moved[1];
  }
  @Observation Discrete y(int n) { return binomial(n, 0.5); }
}

@StateSpaceModel
record SequentialBinomials(@Prior.Dirichlet(1) @Size(3) double[] p) {
  @Initial int start() { return 30; }
  @Transition int next(int n, Rng rng) {
    int first = rng.binomial(n, p[0]);
    int second = rng.binomial(n - first, p[1] / (1 - p[0]));
    return n - first - second + rng.poisson(3);
  }
  @Observation Discrete y(int n) { return poisson(n); }
}

@StateSpaceModel
record Ehrenfest(@Prior.HalfNormal(sd = 1) @Size(5) double[] rate) {
  @Initial int start() { return 2; }
  @Transition int next(int k, Rng rng) { return rng.bernoulli(k / 4.0) == 1 ? k - 1 : k + 1; }
  @Observation Discrete y(int k) { return poisson(rate[k]); }
}

@StateSpaceModel
record ChangePoints(@Prior.Gamma(shape = 1, rate = 1) @Size(3) double[] rate) {
  @Initial int start() { return 0; }
  @Transition int next(int k, Rng rng) { return k + rng.bernoulli(k < 2 ? 0.1 : 0); }
  @Observation Discrete y(int k) { return poisson(rate[k]); }
}

@StateSpaceModel
record TablesByTime(@Prior.Flat @Size(12) double[] month, @Prior.Flat @Size(7) double[] weekday) {
  private static final double[] DOSE = {1, 2, 4};
  @Initial Continuous start() { return normal(0, 1); }
  @Transition Continuous next(double x) { return normal(x, 1); }
  @Observation Continuous y(double x, @Time int t) { return normal(x + month[(t - 1) % 12], 1); }
  @Observation Continuous z(double x, @Time int t) { return normal(x + DOSE[t - 1], 1); }
  @Observation Continuous u(double x, @Covariate int day) { return normal(weekday[day - 1], 1); }
  @Observation Continuous v(double x, @Time int t) { return normal(month[t / 31] + t / 7 * 7, 1); }
}

@StateSpaceModel
record TablesByCounter(@Prior.Flat @Size(4) double[] quarter) {
  record State(int age, int phase, double level) {}
  static final double[] SURVIVAL = {0.5, 0.7, 0.9, 0.8, 0.1};
  @Initial State start() { return new State(0, 0, 0); }
  @Transition State next(State x, Rng rng) {
    return new State(x.age() + 1, (x.phase() + 1) % 4, rng.normal(x.level(), 1));
  }
  @Observation Discrete y(State x) { return bernoulli(SURVIVAL[x.age()]); }
  @Observation Continuous z(State x) { return normal(x.level() + quarter[x.phase()], 1); }
}

@StateSpaceModel
record TablesByBin() {
  static final double[] SD = {1, 2, 3};
  @Initial Continuous start() { return uniform(0, 1); }
  @Transition double next(double x, Rng rng) {
    double moved = rng.normal(x, 0.1);
    return moved - floor(moved);
  }
  @Observation Continuous y(double x) { return normal(0, SD[(int) (3 * x)]); }
}

@StateSpaceModel
record TablesFilledLater() {
  static final double[] BY_A_BLOCK = {1, 3};
  static final double[] BY_ANOTHER_CLASS = new double[2];
  static {
    BY_A_BLOCK[0] /= 4;
    BY_A_BLOCK[1] /= 4;
  }
  @Initial Continuous start() { return normal(0, 1); }
  @Transition Continuous next(double x) { return normal(x, 1); }
  @Observation Discrete y(double x) { return categorical(BY_A_BLOCK); }
  @Observation Discrete z(double x) { return categorical(BY_ANOTHER_CLASS); }
}

@StateSpaceModel
record DivisionsThatAreMeant(@Prior.HalfNormal(sd = 1) double rate) {
  static final int HOURS = 24;
  @Initial int start() { return 10; }
  @Transition int next(int n, Rng rng) { return n / 2 + rng.poisson(rate * (n * (n - 1) / 2)); }
  @Observation Discrete y(int n) { return binomial(n / 2, 0.5); }
  @Observation Continuous z(int n) { return normal(floorDiv(n, 3) + floor(n / 2), HOURS / 12); }
}
