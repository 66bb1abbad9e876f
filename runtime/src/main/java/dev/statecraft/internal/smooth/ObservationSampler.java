package dev.statecraft.internal.smooth;

import dev.statecraft.internal.data.ObservationOrder;
import dev.statecraft.internal.data.Structures;
import dev.statecraft.internal.data.Walk;
import dev.statecraft.internal.kernel.GuardedKernel;
import dev.statecraft.internal.limits.Interrupts;
import dev.statecraft.internal.path.Path;
import dev.statecraft.internal.summary.Accumulator;
import dev.statecraft.spi.Particles;
import dev.statecraft.spi.RandomStream;
import dev.statecraft.spi.Step;
import dev.statecraft.spi.Structure;
import java.util.Arrays;
import java.util.List;

/**
 * Draws a row's observations afresh from a state. One whose covariate is blank comes out as NaN.
 * One thread uses it at a time.
 */
final class ObservationSampler<M> {
  /** An observation method, with the places among the variables of the columns that it draws. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
  private record Call(int observation, int[] covariates, int[] columns, int[] variables) {}

  private final Walk walk;
  private final GuardedKernel<M> kernel;
  private final Call[] calls;
  private final int dimension;
  private final int width;
  private final Particles state;
  private final double[] drawn;

  ObservationSampler(SmoothingProblem<M> problem) {
    Structure structure = problem.compiled().structure();
    List<Integer> observed = Structures.observedColumns(structure);
    this.walk = new Walk(problem.series());
    this.kernel = new GuardedKernel<>(problem.compiled(), problem.series(), walk, 1);
    this.calls =
        Arrays.stream(ObservationOrder.of(structure))
            .mapToObj(index -> call(index, structure.observations().get(index), observed))
            .toArray(Call[]::new);
    this.dimension = problem.dimension();
    this.width = observed.size();
    this.state = new Particles(structure.state(), 1);
    this.drawn = new double[width];
  }

  void bind(M model) {
    kernel.bind(model);
  }

  /** Adds a draw from one particle. */
  void add(
      int row, Particles states, int particle, RandomStream rng, Accumulator to, double weight) {
    for (int c = 0; c < dimension; c++) {
      state.set(c, 0, states.get(c, particle));
    }
    draw(row, rng, drawn, 0);
    addRow(drawn, 0, row, to, weight);
  }

  /** A draw in every row of a path, row after row. */
  double[] along(Path path, RandomStream rng) {
    Interrupts.stopIfInterrupted();
    int rows = path.timeline().series().rows();
    double[] values = new double[rows * width];
    for (int row = 0; row < rows; row++) {
      for (int c = 0; c < dimension; c++) {
        state.set(c, 0, path.component(c)[path.timeline().nodeOf(row)]);
      }
      draw(row, rng, values, row * width);
    }
    return values;
  }

  /** Adds what {@link #along} drew. */
  void add(double[] values, Accumulator to, double weight) {
    for (int row = 0; row * width < values.length; row++) {
      addRow(values, row * width, row, to, weight);
    }
  }

  private void addRow(double[] values, int offset, int row, Accumulator to, double weight) {
    for (int v = 0; v < width; v++) {
      if (!Double.isNaN(values[offset + v])) {
        to.add(v, row, values[offset + v], weight);
      }
    }
  }

  private void draw(int row, RandomStream rng, double[] out, int offset) {
    Step step = walk.atRow(row);
    for (Call call : calls) {
      boolean ready = true;
      for (int covariate : call.covariates()) {
        ready &= step.has(covariate);
      }
      if (ready) {
        kernel.observe(call.observation(), step, state, 0, rng);
      }
      for (int i = 0; i < call.columns().length; i++) {
        out[offset + call.variables()[i]] = ready ? step.value(call.columns()[i]) : Double.NaN;
      }
    }
  }

  private static Call call(int index, Structure.Method method, List<Integer> observed) {
    return new Call(
        index,
        method.covariates().stream().mapToInt(Integer::intValue).toArray(),
        method.observed().stream().mapToInt(Integer::intValue).toArray(),
        method.observed().stream().mapToInt(observed::indexOf).toArray());
  }
}
