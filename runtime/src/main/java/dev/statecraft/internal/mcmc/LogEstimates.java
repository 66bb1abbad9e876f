package dev.statecraft.internal.mcmc;

import dev.statecraft.StatecraftException;
import dev.statecraft.internal.limits.Interrupts;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;

/** What every chain that holds the log of a likelihood estimate must do with it. */
public final class LogEstimates {
  private static final int MOST_ATTEMPTS = 1000;

  /** Java's own functions may round differently once they are compiled. */
  private static final double ROUNDING = 1e-10;

  private LogEstimates() {}

  /**
   * Repeats an attempt until its estimate is not zero, which a chain's first one must not be.
   *
   * @param complaint the clause that tells the user if that never happens
   */
  public static <T> T firstAboveZero(
      Likelihood<?> likelihood,
      Supplier<T> attempt,
      ToDoubleFunction<T> logEstimate,
      String complaint) {
    for (int made = 0; made < MOST_ATTEMPTS; made++) {
      Interrupts.stopIfInterrupted();
      T result = attempt.get();
      if (logEstimate.applyAsDouble(result) > Double.NEGATIVE_INFINITY) {
        return result;
      }
    }
    throw new StatecraftException(
        likelihood.obstacle().description()
            + "\n  The fit cannot start: "
            + complaint
            + ". Use more particles.");
  }

  /** Whether one that was made again, from the same random numbers, came out the same. */
  public static boolean agree(double repeated, double original) {
    return Math.abs(repeated - original) <= ROUNDING * (1 + Math.abs(original));
  }
}
