import static dev.statecraft.dist.Distributions.*;
import static java.lang.Math.*;

import dev.statecraft.annotations.*;
import dev.statecraft.dist.*;

@StateSpaceModel
record OutsideTheUnitInterval(@Prior.Gamma(shape = 2, rate = 10) double p) {
  @Initial Continuous start() { return normal(0, 1); }
  @Transition Continuous next(double x) { return normal(x, 1); }
  @Observation Discrete y(double x) { return bernoulli(x); }
//                                                     ^ argument-range: The p of bernoulli, x, can be #.
  @Observation Discrete z(double x) { return binomial(10, exp(x)); }
//                                                           ^ argument-range: The p of binomial, exp(x), can be # when x = #.
  @Observation Discrete u(double x) { return binomial(10, 70); }
//                                                        ^ argument-range: The p of binomial is 70.
  @Observation Discrete v(double x) { return categorical(1 - p, p); }
//                                                         ^ argument-range: The p of categorical, 1 - p, can be # when p = #.
}

@StateSpaceModel
record WrongSums(
    @Prior.Beta(a = 1, b = 1) @Size(2) double[] p,
    @Fixed({0.5, 0.6}) @Size(2) double[] fixed) {
  enum Base { A, C, G, T }
  private static final double[] HIDDEN = {0.2, 0.2, 0.2};
  static final double[] SHARED = {0.3, 0.3};
  static final double[][] MOVES = {{0.9, 0.1}, {0.3, 0.8}};
  @Initial Discrete start() { return categorical(0.5, 0.4); }
//                                              ^ probability-sum: These probabilities sum to 0.9.
  @Transition int next(int k, Rng rng) { return rng.categorical(p); }
//                                                             ^ probability-sum: These probabilities sum to # when p[0] = #, p[1] = #.
  @Observation Discrete a(int k) { return categorical(HIDDEN); }
//                                                   ^ probability-sum: These probabilities sum to 0.6.
  @Observation Discrete b(int k) { return categorical(SHARED); }
//                                                   ^ probability-sum: These probabilities sum to 0.6.
  @Observation Discrete c(int k) { return categorical(fixed); }
//                                                   ^ probability-sum: These probabilities sum to # when fixed[0] = #, fixed[1] = #.
  @Observation Discrete d(int k) { return categorical(0.333, 0.333, 0.333); }
//                                                   ^ probability-sum: These probabilities sum to 0.999.
  @Observation Choice<Base> e(int k) { return choice(Base.class, 0.5, 0.5); }
//                                                  ^ wrong-length: The length of the probabilities of choice is 2.
}

@StateSpaceModel
record WrongRow() {
  static final double[][] MOVES = {{0.9, 0.1}, {0.3, 0.8}};
  @Initial int start() { return 0; }
  @Transition Discrete next(int k) { return categorical(MOVES[k]); }
//                                                     ^ probability-sum: These probabilities sum to # when k = #.
  @Observation Continuous y(int k) { return normal(k, 1); }
}

@StateSpaceModel
record CountingFromOne(
    @Prior.Dirichlet(1) @Size({3, 3}) double[][] p,
    @Prior.Gamma(shape = 2, rate = 1) @Size(3) @Ordered double[] rate) {
  static final double[] SD = {1, 2};
  @Initial Discrete start() { return stationary(p); }
  @Transition Discrete next(int k) { return categorical(p[k]); }
  @Observation Discrete a(int k) { return poisson(rate[3]); }
//                                                    ^ index-range: The index into rate is 3.
  @Observation Discrete b(int k) { return poisson(rate[k - 1]); }
//                                                    ^ index-range: The index into rate can be # when k = #.
  @Observation Continuous c(int k) { return normal(0, SD[k]); }
//                                                      ^ index-range: The index into SD can be #.
  @Observation Discrete d(int k) {
    double total = 0;
    for (int i = 0; i <= 3; i++) {
      total += rate[i];
//                 ^ index-range: The index into rate is 3.
    }
    return poisson(total);
  }
}

@StateSpaceModel
class TooFewForTheEnum {
  enum Phase { LOW, MIDDLE, HIGH }
  @Prior.Flat @Size(2) @Ordered double[] level;
  @Initial Phase start() { return Phase.LOW; }
  @Transition Choice<Phase> next(Phase p) { return choice(Phase.class, 0.2, 0.3, 0.5); }
  @Observation Continuous y(Phase p) { return normal(level[p.ordinal()], 1); }
//                                                        ^ index-range: The index into level can be #.
}
