package dev.statecraft.processor.kalman;

import static dev.statecraft.processor.kalman.Dense.constant;

import dev.statecraft.processor.kalman.Dense.Sum;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Each model at some parameters, with the same equations written out for {@link Dense}. */
final class Cases {
  /**
   * @param tolerance the error allowed, as a share of the posterior sd
   * @param hasDensity whether a path has one
   */
  record Case(String name, List<Double> values, Dense dense, double tolerance, boolean hasDensity) {
    @Override
    public String toString() {
      return name + values;
    }
  }

  private static final int ROWS = 16;

  final Map<String, double[]> columns = new HashMap<>();
  private final double[] t;
  private final double[] u;
  private final double[] y;
  private final double[] z;
  private final double[] w;

  /** Uneven times, a covariate of either sign, and columns with a quarter of their cells blank. */
  Cases(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    t = random.ints(ROWS, 1, 4).asDoubleStream().toArray();
    Arrays.parallelPrefix(t, Double::sum);
    u = random.doubles(ROWS, -1, 1).toArray();
    Supplier<double[]> column =
        () -> random.doubles(ROWS, -1, 3).map(x -> x <= 0 ? Double.NaN : x).toArray();
    y = column.get();
    z = column.get();
    w = column.get();
    columns.putAll(Map.of("t", t, "u", u, "y", y, "z", z, "w", w));
  }

  List<Case> all() {
    return List.of(
        autoregression("Returned", 0.8, 0.7),
        autoregression("Drawn", -1.1, 0.7),
        trend(2, 0.3, 0.1, 0.5),
        trend(1e6, 0.01, 0.001, 0.01),
        trend(1e6, 0, 0, 0.01),
        trend(3.3e9, 0.3, 0.1, 0.5),
        trend(1.1e15, 0.3, 0.1, 0.5),
        shared(0.9, 0.6),
        arma(0.7, 0.4),
        correlated(0.6),
        branching(0.9, 0.4),
        branching(-0.9, 0.4),
        euler(0.5, 0.8),
        seasonal(5, 1e7, 0.3, 0.5),
        seasonal(13, 2, 0.3, 0.5),
        seasonal(13, 1e6, 0.01, 0.01));
  }

  Case autoregression(String name, double phi, double s) {
    Dense d = new Dense();
    Sum x = d.node(d.normal(1, 2))[0];
    for (int time = 1, row = 0; row < ROWS; time++) {
      x = d.node(d.normal(constant(time / 9.0).plus(phi, x), s))[0];
      if (t[row] == time) {
        d.observe(d.normal(x, 0.5), y[row++]);
      }
    }
    return new Case(name, List.of(phi, s), d, 1e-11, true);
  }

  Case trend(double vague, double levelSd, double slopeSd, double noise) {
    Dense d = new Dense();
    Sum[] x = d.node(d.normal(0, vague), d.normal(0, vague));
    for (int row = 0; row < ROWS; row++) {
      if (row > 0) {
        x = d.node(d.normal(x[0].plus(1, x[1]), levelSd), d.normal(x[1], slopeSd));
      }
      d.observe(d.normal(x[0], noise), y[row]);
      d.observe(d.normal(x[0].plus(-2, x[1]).plus(1), 2 * noise), z[row]);
    }
    return new Case(
        "Trend", List.of(vague, levelSd, slopeSd, noise), d, tolerance(vague), levelSd > 0);
  }

  Case shared(double a, double s) {
    Dense d = new Dense();
    Sum e = d.shock();
    Sum[] x = d.node(e, constant(0).plus(3, e), constant(1));
    for (int row = 0; row < ROWS; row++) {
      if (row > 0) {
        e = d.normal(0, s);
        x = d.node(e.plus(a, x[0]), constant(0).plus(3, e).plus(a, x[1]), x[0].plus(0.5, x[2]));
      }
      d.observe(d.normal(x[1].plus(1, x[2]), 0.7), y[row]);
    }
    return new Case("Shared", List.of(a, s), d, 1e-11, false);
  }

  Case arma(double phi, double theta) {
    Dense d = new Dense();
    Sum[] x = d.node(d.shock(), d.shock());
    for (int row = 0; row < ROWS; row++) {
      if (row > 0) {
        Sum e = d.shock();
        x = d.node(e.plus(phi, x[0]).plus(1, x[1]), constant(0).plus(theta, e));
      }
      d.observe(x[0], y[row]);
    }
    return new Case("Arma", List.of(phi, theta), d, 1e-11, false);
  }

