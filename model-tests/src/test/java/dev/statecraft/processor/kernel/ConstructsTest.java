package dev.statecraft.processor.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Which Java gets a kernel, and that the rest is run as written and names its line. */
class ConstructsTest {
  private static final List<String> UNDERSTOOD =
      Snippets.split(
          """
          var k = (int) x; long big = k * 4000000000L; k *= 1.5;
          return k / 2 + k % 2 + (big >> 33) + (int) big + 1 / 2 * x;

          if (x < 0) return -x; else if (x > 2 && a > 0) x--;
          return x > 1 ? 1 : x;

          switch ((int) x) { case 0: int k = 1; x += k; case 1: k = 2; x *= k; break; default: x = 9; case 2: x++; }
          return switch ((int) x) { case 2, 3 -> a; case 10 -> { yield b; } default -> x; };

          outer: for (int i = 0; i < 4; i++) for (int j = 0; j < 4; j++) {
            if (j > x) continue outer;
            if (i * j > 3 * x) break outer;
            x += 0.125;
          }
          return x;

          for (double t = 0; t < dt; t += 0.1) for (int i = 0; i < turns; i++) x += rng.normal(-a * x * t, 0.1);
          return x;

          if (x <= 0) return x;
          for (int i = 0; i < dt; i++) x += rng.poisson(x) + 10 / (int) Math.ceil(x);
          return x;

          double step = a - 0.5;
          if (step <= 0 || x < 0) return x;
          for (double t = 0; t < dt; t += step) x++;
          return x;

          double p = 0, q = 1;
          int i = 0;
          do { double old = p; p = q + x; q = old; } while (++i < turns + dt);
          return p - 2 * q + i;

          return Math.exp(x) + Math.expm1(x) + Math.log(x * x + 1) + Math.log10(x + 4) + Math.log1p(x + 4)
              + Math.cbrt(x) + Math.pow(a, x) + Math.hypot(x, b) + Math.sin(x) + Math.cos(x) + Math.tan(x)
              + Math.asin(x / 50) + Math.acos(x / 50) + Math.atan2(x, b) + Math.sinh(x / 9) + Math.cosh(x / 9)
              + StrictMath.tanh(x) + Math.toRadians(x) + Math.toDegrees(x) + Math.IEEEremainder(x, 0.7);

          return RATE * x + WEIGHTS[Math.floorMod((int) x, 2)] + WEIGHTS.clone()[0] + ORIGIN.x() + FILLED[1] + SET;
          ---
          record Point(double x) {}
          static final double RATE = Math.log(2) / 7;
          static final Point ORIGIN = new Point(RATE);
          private static final double[] WEIGHTS = {1, RATE};
          static final double[] FILLED = new double[2];
          static final double SET;
          static { FILLED[1] = 5; SET = 3; }

          return x + EARLY;
          ---
          static final double EARLY = late();
          static final double LATE = Math.sqrt(2);
          static double late() { return LATE; }

          return x + Late.COPY + TWICE + ROWS[0][1];
          ---
          static final double FIRST = Late.COPY + 1;
          static final double ROOT = Math.sqrt(2);
          static final class Late { static final double COPY = ROOT; }
          private static final double TWICE = 2 * Apart.LOG;
          private static final class Apart { static final double LOG = Math.log(2); }
          static final double[][] ROWS = new double[2][2];
          static { ROWS[0][1] = 3; }

          double[] u = {x, 1}, v = u;
          bump(v, x > 1 ? 0 : 1);
          return u[0] - u[1] + twice(x) + Helpers.power(x, 3) + a();
          ---
          static void bump(double[] array, int i) { array[i] += 2; }
          private double twice(double x) { return 2 * x * b; }
          static final class Helpers { static double power(double x, int n) { return n == 0 ? 1 : x * power(x, n - 1); } }

          return (x > 1 ? Speed.FAST : Speed.SLOW).factor() * x;
          ---
          enum Speed { SLOW, FAST; double factor() { return switch (this) { case SLOW -> 0.5; case FAST -> 1 + ordinal(); }; } }

          return x + count(new double[3]) + 10 * count(new double[4][1]);
          ---
          static int count(Object... all) { return all.length; }

          return a() * x + a;
          ---
          @Override public double a() { return a; }

          Continuous narrow = normal(0, x), wide = gamma(2 - x, 1);
          return (x < 0 ? wide : narrow).sample(rng);

          rng.binomial((int) x, 0.5);
          return x;

          double huge = x * 1e308;
          return rng.normal(huge - huge, 1) > 0 ? 1 : 0;
          """);

