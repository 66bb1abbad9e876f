package dev.statecraft.internal.path;

import static java.util.Objects.requireNonNull;

import dev.statecraft.internal.data.Walk;
import dev.statecraft.spi.Formula;
import dev.statecraft.spi.Series;
import dev.statecraft.spi.Step;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates a formula along a series, a block of points at a time, so that its memory does not grow
 * with the series. Point {@code p} is row {@code p}, or the move from node {@code p} to the next.
 * One thread uses it at a time.
 */
public final class Evaluator {
  /** Small enough that a formula's arrays stay in the first-level cache. */
  public static final int BLOCK = 256;

  private static final int TIME = 0;
  private static final int ELAPSED = 1;
  private static final int FIRST_COLUMN = 2;

  private final Formula.Domain domain;
  private final Formula formula;
  private final Timeline timeline;
  private final Series series;
  private final Walk walk;
  private final int points;
  private final int firstState;
  private final int dimension;
  private final int firstPrepared;
  private final @Nullable PreparedTerms prepared;
  private final int[] dataInputs;
  private final int[] stateInputs;
  private final int[] varying;
  private final boolean[] varies;
  private final double[][] in;
  private final double[][] out;
  private final double[] constants;
  private int loaded = -1;
  private int loadedCount;

  public Evaluator(Formula.Spec spec, Timeline timeline) {
    this.domain = spec.domain();
    this.timeline = timeline;
    this.series = timeline.series();
    this.walk = new Walk(series);
    this.points =
        switch (domain) {
          case INITIAL -> Math.min(1, timeline.nodes());
          case MOVES -> Math.max(0, timeline.nodes() - 1);
          case ROWS -> series.rows();
        };
    int capacity = Math.min(BLOCK, points);
    this.formula = spec.factory().apply(capacity);
    this.firstState = FIRST_COLUMN + series.structure().columns().size();
    this.dimension = series.structure().state().size();
    this.firstPrepared = firstState + 2 * dimension;
    this.prepared = spec.prepared().map(terms -> new PreparedTerms(terms, timeline)).orElse(null);
    this.dataInputs =
        spec.inputs().stream()
            .mapToInt(input -> input)
            .filter(input -> input < firstState)
            .toArray();
    this.stateInputs =
        spec.inputs().stream()
            .mapToInt(input -> input)
            .filter(input -> input >= firstState && input < firstPrepared)
            .toArray();
    this.varying = spec.varying().stream().toArray();
    this.varies = new boolean[spec.outputs()];
    this.in = new double[firstPrepared + spec.prepared().map(Formula.Spec::outputs).orElse(0)][0];
    this.out = new double[spec.outputs()][0];
    this.constants = new double[spec.outputs()];
    spec.inputs().forEach(input -> in[input] = new double[capacity]);
    for (int input = firstPrepared; input < in.length; input++) {
      in[input] = new double[capacity];
    }
    for (int output : varying) {
      out[output] = new double[capacity];
      varies[output] = true;
    }
  }

  public int points() {
    return points;
  }

  public int outputs() {
    return constants.length;
  }

  /** Whether an output depends on more than the parameters. */
  public boolean varies(int output) {
    return varies[output];
  }

  /** Whether any output does. */
  public boolean varies() {
    return varying.length > 0;
  }

  /** Takes up all the model's values. */
  public void bind(double[] values) {
    formula.bind(values, constants);
  }

  /**
   * Evaluates the block that starts at a point, and returns its length.
   *
   * @param path may be null for a formula that does not read the state
   */
  public int evaluate(int first, @Nullable Path path) {
    return evaluate(first, Math.min(BLOCK, points - first), path);
  }

  /** The sum of the first output over at most a block of points. */
  double sumOfFirst(int first, int n, Path path) {
    evaluate(first, n, path);
    return varies[0] ? sum(out[0], n) : n * constants[0];
  }

  int evaluate(int first, int n, @Nullable Path path) {
    if (varying.length == 0 || n == 0) {
      return n;
    }
    if (loaded != first || loadedCount < n) {
      loadData(first, n);
      loaded = first;
      loadedCount = n;
    }
    for (int input : stateInputs) {
      loadState(input, requireNonNull(path), first, n);
    }
    formula.run(walk.atInitial(), in, out, n);
    return n;
  }

  /** An output at a point of the last block, counted from the block's start. */
  public double get(int output, int point) {
    return varies[output] ? out[output][point] : constants[output];
  }

  /** A varying output over the last block; the array itself, which lasts. */
  public double[] block(int output) {
    return out[output];
  }

  /** Adds each output's sum over all points to {@code totals}. */
  public void addSums(@Nullable Path path, double[] totals) {
    for (int output = 0; output < constants.length && points > 0; output++) {
      totals[output] += varies[output] ? 0 : points * constants[output];
    }
    for (int first = 0; first < points && varies(); first += BLOCK) {
      int n = evaluate(first, path);
      for (int output : varying) {
        totals[output] += sum(out[output], n);
      }
    }
  }

  /** Writes each output at all points. */
  public void fill(@Nullable Path path, double[]... byOutput) {
    for (int first = 0; first < points; first += BLOCK) {
      int n = evaluate(first, path);
      for (int output = 0; output < byOutput.length; output++) {
        if (varies[output]) {
          System.arraycopy(out[output], 0, byOutput[output], first, n);
        } else {
          Arrays.fill(byOutput[output], first, first + n, constants[output]);
        }
      }
    }
  }

  /** Four partial sums hide the latency of an addition. */
  private static double sum(double[] terms, int n) {
    double a = 0;
    double b = 0;
    double c = 0;
    double d = 0;
    int i = 0;
    for (; i + 3 < n; i += 4) {
      a += terms[i];
      b += terms[i + 1];
      c += terms[i + 2];
      d += terms[i + 3];
    }
    for (; i < n; i++) {
      a += terms[i];
    }
    return (a + b) + (c + d);
  }

  private void loadData(int first, int n) {
    if (prepared != null) {
      prepared.load(first, n, in, firstPrepared);
    }
    int firstRow = domain == Formula.Domain.ROWS ? first : first + 1 - timeline.nodeOf(0);
    boolean byRow = domain == Formula.Domain.ROWS || (timeline.hasNoGaps() && firstRow >= 0);
    for (int input : dataInputs) {
      if (byRow && input >= FIRST_COLUMN) {
        series.copy(input - FIRST_COLUMN, firstRow, in[input], n);
        continue;
      }
      for (int i = 0; i < n; i++) {
        Step step =
            domain == Formula.Domain.ROWS
                ? walk.atRow(first + i)
                : timeline.visit(walk, first + i + 1);
        in[input][i] =
            input == TIME
                ? step.time()
                : input == ELAPSED ? step.elapsed() : step.value(input - FIRST_COLUMN);
      }
    }
  }

  private void loadState(int input, Path path, int first, int n) {
    double[] component = path.component((input - firstState) % dimension);
    if (domain == Formula.Domain.ROWS && !timeline.hasNoGaps()) {
      for (int i = 0; i < n; i++) {
        in[input][i] = component[timeline.nodeOf(first + i)];
      }
      return;
    }
    int node =
        switch (domain) {
          case INITIAL -> 0;
          case MOVES -> input - firstState < dimension ? first : first + 1;
          case ROWS -> timeline.nodeOf(first);
        };
    System.arraycopy(component, node, in[input], 0, n);
  }
}
