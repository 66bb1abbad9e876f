package dev.statecraft.spark;

import static org.assertj.core.api.Assertions.assertThat;

import dev.statecraft.ParameterSummary;
import dev.statecraft.Posterior;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** One row of draws, from Spark or from a local run. */
record Draw(String id, int chain, int iteration, String name, double value) {
  private static final Comparator<Draw> ORDER =
      Comparator.comparing(Draw::id)
          .thenComparing(Draw::name)
          .thenComparingInt(Draw::chain)
          .thenComparingInt(Draw::iteration);

  static List<Draw> of(Dataset<Row> draws) {
    boolean hasIds = List.of(draws.columns()).contains("id");
    return draws.collectAsList().stream()
        .map(
            row ->
                new Draw(
                    hasIds ? row.<String>getAs("id") : "",
                    row.<Integer>getAs("chain"),
                    row.<Integer>getAs("iteration"),
                    row.<String>getAs("name"),
                    row.<Double>getAs("value")))
        .toList();
  }

  static List<Draw> of(String id, int firstChain, Posterior<?> posterior) {
    List<Draw> all = new ArrayList<>();
    for (ParameterSummary summary : posterior.summaries()) {
      double[][] chains = posterior.draws(summary.name());
      for (int c = 0; c < chains.length; c++) {
        for (int i = 0; i < chains[c].length; i++) {
          all.add(new Draw(id, firstChain + c, i + 1, summary.name(), chains[c][i]));
        }
      }
    }
    return all;
  }

  /** Bit for bit, with none lost or doubled. */
  static void assertSame(List<Draw> actual, List<Draw> expected) {
    assertThat(actual.size()).isPositive().isEqualTo(expected.size());
    assertThat(actual.stream().sorted(ORDER).toList())
        .isEqualTo(expected.stream().sorted(ORDER).toList());
  }
}
