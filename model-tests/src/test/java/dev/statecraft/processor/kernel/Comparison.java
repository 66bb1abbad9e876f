package dev.statecraft.processor.kernel;

import dev.statecraft.spi.KernelFault;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Checks a model's kernels against its methods, called for one particle at a time. The kernel must
 * give the same numbers where the method returns, and a fault where it throws.
 */
final class Comparison {
  /** Of the particles compared so far. */
  int returned;

  int threw;

  /** Valid particles whose log density the kernel left to the method. */
  int deferred;

  private final String name;
  private final Runner kernel;
  private final Runner written;
  private double tolerance;

  Comparison(String name, Runner kernel, Runner written) {
    this.name = name;
    this.kernel = kernel;
    this.written = written;
  }

  /** Allows for rounding, as in the bulk {@code exp}. Otherwise states must agree in every bit. */
  Comparison rounded() {
    tolerance = 1e-11;
    return this;
  }

  Comparison time(double time, double elapsed) {
    kernel.step.setTime(time, elapsed);
    written.step.setTime(time, elapsed);
    return this;
  }

  Comparison column(String column, double value) {
    kernel.step.setValue(kernel.column(column), value);
    written.step.setValue(written.column(column), value);
    return this;
  }

  /** Whether data with this value would reach the kernel. */
  boolean accepts(String column, double value) {
    return kernel.structure.columns().get(kernel.column(column)).support().contains(value);
  }

  /** Compares initial states, and returns them. */
  double[][] initialise(int n) {
    return draw(
        new double[n][0], (runner, ids) -> runner.initialise(ids.length, FixedDraws.of(ids)));
  }

  /** Compares the next states, and returns those of the particles that have one. */
  double[][] move(double[]... states) {
    return draw(states, (runner, ids) -> runner.move(pick(states, ids), FixedDraws.of(ids)));
  }

  /** Compares log densities, allowing for the rounding of a rearranged formula. */
  Comparison weigh(String observation, double[]... states) {
    Map<Integer, Double> expected = new LinkedHashMap<>();
    for (int i = 0; i < states.length; i++) {
      try {
        expected.put(i, written.weigh(observation, states[i])[0]);
      } catch (KernelFault thrown) {
        threw++;
        if (isAccepted(observation, states[i])) {
          throw differs(observation, states[i], thrown.getCause(), "a density");
        }
      }
    }
    int[] ids = expected.keySet().stream().mapToInt(id -> id).toArray();
    double[] actual = ids.length == 0 ? null : kernel.weigh(observation, pick(states, ids));
    for (int i = 0; i < ids.length; i++) {
      double wanted = expected.get(ids[i]);
      returned++;
      if (!(actual[i] < Double.POSITIVE_INFINITY)) {
        deferred++;
      } else if (!isClose(actual[i], wanted, 1e-9)) {
        throw differs(observation, states[ids[i]], wanted, actual[i]);
      }
    }
    return this;
  }

  /** Every combination of one value from each list. */
  static double[][] grid(double[]... values) {
    List<double[]> rows = List.of(new double[0]);
    for (double[] column : values) {
      List<double[]> longer = new ArrayList<>();
      for (double[] row : rows) {
        for (double value : column) {
          longer.add(DoubleStream.concat(DoubleStream.of(row), DoubleStream.of(value)).toArray());
        }
      }
      rows = longer;
    }
    return rows.toArray(double[][]::new);
  }

  private boolean isAccepted(String observation, double[] state) {
    try {
      return kernel.weigh(observation, state)[0] < Double.POSITIVE_INFINITY;
    } catch (KernelFault fault) {
      return false;
    }
  }

  private double[][] draw(double[][] states, BiFunction<Runner, int[], double[][]> method) {
    Map<Integer, double[]> expected = new LinkedHashMap<>();
    for (int i = 0; i < states.length; i++) {
      try {
        expected.put(i, method.apply(written, new int[] {i})[0]);
      } catch (KernelFault thrown) {
        threw++;
        // Behind sound particles, so that it is not enough to look at the first.
        int[] ids =
            IntStream.concat(
                    expected.keySet().stream().mapToInt(id -> id).limit(2), IntStream.of(i))
                .toArray();
        requireFault(() -> method.apply(kernel, ids), ids.length - 1, states[i], thrown.getCause());
      }
    }
    int[] ids = expected.keySet().stream().mapToInt(id -> id).toArray();
    double[][] actual = ids.length == 0 ? new double[0][] : method.apply(kernel, ids);
    for (int i = 0; i < ids.length; i++) {
      double[] wanted = expected.get(ids[i]);
      returned++;
      for (int c = 0; c < wanted.length; c++) {
        if (!isClose(actual[i][c], wanted[c], tolerance)) {
          throw differs(
              "component " + c,
              states[ids[i]],
              Arrays.toString(wanted),
              Arrays.toString(actual[i]));
        }
      }
    }
    return actual;
  }

  /** A normal draw whose mean overflowed into NaN may carry that NaN into the state instead. */
  private void requireFault(Supplier<double[][]> run, int particle, double[] state, Throwable why) {
    double[] result;
    try {
      result = run.get()[particle];
    } catch (KernelFault fault) {
      if (fault.particle() != particle) {
        throw differs("the particle at fault", state, particle, fault.particle());
      }
      return;
    }
    boolean carried =
        String.valueOf(why.getMessage()).matches("the mean.* must (be a|hold) number.*")
            && DoubleStream.of(result).anyMatch(Double::isNaN);
    if (!carried) {
      throw differs("a draw", state, why, Arrays.toString(result));
    }
  }

  private AssertionError differs(String what, double[] state, Object wanted, Object actual) {
    double[] cells =
        IntStream.range(0, kernel.structure.columns().size())
            .mapToDouble(kernel.step::value)
            .toArray();
    return new AssertionError(
        "%s, %s, from %s with data %s: as written %s, but the kernel gives %s"
            .formatted(name, what, Arrays.toString(state), Arrays.toString(cells), wanted, actual));
  }

  private static boolean isClose(double actual, double wanted, double tolerance) {
    return Double.compare(actual, wanted) == 0
        || (tolerance > 0
            && Double.isFinite(wanted)
            && Math.abs(actual - wanted) <= tolerance * (1 + Math.abs(wanted)));
  }

  private static double[][] pick(double[][] states, int[] ids) {
    return IntStream.of(ids).mapToObj(id -> states[id]).toArray(double[][]::new);
  }
}
