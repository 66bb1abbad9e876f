package dev.statecraft.internal.kernel;

import dev.statecraft.internal.limits.Interrupts;
import dev.statecraft.spi.Mover;
import dev.statecraft.spi.Particles;
import dev.statecraft.spi.RandomStream;
import dev.statecraft.spi.Step;
import dev.statecraft.spi.Structure;
import java.util.function.IntFunction;

/**
 * Calls a {@link Mover} for all of a filter's particles. Whatever the model throws comes out as a
 * {@link dev.statecraft.ModelException}.
 *
 * @param <M> the model
 */
public final class GuardedMover<M> {
  private final Mover<M> mover;
  private final Structure.Method method;
  private final FaultMessages<M> faults;
  private final int n;

  public GuardedMover(
      GuardedKernel<M> kernel, IntFunction<Mover<M>> mover, Structure.Method method) {
    this.n = kernel.capacity();
    this.mover = mover.apply(n);
    this.method = method;
    this.faults = kernel.faults();
  }

  /** Takes up the parameters that the kernel has. */
  public void bind(M model) {
    try {
      mover.bind(model);
    } catch (Throwable thrown) {
      throw faults.inBinding(thrown);
    }
  }

  /** Draws states at the step that the kernel's walk last gave. */
  public void run(Step step, Particles from, Particles to, RandomStream rng) {
    Interrupts.stopIfInterrupted();
    try {
      mover.run(step, from, to, n, rng);
    } catch (Throwable thrown) {
      rng.endCall();
      throw faults.inMethod(thrown, method, from, GuardedKernel.particleOf(thrown, n));
    }
  }
}
