package dev.statecraft.processor.finite;

import static dev.statecraft.processor.finite.Reference.logNormal;
import static java.lang.Math.exp;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.distribution.PoissonDistribution;

/** A model on some rows, and the same chain with its probabilities worked out on paper. */
record Case(Problem problem, Reference reference) {
  static List<Case> all(int rows) {
    return List.of(
        regimes(rows),
        flips(rows),
        thresholds(rows),
        seasons(rows),
        infection(rows),
        queue(rows),
        ownLaw(rows),
        jumps(rows));
  }

  /** The most moves, and the most states, that are unrolled. */
  static List<Case> largestUnrolled(int rows) {
    return List.of(dense(rows), ladder(rows));
  }

  @Override
  public String toString() {
    return problem.model().structure().name();
  }

  /** Numbers from -1 to 2, with every fifth blank. */
  private static double[] data(int rows, long seed) {
    double[] y = new SplittableRandom(seed).doubles(rows, -1, 2).toArray();
    Arrays.setAll(y, row -> row % 5 == 2 ? Double.NaN : y[row]);
    return y;
  }

  /** The times count from 0. */
  static Case regimes(double[] t, double[] y, double[] start, double[][] p, double[] level) {
    double[] byNode = new double[(int) t[t.length - 1] + 1];
    Arrays.fill(byNode, Double.NaN);
    IntStream.range(0, t.length).forEach(row -> byNode[(int) t[row]] = y[row]);
    double[] values =
        Stream.of(start, p[0], p[1], p[2], level).flatMapToDouble(Arrays::stream).toArray();
    return new Case(
        Problem.of("Regimes", Map.of("t", t, "y", y), values),
        Reference.of(
            byNode.length, start, node -> p, (node, k) -> logNormal(byNode[node], level[k])));
  }

  /** Zeros, and moves and densities far beyond the range of a double. */
  static Case extreme(double[] t, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double spread = new double[] {1, 12, 30, 300}[random.nextInt(4)];
    return regimes(
        t,
        random.doubles(t.length, -spread, spread).toArray(),
        extremeRow(random),
        new double[][] {extremeRow(random), extremeRow(random), extremeRow(random)},
        new double[] {-spread, 0, spread});
  }

  private static double[] extremeRow(SplittableRandom random) {
    double[] sizes = {0, 0, 1, 1, 1e-80, 1e-200, 1e-305};
    double[] row = random.ints(3, 0, sizes.length).mapToDouble(i -> sizes[i]).toArray();
    row[random.nextInt(3)] = random.nextDouble(0.5, 2);
    double total = Arrays.stream(row).sum();
    return Arrays.stream(row).map(p -> p / total).toArray();
  }

  private static Case regimes(int rows) {
    return regimes(
        IntStream.range(0, rows).mapToDouble(row -> row + row / 3).toArray(),
        data(rows, 1),
        new double[] {0.4, 0.6, 0},
        new double[][] {{0.7, 0.3, 0}, {0.2, 0.5, 0.3}, {0.4, 0, 0.6}},
        new double[] {-1, 0.5, 1});
  }

  private static Case flips(int rows) {
    double[] n = Arrays.stream(data(rows, 2)).map(y -> Math.floor(2 + y)).toArray();
    PoissonDistribution[] laws = {new PoissonDistribution(1), new PoissonDistribution(3)};
    return new Case(
        Problem.of("Flips", Map.of("n", n), 0.2, 0.35),
        Reference.of(
            rows,
            new double[] {0.7, 0.3},
            node -> new double[][] {{0.8, 0.2}, {0.35, 0.65}},
            (node, k) -> Double.isNaN(n[node]) ? 0 : laws[k].logProbability((int) n[node])));
  }

  private static Case thresholds(int rows) {
    double[] y = data(rows, 3);
    double[] level = {-1, 0, 2};
    return new Case(
        Problem.of("Thresholds", Map.of("y", y), 0.2, 0.7),
        new Reference(
            List.of(List.of(-5), List.of(0), List.of(10)),
            rows,
            new double[] {0, 0, 1},
            node -> new double[][] {{0.7, 0, 0.3}, {0.2, 0.5, 0.3}, {0.2, 0.5, 0.3}},
            (node, k) -> logNormal(y[node], level[k])));
  }

