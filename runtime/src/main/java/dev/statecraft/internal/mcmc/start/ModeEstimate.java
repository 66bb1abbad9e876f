package dev.statecraft.internal.mcmc.start;

import dev.statecraft.internal.prior.ParameterSpace;
import dev.statecraft.internal.prior.Point;
import dev.statecraft.spi.RandomStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * Where a climb ended, which is near a mode of the posterior.
 *
 * @param logDensity an estimate of the log posterior density there
 * @param noise roughly that estimate's standard deviation
 * @param scales roughly each coordinate's standard deviation, with the others held
 * @param <M> the model
 */
public record ModeEstimate<M>(
    Point<M> point, double logDensity, double noise, List<Double> scales) {
  /** The modes that are far from all those before them. */
  public static <M> List<ModeEstimate<M>> distinct(List<ModeEstimate<M>> modes) {
    List<ModeEstimate<M>> distinct = new ArrayList<>();
    for (ModeEstimate<M> mode : modes) {
      if (distinct.stream().allMatch(mode::apartFrom)) {
        distinct.add(mode);
      }
    }
    return distinct;
  }

  /** A stand-in for a draw from the posterior. */
  public Point<M> near(ParameterSpace<M> space, RandomStream rng) {
    double[] position = point.position().clone();
    Arrays.setAll(position, j -> position[j] + scales.get(j) * rng.uniform(-1, 1));
    return Objects.requireNonNullElse(space.at(position), point);
  }

  /** Whether some coordinate differs from the other mode's by far more than its scales. */
  private boolean apartFrom(ModeEstimate<M> other) {
    for (int j = 0; j < scales.size(); j++) {
      double gap = Math.abs(point.position()[j] - other.point.position()[j]);
      if (gap > 5 * (scales.get(j) + other.scales.get(j))) {
        return true;
      }
    }
    return false;
  }

  /** Whether it is so far below the other that neither noise nor a broad peak could make it up. */
  boolean hopelessBeside(ModeEstimate<M> other) {
    double broader = 0;
    for (int j = 0; j < scales.size(); j++) {
      broader += Math.log(scales.get(j) / other.scales.get(j));
    }
    double margin = 20 + scales.size() + 4 * other.noise + 4 * Math.min(noise, 10);
    return logDensity + Math.max(0, broader) + margin < other.logDensity;
  }
}
