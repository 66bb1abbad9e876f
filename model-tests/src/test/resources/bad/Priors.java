import static dev.statecraft.dist.Distributions.*;
import static java.lang.Math.*;

import dev.statecraft.annotations.*;
import dev.statecraft.dist.*;

@StateSpaceModel
record Declarations(
    double bare,
//         ^ no-prior: bare has no prior.
    @Prior.Flat @Prior.HalfNormal(sd = 1) double twice,
//                                               ^ two-priors: twice has both @Prior.Flat and @Prior.HalfNormal.
    @Prior.Flat @Fixed(1) double pinned,
//                               ^ two-priors: pinned has both @Prior.Flat and @Fixed.
    @Prior.Flat double both,
//                     ^ two-priors: both has both @Prior.Flat and the method onBoth.
    @Prior.Gamma(shape = 1, rate = 1) int count,
//                                        ^ parameter-type: count has type int.
    @Prior.Flat Double boxed,
//                     ^ parameter-type: boxed has type Double.
    @Prior.Flat double[] open,
//                       ^ size: open is an array without a @Size.
    @Prior.Flat @Size(3) double[][] flat,
//              ^ size: flat has two dimensions, but its @Size is [3].
    @Prior.Flat @Size(0) double[] empty,
//              ^ size: empty has one dimension, but its @Size is [0].
    @Prior.Flat @Size(2) double single) {
//              ^ size: single is not an array.
  @Initial Continuous start() { return normal(bare + twice + pinned + both + count + boxed, 1); }
  @Transition Continuous next(double x) { return normal(x, 1); }
  @Observation Continuous y(double x) { return normal(x, 1); }
  @Prior("both") Continuous onBoth() { return normal(0, 1); }
}

@StateSpaceModel
class FieldsThatAreNoParameters {
  @Prior.HalfNormal(sd = 1) double sd;
  double drift;
//       ^ no-prior: drift has no prior.
  private final double[] weights = {0.25, 0.75};
//                       ^ no-prior: weights has no prior.
  String label;
//       ^ no-prior: label has no prior.
  @Initial Continuous start() { return normal(drift * weights[0], sd); }
  @Transition Continuous next(double x) { return normal(x, 1); }
  @Observation Continuous y(double x) { return normal(x, 1); }
}

@StateSpaceModel
record ImpossibleArguments(
    @Prior.Normal(mean = 0, sd = 0) double a,
//                               ^ prior-argument: In @Prior.Normal on a, sd is 0.
    @Prior.Uniform(lower = 1, upper = -1) double b,
//                                    ^ prior-argument: In @Prior.Uniform on b, upper is -1.
    @Prior.Uniform(lower = 0, upper = Double.POSITIVE_INFINITY) double c,
//                                          ^ prior-argument: In @Prior.Uniform on c, upper is inf.
    @Prior.Gamma(shape = {1, -2}, rate = 1) @Size(2) double[] d,
//                       ^ prior-argument: In @Prior.Gamma on d, shape is -2.
    @Prior.Beta(a = 1, b = 1, lower = 2) double e,
//  ^ prior-argument: In @Prior.Beta on e, upper is 1.
    @Fixed(2.5) int f) {
//         ^ prior-argument: In @Fixed on f, value is 2.5.
  @Initial Continuous start() { return normal(a + b + c + d[0] + e + f, 1); }
  @Transition Continuous next(double x) { return normal(x, 1); }
  @Observation Continuous y(double x) { return normal(x, 1); }
}

@StateSpaceModel
record WrongShapes(
    @Prior.Dirichlet(1) double a,
//  ^ prior-shape: @Prior.Dirichlet on a needs at least two probabilities.
    @Prior.Normal(mean = {1, 2}, sd = 1) @Size(3) double[] b,
//                       ^ prior-shape: @Prior.Normal on b has 2 values for mean.
    @Fixed({1, 2}) double c,
//         ^ prior-shape: @Fixed on c has 2 values.
    @Prior.Flat @Ordered double d,
//              ^ prior-shape: @Ordered on d needs a vector.
    @Prior.Uniform(lower = {2, 0}, upper = {3, 1}) @Size(2) @Ordered double[] e,
//                                                          ^ prior-shape: @Ordered on e cannot hold.
    @Size(3) double[] f) {
  @Initial Continuous start() { return normal(a + b[0] + c + d + e[0] + f[0], 1); }
  @Transition Continuous next(double x) { return normal(x, 1); }
  @Observation Continuous y(double x) { return normal(x, 1); }
  @Prior("f") Multivariate onF() {
    return multivariateNormal(new double[2], new double[][] {{1, 0}, {0, 1}});
//                           ^ prior-shape: @Prior on f has dimension 2.
  }
}

