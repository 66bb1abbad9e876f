package dev.statecraft.internal.mcmc.proposal;

import dev.statecraft.internal.store.StoreReader;
import dev.statecraft.internal.store.StoreWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Maps a position to scores: coordinates in which the posterior has less skew and fewer funnels. It
 * is immutable.
 */
final class ScoreTransform {
  private static final int MOST_FUNNELS = 4;

  private final List<AxisTransform> axes;
  private final List<FunnelTransform> funnels;

  ScoreTransform(List<AxisTransform> axes, List<FunnelTransform> funnels) {
    this.axes = List.copyOf(axes);
    this.funnels = List.copyOf(funnels);
  }

  /**
   * The one that suits draws worth {@code ess} independent ones; none if some coordinate has no
   * spread.
   */
  static Optional<ScoreTransform> fit(List<double[]> draws, double ess) {
    int dimension = draws.get(0).length;
    List<AxisTransform> axes =
        IntStream.range(0, dimension)
            .mapToObj(
                j -> AxisTransform.fit(draws.stream().mapToDouble(draw -> draw[j]).toArray(), ess))
            .flatMap(Optional::stream)
            .toList();
    if (axes.size() < dimension) {
      return Optional.empty();
    }
    List<FunnelTransform> funnels = new ArrayList<>();
    List<double[]> scores = draws.stream().map(new ScoreTransform(axes, funnels)::of).toList();
    while (funnels.size() < MOST_FUNNELS) {
      Optional<FunnelTransform> funnel = FunnelTransform.fit(scores, ess);
      if (funnel.isEmpty()) {
        break;
      }
      funnels.add(funnel.get());
      scores.forEach(funnel.get()::narrow);
    }
    return Optional.of(new ScoreTransform(axes, funnels));
  }

  /** The number of fitted constants, beyond a mean and a covariance. */
  int freedom() {
    return axes.size() + funnels.size();
  }

  double[] of(double[] position) {
    double[] scores = new double[position.length];
    Arrays.setAll(scores, j -> axes.get(j).score(position[j]));
    funnels.forEach(funnel -> funnel.narrow(scores));
    return scores;
  }

  /** The inverse of {@link #of}. It is not finite if the scores belong to no position. */
  double[] position(double[] scores) {
    double[] position = scores.clone();
    for (int f = funnels.size() - 1; f >= 0; f--) {
      funnels.get(f).widen(position);
    }
    Arrays.setAll(position, j -> axes.get(j).coordinate(position[j]));
    return position;
  }

  /** The log of the Jacobian determinant of {@link #of}. */
  double logJacobian(double[] position) {
    double[] scores = new double[position.length];
    double sum = 0;
    for (int j = 0; j < scores.length; j++) {
      scores[j] = axes.get(j).score(position[j]);
      sum += axes.get(j).logJacobian(position[j], scores[j]);
    }
    for (FunnelTransform funnel : funnels) {
      sum -= funnel.logSpread(scores);
      funnel.narrow(scores);
    }
    return sum;
  }

  void write(StoreWriter out) {
    out.list(axes, AxisTransform::write).list(funnels, FunnelTransform::write);
  }

  static ScoreTransform read(StoreReader in) {
    return new ScoreTransform(in.list(AxisTransform::read), in.list(FunnelTransform::read));
  }
}
