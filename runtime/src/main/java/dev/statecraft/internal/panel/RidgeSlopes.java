package dev.statecraft.internal.panel;

import dev.statecraft.internal.prior.SplitSpace;
import dev.statecraft.internal.store.StoreReader;
import dev.statecraft.internal.store.StoreWriter;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.Covariance;

/**
 * The regression of each series' position on the common coordinates. A move that follows it can run
 * along a ridge, such as that of a shared intercept and each series' offset.
 *
 * @param byCommon for each common coordinate, the slopes of all positions, one series after another
 */
record RidgeSlopes(List<double[]> byCommon) {
  /** Those of coordinates that follow nothing. */
  static final RidgeSlopes NONE = new RidgeSlopes(List.of());

  /** With fewer series, the slopes' errors add up to little. */
  private static final int FEWEST_TO_SHRINK = 8;

  /** Each draw is a position for each series. */
  static RidgeSlopes learn(SplitSpace<?> split, List<List<double[]>> draws) {
    int[] common = split.common();
    double[][] slopes = regress(draws, common);
    int series = draws.get(0).size();
    if (series >= FEWEST_TO_SHRINK) {
      double[][] first = regress(draws.subList(0, draws.size() / 2), common);
      double[][] second = regress(draws.subList(draws.size() / 2, draws.size()), common);
      int width = split.whole().dimension();
      for (int c = 0; c < common.length; c++) {
        for (int own : split.own()) {
          shrink(
              slopes[c],
              first[c],
              second[c],
              IntStream.range(0, series).map(s -> s * width + own).toArray());
        }
      }
    }
    return new RidgeSlopes(List.of(slopes));
  }

  /** Adds to one series' position what a step of the common coordinates brings with it. */
  void follow(double[] step, int series, double[] position) {
    for (int c = 0; c < byCommon.size(); c++) {
      for (int j = 0; j < position.length; j++) {
        position[j] += step[c] * byCommon.get(c)[series * position.length + j];
      }
    }
  }

  void write(StoreWriter out) {
    out.list(byCommon, (slopes, same) -> same.reals(slopes));
  }

  static RidgeSlopes read(StoreReader in) {
    return new RidgeSlopes(in.list(StoreReader::reals));
  }

  /**
   * Each coordinate is summed apart, so the shared ones get the very same slopes in every series.
   */
  private static double[][] regress(List<List<double[]>> draws, int[] common) {
    double[][] centred =
        draws.stream().map(draw -> Subvectors.read(draw.get(0), common)).toArray(double[][]::new);
    for (int c = 0; c < common.length; c++) {
      int column = c;
      double mean =
          IntStream.range(0, centred.length)
              .mapToDouble(d -> centred[d][column])
              .average()
              .orElseThrow();
      IntStream.range(0, centred.length).forEach(d -> centred[d][column] -= mean);
    }
    RealMatrix weights =
        new SingularValueDecomposition(MatrixUtils.createRealMatrix(centred))
            .getSolver()
            .getInverse();
    List<double[]> base = draws.get(0);
    int width = base.get(0).length;
    double[][] slopes = new double[common.length][base.size() * width];
    for (int c = 0; c < common.length; c++) {
      for (int d = 0; d < draws.size(); d++) {
        double weight = weights.getEntry(c, d);
        for (int k = 0; k < slopes[c].length; k++) {
          slopes[c][k] +=
              weight * (draws.get(d).get(k / width)[k % width] - base.get(k / width)[k % width]);
        }
      }
    }
    return slopes;
  }

  /** Keeps as much of the series' differences as the two halves of the draws agree on. */
  private static void shrink(double[] slopes, double[] first, double[] second, int[] places) {
    double[] all = Subvectors.read(slopes, places);
    double agreed =
        new Covariance()
            .covariance(Subvectors.read(first, places), Subvectors.read(second, places));
    double kept = agreed > 0 ? Math.min(1, agreed / StatUtils.variance(all)) : 0;
    double mean = StatUtils.mean(all);
    IntStream.of(places).forEach(k -> slopes[k] = mean + kept * (slopes[k] - mean));
  }
}
