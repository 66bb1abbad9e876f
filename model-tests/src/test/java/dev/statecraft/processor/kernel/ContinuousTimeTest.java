package dev.statecraft.processor.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** Kernels of the continuous-time steps against the runtime's, which are tested on exact laws. */
class ContinuousTimeTest {
  static final List<String> UNDERSTOOD =
      Snippets.split(
          """
          int[] left = rng.eulerMultinomial((int) Math.abs(10 * x), dt, a, x * x, 0, 0.1);
          return left[0] + 1e3 * left[1] + 1e6 * left[2] + 1e9 * left[3];

          return rng.eulerMultinomial((int) x, dt - 0.5, new double[] {x - 1})[0];

          return rng.eulerMaruyama(x, dt, 0.3, v -> a * (b - v), v -> 1);

          double level = 2 * x;
          return rng.eulerMaruyama(x, 1, 0.5, v -> { if (v > 1) { return -1; } return level - v; }, this::spread);
          ---
          double spread(double v) { return a * Math.sqrt(1 + v * v); }

          for (int k = 0; k < turns; k++) {
            x = x > 0 ? rng.eulerMaruyama(x, dt, 0.4, v -> -v, v -> a) : x + 1;
          }
          return x;

          double[] start = {x, 1};
          double[] end = rng.eulerMaruyama(start, dt, 0.2, v -> new double[] {v[1], -Math.sin(v[0])},
              v -> new double[][] {{a, 0, 1}, {v[0], b, 0}});
          return end[0] + 3 * end[1] + 7 * start[0];

          return rng.eulerMaruyama(x, dt, dt - 0.5, v -> v, v -> v);
          """);

  static final List<String> AS_WRITTEN =
      Snippets.split(
          """
          return rng.gillespie(new int[] {3}, dt, new int[][] {{-1}}, n -> new double[] {n[0]})[0];

          return rng.eulerMaruyama(x, dt, 0.3, Math::sin, v -> 1);

          return rng.eulerMaruyama(x, Math.abs(x), 0.3, v -> -v, v -> 1);

          return rng.eulerMaruyama(new double[] {x}, dt, 1, v -> { v[0] = 1; return v; }, v -> new double[1][1])[0];

          return rng.eulerMaruyama(new double[] {x}, dt, 1, v -> new double[2], v -> new double[1][1])[0];
          """);

  private static final Snippets SNIPPETS =
      new Snippets(Stream.concat(UNDERSTOOD.stream(), AS_WRITTEN.stream()).toList());

  @ParameterizedTest
  @FieldSource("UNDERSTOOD")
  void aKernelAgreesWithTheRuntime(String snippet) {
    assertThat(SNIPPETS.obstacle(snippet)).isNull();
    SNIPPETS.compare(snippet);
  }

  @ParameterizedTest
  @FieldSource("AS_WRITTEN")
  void theRestRunsAsWritten(String snippet) {
    assertThat(SNIPPETS.obstacle(snippet)).isNotNull();
    SNIPPETS.compare(snippet);
  }
}
