package dev.statecraft.internal.mle;

import dev.statecraft.spi.RandomStream;
import org.apache.commons.math3.util.MathArrays;

/**
 * IF2 (Ionides, Nguyen, Atchadé, Stoev and King, 2015): filters of a model with perturbed
 * parameters, each starting from the swarm that the last left, while the perturbations cool. Their
 * sizes come from the likelihood's own scales, and they are heated again while that gains.
 */
final class IteratedFiltering {
  private static final int PASSES = 20;
  private static final int AVERAGED = 6;
  private static final int MOST_HEATINGS = 10;
  private static final int LEAST_ISLANDS = 96;
  private static final int MOST_ISLANDS = 1024;

  /** The spread of a pass's walk at first and at last, in scales. */
  private static final double HOT = 2;

  private static final double COLD = 0.3;

  /** How far the likelihood must fall along a coordinate to show its scale through the noise. */
  private static final double SCALE_DIFFERENCE = 6;

  private IteratedFiltering() {}

  static <M> SearchPoint climb(TunedFilter<M> filter, SearchPoint start, RandomStream rng) {
    ModelObjective<M> objective = filter.objective(rng);
    Objective smoothed = position -> FilterRuns.of(objective, position, 4).logMean();
    int islands = Math.max(LEAST_ISLANDS, Math.min(MOST_ISLANDS, filter.particles() / 2));
    SearchPoint point = start;
    double[] scales = Scales.guess(start);
    double height = smoothed.at(start.position());
    for (int heating = 0; heating < MOST_HEATINGS; heating++) {
      scales = Scales.measure(smoothed, point, scales, SCALE_DIFFERENCE);
      ParameterSwarm<M> swarm = new ParameterSwarm<>(filter, islands, point.position(), rng);
      SearchPoint next = point.movedTo(cool(swarm, point, scales));
      double reached = smoothed.at(next.position());
      point = Double.isFinite(reached) ? next : point;
      if (!(reached > height + 2)) {
        break;
      }
      height = reached;
    }
    return point;
  }

  private static double[] cool(ParameterSwarm<?> swarm, SearchPoint point, double[] scales) {
    double[] mean = new double[scales.length];
    for (int pass = 0; pass < PASSES; pass++) {
      double heat = HOT * Math.pow(COLD / HOT, pass / (PASSES - 1.0));
      double[] spreads = new double[scales.length];
      for (int j : point.free()) {
        // A wide walk in a logarithm would carry the swarm out onto a plateau.
        spreads[j] =
            heat * (point.linear()[j] ? scales[j] : Math.min(scales[j], Scales.WIDEST / 2));
      }
      swarm.pass(spreads);
      if (pass >= PASSES - AVERAGED) {
        mean = MathArrays.ebeAdd(mean, MathArrays.scale(1.0 / AVERAGED, swarm.centre()));
      }
    }
    return mean;
  }
}