  private static Case seasons(int rows) {
    double[] x = new SplittableRandom(4).doubles(rows, -0.5, 2).toArray();
    double[] y = data(rows, 5);
    double[] z = new SplittableRandom(6).doubles(rows).toArray();
    Reference.Moves moves =
        node -> {
          double[][] matrix = new double[4][4];
          for (int from = 0; from < 4; from++) {
            int sky = from / 2;
            int phase = node % 3 == 0 ? from % 2 : 1 - from % 2;
            double wet = x[node - 1] > 0 ? 1 / (1 + exp(-0.4 * x[node - 1] + 1 - 2 * sky)) : sky;
            matrix[from][phase] = 1 - wet;
            matrix[from][2 + phase] = wet;
          }
          return matrix;
        };
    return new Case(
        Problem.of("Seasons", Map.of("x", x, "y", y, "z", z), 0.4),
        new Reference(
            List.of(List.of(0, 0), List.of(0, 1), List.of(1, 0), List.of(1, 1)),
            rows + 1,
            new double[] {0.25, 0, 0.75, 0},
            moves,
            (node, k) ->
                node == 0
                    ? 0
                    : logNormal(y[node - 1], k < 2 ? 0 : 1)
                        + logNormal(z[node - 1], (k % 2) * x[node - 1])));
  }

  private static Case infection(int rows) {
    double[] y = data(rows, 7);
    double[][] p = {
      {1, 0, 0}, {0.4 * 0.55, 0.6 * 0.55 + 0.4 * 0.45, 0.6 * 0.45}, {0.16, 0.48, 0.36}
    };
    return new Case(
        Problem.of("Infection", Map.of("y", y), 0.9),
        Reference.of(
            rows, new double[] {0.25, 0.5, 0.25}, node -> p, (node, k) -> logNormal(y[node], k)));
  }

  /** It has too many states to be unrolled, and to enumerate more than a few rows. */
  private static Case queue(int wanted) {
    int rows = wanted < 10 ? 3 : wanted;
    double[] y = data(rows, 8);
    double[] initial = new double[40];
    initial[0] = 1;
    double[][] p = new double[40][40];
    for (int n = 0; n < 40; n++) {
      p[n][n] = 0.61;
      p[n][Math.max(0, n - 1)] += 0.01 * n;
      p[n][Math.min(39, n + 1)] += 0.01 * (39 - n);
    }
    return new Case(
        Problem.of("Queue", Map.of("y", y), 0.01),
        Reference.of(rows, initial, node -> p, (node, k) -> logNormal(y[node], k)));
  }

  private static Case dense(int rows) {
    double[] y = data(rows, 13);
    double[][] p = new double[8][8];
    for (int m = 0; m < 64; m++) {
      p[m / 8][m % 8] = (1 + (m / 8 + 3 * m) % 8) / 36.0;
    }
    return new Case(
        Problem.of("Dense", Map.of("y", y), Stream.of(p).flatMapToDouble(Arrays::stream).toArray()),
        Reference.of(rows, p[0], node -> p, (node, k) -> logNormal(y[node], k / 4.0)));
  }

  /** No move leads to state 0, and only one to most others. */
  private static Case ladder(int rows) {
    double[] y = data(rows, 14);
    double[] initial = new double[12];
    Arrays.setAll(initial, new BinomialDistribution(11, 0.5)::probability);
    double[][] p = new double[12][12];
    for (int k = 0; k < 12; k++) {
      p[k][1] += 0.25;
      p[k][Math.min(k + 1, 11)] += 0.75;
    }
    return new Case(
        Problem.of("Ladder", Map.of("y", y), 0.25),
        Reference.of(rows, initial, node -> p, (node, k) -> logNormal(y[node], k / 4.0)));
  }

  private static Case ownLaw(int rows) {
    double[] y = data(rows, 9);
    return new Case(
        Problem.of("OwnLaw", Map.of("y", y), 0.9, 0.1, 0.3, 0.7),
        Reference.of(
            rows,
            new double[] {0.75, 0.25},
            node -> new double[][] {{0.9, 0.1}, {0.3, 0.7}},
            (node, k) -> Double.isNaN(y[node]) ? 0 : -Math.abs(y[node] - k) - Math.log(2)));
  }

  static Case jumps(int rows) {
    double[] gaps = new SplittableRandom(10).doubles(rows, 0.1, 2).toArray();
    double[] t = gaps.clone();
    Arrays.parallelPrefix(t, Double::sum);
    double[] x = new SplittableRandom(11).doubles(rows, 1, 2).toArray();
    double[] y = data(rows, 12);
    Reference.Moves moves =
        node -> {
          double second = 0.7 * x[node - 1];
          double stay = exp(-0.5 * gaps[node - 1]);
          double wait = exp(-second * gaps[node - 1]);
          double one = 0.5 * (stay - wait) / (second - 0.5);
          return new double[][] {{stay, one, 1 - stay - one}, {0, wait, 1 - wait}, {0, 0, 1}};
        };
    return new Case(
        Problem.of("Jumps", Map.of("t", t, "x", x, "y", y), 0.5, 0.7),
        Reference.of(
            rows + 1,
            new double[] {1, 0, 0},
            moves,
            (node, k) -> node == 0 ? 0 : logNormal(y[node - 1], k)));
  }
}
