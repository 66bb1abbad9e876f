package dev.statecraft.cli.internal.results;

import dev.statecraft.Simulation;
import dev.statecraft.cli.internal.data.ColumnRoles;
import dev.statecraft.spi.Series;
import dev.statecraft.spi.Structure;
import dev.statecraft.spi.ValueType;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** A simulation as a table: the time, the covariates, the observations and then the state. */
public final class SimulationResult implements Result {
  private record Column(String name, ValueType type, IntToDoubleFunction values, boolean dates) {}

  private final Series design;
  private final long seed;
  private final List<Column> columns = new ArrayList<>();

  /** The table of a simulation that was drawn at the rows of {@code design}. */
  public SimulationResult(Series design, Simulation simulation, long seed) {
    this.design = design;
    this.seed = seed;
    Structure structure = design.structure();
    columns.add(
        new Column(timeName(structure), ValueType.REAL, design::time, design.timesAreDates()));
    for (int given : ColumnRoles.given(structure)) {
      if (given != structure.timeColumn().orElse(-1)) {
        Structure.Column column = structure.columns().get(given);
        columns.add(
            new Column(column.name(), column.type(), row -> design.value(given, row), false));
      }
    }
    for (int observed : ColumnRoles.observed(structure)) {
      Structure.Column column = structure.columns().get(observed);
      add(column.name(), column.type(), simulation.observation(column.name()));
    }
    for (Structure.Component component : structure.state()) {
      add(
          unused("state." + component.name(), structure),
          component.type(),
          simulation.state(component.name()));
    }
  }

  @Override
  public void writeText(Writer out) throws IOException {
    Csv.write(out, header(), design.rows(), this::row);
  }

  @Override
  public void writeJson(Writer out, List<String> warnings) throws IOException {
    Json.write(
        out,
        json -> {
          json.provenance(seed, warnings, Map.of("steps", (double) design.rows()));
          json.field("columns").object(this::writeColumns);
        });
  }

  List<String> header() {
    return columns.stream().map(Column::name).toList();
  }

  List<String> row(int row) {
    return columns.stream().map(column -> text(column, row)).toList();
  }

  void writeColumns(Json json) throws IOException {
    Iterable<Integer> rows = () -> IntStream.range(0, design.rows()).iterator();
    for (Column column : columns) {
      json.field(column.name()).array(rows, row -> writeCell(json, column, row));
    }
  }

  private void writeCell(Json json, Column column, int row) throws IOException {
    double value = column.values().applyAsDouble(row);
    ValueType.Kind kind = Double.isNaN(value) ? ValueType.Kind.REAL : column.type().kind();
    if (column.dates() || kind == ValueType.Kind.ENUM) {
      json.value(text(column, row));
    } else if (kind == ValueType.Kind.BOOLEAN) {
      json.value(value == 1);
    } else {
      json.value(value);
    }
  }

  private String text(Column column, int row) {
    double value = column.values().applyAsDouble(row);
    if (Double.isNaN(value)) {
      return "";
    }
    return column.dates() ? design.formatTime(value) : column.type().format(value);
  }

  private void add(String name, ValueType type, double[] values) {
    columns.add(new Column(name, type, row -> values[row], false));
  }

  private static String timeName(Structure structure) {
    return structure.timeColumn().isPresent()
        ? structure.columns().get(structure.timeColumn().getAsInt()).name()
        : unused("time", structure);
  }

  /** A name of ours, with dots before it if the model has a column of that name. */
  static String unused(String name, Structure structure) {
    boolean taken = structure.columns().stream().anyMatch(column -> column.name().equals(name));
    return taken ? unused("." + name, structure) : name;
  }
}
