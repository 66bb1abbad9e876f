package dev.statecraft.internal.prior;

import static java.util.Objects.requireNonNull;

import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.Parameter;
import dev.statecraft.spi.PriorSpec;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The prior as a density of the values themselves, for updates that do not work in a space's
 * coordinates. It is immutable.
 *
 * @param <M> the model
 */
public final class ValuePrior<M> {
  private static final double SIMPLEX_SLACK = 1e-9;

  private final CompiledModel<M> model;
  private final List<PriorSource<M>> sampled;
  private final List<PriorMethod<M>> heldUnderMethods;
  private final Map<Integer, PriorSource<M>> sources = new HashMap<>();
  private final List<ParameterRow<M>> simplexes;

  ValuePrior(
      CompiledModel<M> model, List<PriorSource<M>> sampled, List<PriorMethod<M>> heldUnderMethods) {
    this.model = model;
    this.sampled = sampled;
    this.heldUnderMethods = heldUnderMethods;
    sampled.forEach(
        source ->
            IntStream.range(0, source.row().length())
                .forEach(i -> sources.put(source.row().offset() + i, source)));
    simplexes = sampled.stream().filter(PriorSource::isSimplex).map(PriorSource::row).toList();
  }

  /** Whether the number at this place among all values is sampled. */
  public boolean isSampled(int index) {
    return sources.containsKey(index);
  }

  /** Whether a held value lies on a bound of its prior method, where it may count for nothing. */
  public boolean holdsOnBound(double[] values) {
    return heldUnderMethods.stream()
        .anyMatch(held -> !holds(held, held.prior(values).transform(), values));
  }

  /** Whether a held value lies on a bound of its prior, be that a method or an annotation. */
  public boolean holdsOnAnyBound(double[] values) {
    int offset = 0;
    for (Parameter<M> parameter : model.parameters()) {
      if (parameter.prior() instanceof PriorSpec.Standard<M> annotation) {
        for (ParameterRow<M> row : ParameterRow.of(parameter, offset)) {
          Transform transform = AnnotationPriors.row(annotation, row).transform();
          if (IntStream.range(0, row.length())
              .anyMatch(i -> !transform.support(i).contains(values[row.offset() + i]))) {
            return true;
          }
        }
      }
      offset += parameter.size();
    }
    return holdsOnBound(values);
  }

  /** Whether a sampled number is one of several that sum to one. */
  public boolean isOnSimplex(int index) {
    return requireNonNull(sources.get(index)).isSimplex();
  }

  /** The bounds of a sampled number, which no value but those that its prior reads can change. */
  public Interval support(int index, double[] values) {
    PriorSource<M> source = requireNonNull(sources.get(index));
    return source.prior(values).transform().support(index - source.row().offset());
  }

  /** Bounds that hold for a sampled number whatever the other values are. */
  public Interval widestSupport(int index) {
    PriorSource<M> source = requireNonNull(sources.get(index));
    return source instanceof PriorSource.Annotation<M> known
        ? known.constant().transform().support(index - source.row().offset())
        : Interval.REAL;
  }

  /**
   * The values as a point without coordinates, or null if their prior density is zero. In the
   * point, a probability of a simplex that rounded to 1 is just below it.
   */
  public @Nullable Point<M> at(double[] given) {
    double[] values = withNearOnesRecomputed(given);
    Transform[] transforms = new Transform[sampled.size()];
    for (int r = 0; r < transforms.length; r++) {
      transforms[r] = sampled.get(r).prior(values).transform();
      if (!holds(sampled.get(r), transforms[r], values)) {
        return null;
      }
    }
    M instance = PriorFaults.instantiate(model, values);
    double logPrior = logDensity(instance, values, transforms);
    return Double.isFinite(logPrior)
        ? new Point<>(new double[0], values, instance, logPrior)
        : null;
  }

  /** The log density of values that lie within these transforms' supports, up to a constant. */
  double logDensity(M instance, double[] values, Transform[] transforms) {
    double logPrior = 0;
    for (int r = 0; r < transforms.length && Double.isFinite(logPrior); r++) {
      logPrior += sampled.get(r).logDensity(instance, values, transforms[r]);
    }
    for (int r = 0; r < heldUnderMethods.size() && Double.isFinite(logPrior); r++) {
      logPrior += heldUnderMethods.get(r).heldLogDensity(instance, values);
    }
    return logPrior;
  }

  /**
   * A probability rounds to 1 once the rest of its row is below 1e-16. Most of a sparse prior lies
   * there, so refusing it would bias every update. Near 1 it is therefore taken from the rest,
   * which also stops rounding errors from building up in it, where diagnostics would see a slow
   * drift.
   */
  private double[] withNearOnesRecomputed(double[] given) {
    double[] values = given;
    for (ParameterRow<M> row : simplexes) {
      int nearOne = -1;
      double rest = 0;
      for (int i = row.offset(); i < row.offset() + row.length(); i++) {
        if (nearOne < 0 && Math.abs(given[i] - 1) <= SIMPLEX_SLACK) {
          nearOne = i;
        } else {
          rest += given[i];
        }
      }
      if (nearOne >= 0 && Math.abs(given[nearOne] + rest - 1) <= SIMPLEX_SLACK) {
        values = values == given ? given.clone() : values;
        values[nearOne] = Math.min(1 - rest, Math.nextDown(1.0));
      }
    }
    return values;
  }

  private static boolean holds(PriorSource<?> source, Transform transform, double[] values) {
    ParameterRow<?> row = source.row();
    double sum = 0;
    for (int i = 0; i < row.length(); i++) {
      double value = values[row.offset() + i];
      if (!transform.support(i).contains(value)
          || (i > 0 && row.parameter().ordered() && value <= values[row.offset() + i - 1])) {
        return false;
      }
      sum += value;
    }
    return !source.isSimplex() || Math.abs(sum - 1) <= SIMPLEX_SLACK;
  }
}
