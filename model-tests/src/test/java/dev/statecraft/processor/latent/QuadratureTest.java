package dev.statecraft.processor.latent;

import static org.assertj.core.api.Assertions.assertThat;

import dev.statecraft.Posterior;
import dev.statecraft.Sampler;
import dev.statecraft.StateUpdate;
import dev.statecraft.dist.Distributions;
import dev.statecraft.processor.latent.LatentModels.Family;
import dev.statecraft.processor.latent.LatentModels.State;
import dev.statecraft.processor.testing.Subject;
import dev.statecraft.spi.Samplers;
import dev.statecraft.spi.Series;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Whole runs against grid quadrature. Each comparison has a false-alarm rate near 7e-6. */
class QuadratureTest {

  private static final int DRAWS = 3000;
  private static final LatentGrid.Plane PLANE = new LatentGrid.Plane(0.8);

  @ParameterizedTest
  @EnumSource(Family.class)
  void aScalarState(Family family) {
    ExactMoments truth =
        ExactMoments.of(
            0.4, 1.2, a -> LatentGrid.likelihood(State.SCALAR, family, a, 0.3, family.data()));
    for (String method : List.of("joint", "block", "single-site")) {
      check(
          sampler(LatentModels.of(State.SCALAR, family), family.data(), method).fix("b", 0.3),
          "a",
          truth);
    }
  }

  @ParameterizedTest
  @EnumSource(Family.class)
  void aVectorState(Family family) {
    ExactMoments truth =
        ExactMoments.of(
            -4, 4, b -> LatentGrid.normal(b, 0, 0.7) * PLANE.likelihood(family, b, family.data()));
    for (String method : List.of("joint", "block", "single-site")) {
      check(
          sampler(LatentModels.of(State.VECTOR, family), family.data(), method).fix("a", 0.8),
          "b",
          truth);
    }
  }

  @ParameterizedTest
  @EnumSource(Family.class)
  void aParameterThatThePathDetermines(Family family) {
    ExactMoments truth =
        ExactMoments.of(
            0.4, 1.2, a -> LatentGrid.likelihood(State.SINGULAR, family, a, 0.3, family.data()));
    for (String method : List.of("joint", "block")) {
      check(
          sampler(LatentModels.of(State.SINGULAR, family), family.data(), method).fix("b", 0.3),
          "a",
          truth);
    }
  }

  @Test
  void aRealStateThatIsNotGaussian() {
    double[] data = {0.5, Double.NaN, 0.2, 5, 4, 1.2};
    ExactMoments truth =
        ExactMoments.of(
            0.4,
            1.2,
            a ->
                LatentGrid.scalar(
                    LatentGrid.points(-10, 10, 0.2),
                    0.2,
                    x -> LatentGrid.normal(x, 0.2, 1),
                    (from, to) ->
                        Math.exp(Distributions.studentT(4, 0.1 + 0.7 * from, a).logDensity(to)),
                    (y, x) -> LatentGrid.normal(y, x + 0.3, 0.8),
                    data));
    check(sampler(LatentModels.named("Jumps"), data, "single-site").fix("b", 0.3), "a", truth);
  }

  @Test
  void aCount() {
    double[] data = {2, Double.NaN, 0, 5, 4, 1};
    ExactMoments truth =
        ExactMoments.of(
            0.4,
            1.2,
            a ->
                LatentGrid.scalar(
                    LatentGrid.points(0, 40, 1),
                    1,
                    x -> Math.exp(Distributions.poisson(3).logDensity((int) x)),
                    (from, to) ->
                        Math.exp(Distributions.poisson(2 * a + 0.5 * from).logDensity((int) to)),
                    (y, x) -> Math.exp(Distributions.binomial((int) x, 0.5).logDensity((int) y)),
                    data));
    check(sampler(LatentModels.named("Feedback"), data, "single-site").fix("b", 0), "a", truth);
  }

  private static Sampler<Object, ?> sampler(Subject subject, double[] data, String method) {
    Series series = subject.series(data);
    return method.equals("joint")
        ? Samplers.joint(subject.compiled(), series)
        : Samplers.gibbs(subject.compiled(), series)
            .states(method.equals("block") ? StateUpdate.BLOCK : StateUpdate.SINGLE_SITE);
  }

  private static void check(Sampler<Object, ?> sampler, String name, ExactMoments truth) {
    Posterior<Object> posterior = sampler.draws(DRAWS).seed(1).threads(1).sample();
    assertThat(posterior.summary(name).essBulk()).isGreaterThan(500);
    truth.assertAgrees(posterior, name);
  }
}
