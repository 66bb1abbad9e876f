package dev.statecraft.processor.latent;

import static org.assertj.core.api.Assertions.assertThat;

import dev.statecraft.internal.gibbs.ChainState;
import dev.statecraft.internal.gibbs.ParameterUpdates;
import dev.statecraft.internal.gibbs.PathScheme;
import dev.statecraft.internal.gibbs.Update;
import dev.statecraft.internal.laplace.Laplace;
import dev.statecraft.internal.latent.WeightedPaths;
import dev.statecraft.internal.mcmc.Target;
import dev.statecraft.internal.path.Path;
import dev.statecraft.internal.path.Timeline;
import dev.statecraft.internal.prior.ParameterSpace;
import dev.statecraft.internal.prior.Point;
import dev.statecraft.internal.samplers.PathSchemes;
import dev.statecraft.processor.latent.LatentModels.Family;
import dev.statecraft.processor.latent.LatentModels.State;
import dev.statecraft.processor.testing.Geweke;
import dev.statecraft.processor.testing.Subject;
import dev.statecraft.spi.Capabilities;
import dev.statecraft.spi.RandomStream;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Each of these tests has a false-alarm rate below 3e-5. */
class LatentGewekeTest {
  private static final int REPLICATES = 1200;

  @ParameterizedTest
  @EnumSource(Family.class)
  void eachFamilyUnderEachState(Family family) {
    for (State state : State.values()) {
      Subject subject = LatentModels.of(state, family);
      for (String states : subject.compiled().capabilities().applicable(Capabilities.Kind.STATES)) {
        assertThat(score(subject, states)).as("%s %s", state, states).isLessThan(Geweke.LIMIT);
      }
      assertThat(jointScore(subject, /* weighed= */ true))
          .as("%s joint", state)
          .isLessThan(Geweke.LIMIT);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "Spread, block",
    "Spread, single-site",
    "Summed, block",
    "Summed, single-site",
    "Drifting, block",
    "Drifting, single-site",
    "Jumps, single-site",
    "Ricker, single-site",
    "Feedback, single-site",
    "Switching, single-site"
  })
  void otherModels(String model, String states) {
    assertThat(score(LatentModels.named(model), states)).isLessThan(Geweke.LIMIT);
  }

  @Test
  void theTestCatchesPathsThatAreNotWeighed() {
    Subject subject = LatentModels.of(State.SCALAR, Family.COUNTS);
    assertThat(jointScore(subject, /* weighed= */ false)).isGreaterThan(Geweke.LIMIT);
  }

  private static double score(Subject subject, String states) {
    return Geweke.largestScore(
        subject,
        REPLICATES,
        timeline -> PathSchemes.of(subject.compiled(), timeline, states),
        Map.of());
  }

  private static double jointScore(Subject subject, boolean weighed) {
    return Geweke.largestScore(
        subject, REPLICATES, timeline -> new JointScheme(subject, timeline, weighed), Map.of());
  }

  /** The joint move with one path, whose estimate is then a function of the chain's state. */
  private record JointScheme(Subject subject, Timeline timeline, boolean weighed)
      implements PathScheme<Object> {
    @Override
    public Target<Object> startTarget(ParameterSpace<Object> space) {
      return PathSchemes.of(subject.compiled(), timeline, "block").startTarget(space);
    }

    @Override
    public boolean start(ChainState<Object> chain, RandomStream rng) {
      return PathSchemes.of(subject.compiled(), timeline, "block").start(chain, rng);
    }

    @Override
    public List<Update> updates(ChainState<Object> chain, List<ParameterUpdates.Tied> tied) {
      Laplace<Object> laplace = new Laplace<>(subject.compiled(), timeline);
      WeightedPaths<Object> paths = new WeightedPaths<>(laplace, 1);
      return List.of(
          new Update() {
            @Override
            public String name() {
              return "joint";
            }

            @Override
            public void apply(RandomStream rng) {
              laplace.fit(chain.point().model());
              double current =
                  laplace.logNormaliser()
                      + laplace.logWeight(chain.path(), 0, timeline.series().rows());
              double[] values = chain.point().values().clone();
              Arrays.setAll(values, i -> values[i] + rng.normal(0, 0.2));
              Point<Object> proposed = chain.prior().at(values);
              if (proposed == null) {
                return;
              }
              double ratio = paths.logLikelihood(proposed.model(), rng) - current;
              if (-rng.exponential(1)
                  < (weighed ? ratio : 0) + proposed.logPrior() - chain.point().logPrior()) {
                chain.moveTo(proposed);
                chain.path().copyFrom((Path) paths.lastPath().get());
              }
            }
          });
    }
  }
}