  Case correlated(double rho) {
    Dense d = new Dense();
    double rest = Math.sqrt(1 - rho * rho);
    Sum e = d.shock();
    Sum[] x = d.node(constant(1).plus(2, e), d.normal(2, 1).plus(0.5, e));
    for (int row = 0; row < ROWS; row++) {
      if (row > 0) {
        e = d.shock();
        x =
            d.node(
                e.plus(0.5, x[0]).plus(u[row], x[1]),
                d.normal(x[1].plus(-0.25, x[0]).plus(rho, e), rest));
      }
      e = d.shock();
      d.observe(x[0].plus(1, e), y[row]);
      d.observe(d.normal(0, rest).plus(rho, e).plus(u[row], x[1]), z[row]);
      d.observe(d.normal(1, 1).plus(0.5, e).plus(1, x[0]).plus(1, x[1]), w[row]);
    }
    return new Case("Correlated", List.of(rho), d, 1e-11, true);
  }

  Case branching(double a, double s) {
    Dense d = new Dense();
    Sum x = d.node(a > 0 ? d.normal(u[0], 1) : d.normal(0, 2))[0];
    for (int row = 0; row < ROWS; row++) {
      if (row > 0 && u[row] > 0) {
        x = d.node(d.normal(0, s).plus(Math.sqrt(u[row]), x))[0];
      } else if (row > 0) {
        x = d.node(d.normal(1, 2 * s).plus(new double[] {1, 0.5, a}[(row + 1) % 3], x))[0];
      }
      if (u[row] > 0) {
        d.observe(d.shock().plus(1 / u[row], x), y[row]);
      } else if (y[row] > 0) {
        // Scaling both sides by y divides the density by y, which is the Jacobian.
        d.observe(constant(0).plus(y[row], d.normal(x, s)), y[row] * Math.log(y[row]));
      }
    }
    return new Case("Branching", List.of(a, s), d, 1e-11, true);
  }

  Case euler(double pull, double s) {
    Dense d = new Dense();
    Sum x = d.shock();
    Sum v = d.shock();
    for (int row = 0; row < ROWS; row++) {
      for (int k = 0; row > 0 && k < 20; k++) {
        double h = (t[row] - t[row - 1]) / 20;
        x = x.plus(h, v);
        v = d.normal(v.plus(-h * pull, x), s * Math.sqrt(h));
      }
      d.node(x, v);
      d.observe(d.normal(x, 0.3), y[row]);
    }
    return new Case("Euler", List.of(pull, s), d, 1e-11, true);
  }

  /** One shock moves three components, by coefficients from {@link #degenerate}. */
  Case loose(double[] a) {
    Dense d = new Dense();
    Sum e = d.shock();
    Sum zero = constant(0);
    Sum[] x = d.node(zero.plus(a[12], e), zero.plus(a[13], e), zero.plus(a[14], d.shock()));
    for (int row = 0; row < ROWS; row++) {
      if (row > 0) {
        e = d.shock();
        Sum[] next = new Sum[3];
        for (int i = 0; i < 3; i++) {
          Sum varying = zero.plus(a[4 * i] * u[row], x[0]);
          next[i] = varying.plus(a[4 * i + 1], x[1]).plus(a[4 * i + 2], x[2]).plus(a[4 * i + 3], e);
        }
        x = d.node(next);
      }
      d.observe(d.normal(x[0].plus(u[row], x[1]), 0.5), y[row]);
      d.observe(d.normal(x[2], 0.25), z[row]);
    }
    return new Case("Loose", Arrays.stream(a).boxed().toList(), d, 1e-11, false);
  }

  /**
   * Stable coefficients with zeros, and often rows in proportion. The compiler cannot see either,
   * so the steps meet variances that are zero, or are nothing but rounding error.
   */
  static double[] degenerate(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double[] a = random.doubles(15, -0.33, 0.33).map(v -> random.nextInt(3) == 0 ? 0 : v).toArray();
    for (int i = 1; i < 3; i++) {
      if (random.nextBoolean()) {
        int source = random.nextInt(i);
        double factor = random.nextDouble(-1, 1);
        for (int j = 0; j < 4; j++) {
          a[4 * i + j] = factor * a[4 * source + j];
        }
      }
    }
    return a;
  }

  /** With 13 components the rows are too few, so vague and sharp directions last to the end. */
  Case seasonal(int n, double vague, double s, double noise) {
    Dense d = new Dense();
    Sum[] x = d.node(Stream.generate(() -> d.normal(0, vague)).limit(n).toArray(Sum[]::new));
    for (int row = 0; row < ROWS; row++) {
      if (row > 0) {
        Sum[] next = new Sum[n];
        next[0] = d.normal(x[0].plus(1, x[1]), s);
        next[1] = x[1];
        next[2] = Stream.of(x).skip(2).reduce(d.normal(0, s), (sum, old) -> sum.plus(-1, old));
        System.arraycopy(x, 2, next, 3, n - 3);
        x = d.node(next);
      }
      d.observe(d.normal(x[0].plus(1, x[2]), noise), y[row]);
    }
    return new Case(
        n == 5 ? "Quarterly" : "Seasonal", List.of(vague, s, noise), d, tolerance(vague), false);
  }

  /** A square-root form loses the ratio of the sds, 10⁸ for a vague start, and not its square. */
  private static double tolerance(double vague) {
    return vague > 10 ? 1e-6 : 1e-11;
  }
}
