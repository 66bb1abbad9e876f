package dev.statecraft.internal.filter;

import static dev.statecraft.internal.filter.Toy.cells;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.statecraft.Resampling;
import dev.statecraft.StatePath;
import dev.statecraft.StatecraftException;
import dev.statecraft.dist.Rng;
import dev.statecraft.internal.mcmc.pmmh.FilterLikelihood;
import dev.statecraft.internal.random.Streams;
import dev.statecraft.spi.RandomStream;
import dev.statecraft.spi.Series;
import dev.statecraft.spi.Step;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** PMMH gets a path by repeating the run that it accepted. */
class PathReplayTest {
  @Test
  void aRunIsRepeatedAfterOthersHaveUsedItsFilter() {
    assertThat(pathOfAnEarlierRun(new Toy(Shape.counted())).get().state("x")).hasSize(3);
  }

  @Test
  void aModelWithItsOwnGeneratorGetsNoPathFromAnotherRun() {
    Rng own = Rng.seeded(2);
    Toy simulator =
        new Toy(Shape.counted()) {
          @Override
          double next(double theta, double x, Step step, Rng rng) {
            return own.normal(x, theta);
          }
        };
    assertThatThrownBy(pathOfAnEarlierRun(simulator)::get)
        .isInstanceOf(StatecraftException.class)
        .hasMessageContaining("Model.java: pmmh cannot keep paths");
  }

  private static Supplier<StatePath> pathOfAnEarlierRun(Toy model) {
    Series series = model.series(cells(0.5, -1, 2));
    FilterLikelihood<Theta> likelihood =
        new FilterLikelihood<>(
            FilterLoop.bootstrap(model, series, 4, Resampling.SYSTEMATIC, 0.5), series, 4);
    RandomStream rng = Streams.of(1);
    likelihood.logLikelihood(new Theta(0.5), rng);
    Supplier<StatePath> path = likelihood.lastPath();
    likelihood.logLikelihood(new Theta(2), rng);
    return path;
  }
}
