package dev.statecraft.internal.path;

import dev.statecraft.internal.data.Walk;
import dev.statecraft.internal.kernel.GuardedKernel;
import dev.statecraft.internal.mcmc.Likelihood.Obstacle;
import dev.statecraft.internal.random.Streams;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.Particles;
import dev.statecraft.spi.RandomStream;

/**
 * Runs the model's kernels on one state. Where a formula gave NaN, this finds the model's own
 * answer, or its error with the line, row, state and parameters.
 *
 * @param <M> the model
 */
public final class ModelCalls<M> {
  private final Timeline timeline;
  private final Walk walk;
  private final GuardedKernel<M> kernel;
  private final Particles state;
  private final Particles spare;
  private final double[] logDensity = new double[1];

  /** Nothing that is drawn from it is kept. */
  private final RandomStream discarded = Streams.of(0);

  public ModelCalls(CompiledModel<M> compiled, Timeline timeline) {
    this.timeline = timeline;
    this.walk = new Walk(timeline.series());
    this.kernel = new GuardedKernel<>(compiled, timeline.series(), walk, 1);
    this.state = new Particles(compiled.structure().state(), 1);
    this.spare = new Particles(compiled.structure().state(), 1);
  }

  /** Takes up the parameters, and refuses any that are NaN or of a subclass. */
  public void bind(M model) {
    kernel.bind(model);
  }

  /** Sets the state that later calls use. */
  public void setState(int component, double value) {
    state.set(component, 0, value);
  }

  /** Sets it from a node of a path. */
  public void setState(Path path, int node) {
    for (int c = 0; c < path.dimension(); c++) {
      setState(c, path.component(c)[node]);
    }
  }

  /**
   * An observation's log density, which is 0 if it is missing, and never NaN or positive infinity.
   */
  public double logDensity(int observation, int row) {
    if (!walk.isPresent(observation, row)) {
      return 0;
    }
    kernel.weigh(observation, row, state, 1, logDensity);
    kernel.repair(observation, row, state, 1, logDensity);
    return logDensity[0];
  }

  /**
   * Makes the draw that leads to a node, from the state that was set, so that a fault is thrown.
   */
  public void rehearse(int node) {
    if (node == 0) {
      kernel.initialise(spare, 1, discarded);
    } else {
      int row = timeline.rowAhead(node);
      kernel.move(row, timeline.moveTo(node, row), state, spare, 1, discarded);
    }
  }

  /** What to report when the draw that leads to a node is not finite, and yet does not fail. */
  public Obstacle infiniteStateAt(int node) {
    return new Obstacle(
        timeline.rowAhead(node), timeline.describe(node) + ": the state is infinite");
  }

  /** Draws the initial state into a path. */
  public void drawInitial(Path path, RandomStream rng) {
    kernel.initialise(spare, 1, rng);
    for (int c = 0; c < path.dimension(); c++) {
      path.component(c)[0] = spare.get(c, 0);
    }
  }
}
