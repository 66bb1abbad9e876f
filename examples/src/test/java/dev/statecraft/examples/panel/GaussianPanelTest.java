package dev.statecraft.examples.panel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.statecraft.DataException;
import dev.statecraft.FilterKind;
import dev.statecraft.ParameterSummary;
import dev.statecraft.Pooled;
import dev.statecraft.Posterior;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;

class GaussianPanelTest {
  private static final Map<String, double[]> DATA =
      Map.of(
          "north", new double[] {2.1, 3.4, 2.9, 4.6, 4.1},
          "south", new double[] {-0.7, 0.9, 0.2},
          "east", new double[] {1.2},
          "west", new double[] {0.4, 0.3, 2.2, 1.1},
          "new", new double[] {});
  private static final Moments EXACT = DenseAnswer.of(DATA);

  private final Pooled<Districts> pooled = pooled(Comparator.naturalOrder());

  @Test
  void exactLikelihoodsGiveTheExactPosterior() {
    Posterior<?> posterior = pooled.ess(1500).sample();

    assertThat(posterior.method()).isEqualTo("marginal");
    EXACT.assertMatchedBy(posterior);
  }

  @Test
  void soDoNoisyEstimates() {
    Posterior<?> posterior = pooled.filter(FilterKind.BOOTSTRAP).particles(4).ess(1000).sample();

    assertThat(posterior.statistics().get("logLikelihoodVariance")).isGreaterThan(0.5);
    EXACT.assertMatchedBy(posterior);
  }

  @Test
  void neitherOrderNorThreadsChangeADraw() {
    var one = pooled.threads(1).draws(20).sample();
    var other = pooled(Comparator.reverseOrder()).threads(3).draws(20).sample();

    assertThat(other.draws()).isEqualTo(one.draws());
  }

  @Test
  void theAutomaticFilterIsTheDefault() {
    var reset = pooled.filter(FilterKind.BOOTSTRAP).filter(FilterKind.AUTO);

    assertThat(reset.chains(1).draws(4).sample().method()).isEqualTo("marginal");
  }

  @Test
  void aDrawHoldsAnInstanceForEachSeries() {
    var posterior = pooled.fix("spread", 0.7).draws(20).sample();

    Map<String, Districts> draw = posterior.draws().get(23);
    assertThat(posterior.summaries())
        .map(ParameterSummary::name)
        .containsExactly(
            "usual",
            "trend",
            "error",
            "level[east]",
            "level[new]",
            "level[north]",
            "level[south]",
            "level[west]");
    assertThat(draw).containsOnlyKeys(DATA.keySet());
    draw.forEach(
        (id, model) ->
            assertThat(model)
                .isEqualTo(
                    new Districts(
                        posterior.draws("usual")[1][3],
                        0.7,
                        posterior.draws("level[" + id + "]")[1][3],
                        posterior.draws("trend")[1][3],
                        posterior.draws("error")[1][3])));
  }

  @Test
  void aHeldHierarchicalParameterAndAnEmptyPanelAreRefused() {
    assertThatThrownBy(pooled.fix("level", 1)::sample).hasMessageContaining("cannot fix level");
    assertThatThrownBy(() -> DistrictsInference.pooled(Map.of())).isInstanceOf(DataException.class);
  }

  private static Pooled<Districts> pooled(Comparator<String> order) {
    Map<String, DistrictsInference.Data> data = new LinkedHashMap<>();
    DATA.keySet().stream()
        .sorted(order)
        .forEach(id -> data.put(id, DistrictsInference.data().y(DATA.get(id)).build()));
    return DistrictsInference.pooled(data).seed(1);
  }
}
