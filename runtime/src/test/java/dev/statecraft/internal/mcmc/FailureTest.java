package dev.statecraft.internal.mcmc;

import static dev.statecraft.internal.mcmc.Priors.array;
import static dev.statecraft.internal.mcmc.Priors.method;
import static dev.statecraft.internal.mcmc.Priors.scalar;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.statecraft.DataException;
import dev.statecraft.ModelException;
import dev.statecraft.Pmmh;
import dev.statecraft.Posterior;
import dev.statecraft.dist.Distributions;
import dev.statecraft.dist.Rng;
import dev.statecraft.spi.Parameter;
import dev.statecraft.spi.PriorSpec.Family;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What a sampler says when the data, the model or the prior is at fault. */
class FailureTest {
  private static final List<Parameter<Values>> RATE = List.of(scalar("rate", Family.GAMMA, 4, 1));

  /** A Poisson count, of which a share is seen. */
  private static class Counts extends HandWrittenModel {
    Counts() {
      super(RATE);
    }

    @Override
    protected double start(Values values, Rng rng) {
      return rng.poisson(values.at(0));
    }

    @Override
    protected double logDensity(Values values, double x, double y) {
      return Distributions.binomial((int) x, 0.7).logDensity((int) y);
    }
  }

  @Test
  void theRowThatNoGuessGetsPastIsNamed() {
    // Most guesses already fail at the 16, which is unlikely but possible.
    assertThatThrownBy(new Counts().pmmh(3, 16, 4000, 2)::sample)
        .isInstanceOf(DataException.class)
        .hasMessageContainingAll("y.csv:4", "y = 4000", "cannot start");
  }

  @Test
  void anInvalidArgumentArrivesAsTheModelException() {
    HandWrittenModel negative =
        new Counts() {
          @Override
          protected double next(Values values, double x, Rng rng) {
            return rng.binomial(-3, 0.5);
          }
        };
    assertThatThrownBy(negative.pmmh(1, 1)::sample)
        .isExactlyInstanceOf(ModelException.class)
        .hasMessageContainingAll("Declared.java:20", "-3", "y.csv:3", "rate = ");
  }

  @Test
  void aFaultInARunningChainArrivesAsTheModelException() {
    AtomicBoolean sampling = new AtomicBoolean();
    HandWrittenModel late =
        new HandWrittenModel(RATE) {
          @Override
          protected double logDensity(Values values, double x, double y) {
            return sampling.get() ? Double.NaN : 0;
          }
        };
    assertThatThrownBy(
            late.pmmh(1).onProgress((phase, done) -> sampling.set(phase.equals("sampling")))
                ::sample)
        .isExactlyInstanceOf(ModelException.class)
        .hasMessageContainingAll("Declared.java:30", "NaN", "rate = ");
  }

  @Test
  void aFaultWhereThePosteriorHasMassIsNotAvoided() {
    HandWrittenModel partial =
        new HandWrittenModel(RATE) {
          @Override
          protected double logDensity(Values values, double x, double y) {
            return Math.sqrt(values.at(0) - 2);
          }
        };
    assertThatThrownBy(partial.pmmh(1)::sample).isExactlyInstanceOf(ModelException.class);
  }

  @Test
  void aFaultOnlyAtFarGuessesIsAWarning() {
    HandWrittenModel signed =
        new HandWrittenModel(List.of(scalar("mean", Family.NORMAL, 0, 100))) {
          @Override
          protected double logDensity(Values values, double x, double y) {
            return Distributions.normal(Math.log(values.at(0)), 0.001).logDensity(y);
          }
        };
    Posterior<Values> posterior = signed.pmmh(4).sample();
    assertThat(posterior.converged()).isTrue();
    assertThat(posterior.warnings()).singleElement().asString().contains("failed at a guess");
  }

