package dev.statecraft.internal.online;

import dev.statecraft.Scores;
import dev.statecraft.internal.random.NormalTail;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** A view of some rows of the scores that a {@link Scorer} wrote. Readers get copies. */
final class RowScores implements Scores {
  /** The nearest to 0 or 1 that has a finite normal quantile on both sides. */
  private static final double LEAST_TAIL = 1e-16;

  private final Scorer scorer;
  private final int from;
  private final int to;
  private final int fittedRows;
  private final List<String> warnings;

  RowScores(Scorer scorer, int from, int to, int fittedRows, List<String> warnings) {
    this.scorer = scorer;
    this.from = from;
    this.to = to;
    this.fittedRows = fittedRows;
    this.warnings = warnings;
  }

  @Override
  public double[] times() {
    return part(scorer.axis.times());
  }

  @Override
  public Optional<List<LocalDate>> dates() {
    return scorer.axis.part(from, to).dates();
  }

  @Override
  public List<String> names() {
    return scorer.names;
  }

  @Override
  public int fittedRows() {
    return Math.max(0, Math.min(fittedRows, to) - from);
  }

  @Override
  public double[] logScores() {
    return part(scorer.logScores);
  }

  @Override
  public double totalLogScore() {
    return present(logScores()).sum();
  }

  @Override
  public double[] crps(String name) {
    return part(scorer.crps[indexOf(name)]);
  }

  @Override
  public double meanCrps(String name) {
    return present(crps(name)).average().orElse(Double.NaN);
  }

  @Override
  public double[] pit(String name) {
    return part(scorer.pit[indexOf(name)]);
  }

  @Override
  public double[] residuals(String name) {
    return Arrays.stream(pit(name))
        .map(pit -> NormalTail.quantile(Math.max(LEAST_TAIL, Math.min(1 - LEAST_TAIL, pit))))
        .toArray();
  }

  @Override
  public Scores slice(int first, int end) {
    Objects.checkFromToIndex(first, end, to - from);
    return new RowScores(scorer, from + first, from + end, fittedRows, warnings);
  }

  @Override
  public String toString() {
    String total = "Total log score %s over %s rows.".formatted(totalLogScore(), to - from);
    return warnings.isEmpty() ? total : total + " " + String.join(" ", warnings);
  }

  @Override
  public List<String> warnings() {
    return FilterHealth.withInSample(warnings, fittedRows(), "their scores flatter the model");
  }

  private double[] part(double[] values) {
    return Arrays.copyOfRange(values, from, to);
  }

  private static DoubleStream present(double[] values) {
    return Arrays.stream(values).filter(value -> !Double.isNaN(value));
  }

  private int indexOf(String name) {
    int index = scorer.names.indexOf(name);
    if (index < 0) {
      throw new IllegalArgumentException(
          "no observed column is called " + name + ", only " + String.join(", ", scorer.names));
    }
    return index;
  }
}
