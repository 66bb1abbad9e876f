package dev.statecraft.internal.mcmc.proposal;

import dev.statecraft.internal.store.StoreReader;
import dev.statecraft.internal.store.StoreWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Coordinates in which the posterior has less skew and fewer funnels. It is immutable. */
final class ScoreTransform {
  private static final int MOST_FLARES = 4;

  private final List<AxisTransform> axes;
  private final List<FunnelTransform> flares;

  ScoreTransform(List<AxisTransform> axes, List<FunnelTransform> flares) {
    this.axes = List.copyOf(axes);
    this.flares = List.copyOf(flares);
  }

  /** Those that suit draws worth {@code ess} independent ones; none if some have no spread. */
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
    List<FunnelTransform> flares = new ArrayList<>();
    List<double[]> scores = draws.stream().map(new ScoreTransform(axes, flares)::of).toList();
    while (flares.size() < MOST_FLARES) {
      Optional<FunnelTransform> flare = FunnelTransform.fit(scores, ess);
      if (flare.isEmpty()) {
        break;
      }
      flares.add(flare.get());
      scores.forEach(flare.get()::narrow);
    }
    return Optional.of(new ScoreTransform(axes, flares));
  }

  /** The number of fitted constants, beyond a mean and a covariance. */
  int freedom() {
    return axes.size() + flares.size();
  }

  double[] of(double[] position) {
    double[] scores = new double[position.length];
    Arrays.setAll(scores, j -> axes.get(j).score(position[j]));
    flares.forEach(flare -> flare.narrow(scores));
    return scores;
  }

  /** The inverse of {@link #of}. It is not finite if the scores belong to no position. */
  double[] position(double[] scores) {
    double[] position = scores.clone();
    for (int f = flares.size() - 1; f >= 0; f--) {
      flares.get(f).widen(position);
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
    for (FunnelTransform flare : flares) {
      sum -= flare.logSpread(scores);
      flare.narrow(scores);
    }
    return sum;
  }

  void write(StoreWriter out) {
    out.list(axes, AxisTransform::write).list(flares, FunnelTransform::write);
  }

  static ScoreTransform read(StoreReader in) {
    return new ScoreTransform(in.list(AxisTransform::read), in.list(FunnelTransform::read));
  }
}
