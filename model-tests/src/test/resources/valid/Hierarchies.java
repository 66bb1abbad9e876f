import static dev.statecraft.dist.Distributions.*;
import static java.lang.Math.*;

import dev.statecraft.annotations.*;
import dev.statecraft.dist.*;

@StateSpaceModel
record Hierarchy(@Prior.Flat double centre, @Prior.HalfCauchy(scale = 1) double spread, @Size(3) double[] effect) {
  @Prior("effect") Continuous onEffect() { return normal(centre, spread); }
  @Initial Continuous start() { return normal(0, 1); }
  @Transition Continuous next(double x) { return normal(x, 1); }
  @Observation Continuous y(double x, @Covariate int site) { return normal(x + effect[site], 1); }
}

@StateSpaceModel
record BoundsFromEachOther(double beta, double alpha, @Prior.Exponential(rate = 1) double top, double below) {
  @Prior("beta") Continuous onBeta() { return uniform(0, 1 - alpha); }
  @Prior("alpha") Continuous onAlpha() { return Distributions.beta(2, 2); }
  @Prior("below") Continuous onBelow() { return uniform(0, top); }
  @Initial Continuous start() { return normal(0, 1 / sqrt(1 - alpha - beta)); }
  @Transition Continuous next(double x) { return normal(x, top - below); }
  @Observation Discrete y(double x) { return bernoulli(below / top); }
}

@StateSpaceModel
record StationaryTriangle(double first, @Prior.Uniform(lower = -1, upper = 1) double second) {
  @Prior("first") Continuous onFirst() { return uniform(second - 1, 1 - second); }
  @Initial Continuous start() {
    return normal(0, sqrt((1 - second) / ((1 + second) * (pow(1 - second, 2) - first * first))));
  }
  @Transition Continuous next(double x) { return normal(x, 1); }
  @Observation Continuous y(double x) { return normal(x, 1); }
}

@StateSpaceModel
record PriorOfOnesOwn(double sd, @Fixed(2) double typical) {
  record Triangular(double top) implements Continuous {
    public double logDensity(double x) { return log(2 * x / (top * top)); }
    public double sample(Rng rng) { return top * sqrt(rng.uniform(0, 1)); }
    public double lower() { return 0; }
    public double upper() { return top; }
  }
  @Prior("sd") Continuous onSd() { return new Triangular(typical); }
  @Initial Continuous start() { return normal(0, sd); }
  @Transition Continuous next(double x) { return normal(x, 1); }
  @Observation Continuous y(double x) { return normal(x, 1); }
}

@StateSpaceModel
record PriorThatReadsItsLength(@Size(2) double[] effect) {
  @Prior("effect") Continuous onEffect() { return normal(0, 1.0 / effect.length); }
  @Initial Continuous start() { return normal(effect[0] + effect[1], 1); }
  @Transition Continuous next(double x) { return normal(x, 1); }
  @Observation Continuous y(double x) { return normal(x, 1); }
}

@StateSpaceModel
record HarmlessImproperPriors(@Prior.Flat double mean, @Prior.LogUniform double beta, @Prior.Flat double effect) {
  @Initial Continuous start() { return normal(0, 1); }
  @Transition Continuous next(double x, @Covariate double z) { return normal(mean + x / 2, exp(effect * z)); }
  @Observation Continuous y(double x) { return normal(0, beta * exp(x / 2)); }
}

@StateSpaceModel
record JeffreysAroundACurve(@Prior.Beta(a = 1, b = 1) double decay, @Prior.LogUniform double sd) {
  @Initial double start() { return 10; }
  @Transition double next(double x) { return decay * x; }
  @Observation Continuous y(double x) { return normal(x, sd); }
}

@StateSpaceModel
record RegimesWithTheirOwnPriors(
    @Prior.Dirichlet(1) @Size({2, 2}) double[][] p,
    @Prior.Normal(mean = {-2, 2}, sd = 1) @Size(2) double[] mean) {
  @Initial Discrete start() { return stationary(p); }
  @Transition Discrete next(int k) { return categorical(p[k]); }
  @Observation Continuous y(int k) { return normal(mean[k], 1); }
}

