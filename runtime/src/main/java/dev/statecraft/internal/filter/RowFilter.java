package dev.statecraft.internal.filter;

import dev.statecraft.spi.RandomStream;
import java.util.Optional;

/**
 * Carries a belief about the state through a series of one row. A belief is an array that nothing
 * changes once it is made, and it is empty before the first row of all. One thread uses a row
 * filter at a time.
 *
 * @param <M> the model
 */
public interface RowFilter<M> {
  /**
   * What a row did.
   *
   * @param logDensity that of the row given those before it
   * @param effectiveSize that of the particles, and infinite without any
   * @param whyImpossible present if the density is zero, and then there is no belief
   */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  record Update(
      double[] belief, double logDensity, double effectiveSize, Optional<String> whyImpossible) {
    public static Update exact(double[] belief, double logDensity) {
      return new Update(belief, logDensity, Double.POSITIVE_INFINITY, Optional.empty());
    }

    public static Update impossible(String why) {
      return new Update(new double[0], Double.NEGATIVE_INFINITY, 0, Optional.of(why));
    }
  }

  /** The belief at the row's time, before its observations are seen. */
  double[] predict(M model, double[] before, RandomStream rng);

  /** The belief once they are. */
  Update update(M model, double[] before, RandomStream rng);
}
