package dev.statecraft.internal.diagnostics;

import dev.statecraft.internal.random.NormalTail;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** Rearrangements of one number's draws, which are held by chain and then by iteration. */
final class Draws {
  private Draws() {}

  /** Each chain's two halves. The middle draw of an odd chain is left out. */
  static double[][] split(double[][] chains) {
    double[][] halves = new double[2 * chains.length][];
    for (int c = 0; c < chains.length; c++) {
      int length = chains[c].length;
      halves[2 * c] = Arrays.copyOfRange(chains[c], 0, length / 2);
      halves[2 * c + 1] = Arrays.copyOfRange(chains[c], length - length / 2, length);
    }
    return halves;
  }

  static double[][] map(double[][] chains, DoubleUnaryOperator function) {
    return Arrays.stream(chains)
        .map(chain -> Arrays.stream(chain).map(function).toArray())
        .toArray(double[][]::new);
  }

  static double[] sorted(double[][] chains) {
    int length = chains[0].length;
    double[] all = new double[chains.length * length];
    for (int c = 0; c < chains.length; c++) {
      System.arraycopy(chains[c], 0, all, c * length, length);
    }
    Arrays.sort(all);
    return all;
  }

  /** The normal scores of the pooled ranks, with Blom's offset. Ties share their mean rank. */
  static double[][] normalScores(double[][] chains) {
    double[] distinct = sorted(chains);
    int total = distinct.length;
    double[] scores = new double[total];
    int count = 0;
    int first = 0;
    while (first < total) {
      int end = first + 1;
      while (end < total && distinct[end] == distinct[first]) {
        end++;
      }
      double probability = ((first + 1 + end) / 2.0 - 0.375) / (total + 0.25);
      scores[count] = NormalTail.quantile(probability);
      // Adding zero turns -0.0, which a binary search tells from 0.0, into 0.0.
      distinct[count++] = distinct[first] + 0.0;
      first = end;
    }
    int used = count;
    return map(chains, x -> scores[Arrays.binarySearch(distinct, 0, used, x + 0.0)]);
  }

  /** Type 7 of Hyndman and Fan (1996), in a form that is exact between tied draws. */
  static double quantile(double[] sorted, double probability) {
    double index = 1 + (sorted.length - 1) * probability;
    double below = sorted[(int) Math.floor(index) - 1];
    double above = sorted[(int) Math.ceil(index) - 1];
    double share = index - Math.floor(index);
    return below == above ? below : (1 - share) * below + share * above;
  }

  /** Whether the draws are finite and not all the same. */
  static boolean vary(double[][] chains) {
    boolean differ = false;
    for (double[] chain : chains) {
      for (double x : chain) {
        if (!Double.isFinite(x)) {
          return false;
        }
        differ |= x != chains[0][0];
      }
    }
    return differ;
  }
}
