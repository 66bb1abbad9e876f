package dev.statecraft.internal.check;

import java.util.List;

/**
 * Where some draws lie on a {@link RankScale}, by quantity.
 *
 * @param height their mean place
 * @param width their mean distance from the middle
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
record RankMoments(double[] height, double[] width) {
  static RankMoments of(List<double[]> draws) {
    double[] height = new double[draws.get(0).length];
    double[] width = new double[height.length];
    for (double[] places : draws) {
      for (int q = 0; q < height.length; q++) {
        height[q] += places[q] / draws.size();
        width[q] += Math.abs(places[q] - 0.5) / draws.size();
      }
    }
    return new RankMoments(height, width);
  }
}
