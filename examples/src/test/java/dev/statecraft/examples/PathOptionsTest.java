package dev.statecraft.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.statecraft.Gibbs;
import dev.statecraft.ParticleGibbs;
import dev.statecraft.PathUpdate;
import dev.statecraft.Posterior;
import dev.statecraft.Resampling;
import dev.statecraft.Sampler;
import dev.statecraft.StateMoments;
import dev.statecraft.StateUpdate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Runs with every parameter held, and the options that shape their updates of the path. */
class PathOptionsTest {
  private static final int YEARS = 30;
  private static final int CHAINS = 16;
  private static final int DRAWS = 10;
  private static final RiverLevel TRUTH = new RiverLevel();

  static {
    TRUTH.driftSd = 40;
    TRUTH.weatherSd = 120;
  }

  private final RiverLevelInference river =
      RiverLevelInference.of(
          RiverLevelInference.data()
              .year(IntStream.rangeClosed(1, YEARS).asDoubleStream().toArray())
              .flow(RiverLevelInference.simulate(TRUTH, YEARS, 1).observation("flow"))
              .build());
  private final Gibbs<RiverLevel> blocks = held(river.gibbs().states(StateUpdate.BLOCK));
  private final ParticleGibbs<RiverLevel> particles = held(river.particleGibbs().particles(10));

  @Test
  void blocksKeepTheSizeTheyAreGiven() {
    Posterior<RiverLevel> run = blocks.blockSize(5).smoothing().keepPaths(CHAINS).sample();

    assertThat(run.statistics()).containsEntry("blockSize", 5.0);
    assertThat(run.summaries()).isEmpty();
    assertThat(run.converged()).isFalse();
    assertThat(run.toString()).contains("16 chains of 10 draws");
    assertThat(run.smoothedStates()).isPresent();
    assertSmoothed(run);
  }

  @Test
  void aBlockAsLongAsThePathHoldsNoTimeStill() {
    var paths = blocks.blockSize(YEARS).chains(1).keepPaths(DRAWS).sample().paths();

    assertThat(paths).hasSize(DRAWS);
    for (int i = 1; i < DRAWS; i++) {
      assertThat(paths.get(i).path().state("level"))
          .doesNotContain(paths.get(i - 1).path().state("level"));
    }
  }

  @Test
  void multinomialResamplingAtEveryStepKeepsThePosterior() {
    assertSmoothed(
        particles.resampling(Resampling.MULTINOMIAL).resampleBelow(1).keepPaths(CHAINS).sample());
  }

  /** Each multinomial resampling loses about a third of the lines that systematic would keep. */
  @Test
  void multinomialResamplingAtEveryStepFreezesTheFirstState() {
    var plain = particles.paths(PathUpdate.PLAIN).chains(1).draws(2000).keepPaths(1);
    var multinomial = plain.resampling(Resampling.MULTINOMIAL);
    double frozen = firstRate(multinomial.resampleBelow(1));

    assertThat(firstRate(multinomial)).isGreaterThan(5 * frozen);
    assertThat(firstRate(plain.resampleBelow(1))).isGreaterThan(5 * frozen);
  }

  @Test
  void whatCannotBeMeantIsRefused() {
    assertThatThrownBy(() -> blocks.blockSize(0)).hasMessageContaining("at least 1");
    assertThatThrownBy(() -> river.gibbs().blockSize(5).sample())
        .hasMessage("a block size needs the state update block, but the state update is exact");
    assertThatThrownBy(() -> particles.resampling(Resampling.RESIDUAL))
        .hasMessageContaining("SYSTEMATIC or MULTINOMIAL");
    assertThatThrownBy(() -> particles.resampleBelow(Double.NaN))
        .hasMessageContaining("from 0 to 1");
    assertThatThrownBy(blocks::sample).hasMessageContaining("nothing to sample");
    assertThatThrownBy(() -> blocks.keepPaths(5).ess(100).sample())
        .hasMessageContaining("nothing to sample");
  }

  /** One path from each chain, to five standard errors: a false alarm has a chance of 2e-5. */
  private void assertSmoothed(Posterior<RiverLevel> run) {
    StateMoments exact = river.kalman().smoothed(TRUTH);
    assertThat(run.paths()).hasSize(CHAINS);
    for (int year = 0; year < YEARS; year++) {
      int at = year;
      double mean =
          run.paths().stream().mapToDouble(draw -> draw.path().state("level")[at]).sum() / CHAINS;
      double error = Math.sqrt(exact.covariance("level", "level")[at] / CHAINS);
      assertThat(mean).isCloseTo(exact.mean("level")[at], within(5 * error));
    }
  }

  private static double firstRate(ParticleGibbs<RiverLevel> sampler) {
    return sampler.sample().updateRates().orElseThrow().rates()[0];
  }

  private static <S extends Sampler<RiverLevel, S>> S held(S sampler) {
    return sampler
        .fix("driftSd", TRUTH.driftSd)
        .fix("weatherSd", TRUTH.weatherSd)
        .chains(CHAINS)
        .draws(DRAWS)
        .seed(1);
  }
}
