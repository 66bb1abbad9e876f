package dev.statecraft.processor.latent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.statecraft.Gibbs;
import dev.statecraft.ParameterSummary;
import dev.statecraft.StatecraftException;
import dev.statecraft.processor.testing.Javac;
import dev.statecraft.processor.testing.Source;
import dev.statecraft.processor.testing.Subject;
import dev.statecraft.spi.Samplers;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The proof that single sites reach every path takes each parameter to be inside its support. */
class HeldOnBoundTest {
  private static final Subject SUBJECT =
      new Subject(
          Javac.compile(
                  List.of(
                      Source.model(
                          """
                          @StateSpaceModel
                          record Regimes(@Prior.Beta(a = 2, b = 2) double stay, @Prior.Beta(a = 2, b = 2) double enter,
                              @Prior.HalfNormal(sd = 1) double gap, @Prior.Normal(mean = 0, sd = 1) double mu) {
                            record Both(double x, int regime) {}
                            @Initial Both start(Rng rng) { return new Both(rng.normal(0, 1), rng.bernoulli(0.5)); }
                            @Transition Both next(Both s, Rng rng) {
                              return new Both(rng.normal(0, 1), rng.bernoulli(s.regime() == 1 ? stay : enter));
                            }
                            @Observation Continuous y(Both s) { return normal(mu + s.x() + gap * s.regime(), 1); }
                          }
                          """)))
              .succeeded()
              .model("Regimes"));

  private final Gibbs<Object> gibbs =
      Samplers.gibbs(SUBJECT.compiled(), SUBJECT.series(1, 2, 0, 3)).draws(1000).seed(1);

  @Test
  void aRegimeThatCouldNeverChangeIsRefused() {
    assertThatThrownBy(() -> gibbs.fix("stay", 1).fix("enter", 0).fix("gap", 2).sample())
        .isInstanceOf(StatecraftException.class)
        .hasMessageContainingAll("could not reach every path", "pmmh");
  }

  /** The rows are then independent with variance 2. The false-alarm rate is 7e-6. */
  @Test
  void aBoundThatRulesOutNoMoveIsAllowed() {
    ParameterSummary mu = gibbs.fix("gap", 0).sample().summary("mu");
    assertThat(mu.mean()).isCloseTo(1, within(4.5 * mu.mcse()));
  }
}
