import static dev.statecraft.dist.Distributions.*;
import static java.lang.Math.*;

import dev.statecraft.annotations.*;
import dev.statecraft.dist.*;

@StateSpaceModel
record WholeDivisions(@Fixed(100) int population) {
  @Initial int start() { return 1; }
  @Transition int next(int sick, Rng rng) { return rng.binomial(population, sick / population); }
//                                                                               ^ integer-division: sick / population divides integers, and its result is used as a real number.
  @Observation Continuous a(int sick) { return normal(1 / 2 * exp(sick), 1); }
//                                                      ^ integer-division: 1 / 2 divides integers, and its result is used as a real number.
  @Observation Continuous b(int sick) { return normal((double) (sick / 3), 1); }
//                                                                   ^ integer-division: sick / 3 divides integers, and its result is used as a real number.
  @Observation Continuous c(int sick, @Time int t) { return normal(sin(2 * PI * (t / 12)), 1); }
//                                                                                 ^ integer-division: t / 12 divides integers, and its result is used as a real number.
  @Observation Continuous d(int sick) { return normal(share(sick), 1); }
  double share(int sick) { return sick / population / 2; }
//                                                  ^ integer-division: sick / population / 2 divides integers, and its result is used as a real number.
}

@StateSpaceModel
record VariancesAsScales(
    @Prior.InverseGamma(shape = 2, scale = 1) double sigma2,
    @Prior.InverseGamma(shape = 2, scale = 1) @Size(2) double[] noiseVar,
    @Prior.Gamma(shape = 2, rate = 1) double precision,
    @Prior.HalfNormal(sd = 1) double obsSd,
    @Prior.Uniform(lower = 0, upper = 1) double phi) {
  @Initial Continuous start() { return normal(0, sigma2 / (1 - phi * phi)); }
//                                                      ^ variance-as-sd: To judge by names, sigma2 is a variance.
  @Transition double next(double x, Rng rng) { return rng.normal(x, sigma2); }
//                                                                  ^ variance-as-sd: To judge by names, sigma2 is a variance.
  @Observation Continuous a(double x) { return logNormal(x, noiseVar[1]); }
//                                                                  ^ variance-as-sd: To judge by names, noiseVar[1] is a variance.
  @Observation Continuous b(double x) { return studentT(4, x, precision()); }
//                                                                     ^ variance-as-sd: To judge by names, precision() is a precision.
  @Observation Continuous c(double x) { return normal(x, 1 / precision); }
//                                                         ^ variance-as-sd: To judge by names, precision is a precision.
  @Observation Continuous d(double x) { return normal(x, obsSd * obsSd); }
//                                                             ^ variance-as-sd: To judge by names, obsSd * obsSd is a variance.
}

@StateSpaceModel
record AlikeRegimes(
    @Prior.Dirichlet(1) @Size({3, 3}) double[][] p,
    @Prior.Gamma(shape = 2, rate = 1) @Size(3) double[] rate) {
//                                                      ^ label-switching: The 3 regimes are alike in everything but their numbers.
  @Initial Discrete start() { return stationary(p); }
  @Transition Discrete next(int k) { return categorical(p[k]); }
  @Observation Discrete y(int k) { return poisson(rate[k]); }
}

@StateSpaceModel
class AlikeNamedRegimes {
  enum Regime { ONE, OTHER }
  @Prior.Dirichlet({9, 1, 1, 9}) @Size({2, 2}) double[][] p;
  @Prior.Normal(mean = 0, sd = 1) @Size(2) double[] mean;
//                                                  ^ label-switching: The 2 regimes are alike in everything but their numbers.
  @Initial Regime start(Rng rng) { return rng.choice(Regime.class, 0.5, 0.5); }
  @Transition Regime next(Regime r, Rng rng) { return rng.choice(Regime.class, p[r.ordinal()]); }
  @Observation Continuous y(Regime r) { return normal(mean[r.ordinal()], 1); }
}

@StateSpaceModel
record ImproperScales(
    @Prior.LogUniform double levelVariance,
//                           ^ improper-posterior: levelVariance has the improper prior @Prior.LogUniform, and scales the state's noise.
    @Prior.LogUniform double noise,
//                           ^ improper-posterior: noise has the improper prior @Prior.LogUniform, and scales the noise around the state.
    @Prior.Flat double logJump) {
//                     ^ improper-posterior: logJump has the improper prior @Prior.Flat, and scales the state's noise.
  @Initial Continuous start() { return normal(0, 1); }
  @Transition double next(double x, Rng rng) {
    return rng.normal(x, sqrt(levelVariance)) + exp(logJump / 2) * rng.normal(0, 1);
  }
  @Observation Continuous y(double x) { return normal(x, noise); }
}

@StateSpaceModel
record PartlySuppressed(
    @SuppressWarnings("statecraft:improper-posterior") @Prior.LogUniform double variance,
    @SuppressWarnings("statecraft:label-switching") @Fixed(1) int spare) {
//                                                                ^ unused-constant: Nothing uses the @Fixed value spare.
  @SuppressWarnings("statecraft:integer-division")
  @Initial Continuous start() { return normal(1 / 2, variance); }
//                                                   ^ variance-as-sd: To judge by names, variance is a variance.
  @Transition Continuous next(double x) {
    @SuppressWarnings("statecraft") double half = 1 / 2;
    return normal(x + half + 1 / 3, 1);
//                             ^ integer-division: 1 / 3 divides integers, and its result is used as a real number.
  }
  @Observation Continuous y(double x) { return normal(x, 1); }
}

@StateSpaceModel
@SuppressWarnings({"statecraft", "statecraft:argument-range"})
record ErrorsAreNotSuppressed(@Fixed(1) int spare) {
  @Initial Continuous start() { return normal(1 / 2, -1); }
//                                                   ^ argument-range: The sd of normal is -1.
  @Transition Continuous next(double x) { return normal(x, 1); }
  @Observation Continuous y(double x) { return normal(x, 1); }
}
