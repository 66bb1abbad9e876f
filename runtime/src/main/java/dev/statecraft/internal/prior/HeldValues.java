package dev.statecraft.internal.prior;

import static java.util.stream.Collectors.joining;

import dev.statecraft.spi.Parameter;
import dev.statecraft.spi.PriorSpec;
import dev.statecraft.spi.ValueType;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The values of the parameters that are not sampled: {@code @Fixed} ones, and those that the user
 * holds. It is immutable.
 *
 * @param <M> the model
 */
public final class HeldValues<M> {
  private static final double SUM_TOLERANCE = 1e-8;

  private final List<Parameter<M>> parameters;
  private final Map<String, double[]> chosen;

  /** Holds only the {@code @Fixed} parameters, at their defaults. */
  public HeldValues(List<Parameter<M>> parameters) {
    this(parameters, Map.of());
  }

  private HeldValues(List<Parameter<M>> parameters, Map<String, double[]> chosen) {
    this.parameters = parameters;
    this.chosen = chosen;
  }

  /**
   * Holds one more parameter. The support of a prior method may depend on other parameters, so it
   * is left for the sampler to check.
   *
   * @throws IllegalArgumentException if there is no such parameter, or it cannot take these values
   */
  public HeldValues<M> with(String name, double... given) {
    Parameter<M> parameter = named(name);
    double[] values = given.clone();
    if (values.length != parameter.size()) {
      String wanted = parameter.size() == 1 ? "1 value" : parameter.size() + " values";
      String layout = parameter.shape().size() == 2 ? ", row by row" : "";
      throw refusal(name + ": it takes " + wanted + layout + ", but was given " + values.length);
    }
    for (ParameterRow<M> row : ParameterRow.of(parameter, 0)) {
      checkNumbers(row, row.read(values));
      checkOrder(row, row.read(values));
      if (parameter.prior() instanceof PriorSpec.Standard<M> annotation) {
        checkSupport(row, row.read(values), AnnotationPriors.row(annotation, row).transform());
      }
    }
    Map<String, double[]> more = new HashMap<>(chosen);
    more.put(name, values);
    return new HeldValues<>(parameters, more);
  }

  /** Writes the values that the user holds over all of a model's, and returns those. */
  public double[] override(double[] values) {
    int offset = 0;
    for (Parameter<M> parameter : parameters) {
      double[] held = chosen.getOrDefault(parameter.name(), new double[0]);
      System.arraycopy(held, 0, values, offset, held.length);
      offset += parameter.size();
    }
    return values;
  }

  /** A parameter's values, if it is not sampled. */
  Optional<double[]> of(Parameter<M> parameter) {
    double[] values = chosen.get(parameter.name());
    if (values == null && parameter.prior() instanceof PriorSpec.Fixed<M> fixed) {
      List<Double> defaults = fixed.values();
      values =
          IntStream.range(0, parameter.size())
              .mapToDouble(i -> defaults.get(i % defaults.size()))
              .toArray();
    }
    return Optional.ofNullable(values);
  }

  /** Says which element, if any, lies outside the closure of the support. */
  static Optional<String> whyOutside(ParameterRow<?> row, double[] values, Transform transform) {
    return IntStream.range(0, values.length)
        .filter(i -> !transform.support(i).closureContains(values[i]))
        .mapToObj(i -> at(row, i, values) + ": its prior allows only " + transform.support(i))
        .findFirst();
  }

  private Parameter<M> named(String name) {
    List<String> names = parameters.stream().map(Parameter::name).toList();
    if (!names.contains(name)) {
      throw refusal(
          name
              + ": the model has no such parameter"
              + (names.isEmpty() ? "" : "; it has " + NameSuggestions.nearestFirst(name, names)));
    }
    return parameters.get(names.indexOf(name));
  }

  private static void checkNumbers(ParameterRow<?> row, double[] values) {
    boolean constant = row.parameter().prior() instanceof PriorSpec.Fixed;
    for (int i = 0; i < values.length; i++) {
      if (Double.isNaN(values[i]) || (Double.isInfinite(values[i]) && !constant)) {
        throw refusal(at(row, i, values) + ": that is not a finite number");
      }
      if (row.parameter().whole() && values[i] != (int) values[i]) {
        throw refusal(at(row, i, values) + ": it must be a whole number that fits an int");
      }
    }
  }

  private static void checkOrder(ParameterRow<?> row, double[] values) {
    if (row.parameter().ordered()
        && IntStream.range(1, values.length).anyMatch(i -> values[i] < values[i - 1])) {
      throw refusal(at(row, values) + ": it is @Ordered, so its values must increase");
    }
  }

  private static void checkSupport(ParameterRow<?> row, double[] values, Transform transform) {
    Optional<String> outside = whyOutside(row, values, transform);
    if (outside.isPresent()) {
      throw refusal(outside.get());
    }
    double sum = Arrays.stream(values).sum();
    if (transform instanceof SimplexTransform && !(Math.abs(sum - 1) <= SUM_TOLERANCE)) {
      throw refusal(at(row, values) + ": its probabilities must sum to 1, but sum to " + sum);
    }
  }

  private static String at(ParameterRow<?> row, int element, double[] values) {
    return row.elementName(element) + " at " + ValueType.REAL.format(values[element]);
  }

  private static String at(ParameterRow<?> row, double[] values) {
    return row.name()
        + Arrays.stream(values)
            .mapToObj(ValueType.REAL::format)
            .collect(joining(", ", " at [", "]"));
  }

  private static IllegalArgumentException refusal(String reason) {
    return new IllegalArgumentException("cannot fix " + reason);
  }
}
