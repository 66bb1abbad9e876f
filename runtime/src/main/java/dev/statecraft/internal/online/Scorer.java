package dev.statecraft.internal.online;

import dev.statecraft.ModelException;
import dev.statecraft.internal.data.Structures;
import dev.statecraft.internal.data.Walk;
import dev.statecraft.internal.online.FilterState.Purpose;
import dev.statecraft.internal.simulate.Simulator;
import dev.statecraft.internal.summary.TimeAxis;
import dev.statecraft.spi.Series;
import dev.statecraft.spi.Structure;
import dev.statecraft.spi.ValueType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Sets each row of some data against its predictive distribution. */
final class Scorer {
  final List<String> names;
  final TimeAxis axis;
  final double[] logScores;
  final double[][] crps;
  final double[][] pit;

  private final Structure structure;
  private final List<Integer> columns;
  private int undrawnRows;
  private String firstFault = "";

  Scorer(Series data) {
    this.structure = data.structure();
    Simulator.requireDrawable(structure);
    this.columns = Structures.observedColumns(structure);
    this.names = columns.stream().map(column -> structure.columns().get(column).name()).toList();
    this.axis = TimeAxis.ofRows(data);
    this.logScores = new double[data.rows()];
    Arrays.fill(logScores, Double.NaN);
    this.crps = columns.stream().map(column -> logScores.clone()).toArray(double[][]::new);
    this.pit = columns.stream().map(column -> logScores.clone()).toArray(double[][]::new);
  }

  /** The filter's warnings, and one for any rows at which no observation could be drawn. */
  List<String> warnings(List<String> ofFilter) {
    List<String> warnings = new ArrayList<>(ofFilter);
    if (undrawnRows > 0) {
      warnings.add(
          "%s no CRPS or PIT, since drawing an observation failed: %s"
              .formatted(undrawnRows == 1 ? "1 row has" : undrawnRows + " rows have", firstFault));
    }
    return warnings;
  }

  /** Scores the row with this index, from what was known before it. */
  <M> void score(int index, Series row, FilterState<M> before, double logDensity, int threads) {
    if (!new Walk(row).isObserved(0)) {
      return;
    }
    logScores[index] = logDensity;
    MixtureOverDraws<M> overDraws = new MixtureOverDraws<>(before.predict(row, threads));
    List<PredictiveMixture> mixtures;
    try {
      mixtures = overDraws.observations(row, /* onlyPresent= */ true);
    } catch (ModelException undrawable) {
      // A vague initial state can imply a count that overflows, though the row has a density.
      firstFault = undrawnRows++ == 0 ? String.valueOf(undrawable.getMessage()) : firstFault;
      return;
    }
    for (int c = 0; c < columns.size(); c++) {
      int column = columns.get(c);
      if (row.has(column, 0)) {
        double observed = row.value(column, 0);
        pit[c][index] =
            mixtures.get(c).pit(observed, before.stream(Purpose.JITTER, c).uniform(0, 1));
        if (structure.columns().get(column).type().kind() != ValueType.Kind.ENUM) {
          crps[c][index] = mixtures.get(c).crps(observed);
        }
      }
    }
  }
}
