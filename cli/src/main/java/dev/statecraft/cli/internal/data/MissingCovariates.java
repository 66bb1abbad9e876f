package dev.statecraft.cli.internal.data;

import dev.statecraft.cli.internal.data.file.ReadRequest;
import dev.statecraft.cli.internal.data.options.ReadOptions.Fill;
import dev.statecraft.cli.internal.text.Wording;
import dev.statecraft.spi.Structure;
import dev.statecraft.spi.ValueType;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Fills missing covariates as the user asked, and refuses those that are still needed. */
final class MissingCovariates {
  private final ValueTable table;
  private final Structure structure;
  private final @Nullable Fill fill;
  private final List<Integer> observed;
  private final boolean isDesign;

  /** In a design, every observation will be drawn. */
  MissingCovariates(ValueTable table, ReadRequest request, boolean isDesign) {
    this.table = table;
    this.structure = request.structure();
    this.fill = request.options().missingCovariates();
    this.observed = ColumnRoles.observed(structure);
    this.isDesign = isDesign;
  }

  /** Mends the table in place, and checks its first rows. */
  void mend(int rows) {
    if (Stream.concat(
            Stream.of(structure.initial(), structure.transition()),
            structure.observations().stream())
        .allMatch(method -> method.covariates().isEmpty())) {
      return;
    }
    if (fill == Fill.SKIP) {
      skipObservations();
    } else if (fill != null) {
      // Filling a column that is also observed would invent data.
      ColumnRoles.given(structure).forEach(column -> fill(column, fill));
    }
    for (int row = 0; row < rows; row++) {
      if (row == 0) {
        require(structure.initial(), row, false);
      }
      if (row > 0 || structure.initialTime().orElse(Double.NaN) < time(0)) {
        require(structure.transition(), row, false);
      }
      for (Structure.Method observation : structure.observations()) {
        if (!observation.covariates().isEmpty() && (isDesign || isPresent(observation, row))) {
          require(observation, row, !isDesign);
        }
      }
    }
  }

  private void fill(int column, Fill rule) {
    double[] values = table.columns[column];
    ValueType.Kind kind = structure.columns().get(column).type().kind();
    if ((rule == Fill.INTERPOLATE && kind != ValueType.Kind.REAL)
        || (rule == Fill.ZERO && kind == ValueType.Kind.ENUM)) {
      return;
    }
    int known = -1;
    for (int row = 0; row < values.length; row++) {
      if (!Double.isNaN(values[row])) {
        for (int gap = known + 1; rule == Fill.INTERPOLATE && known >= 0 && gap < row; gap++) {
          double share = (time(gap) - time(known)) / (time(row) - time(known));
          values[gap] = values[known] + share * (values[row] - values[known]);
        }
        known = row;
      } else if (rule == Fill.ZERO) {
        values[row] = 0;
      } else if (rule == Fill.PREVIOUS && known >= 0) {
        values[row] = values[known];
      }
    }
  }

  /** One observation may be another's covariate, so this goes on until no more are lost. */
  private void skipObservations() {
    for (int row = 0; row < table.rows(); row++) {
      boolean changed = true;
      while (changed) {
        changed = false;
        for (Structure.Method observation : structure.observations()) {
          if (blankCovariate(observation, row) >= 0 && isPresent(observation, row)) {
            for (int column : observation.observed()) {
              table.columns[column][row] = Double.NaN;
            }
            changed = true;
          }
        }
      }
    }
  }

  private void require(Structure.Method method, int row, boolean canSkip) {
    int column = blankCovariate(method, row);
    if (column >= 0) {
      throw table.origin.refusal(
          table.lines[row],
          "%s is blank, but %s() needs it as a covariate. %s"
              .formatted(
                  structure.columns().get(column).name(), method.name(), advice(column, canSkip)));
    }
  }

  private String advice(int column, boolean canSkip) {
    ValueType.Kind kind = structure.columns().get(column).type().kind();
    boolean canFill = !observed.contains(column);
    List<String> rules =
        Stream.of(Fill.values())
            .filter(rule -> rule != fill && (rule == Fill.SKIP ? canSkip : canFill))
            .filter(rule -> rule != Fill.INTERPOLATE || kind == ValueType.Kind.REAL)
            .filter(rule -> rule != Fill.ZERO || kind != ValueType.Kind.ENUM)
            .map(Wording::spelling)
            .toList();
    return (fill == null ? "" : "The rule " + Wording.spelling(fill) + " does not reach it. ")
        + "Fill it in"
        + (rules.isEmpty() ? "" : ", or give --missing-covariates " + String.join(" or ", rules));
  }

  private int blankCovariate(Structure.Method method, int row) {
    for (int column : method.covariates()) {
      if (Double.isNaN(table.columns[column][row]) && !(isDesign && observed.contains(column))) {
        return column;
      }
    }
    return -1;
  }

  private boolean isPresent(Structure.Method observation, int row) {
    return observation.observed().stream().anyMatch(c -> !Double.isNaN(table.columns[c][row]));
  }

  private double time(int row) {
    int column = structure.timeColumn().orElse(-1);
    return column < 0 ? row + 1 : table.columns[column][row];
  }
}
