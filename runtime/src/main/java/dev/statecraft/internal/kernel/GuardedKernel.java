package dev.statecraft.internal.kernel;

import dev.statecraft.internal.data.Walk;
import dev.statecraft.internal.limits.Interrupts;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.Kernel;
import dev.statecraft.spi.KernelFault;
import dev.statecraft.spi.Particles;
import dev.statecraft.spi.RandomStream;
import dev.statecraft.spi.Series;
import dev.statecraft.spi.Step;
import dev.statecraft.spi.Structure;
import java.util.Optional;
import java.util.concurrent.CancellationException;

/**
 * Calls a kernel along a walk. Whatever the model throws comes out as a {@link
 * dev.statecraft.ModelException}, and an interrupt as a {@link CancellationException}.
 */
public final class GuardedKernel<M> {
  private final CompiledModel<M> compiled;
  private final Series series;
  private final int capacity;
  private final Kernel<M> kernel;
  private final Structure structure;
  private final Walk walk;
  private final FaultMessages<M> faults;

  public GuardedKernel(CompiledModel<M> compiled, Series series, Walk walk, int capacity) {
    requireMatch(compiled, series);
    this.compiled = compiled;
    this.series = series;
    this.capacity = capacity;
    this.kernel = compiled.newKernel(capacity);
    this.structure = series.structure();
    this.walk = walk;
    this.faults = new FaultMessages<>(compiled, walk);
  }

  /** Refuses data that were built for another model. */
  public static void requireMatch(CompiledModel<?> compiled, Series series) {
    if (!compiled.structure().equals(series.structure())) {
      throw new IllegalArgumentException(
          "these data were built for another model than " + compiled.structure().name());
    }
  }

  public CompiledModel<M> compiled() {
    return compiled;
  }

  public Series series() {
    return series;
  }

  /** The walk whose last visit its errors cite. */
  public Walk walk() {
    return walk;
  }

  public int capacity() {
    return capacity;
  }

  FaultMessages<M> faults() {
    return faults;
  }

  public void bind(M model) {
    faults.accept(model);
    try {
      kernel.bind(model);
    } catch (Throwable thrown) {
      throw faults.inBinding(thrown);
    }
  }

  public void initialise(Particles to, int n, RandomStream rng) {
    Interrupts.stopIfInterrupted();
    Step step = walk.atInitial();
    try {
      kernel.initialise(step, to, n, rng);
    } catch (Throwable thrown) {
      rng.endCall();
      throw faults.inInitial(thrown);
    }
  }

  public void move(int row, int move, Particles from, Particles to, int n, RandomStream rng) {
    Interrupts.stopIfInterrupted();
    Step step = walk.atMove(row, move);
    try {
      kernel.move(step, from, to, n, rng);
    } catch (Throwable thrown) {
      rng.endCall();
      throw faults.inMove(thrown, from, particleOf(thrown, n));
    }
  }

  /** Writes log densities, which need {@link #repair} if any is NaN or positive infinity. */
  public void weigh(int observation, int row, Particles states, int n, double[] out) {
    Step step = walk.atRow(row);
    try {
      kernel.weigh(observation, step, states, n, out);
    } catch (Throwable thrown) {
      throw faults.inObservation(thrown, observation, states, particleOf(thrown, n));
    }
  }

  /** Asks the model itself wherever the simplified formula gave NaN or positive infinity. */
  public void repair(int observation, int row, Particles states, int n, double[] logDensities) {
    Step step = walk.atRow(row);
    for (int i = 0; i < n; i++) {
      if (!(logDensities[i] < Double.POSITIVE_INFINITY)) {
        logDensities[i] = weighAsWritten(observation, step, states, i);
      }
    }
  }

  /** Draws an observation into the step that the walk last gave. */
  public void observe(
      int observation, Step step, Particles states, int particle, RandomStream rng) {
    try {
      kernel.observe(observation, step, states, particle, rng);
    } catch (Throwable thrown) {
      rng.endCall();
      throw faults.inObservation(thrown, observation, states, particle);
    }
    for (int column : structure.observations().get(observation).observed()) {
      if (!step.has(column)) {
        String problem =
            "the value drawn for " + structure.columns().get(column).name() + " is NaN";
        throw faults.inObservation(
            new KernelFault(0, particle, problem), observation, states, particle);
      }
    }
  }

  /** The distribution that an observation method returns, at the step that the walk last gave. */
  public Optional<Object> lawOf(int observation, Step step, Particles states, int particle) {
    try {
      return kernel.lawOf(observation, step, states, particle);
    } catch (Throwable thrown) {
      throw faults.inObservation(thrown, observation, states, particle);
    }
  }

  /** One log density from the model itself, which is never NaN or positive infinity. */
  public double weighAsWritten(int observation, Step step, Particles states, int particle) {
    double logDensity;
    try {
      logDensity = kernel.weighAsWritten(observation, step, states, particle);
    } catch (Throwable thrown) {
      throw faults.inObservation(thrown, observation, states, particle);
    }
    if (logDensity < Double.POSITIVE_INFINITY) {
      return logDensity;
    }
    String problem = "the density is " + (Double.isNaN(logDensity) ? "NaN" : "infinite");
    throw faults.inObservation(
        new KernelFault(0, particle, problem), observation, states, particle);
  }

  static int particleOf(Throwable thrown, int n) {
    int particle = n == 1 ? 0 : thrown instanceof KernelFault fault ? fault.particle() : -1;
    return particle < n ? particle : -1;
  }
}
