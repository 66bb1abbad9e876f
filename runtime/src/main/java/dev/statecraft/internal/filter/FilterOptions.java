package dev.statecraft.internal.filter;

import static java.util.Objects.requireNonNull;

import dev.statecraft.Resampling;
import dev.statecraft.internal.limits.Memory;
import dev.statecraft.internal.limits.OptionChecks;

/** The settings that shape a filter's workspace. Bad ones are refused when they are given. */
public record FilterOptions(int particles, Resampling scheme, double resampleBelow) {

  /** Leaves room for padding below the longest array. */
  private static final int MOST_PARTICLES = 2_000_000_000;

  /** The weights' three arrays, the log densities and the ancestors. */
  private static final long LEAST_BYTES_EACH = 4 * Double.BYTES + Integer.BYTES;

  public FilterOptions {
    checkParticles(particles);
    checkResampling(scheme, resampleBelow);
  }

  /** Refuses a missing scheme, and a threshold that is no fraction. */
  public static void checkResampling(Resampling scheme, double resampleBelow) {
    requireNonNull(scheme, "the resampling scheme is null");
    if (!(resampleBelow >= 0 && resampleBelow <= 1)) {
      throw new IllegalArgumentException(
          "the resampling threshold must be from 0 to 1, but is " + resampleBelow);
    }
  }

  /** The selection that these options ask for, among this many particles. */
  Selection selection(int count) {
    return new AdaptiveResampling(count, scheme, resampleBelow);
  }

  static int checkParticles(int particles) {
    OptionChecks.positive("the number of particles", particles);
    if (particles > MOST_PARTICLES
        || particles * LEAST_BYTES_EACH > Runtime.getRuntime().maxMemory()) {
      throw Memory.exceededBy(particles + " particles");
    }
    return particles;
  }
}
