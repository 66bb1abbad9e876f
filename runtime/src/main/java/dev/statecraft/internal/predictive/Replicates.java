package dev.statecraft.internal.predictive;

import dev.statecraft.ModelException;
import dev.statecraft.Replicate;
import dev.statecraft.Simulation;
import dev.statecraft.internal.random.Streams;
import dev.statecraft.internal.simulate.Simulator;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.RandomStream;
import dev.statecraft.spi.Series;
import java.util.AbstractList;
import java.util.Objects;
import java.util.RandomAccess;

/** Series that are drawn when asked for, each from a stream of its own. */
final class Replicates<M> extends AbstractList<Replicate<M>> implements RandomAccess {
  private static final long STREAM = -4;

  /** Gives a replicate its parameters. */
  @FunctionalInterface
  interface Source<M> {
    M parameters(int replicate, RandomStream rng);
  }

  private record Drawn<M>(@Override M parameters, @Override Simulation simulation)
      implements Replicate<M> {}

  private final CompiledModel<M> compiled;
  private final Series design;
  private final Source<M> source;
  private final String advice;
  private final int count;
  private final long seed;

  /** The advice ends the message of a fault in the model. */
  Replicates(
      CompiledModel<M> compiled,
      Series design,
      Source<M> source,
      String advice,
      int count,
      long seed) {
    this.compiled = compiled;
    this.design = design;
    this.source = source;
    this.advice = advice;
    this.count = count;
    this.seed = seed;
  }

  @Override
  public Replicate<M> get(int index) {
    RandomStream rng = Streams.of(seed, STREAM, Objects.checkIndex(index, count));
    M parameters = source.parameters(index, rng);
    try {
      return new Drawn<>(parameters, Simulator.simulate(compiled, design, parameters, rng));
    } catch (ModelException fault) {
      throw new ModelException(
          fault.getMessage() + "\n  This is replicate " + (index + 1) + "." + advice, fault);
    }
  }

  @Override
  public int size() {
    return count;
  }
}
