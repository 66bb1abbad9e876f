package dev.statecraft.internal.guide;

import dev.statecraft.ModelException;
import dev.statecraft.internal.data.Walk;
import dev.statecraft.internal.kernel.GuardedKernel;
import dev.statecraft.internal.kernel.GuardedMover;
import dev.statecraft.internal.random.Streams;
import dev.statecraft.spi.Mover;
import dev.statecraft.spi.Particles;
import dev.statecraft.spi.RandomStream;
import dev.statecraft.spi.Structure;
import java.util.Arrays;
import java.util.function.IntFunction;

/**
 * The density of the next row at each particle's predicted mean. The state may never take that
 * value, so a failure of the model there is no fault: it only leaves nothing to go by.
 */
final class MeanLookahead<M> implements FirstStage<M> {
  private final GuardedKernel<M> kernel;
  private final Walk walk;
  private final int n;
  private final GuardedMover<M> mean;
  private final Particles predicted;
  private final double[] logDensities;

  /** Nothing is drawn from it. */
  private final RandomStream idle = Streams.of(0);

  MeanLookahead(GuardedKernel<M> kernel, IntFunction<Mover<M>> mean) {
    Structure structure = kernel.series().structure();
    this.kernel = kernel;
    this.walk = kernel.walk();
    this.n = kernel.capacity();
    this.mean = new GuardedMover<>(kernel, mean, structure.transition());
    this.predicted = new Particles(structure.state(), n);
    this.logDensities = new double[n];
  }

  @Override
  public void bind(M model) {
    mean.bind(model);
  }

  @Override
  public boolean write(int row, Particles states, double[] out) {
    Arrays.fill(out, 0, n, 0);
    try {
      mean.run(walk.atMove(row, walk.moves(row) - 1), states, predicted, idle);
      for (int observation = 0; observation < walk.observations(); observation++) {
        if (walk.isPresent(observation, row)) {
          kernel.weigh(observation, row, predicted, n, logDensities);
          add(out);
        }
      }
      return true;
    } catch (ModelException atMean) {
      return false;
    }
  }

  private void add(double[] out) {
    for (int i = 0; i < n; i++) {
      double sum = out[i] + logDensities[i];
      out[i] = sum < Double.POSITIVE_INFINITY ? sum : Double.NEGATIVE_INFINITY;
    }
  }
}
