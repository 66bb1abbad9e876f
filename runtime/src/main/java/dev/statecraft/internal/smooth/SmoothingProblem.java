package dev.statecraft.internal.smooth;

import dev.statecraft.internal.path.Timeline;
import dev.statecraft.internal.summary.Accumulator;
import dev.statecraft.spi.Capabilities;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.Series;
import java.util.List;
import java.util.stream.IntStream;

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
    return Accumulator.ofState(compiled, timeline.times(), series().timesAreDates());
  }

  /** An empty summary of the observations in each row. */
  Accumulator newObservations() {
    double[] times = IntStream.range(0, series().rows()).mapToDouble(series()::time).toArray();
    return Accumulator.ofObservations(compiled.structure(), times, series().timesAreDates());
  }

  private List<String> filters() {
    return compiled.capabilities().applicable(Capabilities.Kind.FILTER);
  }
}
