package dev.statecraft.internal.mcmc.proposal;

import dev.statecraft.internal.store.StoreReader;
import dev.statecraft.internal.store.StoreWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Straightens a funnel, in which the spread of one score grows with another. Unlike clusters, it
 * follows the funnel beyond the draws that warm-up saw. It is immutable.
 *
 * @param wide the score whose spread changes
 * @param along the score that it changes with
 * @param rate the change in the log of the spread, for a unit of that score
 */
record FunnelTransform(int wide, int along, double rate) {
  private static final int STEPS = 4;
  private static final double MOST_RATE = 1;

  /** The spread stops changing this far along, so that no density overflows. */
  private static final double FURTHEST = 5;

  /** A funnel must gain this much log likelihood. One that is not there gains 0.5 on average. */
  private static final double LEAST_GAIN = 3;

  /** The funnel that seems to explain most, if it explains more than chance would. */
  static Optional<FunnelTransform> fit(List<double[]> scores, double ess) {
    int dimension = scores.get(0).length;
    if (dimension == 1) {
      return Optional.empty();
    }
    FunnelTransform flat = likeliest(scores, dimension);
    FunnelTransform funnel = flat;
    for (int step = 0; step < STEPS; step++) {
      funnel = funnel.improved(scores);
    }
    double gain = ess * (funnel.merit(scores) - flat.merit(scores));
    return gain > LEAST_GAIN + Math.log(dimension) ? Optional.of(funnel) : Optional.empty();
  }

  /** The pair in which the size of one score varies most with the other. */
  private static FunnelTransform likeliest(List<double[]> draws, int dimension) {
    double[] means = new double[dimension];
    Arrays.setAll(means, j -> draws.stream().mapToDouble(at -> at[j]).sum() / draws.size());
    double[][] covariances = new double[dimension][dimension];
    for (double[] scores : draws) {
      for (int wide = 0; wide < dimension; wide++) {
        for (int along = 0; along < dimension; along++) {
          covariances[wide][along] += Math.abs(scores[wide]) * (scores[along] - means[along]);
        }
      }
    }
    FunnelTransform best = new FunnelTransform(0, 1, 0);
    for (int wide = 0; wide < dimension; wide++) {
      for (int along = 0; along < dimension; along++) {
        if (wide != along
            && Math.abs(covariances[wide][along]) > Math.abs(covariances[best.wide][best.along])) {
          best = new FunnelTransform(wide, along, 0);
        }
      }
    }
    return best;
  }

  void write(StoreWriter out) {
    out.integer(wide).integer(along).real(rate);
  }

  static FunnelTransform read(StoreReader in) {
    return new FunnelTransform(in.integer(), in.integer(), in.real());
  }

  double logSpread(double[] scores) {
    return rate * reach(scores);
  }

  /** Divides the wide score by its spread. */
  void narrow(double[] scores) {
    scores[wide] *= Math.exp(-logSpread(scores));
  }

  /** Undoes {@link #narrow}. */
  void widen(double[] scores) {
    scores[wide] *= Math.exp(logSpread(scores));
  }

  private double reach(double[] scores) {
    return Math.max(-FURTHEST, Math.min(FURTHEST, scores[along]));
  }

  private double square(double[] scores) {
    return scores[wide] * scores[wide] * Math.exp(-2 * rate * reach(scores));
  }

  /** The mean log likelihood, if the narrowed score is normal. */
  private double merit(List<double[]> draws) {
    double squares = 0;
    double reaches = 0;
    for (double[] scores : draws) {
      squares += square(scores);
      reaches += reach(scores);
    }
    return -Math.log(squares) / 2 - rate * reaches / draws.size();
  }

  /** One step of Fisher scoring. */
  private FunnelTransform improved(List<double[]> draws) {
    double squares = 0;
    double moment = 0;
    double reaches = 0;
    for (double[] scores : draws) {
      double square = square(scores);
      squares += square;
      moment += square * reach(scores);
      reaches += reach(scores);
    }
    double next = rate + (moment / squares - reaches / draws.size()) / 2;
    return new FunnelTransform(wide, along, Math.max(-MOST_RATE, Math.min(MOST_RATE, next)));
  }
}
