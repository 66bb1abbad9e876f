package dev.statecraft.internal.prior;

import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.PriorSpec;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Coordinates for an optimiser, one for each number that is estimated. A number reaches a bound of
 * its support when its own coordinate is infinite.
 *
 * <p>Probabilities that sum to one are therefore not a broken stick, as they are for a sampler, but
 * in proportion to the exponentials of their coordinates. The largest of a row is its pivot, which
 * need not move. It is immutable.
 *
 * @param <M> the model
 */
public final class SearchSpace<M> {
  private static final double NUDGE = 1e-5;

  private final CompiledModel<M> model;
  private final List<PriorSource<M>> rows;
  private final List<PriorMethod<M>> heldUnderMethods;
  private final List<Element> elements;
  private final double[] template;

  /** The first coordinate of each row, and the row of each coordinate. */
  private final int[] firsts;

  private final int[] rowOf;

  SearchSpace(
      CompiledModel<M> model,
      List<PriorSource<M>> rows,
      List<PriorMethod<M>> heldUnderMethods,
      List<Element> elements,
      double[] template) {
    this.model = model;
    this.rows = rows;
    this.heldUnderMethods = heldUnderMethods;
    this.elements = elements;
    this.template = template;
    List<Integer> indices = elements.stream().map(Element::index).toList();
    firsts = rows.stream().mapToInt(source -> indices.indexOf(source.row().offset())).toArray();
    rowOf = new int[elements.size()];
    for (int r = 0; r < firsts.length; r++) {
      Arrays.fill(rowOf, firsts[r], end(r), r);
    }
  }

  /** The number of coordinates. */
  public int size() {
    return elements.size();
  }

  /** The printed name of a coordinate's number. */
  public String name(int coordinate) {
    return elements.get(coordinate).name();
  }

  /** The point at a position, with no prior density, or null if it is outside the support. */
  public @Nullable Point<M> at(double[] position) {
    double[] values = fill(position);
    for (Element element : elements) {
      if (!Double.isFinite(values[element.index()])) {
        return null;
      }
    }
    for (PriorSource<M> source : rows) {
      if (!allows(source, values)) {
        return null;
      }
    }
    for (PriorMethod<M> held : heldUnderMethods) {
      if (held.whyOutside(values).isPresent()) {
        return null;
      }
    }
    return new Point<>(position, values, PriorFaults.instantiate(model, values), 0);
  }

  /** The estimated numbers at a position, which may be on a bound or infinite. */
  public double[] estimates(double[] position) {
    double[] values = fill(position);
    return elements.stream().mapToDouble(element -> values[element.index()]).toArray();
  }

  /** The position of a point that lies inside the support. */
  public double[] positionOf(Point<M> point) {
    double[] position = new double[size()];
    for (int r = 0; r < firsts.length; r++) {
      double[] row = rows.get(r).row().read(point.values());
      double[] coordinates =
          rows.get(r).prior(point.values()).transform() instanceof IntervalTransform box
              ? box.unconstrain(row)
              : Arrays.stream(row).map(Math::log).toArray();
      System.arraycopy(coordinates, 0, position, firsts[r], row.length);
    }
    return levelled(position);
  }

  /** The same point, with every pivot at zero. */
  public double[] levelled(double[] position) {
    double[] levelled = position.clone();
    for (int j = 0; j < levelled.length; j++) {
      levelled[j] -= isOnSimplex(j) ? position[pivot(rowOf[j], position)] : 0;
    }
    return levelled;
  }

  /** Whether a coordinate is that of the largest probability in its row. */
  public boolean isPivot(int coordinate, double[] position) {
    return isOnSimplex(coordinate) && pivot(rowOf[coordinate], position) == coordinate;
  }

  /** Whether a coordinate's number is one of several that sum to one. */
  public boolean isOnSimplex(int coordinate) {
    return rows.get(rowOf[coordinate]).isSimplex();
  }

  /** Whether a coordinate's number may not be below the one before it. */
  public boolean followsInOrder(int coordinate) {
    int r = rowOf[coordinate];
    return coordinate > firsts[r] && rows.get(r).row().parameter().ordered();
  }

  /** Which coordinates are values themselves, and not logarithms or logits. */
  public boolean[] linear(double[] position) {
    double[] values = fill(position);
    boolean[] linear = new boolean[size()];
    for (int j = 0; j < linear.length; j++) {
      linear[j] = rows.get(rowOf[j]).prior(values).transform().linear(j - firsts[rowOf[j]]);
    }
    return linear;
  }

  /** The derivatives of the {@link #estimates} by one coordinate. */
  public double[] slopes(double[] position, int coordinate) {
    double[] above = position.clone();
    double[] below = position.clone();
    double nudge = NUDGE * Math.max(1, Math.abs(position[coordinate]));
    above[coordinate] += nudge;
    below[coordinate] -= nudge;
    double[] slopes = estimates(above);
    double[] lower = estimates(below);
    Arrays.setAll(slopes, e -> (slopes[e] - lower[e]) / (2 * nudge));
    return slopes;
  }

  private double[] fill(double[] position) {
    double[] values = template.clone();
    for (int r = 0; r < firsts.length; r++) {
      double[] row = new double[end(r) - firsts[r]];
      if (rows.get(r).prior(values).transform() instanceof IntervalTransform box) {
        for (int i = 0; i < row.length; i++) {
          row[i] = box.room(i, row).constrain(position[firsts[r] + i]);
        }
      } else {
        double largest = position[pivot(r, position)];
        double sum = 0;
        for (int i = 0; i < row.length; i++) {
          row[i] = Math.exp(position[firsts[r] + i] - largest);
          sum += row[i];
        }
        for (int i = 0; i < row.length; i++) {
          row[i] /= sum;
        }
      }
      rows.get(r).row().write(row, values);
    }
    return values;
  }

  /** The limits that no transform keeps: an order of probabilities, and a joint prior's zeros. */
  private boolean allows(PriorSource<M> source, double[] values) {
    ParameterRow<M> row = source.row();
    if (source instanceof PriorMethod<M> method
        && row.parameter().prior() instanceof PriorSpec.Joint) {
      return method.density(method.prior(values), row.read(values), values)
          > Double.NEGATIVE_INFINITY;
    }
    return !row.parameter().ordered()
        || IntStream.range(row.offset() + 1, row.offset() + row.length())
            .allMatch(i -> values[i - 1] <= values[i]);
  }

  private int pivot(int row, double[] position) {
    int pivot = firsts[row];
    for (int j = pivot + 1; j < end(row); j++) {
      pivot = position[j] > position[pivot] ? j : pivot;
    }
    return pivot;
  }

  private int end(int row) {
    return firsts[row] + rows.get(row).row().length();
  }
}
