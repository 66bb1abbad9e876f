package dev.statecraft.internal.prior;

import dev.statecraft.dist.Rng;
import java.util.Arrays;

/**
 * Coordinates to try as a start. A draw from an informative prior serves at any scale. One from a
 * vague prior, such as {@code 1e300} from an inverse gamma with tiny arguments, is of no use.
 */
final class StartGuesses {
  private static final int DRAWS = 6;

  /** The range of a few draws' coordinates beyond which a prior may be vague. */
  private static final double WIDE = 15;

  private StartGuesses() {}

  static double[] of(RowPrior prior, ParameterRow<?> row, Rng rng, double reach) {
    double[][] draws = new double[DRAWS][];
    Arrays.setAll(draws, i -> prior.transform().unconstrain(draw(prior, row, rng)));
    double[] guess = draws[0].clone();
    for (int j = 0; j < guess.length; j++) {
      boolean linear = prior.transform().linear(j);
      if (!(Math.abs(guess[j]) <= (linear ? Math.sinh(reach) : reach)) && vague(draws, j)) {
        double uniform = rng.uniform(-reach, reach);
        guess[j] = linear ? Math.sinh(uniform) : uniform;
      }
    }
    return guess;
  }

  /** Whether the draws are far apart, and no farther from zero than from each other. */
  private static boolean vague(double[][] draws, int coordinate) {
    var spread = Arrays.stream(draws).mapToDouble(draw -> draw[coordinate]).summaryStatistics();
    double range = spread.getMax() - spread.getMin();
    return !Double.isFinite(range) || range > Math.max(WIDE, Math.abs(spread.getAverage()));
  }

  private static double[] draw(RowPrior prior, ParameterRow<?> row, Rng rng) {
    double[] values = new double[row.length()];
    try {
      System.arraycopy(prior.draw().apply(rng), 0, values, 0, values.length);
    } catch (RuntimeException cannotSample) {
      // A user's own prior may be improper, and a sampler needs no more than its density.
      Arrays.fill(values, Double.NaN);
    }
    if (row.parameter().ordered()) {
      Arrays.sort(values);
    }
    return values;
  }
}