  @Test
  void guessesAtWhichTheModelNeverReturnsAreAbandoned() {
    HandWrittenModel explosive =
        new HandWrittenModel(List.of(scalar("growth", Family.NORMAL, 0, 100))) {
          @Override
          protected double start(Values values, Rng rng) {
            double clock = 0;
            while (clock < 1) {
              clock += rng.exponential(Math.exp(Math.max(-5, Math.min(50, values.at(0)))));
            }
            return 0;
          }

          @Override
          protected double logDensity(Values values, double x, double y) {
            return Distributions.normal(values.at(0), 0.1).logDensity(y);
          }
        };
    Checks.hasMean(explosive.pmmh(-1).sample().summary("growth"), -1);
  }

  @ParameterizedTest
  @EnumSource(names = {"FLAT", "LOG_UNIFORM"})
  void anImproperPosteriorEndsTheRun(Family family) {
    Posterior<Values> posterior =
        new HandWrittenModel(List.of(scalar("a", family))).pmmh().sample();
    assertThat(posterior.converged()).isFalse();
    assertThat(posterior.warnings().get(0)).startsWith("a drifts").contains("probably improper");
  }

  @Test
  void aPriorWithMassWhereNoDoubleLiesIsNotCalledConverged() {
    for (var vague :
        List.of(scalar("a", Family.GAMMA, 0.001, 0.001), scalar("a", Family.BETA, 1, 0.02, 0, 1))) {
      Posterior<Values> posterior = new HandWrittenModel(List.of(vague)).pmmh().sample();
      assertThat(posterior.converged()).isFalse();
      assertThat(posterior.warnings().get(0)).contains("too vague");
    }
  }

  @Test
  void aPriorMethodWithMassThatRoundsOntoOneIsNotCalledConverged() {
    // About 8% of this prior lies between 1 and the double below it.
    HandWrittenModel model =
        new HandWrittenModel(List.of(array("a", method(0, v -> Distributions.beta(0.05, 0.05)))));
    Posterior<Values> posterior = model.pmmh().ess(3000).sample();
    assertThat(posterior.converged()).isFalse();
    assertThat(posterior.warnings().get(0)).contains("too vague");
  }

  @Test
  void aConstructorThatRefusesAStandInIsToldWhy() {
    HandWrittenModel checking =
        new HandWrittenModel(List.of(array("a", method(0, v -> Distributions.uniform(2, 3))))) {
          @Override
          public Values instantiate(double[] values) {
            if (values[0] < 2) {
              throw new IllegalArgumentException("a is below 2");
            }
            return super.instantiate(values);
          }
        };
    assertThatThrownBy(checking.pmmh()::sample)
        .isInstanceOf(ModelException.class)
        .hasMessageContainingAll("a is below 2", "the prior of a, so a stand-in");
  }

  @Test
  void tooFewParticlesAreBlamed() {
    Pmmh<Values> noisy = new NoisyAutoregression().pmmh(NoisyAutoregression.data(40)).particles(2);
    assertThat(noisy.draws(100).sample().toString()).contains("NOT CONVERGED", "With 2 particles");
  }

  @Test
  void aSupportThatDependsOnItsOwnParameterIsRefused() {
    HandWrittenModel circular =
        new HandWrittenModel(
            List.of(array("a", method(0, v -> Distributions.uniform(0, 1 + v.at(0))))));
    assertThatThrownBy(circular.pmmh()::sample)
        .isInstanceOf(ModelException.class)
        .hasMessageContaining("Declared.java:7: the prior of a has a support that changed");
  }

  @Test
  void aFailingPriorMethodNamesItsLine() {
    HandWrittenModel invalid =
        new HandWrittenModel(List.of(array("a", method(0, v -> Distributions.normal(0, -1)))));
    assertThatThrownBy(invalid.pmmh()::sample)
        .isInstanceOf(ModelException.class)
        .hasMessageContainingAll("Declared.java:7: the prior of a failed", "-1");
  }

  @Test
  void aHeldValueOutsideAMethodsSupportIsRefused() {
    HandWrittenModel model =
        new HandWrittenModel(
            List.of(RATE.get(0), array("b", method(0, v -> Distributions.exponential(v.at(0))))));
    assertThatThrownBy(model.pmmh().fix("b", -1)::sample)
        .hasMessageContaining("cannot fix b at -1");
  }
}
