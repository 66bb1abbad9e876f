import static dev.statecraft.dist.Distributions.*;
import static java.lang.Math.*;

import dev.statecraft.annotations.*;
import dev.statecraft.dist.*;

@StateSpaceModel
record NoMethods(@Prior.Flat double a) {}
//< missing-method: NoMethods has no @Initial method.
//< missing-method: NoMethods has no @Observation method.
//< missing-method: NoMethods has no @Transition method.

@StateSpaceModel
class NoInitial {
//< missing-method: NoInitial has no @Initial method.
  @Prior.Flat double origin;
  Continuous start() { return normal(origin, 1); }
  @Transition Continuous next(double x) { return normal(x, 1); }
  @Observation Continuous y(double x) { return normal(x, 1); }
}

@StateSpaceModel
record TwoTransitions(@Prior.HalfNormal(sd = 1) double sd) {
  @Initial Continuous start() { return normal(0, 1); }
  @Transition Continuous next(double x) { return normal(x, 1); }
  @Observation Continuous y(double x) { return normal(x, 1); }
  @Transition Continuous jump(double x) { return normal(x, sd); }
//                       ^ repeated-method: jump is a second @Transition method, after next.
}

@StateSpaceModel
record OddForms() {
  @Initial <T> Continuous start() { return normal(0, 1); }
//                        ^ method-form: start is generic.
  @Transition @Proposal Continuous next(double x) { return normal(x, 1); }
//                                 ^ method-form: next has both @Transition and @Proposal.
  @Observation Continuous y(double x) throws Exception { return normal(x, 1); }
//                        ^ method-form: y throws Exception.
}

@StateSpaceModel
record WrongResults(double a) {
  @Initial void start() {}
//              ^ return-type: start returns void.
  @Transition Continuous next(double x) { return normal(x, 1); }
  @Observation double y(double x) { return x + a; }
//                    ^ return-type: y returns double.
  @Lookahead Continuous ahead(double x) { return normal(x, 1); }
//                      ^ return-type: ahead returns Continuous.
  @Prior("a") Discrete onA() { return poisson(1); }
//                     ^ return-type: onA returns Discrete.
}

@StateSpaceModel
record StateNotFirst() {
  @Initial Continuous start() { return normal(0, 1); }
  @Transition double next(Rng rng, double x) { return rng.normal(x, 1); }
//                   ^ state-argument: next does not take the state first.
  @Observation Continuous y(double x) { return normal(x, 1); }
  @Observation Continuous z(@Covariate double w) { return normal(w, 1); }
//                        ^ state-argument: z does not take the state first.
}

@StateSpaceModel
record BadArguments(double a) {
  @Initial Continuous start(double x0) { return normal(x0, a); }
//                                 ^ unannotated-argument: Nothing says what to pass for x0.
  @Transition Continuous next(double x, @Observed double y) { return normal(y, 1); }
//                                                       ^ argument-not-allowed: y cannot be passed to next.
  @Observation Continuous y(double x, Rng rng) { return normal(x, 1); }
//                                        ^ argument-not-allowed: rng cannot be passed to y.
  @Observation Continuous z(double x, @Time @Elapsed double t) { return normal(x, 1); }
//                                          ^ argument-not-allowed: @Elapsed cannot be passed to z. t is already marked @Time: remove it.
  @Observation Continuous u(double x, @Covariate String site) { return normal(x, 1); }
//                                                      ^ argument-type: site has type String.
  @Observation Continuous v(double x, @Time long t) { return normal(x, 1); }
//                                               ^ argument-type: t has type long.
  @Prior("a") Continuous onA(@Covariate double w) { return gamma(w, 1); }
//                                             ^ argument-not-allowed: w cannot be passed to onA.
}

@StateSpaceModel(time = "day")
record BadColumns() {
  @Initial Continuous start() { return normal(0, 1); }
  @Transition Continuous next(double x) { return normal(x, 1); }
  @Observation Continuous y(double x) { return normal(x, 1); }
  @Observation("y") Continuous again(double x) { return normal(x, 2); }
//                             ^ column-conflict: The column y is observed by both y and again.
  @Observation Continuous day(double x) { return normal(x, 2); }
//                        ^ column-conflict: The column day is both the time and an observation.
  @Observation Continuous u(double x, @Covariate boolean open) { return normal(x, 1); }
  @Observation Continuous v(double x, @Covariate double open) { return normal(x, 1); }
//                                                      ^ column-conflict: The column open is double here, and boolean elsewhere.
  @Observation({"a", "b"}) Continuous pair(double x) { return normal(x, 1); }
//                                    ^ column-count: pair names 2 columns, but returns a distribution of one number.
  @Observation Multivariate both(double x) {
    return multivariateNormal(new double[] {x, x}, new double[][] {{1, 0}, {0, 1}});
//                           ^ column-count: both names 1 column, but returns a distribution of 2 numbers.
  }
}

@StateSpaceModel
record MisspeltColumns() {
  @Initial Continuous start() { return normal(0, 1); }
  @Transition Continuous next(double x) { return normal(x, 1); }
  @Observation Continuous flow(double x) { return normal(x, 1); }
  @Proposal Continuous toward(double x, @Observed double flows) { return normal(flows, 1); }
//                                                       ^ unknown-name: There is no observed column named flows. ... Did you mean flow?
  @Lookahead double ahead(double x, @Observed("level") double y) { return -abs(x - y); }
//                                                            ^ unknown-name: There is no observed column named level. ... There are: flow.
}

@StateSpaceModel
record EndlessStart() {
  @Initial(time = Double.NEGATIVE_INFINITY)
//                      ^ initial-time: The time of @Initial is -inf.
  Continuous start() { return normal(0, 1); }
  @Transition Continuous next(double x) { return normal(x, 1); }
  @Observation Continuous y(double x) { return normal(x, 1); }
}
