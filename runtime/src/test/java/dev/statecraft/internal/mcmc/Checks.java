package dev.statecraft.internal.mcmc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.statecraft.ParameterSummary;
import dev.statecraft.Posterior;
import dev.statecraft.internal.diagnostics.DrawSummary;
import java.util.Arrays;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;

/**
 * Compares draws with exact answers. Each check allows 4.5 Monte Carlo standard errors, so it fails
 * by chance about once in 150,000 times; the few hundred in these tests, once in 500.
 */
final class Checks {
  private static final double ERRORS = 4.5;

  private Checks() {}

  static void hasMean(ParameterSummary summary, double mean) {
    assertThat(summary.mean()).as(summary.name()).isCloseTo(mean, within(ERRORS * summary.mcse()));
  }

  /** The 10%, 50% and 90% points of a distribution function cut off their shares of the draws. */
  static void follows(Posterior<?> posterior, String name, DoubleUnaryOperator distribution) {
    for (double share : new double[] {0.1, 0.5, 0.9}) {
      hasChance(posterior, name, x -> distribution.applyAsDouble(x) < share, share);
    }
  }

  static void hasChance(Posterior<?> posterior, String name, DoublePredicate event, double chance) {
    double[][] happened =
        Stream.of(posterior.draws(name))
            .map(chain -> Arrays.stream(chain).map(x -> event.test(x) ? 1 : 0).toArray())
            .toArray(double[][]::new);
    DrawSummary summary = new DrawSummary("an event of " + name, happened);
    assertThat(summary.mcse()).as("the precision of the check").isLessThan(0.03);
    hasMean(summary, chance);
  }
}
