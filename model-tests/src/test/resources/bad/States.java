import static dev.statecraft.dist.Distributions.*;
import static java.lang.Math.*;

import dev.statecraft.annotations.*;
import dev.statecraft.dist.*;

@StateSpaceModel
record WholeObservation() {
  @Initial Continuous start() { return normal(0, 1); }
  @Transition Continuous next(double x) { return normal(x, 1); }
  @Observation Continuous y(int x) { return normal(x, 1); }
//                              ^ state-mismatch: y takes int, but the model's state is double.
}

@StateSpaceModel
record WholeStart() {
  @Initial int start() { return 0; }
//             ^ state-mismatch: start returns int, but the model's state is double.
  @Transition Continuous next(double x) { return normal(x, 1); }
  @Observation Continuous y(double x) { return normal(x, 1); }
}

@StateSpaceModel
record WholeTransition() {
  @Initial Continuous start() { return normal(0, 1); }
  @Transition Discrete next(int x) { return poisson(x); }
//                              ^ state-mismatch: next takes int, but the model's state is double.
  @Observation Continuous y(double x) { return normal(x, 1); }
  @Observation Continuous z(double x) { return normal(x, 1); }
}

@StateSpaceModel
record ScalarStartOfRecord() {
  record Trend(double level, double slope) {}
  @Initial Continuous start() { return normal(0, 1); }
//                    ^ state-mismatch: start returns a distribution of double, but the model's state is Trend.
  @Transition Trend next(Trend x, Rng rng) { return new Trend(rng.normal(x.level(), 1), x.slope()); }
  @Observation Continuous y(Trend x) { return normal(x.level(), 1); }
}

@StateSpaceModel
record TwoEnums() {
  enum Weather { WET, DRY }
  enum Mood { UP, DOWN }
  @Initial Choice<Mood> start() { return choice(Mood.class, 0.5, 0.5); }
//                      ^ state-mismatch: start returns Mood, but the model's state is Weather.
  @Transition Weather next(Weather w) { return w; }
  @Observation Continuous y(Weather w) { return normal(w.ordinal(), 1); }
}

@StateSpaceModel
record LongState() {
  @Initial Discrete start() { return poisson(1); }
  @Transition Discrete next(long n) { return poisson(n); }
//                               ^ state-type: The state has type long.
  @Observation Discrete y(long n) { return poisson(n); }
}

@StateSpaceModel
record BadComponents() {
  record State(
      boolean on,
//            ^ state-type: State.on has type boolean.
      @Size(2) int[] counts,
//                   ^ state-type: State.counts has type int[].
      double[] season) {}
//             ^ size: State.season is an array without a @Size.
  @Initial State start() { return new State(true, new int[2], new double[4]); }
  @Transition State next(State x) { return x; }
  @Observation Continuous y(State x) { return normal(x.season()[3], 1); }
}

@StateSpaceModel
record ArrayWithoutSize() {
  @Initial double[] start() { return new double[2]; }
  @Transition double[] next(double[] x) { return x; }
//                                   ^ size: The state is an array without a @Size.
  @Observation Continuous y(double[] x) { return normal(x[1], 1); }
}

@StateSpaceModel
record TwoSizes() {
  @Initial @Size(2) double[] start() { return new double[2]; }
  @Transition double[] next(@Size(3) double[] x) { return x; }
//                          ^ size: The state has the @Size [2] elsewhere.
  @Observation Continuous y(double[] x) { return normal(x[2], 1); }
}

@StateSpaceModel
record ShortState() {
  @Initial @Size(3) double[] start() { return new double[3]; }
  @Transition double[] next(double[] x) { return new double[] {x[1], x[0]}; }
//                     ^ wrong-length: The length of the state returned is 2.
  @Observation Continuous y(double[] x) { return normal(x[3], 1); }
//                                                       ^ index-range: The index into x is 3.
}

@StateSpaceModel
record ComputedAccessor() {
  record State(double level) {
    public double level() { return exp(level); }
//                ^ state-accessor: State.level() does not simply return its component.
  }
  @Initial State start() { return new State(0); }
  @Transition State next(State x) { return x; }
  @Observation Continuous y(State x) { return normal(x.level(), 1); }
}

@StateSpaceModel
record TooLongAState() {
//< size: The state has more than 5000 numbers.
  @Initial @Size(5001) double[] start() { return new double[5001]; }
  @Transition double[] next(double[] x) { return x; }
  @Observation Continuous y(double[] x) { return normal(x[0], 1); }
}
