package dev.statecraft.internal.summary;

import dev.statecraft.TimeSummary;
import dev.statecraft.internal.store.StoreReader;
import dev.statecraft.internal.store.StoreWriter;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.Particles;
import dev.statecraft.spi.Structure;
import dev.statecraft.spi.ValueType;
import java.util.Arrays;
import java.util.List;

/**
 * A weighted mixture for each variable at each time, in memory that does not grow with what is
 * added. Weights need not sum to 1: to mix over parameter draws, give each draw the same total at a
 * time. The result depends only on the calls and their order. One thread uses it at a time, or
 * several that keep to different times.
 *
 * <p>Means, sds and the probabilities of levels are those of the mixture. So are quantiles, for one
 * normal, for a variable with levels, or for few distinct draws; others are interpolated.
 */
public final class Accumulator {
  /** The points that all cells share, so that a long series gets coarser quantiles. */
  private static final int POINTS = 1 << 19;

  private static final int FEWEST_POINTS = 64;
  private static final int MOST_POINTS = 512;
  private static final int SKETCH_BYTES = 512;

  private final TimeSummary.Subject subject;
  private final List<Variable> variables;
  private final TimeAxis axis;
  private final Cell[][] cells;

  /** An empty one. Variables and times are referred to by their index here. */
  public Accumulator(TimeSummary.Subject subject, List<Variable> variables, TimeAxis axis) {
    this.subject = subject;
    this.variables = List.copyOf(variables);
    this.axis = axis;

    int points = points(variables, axis.size());
    cells = new Cell[variables.size()][axis.size()];
    for (int v = 0; v < cells.length; v++) {
      int[] values = variables.get(v).values().stream().mapToInt(Integer::intValue).toArray();
      boolean whole = variables.get(v).type().kind() != ValueType.Kind.REAL;
      Arrays.setAll(
          cells[v],
          time -> values.length > 0 ? new LevelCell(values) : new SketchCell(points, whole));
    }
  }

  /** For the state's components, in order. */
  public static Accumulator ofState(CompiledModel<?> compiled, TimeAxis axis) {
    return new Accumulator(TimeSummary.Subject.STATE, Variable.ofState(compiled), axis);
  }

  /** For the observed columns, in the order of {@link Variable#ofObservations}. */
  public static Accumulator ofObservations(Structure structure, TimeAxis axis) {
    return new Accumulator(
        TimeSummary.Subject.OBSERVATION, Variable.ofObservations(structure), axis);
  }

  /** About the most memory that one of this shape takes. */
  public static long mostBytes(List<Variable> variables, int times) {
    long sketch = SKETCH_BYTES + 2L * Double.BYTES * points(variables, times);
    return times
        * variables.stream()
            .mapToLong(v -> v.values().isEmpty() ? sketch : Double.BYTES * (6L + v.values().size()))
            .sum();
  }

  /** An empty one of the same shape. */
  public Accumulator emptyCopy() {
    return new Accumulator(subject, variables, axis);
  }

  /** Adds a draw, or one value of a finite distribution with its probability as the weight. */
  public void add(int variable, int time, double value, double weight) {
    if (counts(value, weight)) {
      cells[variable][time].add(value, weight);
    }
  }

  /** Adds a normal distribution of a real variable. Its variance may be zero. */
  public void addNormal(int variable, int time, double mean, double variance, double weight) {
    if (counts(mean + variance, weight)) {
      ((SketchCell) cells[variable][time]).addNormal(mean, variance, weight);
    }
  }

  /** Adds a log-normal distribution, by the mean and the positive variance of its logarithm. */
  public void addLogNormal(int variable, int time, double mean, double variance, double weight) {
    if (counts(mean + variance, weight)) {
      ((SketchCell) cells[variable][time]).addLogNormal(mean, variance, weight);
    }
  }

  /** Adds every component of {@code n} states, each with its weight times {@code scale}. */
  public void addParticles(int time, Particles states, double[] weights, int n, double scale) {
    for (int c = 0; c < cells.length; c++) {
      for (int i = 0; i < n; i++) {
        add(c, time, states.get(c, i), weights[i] * scale);
      }
    }
  }

  /** Adds all that another of the same shape holds. */
  public void merge(Accumulator other) {
    if (!variables.equals(other.variables) || !Arrays.equals(axis.times(), other.axis.times())) {
      throw new IllegalArgumentException("the summaries have different variables or times");
    }
    for (int v = 0; v < cells.length; v++) {
      for (int time = 0; time < axis.size(); time++) {
        cells[v][time].merge(other.cells[v][time]);
      }
    }
  }

  /** What has been added so far; NaN where nothing has. Later additions do not change it. */
  public TimeSummary summary(TimeSummary.Kind kind, List<String> warnings) {
    CellDistribution[][] distributions = new CellDistribution[cells.length][];
    Arrays.setAll(
        distributions,
        v -> Arrays.stream(cells[v]).map(Cell::distribution).toArray(CellDistribution[]::new));
    return new FinishedSummary(kind, subject, variables, axis, distributions, warnings);
  }

  /** Writes all that has been added, and changes nothing. */
  public void write(StoreWriter out) {
    Arrays.stream(cells).flatMap(Arrays::stream).forEach(cell -> cell.write(out));
  }

  /** Takes up what one of the same shape wrote, and then goes on exactly as that one would. */
  public void read(StoreReader in) {
    Arrays.stream(cells).flatMap(Arrays::stream).forEach(cell -> cell.read(in));
  }

  private static int points(List<Variable> variables, int times) {
    long count = Math.max(1, (long) variables.size() * times);
    return (int) Math.max(FEWEST_POINTS, Math.min(MOST_POINTS, POINTS / count));
  }

  private static boolean counts(double value, double weight) {
    if (weight == 0) {
      return false;
    }
    if (Double.isNaN(value) || !(weight > 0 && weight < Double.POSITIVE_INFINITY)) {
      throw new IllegalArgumentException("cannot summarise " + value + " with weight " + weight);
    }
    return true;
  }
}
