package dev.statecraft.processor.filter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.statecraft.FilterKind;
import dev.statecraft.ModelException;
import dev.statecraft.ParticleFilter;
import dev.statecraft.StatecraftException;
import dev.statecraft.spi.Capabilities;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.Filters;
import dev.statecraft.spi.Samplers;
import dev.statecraft.spi.Series;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which filters a model gets, and what it is told about the others. */
class OffersTest {
  @ParameterizedTest
  @CsvSource({
    "Wave, guided auxiliary, AUXILIARY",
    "Counts, auxiliary twisted, TWISTED",
    "WavyCounts, auxiliary, BOOTSTRAP",
    "Squared, auxiliary twisted, BOOTSTRAP",
    "Steered, guided auxiliary, AUXILIARY",
    "Faulty, guided auxiliary twisted, GUIDED",
    "Opaque, guided auxiliary, AUXILIARY",
    "Simulated, '', BOOTSTRAP",
    "Regimes, guided auxiliary, AUXILIARY"
  })
  void aModelHasTheFiltersThatApply(String name, String filters, FilterKind preferred) {
    CompiledModel<Object> model = Models.named(name);
    assertThat(model.guidance().preferred()).isEqualTo(preferred);
    assertThat(Models.generated(name)).contains(" importanceFilter()");
    for (String filter : List.of("guided", "auxiliary", "twisted")) {
      assertThat(model.capabilities().applicable(Capabilities.Kind.FILTER).contains(filter))
          .as(filter)
          .isEqualTo(filters.contains(filter))
          .isEqualTo(Models.generated(name).contains(" " + filter + "Filter()"));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "Counts, GUIDED, line 5, 'y() is poisson, not normal'",
    "WavyCounts, TWISTED, line 5, the state",
    "Simulated, AUXILIARY, line 5, @Lookahead"
  })
  void aRefusalGivesTheLineAndTheReason(String name, FilterKind kind, String line, String reason) {
    CompiledModel<Object> model = Models.named(name);
    Series series = Models.series(model, new double[] {1}, new double[] {1});
    assertThatThrownBy(() -> Filters.particle(model, series, kind))
        .isInstanceOf(StatecraftException.class)
        .hasMessageContainingAll(line, reason, "bootstrap");
    assertThatThrownBy(() -> Samplers.pmmh(model, series).filter(kind))
        .hasMessageContaining(reason);
  }

  @Test
  void aFaultInAProposalCitesItsLineAndRow() {
    CompiledModel<Object> model = Models.named("Faulty");
    Series series = Models.series(model, new double[] {1, 2, 3}, new double[] {1, 2, 3});
    ParticleFilter<Object> filter = Filters.particle(model, series, FilterKind.GUIDED).seed(1);
    assertThatThrownBy(() -> filter.run(model.instantiate(new double[] {0.7})))
        .isInstanceOf(ModelException.class)
        .hasMessageContainingAll("Faulty.java:6", "sd of normal", "in toward()", "t = 3");
  }
}