@StateSpaceModel
record RegimesToldApartByTheData(
    @Prior.Dirichlet(1) @Size({2, 2}) double[][] p,
    @Prior.Normal(mean = 0, sd = 1) @Size(2) double[] mean) {
  @Initial Discrete start() { return stationary(p); }
  @Transition Discrete next(int k) { return categorical(p[k]); }
  @Observation Continuous y(int k) { return normal(mean[k], 1); }
  @Observation Continuous baseline(int k) { return normal(mean[0], 1); }
}

@StateSpaceModel
record RegimesOrderedByAnIncrement(
    @Prior.Dirichlet(1) @Size({2, 2}) double[][] p,
    @Prior.Gamma(shape = 2, rate = 1) @Size(2) double[] step) {
  @Initial Discrete start() { return stationary(p); }
  @Transition Discrete next(int k) { return categorical(p[k]); }
  @Observation Discrete y(int k) { return poisson(k == 0 ? step[0] : step[0] + step[1]); }
}

@StateSpaceModel
record NamesThatOnlyLookLikeVariances(
    @Prior.HalfNormal(sd = 1) double sigma,
    @Prior.HalfNormal(sd = 1) double sigma2,
    @Prior.HalfNormal(sd = 1) double tau1,
    @Prior.HalfNormal(sd = 1) double tau2,
    @Prior.HalfNormal(sd = 1) double sigma2020,
    @Prior.HalfNormal(sd = 1) double sdOfVariance,
    @Prior.HalfNormal(sd = 1) double variance) {
  @Initial Continuous start() { return normal(0, sigma2); }
  @Transition Continuous next(double x) { return normal(x, tau1 * tau2); }
  @Observation Continuous y(double x) { return normal(x, sigma2020); }
  @Observation Continuous z(double x) { return normal(x, sdOfVariance); }
  @Observation Continuous u(double x) { return normal(x, variance / sigma); }
  @Observation Continuous v(double x) { return normal(variance, sqrt(variance)); }
}

@StateSpaceModel
record PositiveProposalForAPositiveState() {
  @Initial Continuous start() { return gamma(2, 1); }
  @Transition double next(double x, Rng rng) { return x * exp(rng.normal(0, 1)); }
  @Observation Discrete y(double x) { return poisson(x); }
  @Proposal Continuous toward(double x, @Observed int y) { return gamma(1 + y, 1 + 1 / x); }
}

@StateSpaceModel
record UniformProposalForAShare() {
  @Initial Continuous start() { return beta(1, 1); }
  @Transition Continuous next(double x) { return beta(10 * x, 10 * (1 - x)); }
  @Observation Continuous y(double x) { return normal(x, 1); }
  @Proposal Continuous toward(double x) { return uniform(0, 1); }
}

@StateSpaceModel
record WindowWiderThanTheStep() {
  @Initial Continuous start() { return normal(0, 1); }
  @Transition double next(double x, Rng rng) { return x + rng.uniform(-1, 1); }
  @Observation Continuous y(double x) { return normal(x, 1); }
  @Proposal Continuous toward(double x) { return uniform(x - 1, x + 1); }
}

@StateSpaceModel
record ProposalThatOnlyThins() {
  @Initial int start() { return 20; }
  @Transition Discrete next(int n) { return binomial(n, 0.9); }
  @Observation Continuous y(int n) { return normal(n, 1); }
  @Proposal Discrete toward(int n) { return binomial(n, 0.7); }
}

@StateSpaceModel
record ProposalThatTheDataConfine() {
  @Initial Continuous start() { return normal(0, 1); }
  @Transition Continuous next(double x) { return normal(x, 1); }
  @Observation Continuous y(double x) { return uniform(x - 1, x + 1); }
  @SuppressWarnings("statecraft:narrow-proposal")
  @Proposal Continuous toward(double x, @Observed double y) { return uniform(y - 1, y + 1); }
}
