package dev.statecraft.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.statecraft.DataException;
import dev.statecraft.ParameterSummary;
import dev.statecraft.PathUpdate;
import dev.statecraft.Posterior;
import dev.statecraft.Sampler;
import dev.statecraft.Seeds;
import dev.statecraft.examples.RiverLevel;
import dev.statecraft.examples.RiverLevelInference;
import dev.statecraft.spi.Summaries;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.junit.jupiter.api.Test;

class ChainsTest {
  private static final River NILE = River.simulate("Nile", 40);

  @Test
  void theChainsAreLocalOnesAndAreJudgedTogether() {
    Dataset<Row> nile = LocalSpark.table(River.COLUMNS, River.shuffled(List.of(NILE), 1));
    List<Posterior<RiverLevel>> local =
        IntStream.rangeClosed(1, 8).mapToObj(k -> alone(NILE, k).draws(500).sample()).toList();
    List<Draw> expected = new ArrayList<>();
    IntStream.range(0, 8).forEach(k -> expected.addAll(Draw.of("", k + 1, local.get(k))));

    SparkSampler sampler = SparkSampler.of(RiverLevelInference.class, river -> river.marginal());
    try (SparkFits fits = sampler.seed(1).fitChains(nile, 8, 500)) {
      List<Row> summaries = fits.summaries().collectAsList();

      Draw.assertSame(Draw.of(fits.draws()), expected);
      assertThat(fits.failures().columns()).containsExactly("chain", "error");
      assertThat(local).anyMatch(chain -> !chain.converged());
      assertThat(summaries).hasSize(2);
      for (Row row : summaries) {
        String name = row.getString(0);
        ParameterSummary all =
            Summaries.ofDraws(
                name, local.stream().map(chain -> chain.draws(name)[0]).toArray(double[][]::new));
        assertThat(row.<Double>getAs("rhat")).isEqualTo(all.rhat());
        assertThat(row.<Double>getAs("essBulk")).isEqualTo(all.essBulk());
        assertThat(row.<Boolean>getAs("converged")).isTrue();
        assertThat(row.<Integer>getAs("chains")).isEqualTo(8);
      }
    }
  }

  @Test
  void chainsThatEachConvergeButDisagreeHaveNotConverged() {
    River calm =
        new River(
            "calm",
            NILE.flows().stream().map(flow -> flow == null ? null : 900 + flow / 10).toList());
    Posterior<?> first = alone(NILE, 1).sample();
    Posterior<?> second = alone(calm, 2).sample();
    assertThat(first.converged() && second.converged()).isTrue();

    Outcome merged =
        ChainDraws.merge(List.of(new ChainDraws(1, first), new ChainDraws(2, second)), 1).get(0);

    assertThat(merged.kind()).isEqualTo(Outcome.Kind.UNCONVERGED);
    assertThat(warnings(merged)).anyMatch(warning -> warning.contains("the chains disagree"));
  }

  @Test
  void aFailedChainIsReportedAndTheRestAreNotCalledConverged() {
    ChainDraws sound = new ChainDraws(3, alone(NILE, 3).sample());
    assertThat(ChainDraws.merge(List.of(sound), 1).get(0).kind()).isEqualTo(Outcome.Kind.CONVERGED);

    List<Outcome> outcomes = ChainDraws.merge(List.of(sound, new ChainDraws(2, "it broke")), 1);

    assertThat(outcomes)
        .map(Outcome::kind)
        .containsExactly(Outcome.Kind.FAILED, Outcome.Kind.UNCONVERGED);
    assertThat(outcomes.get(0).failures().next()).isEqualTo(RowFactory.create(null, 2, "it broke"));
    assertThat(outcomes.get(1).draws().next().getInt(1)).isEqualTo(3);
    assertThat(warnings(outcomes.get(1)))
        .anyMatch(warning -> warning.startsWith("1 of 2 chains failed"));
  }

  @Test
  void whenEveryChainFailsThereAreOnlyFailures() {
    Dataset<Row> nile = LocalSpark.table(River.COLUMNS, River.shuffled(List.of(NILE), 1));
    SparkSampler misspelt =
        SparkSampler.of(RiverLevelInference.class, river -> river.marginal().fix("drift", 1));

    try (SparkFits fits = misspelt.fitChains(nile, 2, 10)) {
      assertThat(fits.summaries().collectAsList()).isEmpty();
      assertThat(fits.failures().collectAsList())
          .allMatch(row -> row.getString(1).contains("driftSd"))
          .map(row -> row.getInt(0))
          .containsExactly(1, 2);
    }
  }

  @Test
  void aSamplersOwnFaultSurvivesTheMerge() {
    Posterior<?> stuck =
        River.simulate("long", 300)
            .inference()
            .particleGibbs()
            .particles(2)
            .paths(PathUpdate.PLAIN)
            .chains(1)
            .draws(100)
            .seed(1)
            .sample();

    Outcome merged =
        ChainDraws.merge(List.of(new ChainDraws(1, stuck), new ChainDraws(2, stuck)), 1).get(0);

    assertThat(warnings(merged)).anyMatch(warning -> warning.matches("Chains 1, 2: .*is stuck.*"));
  }

  @Test
  void badDataAreRefusedBeforeAnyChainStarts() {
    Dataset<Row> two = LocalSpark.table(River.COLUMNS, River.shuffled(River.simulate(2, 3), 1));
    assertThatThrownBy(
            () ->
                SparkSampler.of(RiverLevelInference.class, RiverLevelInference::sampler)
                    .fitChains(two, 2, 10))
        .isInstanceOf(DataException.class)
        .hasMessageStartingWith("year is 1901 in more than one row");
  }

  private static Sampler<RiverLevel, ?> alone(River river, int chain) {
    return river.inference().marginal().chains(1).seed(Seeds.forSeries(1, "chain " + chain));
  }

  private static List<String> warnings(Outcome fit) {
    return List.of((String[]) fit.summaries().next().get(Fit.SUMMARIES.fieldIndex("warnings")));
  }
}
