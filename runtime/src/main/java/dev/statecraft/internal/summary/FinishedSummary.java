package dev.statecraft.internal.summary;

import dev.statecraft.TimeSummary;
import dev.statecraft.spi.ValueType;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** A summary whose distributions are held by variable and then by time. */
@SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
record FinishedSummary(
    @Override Kind kind,
    @Override Subject subject,
    List<Variable> variables,
    TimeAxis axis,
    CellDistribution[][] distributions,
    @Override List<String> warnings)
    implements TimeSummary {

  FinishedSummary {
    warnings = List.copyOf(warnings);
  }

  @Override
  public double[] times() {
    return axis.times().clone();
  }

  @Override
  public Optional<List<LocalDate>> dates() {
    return axis.dates();
  }

  @Override
  public List<String> names() {
    return variables.stream().map(Variable::name).toList();
  }

  @Override
  public double[] mean(String name) {
    return along(name, CellDistribution::mean);
  }

  @Override
  public double[] sd(String name) {
    return along(name, CellDistribution::sd);
  }

  @Override
  public double[] quantile(String name, double probability) {
    if (!(probability > 0 && probability < 1)) {
      throw new IllegalArgumentException(
          "a quantile's probability must be strictly between 0 and 1, but is " + probability);
    }
    return along(name, distribution -> distribution.quantile(probability));
  }

  @Override
  public boolean isNumeric(String name) {
    ValueType.Kind type = variables.get(find(name, names(), "variable")).type().kind();
    return type == ValueType.Kind.REAL || type == ValueType.Kind.INTEGER;
  }

  @Override
  public List<String> levels(String name) {
    return variables.get(find(name, names(), "variable")).levels();
  }

  @Override
  public double[] probability(String name, String level) {
    int index = find(level, levels(name), "level of " + name + " called");
    return along(name, distribution -> distribution.chance(index));
  }

  @Override
  public String toString() {
    return "%s %s at %s times"
        .formatted(kind.name().toLowerCase(Locale.ROOT), String.join(", ", names()), axis.size());
  }

  private double[] along(String name, ToDoubleFunction<CellDistribution> statistic) {
    return Arrays.stream(distributions[find(name, names(), "variable")])
        .mapToDouble(statistic)
        .toArray();
  }

  private static int find(String name, List<String> known, String what) {
    int index = known.indexOf(name);
    if (index < 0) {
      String others = known.isEmpty() ? ", nor any other" : ", only " + String.join(", ", known);
      throw new IllegalArgumentException("there is no " + what + " " + name + others);
    }
    return index;
  }
}