  private static final List<String> OPAQUE =
      Snippets.split(
          """
          x++;
          return java.util.stream.DoubleStream.of(x, a).sum(); // here

          x++;
          while (x < 5) { x += rng.uniform(0.5, 1); } // here
          return x;

          x++;
          try { return 1 / (int) x; } catch (ArithmeticException zero) { return 7; } // here

          x++;
          float small = (float) x; // here
          return small / 3;

          x++;
          Double boxed = x; // here
          return boxed;

          x++;
          java.util.function.DoubleUnaryOperator f = v -> v * a; // here
          return f.applyAsDouble(x);

          x++;
          return x * scale; // here
          ---
          static double scale = 2;

          x++;
          return x + TABLE[0]; // here
          ---
          private static final double[] TABLE = {1};
          static { double[] alias = TABLE; alias[0] = 4; }

          return x + TABLE[0]; // here
          ---
          private static final double[] TABLE = {1};
          record Holder(double[] held) { Holder() { this(TABLE); } Holder {} }
          static { new Holder().held()[0] = 4; }

          for (double v : ROWS[0]) x += v; // here
          return x;
          ---
          static final double[][] ROWS = new double[2][2];
          static { ROWS[0] = new double[] {1, 2, 3}; }

          return x + Late.COPY; // here
          ---
          static { prepare(); }
          static final double ROOT = Math.sqrt(2);
          static void prepare() { new Late(); }
          private static final class Late { static final double COPY = ROOT; }

          x++;
          return new double[(int) Math.abs(x)].length; // here

          double[] u = {1}, v = {2}, w = x > 1 ? u : v;
          w[0] = 5; // here
          return u[0] + 3 * v[0];

          double[] last = {0};
          double[][] rows = {{1}, {2}};
          for (int i = 0; i < turns; i++) { rows[1][0]++; x += last[0]; last = rows[i % 2]; } // here
          return x;

          double[] reals = {x};
          if (x > 1) System.arraycopy(new int[] {3}, 0, reals, 0, 1); // here
          return reals[0];

          return count((int) x);
          ---
          static int count(int n) { return n <= 0 ? 0 : 1 + count(n - 1); } // here

          x++;
          return x * a;
          ---
          @Override public double a() { return 3 * a; } // here

          x++;
          return (x > 1 ? Speed.FAST : Speed.SLOW).factor(); // here
          ---
          enum Speed { SLOW, FAST { @Override double factor() { return 2; } }; double factor() { return 1; } }

          x++;
          return Math.addExact((int) x, Integer.MAX_VALUE - 2); // here

          x++;
          return exp(x) + new Shifted(x).sample(rng); // here
          ---
          static double exp(double x) { return -x; }
          static final class Shifted implements Continuous {
            final double by;
            Shifted(double by) { this.by = by; }
            @Override public double logDensity(double y) { return normal(by, 1).logDensity(y); }
            @Override public double sample(Rng rng) { return rng.normal(by, 1); }
          }
          """);

  private static Snippets snippets;

  @BeforeAll
  static void compile() {
    snippets = new Snippets(Stream.concat(UNDERSTOOD.stream(), OPAQUE.stream()).toList());
  }

  static List<String> understood() {
    return UNDERSTOOD;
  }

  static List<String> opaque() {
    return OPAQUE;
  }

  @ParameterizedTest
  @MethodSource("understood")
  void promisedConstructsGetAKernelThatAgrees(String snippet) {
    assertThat(snippets.obstacle(snippet)).isNull();
    assertThat(snippets.twins.kernels(snippets.name(snippet))).isEqualTo(3);
    assertThat(snippets.compare(snippet).returned).isPositive();
  }

  @ParameterizedTest
  @MethodSource("opaque")
  void otherConstructsRunAsWrittenAndNameTheirLine(String snippet) {
    assertThat(snippets.compare(snippet).returned).isPositive();
    assertThat(snippets.obstacle(snippet))
        .startsWith("line " + snippets.markedLine(snippet) + ": ")
        .doesNotContain(UncheckedProcessor.READER_FAILED);
    assertThat(snippets.twins.kernels(snippets.name(snippet))).isLessThan(3);
  }

  @Test
  void anObservationRefusesADistributionThatItMakesButDoesNotReturn() {
    Twins twins =
        Twins.of(
            """
            @StateSpaceModel
            record Unused(@Fixed(1) double sd) {
              @Initial double start() { return 0; }
              @Transition double next(double x) { return x; }
              @Observation Continuous y(double x) {
                Continuous skewed = gamma(x, 1);
                return x > 1 ? skewed : normal(x, sd);
              }
            }
            """);
    Comparison model = twins.at("Unused", 1).column("y", 1);
    assertThat(twins.kernels("Unused")).isEqualTo(3);
    assertThat(model.weigh("y", Comparison.grid(new double[] {-1, 0.5, 2})).threw).isEqualTo(1);
  }

  /** Written out it is too long, so its data are not checked against the support. */
  @Test
  void anObservationKnownOnlyWithItsLoopsKeptHasNoDensityOutsideItsSupport() {
    Twins twins =
        Twins.of(
            """
            @StateSpaceModel
            record Lengthy(@Fixed(1) double rate) {
              @Initial double start() { return 0; }
              @Transition double next(double x) { return x; }
              @Observation Continuous y(double x) {
                for (int i = 0; i < 300; i++) for (int j = 0; j < 300; j++) x += 1e-5;
                return exponential(rate * x);
              }
            }
            """);
    assertThat(twins.kernels("Lengthy")).isEqualTo(3);
    Runner runner = new Runner(twins.compiled.model("Lengthy"), 1);
    runner.step.setValue(runner.column("y"), -1);
    assertThat(runner.weigh("y", new double[] {1})).containsExactly(Double.NEGATIVE_INFINITY);
  }
}
