package dev.statecraft.internal.kernel;

import dev.statecraft.internal.data.Walk;
import dev.statecraft.spi.Density;
import dev.statecraft.spi.KernelFault;
import dev.statecraft.spi.Particles;
import dev.statecraft.spi.Step;
import dev.statecraft.spi.Structure;
import java.util.Optional;

/**
 * Calls a {@link Density} along a filter's walk. Whatever the model throws comes out as a {@link
 * dev.statecraft.ModelException}, and so does a value that is NaN or positive infinity.
 *
 * @param <M> the model
 */
public final class GuardedDensity<M> {
  private final Density<M> density;
  private final Structure.Method method;
  private final Walk walk;
  private final FaultMessages<M> faults;

  /** The density of one of the model's methods, whose errors cite the kernel's parameters. */
  public GuardedDensity(GuardedKernel<M> kernel, Density<M> density, Structure.Method method) {
    this.density = density;
    this.method = method;
    this.walk = kernel.walk();
    this.faults = kernel.faults();
  }

  /** The transition's density, if it has one. */
  public static <M> Optional<GuardedDensity<M>> ofTransition(GuardedKernel<M> kernel) {
    Structure.Method method = kernel.series().structure().transition();
    return kernel
        .compiled()
        .newTransitionDensity(kernel.capacity())
        .map(density -> new GuardedDensity<>(kernel, density, method));
  }

  /** The initial state's density, if it has one. */
  public static <M> Optional<GuardedDensity<M>> ofInitial(GuardedKernel<M> kernel) {
    Structure.Method method = kernel.series().structure().initial();
    return kernel
        .compiled()
        .newInitialDensity(kernel.capacity())
        .map(density -> new GuardedDensity<>(kernel, density, method));
  }

  /** Takes up the parameters that the kernel has. */
  public void bind(M model) {
    try {
      density.bind(model);
    } catch (Throwable thrown) {
      throw faults.inBinding(thrown);
    }
  }

  /** Writes the log densities of initial states. */
  public void weighInitial(Particles states, int n, double[] out) {
    weigh(walk.atInitial(), states, states, n, out);
  }

  /** Writes the log densities of one of the moves to a row. */
  public void weighMove(int row, int move, Particles from, Particles to, int n, double[] out) {
    weigh(walk.atMove(row, move), from, to, n, out);
  }

  /** Writes the formula's own values, and says whether none is NaN or positive infinity. */
  public boolean tryFormula(Step step, Particles from, int n, double[] out) {
    try {
      density.run(step, from, from, n, out);
    } catch (KernelFault leftToTheModel) {
      return false;
    }
    boolean defined = true;
    for (int i = 0; i < n; i++) {
      defined &= out[i] < Double.POSITIVE_INFINITY;
    }
    return defined;
  }

  /** An error in this density's method, at the walk's last visit. */
  public RuntimeException fault(String problem, Particles from, int particle) {
    return faults.inMethod(new KernelFault(0, particle, problem), method, from, particle);
  }

  private void weigh(Step step, Particles from, Particles to, int n, double[] out) {
    int particle = -1;
    try {
      density.run(step, from, to, n, out);
      for (particle = 0; particle < n; particle++) {
        if (!(out[particle] < Double.POSITIVE_INFINITY)) {
          out[particle] = asWritten(step, from, to, particle);
        }
      }
    } catch (Throwable thrown) {
      throw faults.inMethod(
          thrown, method, from, particle < 0 ? GuardedKernel.particleOf(thrown, n) : particle);
    }
  }

  private double asWritten(Step step, Particles from, Particles to, int particle) {
    double value = density.asWritten(step, from, to, particle);
    if (value < Double.POSITIVE_INFINITY) {
      return value;
    }
    throw new KernelFault(
        0,
        particle,
        Double.isNaN(value)
            ? "the density is NaN, as it is where a draw has no spread"
            : "the density is infinite");
  }
}
