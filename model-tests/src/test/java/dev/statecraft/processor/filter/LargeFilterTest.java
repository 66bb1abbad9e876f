package dev.statecraft.processor.filter;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.statecraft.FilterKind;
import dev.statecraft.FilterTrace;
import dev.statecraft.ParticleFilter;
import dev.statecraft.Pmmh;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.Filters;
import dev.statecraft.spi.Samplers;
import dev.statecraft.spi.Series;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Filters that are large enough to be split into blocks. */
class LargeFilterTest {
  private static final int MANY = 4099;

  private static Series series(CompiledModel<Object> model, int rows) {
    return Models.series(
        model,
        IntStream.range(0, rows).mapToDouble(row -> row + row / 4).toArray(),
        IntStream.range(0, rows).mapToDouble(row -> row % 5 == 3 ? NaN : row % 4).toArray());
  }

  @ParameterizedTest
  @CsvSource({
    "Simulated, BOOTSTRAP",
    "Counts, IMPORTANCE",
    "Wave, GUIDED",
    "Wave, AUXILIARY",
    "Opaque, GUIDED",
    "Opaque, AUXILIARY",
    "Counts, AUXILIARY",
    "Regimes, AUXILIARY",
    "EarlyCounts, TWISTED"
  })
  void runsAndTracesAreTheSameOnAnyThreads(String name, FilterKind kind) {
    CompiledModel<Object> model = Models.named(name);
    Object parameters = model.instantiate(new double[] {0.7});
    ParticleFilter<Object> filter =
        Filters.particle(model, series(model, 20), kind).particles(MANY).seed(1);
    FilterTrace alone = filter.threads(1).trace(parameters);
    assertThat(DoubleStream.of(alone.increments()).sum())
        .isCloseTo(alone.logLikelihood(), within(1e-9));
    for (int threads = 1; threads <= 3; threads++) {
      FilterTrace trace = filter.threads(threads).trace(parameters);
      assertThat(filter.threads(threads).logLikelihood(parameters))
          .isEqualTo(alone.logLikelihood());
      assertThat(trace.increments()).isEqualTo(alone.increments());
      assertThat(trace.effectiveSizes()).isEqualTo(alone.effectiveSizes());
    }
  }

  @Test
  void aChainOnSpareThreadsHasTheSameDrawsAndPaths() {
    CompiledModel<Object> model = Models.named("Counts");
    Pmmh<Object> sampler =
        Samplers.pmmh(model, series(model, 2))
            .filter(FilterKind.BOOTSTRAP)
            .particles(MANY)
            .chains(1)
            .draws(10)
            .keepPaths(3)
            .seed(1);
    var alone = sampler.threads(1).sample();
    var shared = sampler.threads(2).sample();
    assertThat(shared.draws("s")).isDeepEqualTo(alone.draws("s"));
    assertThat(shared.paths().get(2).path().state("x"))
        .isEqualTo(alone.paths().get(2).path().state("x"));
  }
}