@StateSpaceModel
class MisspeltParameter {
  double sigma;
  @Initial Continuous start() { return normal(0, sigma); }
  @Transition Continuous next(double x) { return normal(x, 1); }
  @Observation Continuous y(double x) { return normal(x, 1); }
  @Prior("sigam") Continuous onSigma() { return gamma(2, 1); }
//       ^ unknown-name: There is no parameter named sigam. ... Did you mean sigma?
}

@StateSpaceModel
record Circle(double a, double b, double c) {
  @Initial Continuous start() { return normal(a + c, 1); }
  @Transition Continuous next(double x) { return normal(x, 1); }
  @Observation Continuous y(double x) { return normal(x, 1); }
  @Prior("a") Continuous onA() { return normal(b, 1); }
//                       ^ prior-cycle: The priors depend on each other in a circle: a reads b reads a.
  @Prior("b") Continuous onB() { return normal(twice(), 1); }
  @Prior("c") Continuous onC() { return normal(c, 1); }
//                       ^ prior-cycle: The priors depend on each other in a circle: c reads c.
  double twice() { return 2 * a; }
}

@StateSpaceModel
record Unused(
    @Prior.Flat double drift,
//                     ^ unused-parameter: Nothing uses the parameter drift.
    @Prior.Flat double onlyInDeadCode,
//                     ^ unused-parameter: Nothing uses the parameter onlyInDeadCode.
    @Prior.Flat double x,
//                     ^ unused-parameter: Nothing uses the parameter x.
    double onlyHasAPrior,
//         ^ unused-parameter: Nothing uses the parameter onlyHasAPrior.
    @Fixed(3) int n) {
//                ^ unused-constant: Nothing uses the @Fixed value n.
  @Initial Continuous start() { return normal(0, 1); }
  @Transition Continuous next(double x) { return normal(x, 1); }
  @Observation Continuous y(double x) { return normal(x, 1); }
  @Prior("onlyHasAPrior") Continuous itsPrior() { return normal(0, 1); }
  double neverCalled() { return onlyInDeadCode; }
}

@StateSpaceModel
class UnusedBesideAnOpaqueBody {
  @Prior.Flat double drift;
//                   ^ unused-parameter: Nothing uses the parameter drift.
  @Initial Continuous start() { return normal(Double.parseDouble("1"), 1); }
  @Transition Continuous next(double x) { return normal(x, 1); }
  @Observation Continuous y(double x) { return normal(x, 1); }
}

@StateSpaceModel
record Sharing(
    @PerSeries @Prior.Normal(mean = 0, sd = 1) double own,
    double shared,
    @PerSeries @Fixed(2) double known) {
//                              ^ per-series-constant: known is both @PerSeries and @Fixed, and a constant is the same in every series.
  @Initial Continuous start() { return normal(own + shared, known); }
  @Transition Continuous next(double x) { return normal(x, 1); }
  @Observation Continuous y(double x) { return normal(x, 1); }
  @Prior("shared") Continuous onShared() { return normal(own, 1); }
//                            ^ shared-reads-series: The prior of shared reads own, which is @PerSeries.
}

@StateSpaceModel
record TooManyUnknowns(
    @Fixed(1) @Size(6000) double[] known,
    @Prior.Flat @Size(4999) double[] few,
    @Prior.Flat double more) {
//                     ^ size: more brings the state and the free parameters to over 5000 numbers.
  @Initial Continuous start() { return normal(known[0] + few[0] + more, 1); }
  @Transition Continuous next(double x) { return normal(x, 1); }
  @Observation Continuous y(double x) { return normal(x, 1); }
}
