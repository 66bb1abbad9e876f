import static dev.statecraft.dist.Distributions.*;
import static java.lang.Math.*;

import dev.statecraft.annotations.*;
import dev.statecraft.dist.*;

@StateSpaceModel
record SignedScales(
    @Prior.Normal(mean = 0, sd = 1) double sigma,
    @Prior.Uniform(lower = -1, upper = 5) @Size(2) double[] sd,
    @Fixed(-1) double noise) {
  @Initial Continuous start() { return normal(0, -1); }
//                                               ^ argument-range: The sd of normal is -1.
  @Transition double next(double x, Rng rng) { return rng.normal(x, sigma); }
//                                                                  ^ argument-range: The sd of normal, sigma, can be #.
  @Observation Continuous y(double x) { return around(x, 2 * sigma); }
  @Observation Continuous z(double x) { return studentT(4, x, sd[x > 0 ? 1 : 0]); }
//                                                              ^ argument-range: The scale of studentT, sd[x > 0 ? 1 : 0], can be # when x = #.
  @Observation Continuous u(double x) { return normal(x, noise); }
//                                                       ^ argument-range: The sd of normal, noise, is -1.
  static Continuous around(double centre, double spread) { return normal(centre, spread); }
//                                                                               ^ argument-range: The sd of normal, spread, can be # when sigma = #.
}

@StateSpaceModel
class SignedState {
  @Prior.HalfNormal(sd = 1) double sd;
  @Initial Continuous start() { return normal(0, 1); }
  @Transition Continuous next(double x) { return normal(x, 1); }
  @Observation Discrete count(double x) { return poisson(x); }
//                                                       ^ argument-range: The mean of poisson, x, can be #.
  @Observation Continuous y(double x) { return normal(0, sd * x); }
//                                                          ^ argument-range: The sd of normal, sd * x, can be # when sd = #, x = #.
  @Observation Continuous z(double x) { return uniform(0, x); }
//                                                        ^ argument-range: The upper bound of uniform, x, can be #.
  @Observation Continuous u(double x) { return studentT(-1, x, 1); }
//                                                      ^ argument-range: The df of studentT is -1.
}

@StateSpaceModel
record SignedByAPriorMethod(double sd, @Prior.Flat double shape) {
  @Initial Continuous start() { return normal(0, sd); }
//                                               ^ argument-range: The sd of normal, sd, can be #.
  @Transition Continuous next(double x) { return normal(x, 1); }
  @Observation Continuous y(double x) { return normal(x, 1); }
  @Prior("sd") Continuous onSd() { return normal(shape, 1); }
}

@StateSpaceModel
record FaultBeforeOpaqueCode(@Prior.Flat double sd) {
  @Initial Continuous start() { return normal(0, 1); }
  @Transition double next(double x, Rng rng) {
    double moved = rng.normal(x, sd);
//                               ^ argument-range: The sd of normal, sd, can be #.
    return Double.parseDouble(Double.toString(moved));
  }
  @Observation Continuous y(double x) { return normal(x, 1); }
}

@StateSpaceModel
record TooManyLeave(@Prior.Gamma(shape = 2, rate = 1) double rate) {
  @Initial int start() { return 10; }
  @Transition int next(int n, Rng rng) { return n - rng.poisson(rate); }
  @Observation Discrete y(int n) { return binomial(n, 0.5); }
//                                                 ^ argument-range: The n of binomial, n, can be #.
}

@StateSpaceModel
record UnboundedPersistence(@Prior.Normal(mean = 0.9, sd = 0.1) double phi) {
  @Initial Continuous start() { return normal(0, 1 / sqrt(1 - phi * phi)); }
//                                                       ^ not-a-number: The argument of sqrt(1 - phi * phi) can be # when phi = #, which gives NaN.
  @Transition Continuous next(double x) { return normal(phi * x, 1); }
  @Observation Continuous y(double x) { return normal(x, 1); }
}

@StateSpaceModel
record RootsAndLogs(@Prior.Uniform(lower = 0, upper = 1) double power) {
  @Initial double start() { return 1; }
  @Transition double next(double v, Rng rng) { return v + sqrt(v) * rng.normal(0, 1); }
//                                                            ^ not-a-number: The argument of sqrt(v) can be #, which gives NaN.
  @Observation Continuous y(double v) { return normal(log(v), 1); }
//                                                       ^ not-a-number: The argument of log(v) can be #, which gives NaN.
  @Observation Continuous z(double v) { return normal(pow(v, power), 1); }
//                                                       ^ not-a-number: The argument of pow(v, power) can be #, which gives NaN.
  @Observation Continuous u(double v) { return normal(0, sqrt(-2)); }
//                                                           ^ not-a-number: The argument of sqrt(-2) is -2, which gives NaN.
}

@StateSpaceModel
record Covariances(@Prior.Normal(mean = 0, sd = 1) double rho) {
  @Initial @Size(2) Multivariate start() {
    return multivariateNormal(new double[2], new double[][] {{1, 0.5}, {0, 1}});
//                           ^ covariance: The covariance of multivariateNormal has 0.5 opposite 0.
  }
  @Transition double[] next(double[] x, Rng rng) {
    return rng.multivariateNormal(x, new double[][] {{1, rho}, {rho, 1}});
//                               ^ covariance: The covariance of multivariateNormal has the correlation # when rho = #.
  }
  @Observation({"a", "b"}) Multivariate y(double[] x) {
    return multivariateNormal(x, new double[][] {{rho, 0}, {0, 1}});
//                           ^ covariance: The covariance of multivariateNormal has the variance # when rho = #.
  }
  @Observation({"c", "d"}) Multivariate z(double[] x) {
    return multivariateNormal(x, new double[][] {{1}});
//                           ^ wrong-length: The length of the covariance of multivariateNormal is 1.
  }
}
