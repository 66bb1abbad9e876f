import static dev.statecraft.dist.Distributions.*;
import static java.lang.Math.*;

import dev.statecraft.annotations.*;
import dev.statecraft.dist.*;

@StateSpaceModel
record PositiveProposal() {
  @Initial Continuous start() { return normal(0, 1); }
  @Transition Continuous next(double x) { return normal(x, 1); }
  @Observation Continuous y(double x) { return normal(x, 1); }
  @Proposal Continuous toward(double x, @Observed double y) { return logNormal(y, 1); }
//                                                                            ^ proposal-support: The transition can give #, but the proposal stays within (0, inf).
}

@StateSpaceModel
record WindowProposal() {
  @Initial Continuous start() { return normal(0, 1); }
  @Transition Continuous next(double x) { return normal(x, 1); }
  @Observation Continuous y(double x) { return normal(x, 1); }
  @Proposal Continuous toward(double x, @Observed double y) { return uniform(y - 3, y + 3); }
//                                                                          ^ proposal-support: The transition can give values of any size, but the proposal stays within a bounded interval.
}

@StateSpaceModel
record WindowProposalForASimulator(@Prior.HalfNormal(sd = 1) double sd) {
  @Initial Continuous start() { return normal(0, 1); }
  @Transition double next(double x, Rng rng) { return x + sd * rng.normal(0, 1); }
  @Observation Continuous y(double x) { return normal(x, 1); }
  @Proposal Continuous toward(double x) { return uniform(x - 3, x + 3); }
//                                                      ^ proposal-support: The transition can give values of any size, but the proposal stays within a bounded interval.
}

@StateSpaceModel
record ProposalWithAGap() {
  @Initial int start() { return 0; }
  @Transition Discrete next(int k) { return categorical(0.2, 0.3, 0.5); }
  @Observation Continuous y(int k) { return normal(k, 1); }
  @Proposal Discrete toward(int k) { return categorical(0.5, 0, 0.5); }
//                                                     ^ proposal-support: The transition can give #, but the proposal cannot.
}

@StateSpaceModel
record WindowOfTheObservation() {
  @Initial Continuous start() { return normal(0, 1); }
  @Transition Continuous next(double x) { return normal(x, 1); }
  @Observation Continuous y(double x) { return uniform(x - 1, x + 1); }
  @Proposal Continuous toward(double x, @Observed double y) { return uniform(y - 0.5, y + 0.5); }
//                                                                          ^ narrow-proposal: The transition can give values of any size, but the proposal stays within a bounded interval.
}
