package dev.statecraft.examples;

import static org.apache.commons.math3.linear.MatrixUtils.createRealDiagonalMatrix;
import static org.apache.commons.math3.linear.MatrixUtils.createRealIdentityMatrix;
import static org.apache.commons.math3.linear.MatrixUtils.createRealMatrix;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;

/** Formulas from the theory of the Markov-modulated Poisson process, none from the model. */
class BurstsTest {
  private static final double FLARE = 0.1;
  private static final double FADE = 0.4;
  private static final double[] RATE = {0.5, 6};
  private static final Bursts PROCESS = new Bursts(FLARE, FADE, RATE);

  private static final double SWITCHING = FLARE + FADE;
  private static final double BUSY = FLARE / SWITCHING;
  private static final double MEAN_RATE = (1 - BUSY) * RATE[0] + BUSY * RATE[1];
  private static final double RATE_VARIANCE = BUSY * (1 - BUSY) * Math.pow(RATE[1] - RATE[0], 2);

  @Test
  void theLikelihoodIsAProductOfMatrixExponentials() throws IOException {
    double[] hours = ExampleData.column("bursts.csv", 0);
    Bursts[] processes = {
      PROCESS,
      new Bursts(9, 0.01, new double[] {1, 2}),
      new Bursts(1e-9, 1e-8, new double[] {0.1, 20}),
      new Bursts(0, 1, new double[] {1, 2})
    };
    for (Bursts process : processes) {
      assertThat(logLikelihood(process, hours)).isCloseTo(byMatrices(process, hours), within(1e-7));
    }
  }

  @Test
  void equalRatesMakeAPoissonProcessHoweverLongTheWait() {
    Bursts steady = new Bursts(FLARE, FADE, new double[] {2, 2});
    assertThat(logLikelihood(steady, 0, 1, 5000))
        .isCloseTo(3 * Math.log(2) - 2 * 5001, within(1e-9));
  }

  /**
   * Each run counts events in its first two windows of three hours. Each of the five means may be 5
   * standard errors out, so by the normal approximation the false-alarm rate is about 3e-6.
   */
  @Test
  void simulatedCountsHaveTheMomentsOfTheProcess() {
    double window = 3;
    int[][] counts =
        IntStream.range(0, 8000).mapToObj(seed -> counts(window, seed)).toArray(int[][]::new);
    double mean = MEAN_RATE * window;
    double mixed = -Math.expm1(-SWITCHING * window) / SWITCHING;
    RealMatrix silent = noEvent(PROCESS, window);

    assertMean(Arrays.stream(counts).mapToDouble(n -> n[0]).toArray(), mean);
    assertMean(Arrays.stream(counts).mapToDouble(n -> n[1]).toArray(), mean);
    assertMean(
        Arrays.stream(counts).mapToDouble(n -> Math.pow(n[0] - mean, 2)).toArray(),
        mean + 2 * RATE_VARIANCE * (window - mixed) / SWITCHING);
    assertMean(
        Arrays.stream(counts).mapToDouble(n -> (n[0] - mean) * (n[1] - mean)).toArray(),
        RATE_VARIANCE * mixed * mixed);
    assertMean(
        Arrays.stream(counts).mapToDouble(n -> n[1] == 0 ? 1 : 0).toArray(),
        StatUtils.sum(silent.preMultiply(new double[] {1 - BUSY, BUSY})));
  }

  /** Even a burst throughout gives 80 events in two windows with a chance below 1e-9. */
  private static int[] counts(double window, long seed) {
    int[] counts = new int[2];
    double time = 0;
    for (double hours : BurstsInference.simulate(PROCESS, 80, seed).observation("hours")) {
      time += hours;
      if (time < 2 * window) {
        counts[(int) (time / window)]++;
      }
    }
    return counts;
  }

  private static void assertMean(double[] values, double expected) {
    double standardError = Math.sqrt(StatUtils.variance(values) / values.length);
    assertThat(StatUtils.mean(values)).isCloseTo(expected, within(5 * standardError));
  }

  private static double logLikelihood(Bursts process, double... hours) {
    var data = BurstsInference.data().hours(hours).build();
    return BurstsInference.of(data).forward().logLikelihood(process);
  }

  /** The stationary distribution, times exp((Q - L) t) L for each wait, times a column of ones. */
  private static double byMatrices(Bursts process, double[] hours) {
    double busy = process.flare() / (process.flare() + process.fade());
    double[] spell = {1 - busy, busy};
    double logLikelihood = 0;
    for (double t : hours) {
      double[] next =
          noEvent(process, t).multiply(createRealDiagonalMatrix(process.rate())).preMultiply(spell);
      double total = next[0] + next[1];
      logLikelihood += Math.log(total);
      spell = new double[] {next[0] / total, next[1] / total};
    }
    return logLikelihood;
  }

  /** exp((Q - L) t), by a Taylor series over a short time and repeated squaring. */
  private static RealMatrix noEvent(Bursts process, double t) {
    int pieces = 1024;
    double[][] q = {{-process.flare(), process.flare()}, {process.fade(), -process.fade()}};
    RealMatrix step =
        createRealMatrix(q)
            .subtract(createRealDiagonalMatrix(process.rate()))
            .scalarMultiply(t / pieces);
    RealMatrix term = createRealIdentityMatrix(2);
    RealMatrix sum = term;
    for (int order = 1; order <= 16; order++) {
      term = term.multiply(step).scalarMultiply(1.0 / order);
      sum = sum.add(term);
    }
    return sum.power(pieces);
  }
}
