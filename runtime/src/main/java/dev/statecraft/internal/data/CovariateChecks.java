package dev.statecraft.internal.data;

import dev.statecraft.DataException;
import dev.statecraft.spi.Series;
import dev.statecraft.spi.Structure;
import java.util.List;

/** Checks that a method has its covariates in every row where it is called. */
public final class CovariateChecks {
  private CovariateChecks() {}

  /** For filtering, which calls an observation only where it is present. */
  public static void check(Series series) {
    Structure structure = series.structure();
    Walk walk = new Walk(series);
    for (int row = 0; row < series.rows(); row++) {
      if (row == 0 && !series.continues()) {
        require(series, structure.initial(), row, List.of());
      }
      if (walk.moves(row) > 0) {
        require(series, structure.transition(), row, List.of());
      }
      for (int o = 0; o < walk.observations(); o++) {
        if (walk.isPresent(o, row)) {
          require(series, structure.observations().get(o), row, List.of());
        }
      }
    }
  }

  /** For simulation, which calls every observation in every row and draws the observed columns. */
  public static void checkDesign(Series design) {
    List<Integer> drawn = Structures.observedColumns(design.structure());
    for (int row = 0; row < design.rows(); row++) {
      for (Structure.Method observation : design.structure().observations()) {
        require(design, observation, row, drawn);
      }
    }
  }

  /** Refuses a model that cannot be simulated without data. */
  public static void requireNone(Structure structure) {
    List<Integer> drawn = Structures.observedColumns(structure);
    List<String> needed =
        Structures.methods(structure)
            .flatMap(method -> method.covariates().stream())
            .filter(c -> !drawn.contains(c) && c != structure.timeColumn().orElse(-1))
            .distinct()
            .map(c -> structure.columns().get(c).name())
            .toList();
    if (!needed.isEmpty()) {
      throw new DataException(
          "%s cannot be simulated from a number of rows alone: it needs data for the covariate%s %s"
              .formatted(
                  structure.name(), needed.size() == 1 ? "" : "s", String.join(", ", needed)));
    }
  }

  private static void require(
      Series series, Structure.Method method, int row, List<Integer> exempt) {
    for (int column : method.covariates()) {
      if (!series.has(column, row) && !exempt.contains(column)) {
        throw new DataException(
            "%s: %s is blank, but %s() needs it as a covariate"
                .formatted(
                    series.locate(row),
                    series.structure().columns().get(column).name(),
                    method.name()));
      }
    }
  }
}
