package dev.statecraft.spi;

import java.util.Optional;

/**
 * A model's methods, applied to the first {@code n} particles at once. One thread uses a kernel at
 * a time. A fault in the model comes out as a {@link KernelFault}, except from the methods that
 * take one particle, which let through whatever the model throws.
 *
 * @param <M> the model
 */
public interface Kernel<M> {
  /** Takes up these parameters, and computes whatever depends on them alone. */
  void bind(M model);

  /** Draws initial states. */
  void initialise(Step step, Particles to, int n, RandomStream rng);

  /**
   * Draws each particle's next state. It leaves {@code from}, which is not {@code to}, as it is.
   */
  void move(Step step, Particles from, Particles to, int n, RandomStream rng);

  /**
   * Writes each particle's log density of an observation, of which at least one column is present.
   * The formula is a simplified one, which gives NaN or positive infinity at invalid arguments and
   * at some valid extremes. For those particles the caller asks {@link #weighAsWritten}.
   */
  void weigh(int observation, Step step, Particles states, int n, double[] out);

  /** One particle's log density of an observation, by calling the model's method. */
  double weighAsWritten(int observation, Step step, Particles states, int particle);

  /** The distribution that an observation method returns for one particle, if it can be had. */
  default Optional<Object> lawOf(int observation, Step step, Particles states, int particle) {
    return Optional.empty();
  }

  /** Draws an observation for one particle, and sets its columns in {@code step}. */
  void observe(int observation, Step step, Particles states, int particle, RandomStream rng);
}
