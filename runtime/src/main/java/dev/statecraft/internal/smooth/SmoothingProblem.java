package dev.statecraft.internal.smooth;

import dev.statecraft.internal.path.Timeline;
import dev.statecraft.internal.summary.Accumulator;
import dev.statecraft.internal.summary.TimeAxis;
import dev.statecraft.spi.Capabilities;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.Series;
import java.util.List;

/** A model and the data to smooth. */
record SmoothingProblem<M>(CompiledModel<M> compiled, Timeline timeline) {
  Series series() {
    return timeline.series();
  }

  int dimension() {
    return compiled.structure().state().size();
  }

  boolean isFinite() {
    return filters().contains("forward");
  }

  boolean isExact() {
    return isFinite() || filters().contains("kalman");
  }

  /** An empty summary of the state at each node. */
  Accumulator newStates() {
    return Accumulator.ofState(compiled, new TimeAxis(timeline.times(), series().timesAreDates()));
  }

  /** An empty summary of the observations in each row. */
  Accumulator newObservations() {

    return Accumulator.ofObservations(compiled.structure(), TimeAxis.ofRows(series()));
  }

  private List<String> filters() {
    return compiled.capabilities().applicable(Capabilities.Kind.FILTER);
  }
}
