package dev.statecraft.internal.mle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.statecraft.FilterKind;
import dev.statecraft.Mle;
import dev.statecraft.MleMethod;
import dev.statecraft.MleResult;
import dev.statecraft.ParameterEstimate.Status;
import dev.statecraft.dist.Distributions;
import dev.statecraft.spi.Series;
import dev.statecraft.spi.Simulations;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * The particle methods against closed forms and the exact method.
 *
 * <p>An estimate may be off by 0.3 standard errors and a standard error by 30%, where the search
 * aims for Monte Carlo errors of 0.05 and about 7%. A log likelihood may be off by 5 of its errors,
 * and 0.05 for the estimate's own. Each check is thus over 4 standard deviations wide, and the
 * class's 30 have a false-alarm rate below 1 in 500.
 */
class ParticleSearchTest {
  private static final double[] LAGGED =
      Simulations.simulate(
              MleModels.named("Lag"),
              Series.blank(MleModels.named("Lag").structure(), 40),
              MleModels.named("Lag").instantiate(new double[] {0.6, 1.5}),
              1)
          .observation("y");

  @ParameterizedTest
  @EnumSource(names = {"MCEM", "IF2"})
  void eachFindsTheKalmanFiltersMaximumFarFromThePrior(MleMethod method) {
    MleResult<Object> exact = MleModels.mle("Lag", LAGGED).maximise();
    MleResult<Object> found =
        MleModels.mle("Lag", LAGGED).method(method).filter(FilterKind.GUIDED).starts(1).maximise();

    assertThat(found.method()).isEqualTo(method);
    assertHeight(found, exact.logLikelihood());
    exact.estimates().forEach(e -> assertNear(found, e.name(), e.estimate(), e.standardError()));
  }

  @Test
  void aSimulatorTakesIteratedFilteringAndIsTheSameOnAnyNumberOfThreads() {
    // A thinned Poisson process is a Poisson process of half the rate.
    double[] y = {0, 2, 1, 3, Double.NaN, 0, 2, 4, 1, 2, 1};
    double[] seen = Arrays.stream(y).skip(1).filter(Double::isFinite).toArray();
    double mean = StatUtils.mean(seen);
    List<String> phases = new ArrayList<>();
    Mle<Object> search = MleModels.mle("Events", y).starts(2);
    MleResult<Object> found =
        search.threads(3).onProgress((phase, done) -> phases.add(phase)).maximise();

    assertThat(found.method()).isEqualTo(MleMethod.IF2);
    assertThat(found.methodReason().orElseThrow()).contains("next() at line 3 has no density");
    assertNear(found, "rate", 2 * mean, 2 * Math.sqrt(mean / seen.length));
    assertHeight(
        found,
        Arrays.stream(seen)
            .map(count -> Distributions.poisson(mean).logDensity((int) count))
            .sum());
    assertThat(phases).containsSubsequence("starting", "climbing", "refining");
    assertThat(search.threads(1).maximise().estimates()).isEqualTo(found.estimates());
  }

  @Test
  void aVarianceOfZeroIsFoundThroughTheNoise() {
    double[] y = MleModels.normals(20, 2, 0.5, 3);
    MleResult<Object> found =
        MleModels.mle("Sample", y).filter(FilterKind.BOOTSTRAP).starts(1).maximise();

    assertThat(found.method()).isEqualTo(MleMethod.MCEM);
    assertThat(found.estimate("extra").status()).as("%s", found).isEqualTo(Status.BOUNDARY);
    assertNear(found, "mean", StatUtils.mean(y), Math.sqrt(1.0 / 20));
  }

  @Test
  void aLevelRidgeThatCurvesIsNotTakenForAPeak() {
    double[] y = MleModels.normals(30, 9, 2, 7);
    MleResult<Object> found =
        MleModels.mle("Ridge", y).fix("root", 3).filter(FilterKind.GUIDED).starts(1).maximise();
    double meanSquare = Arrays.stream(y).map(one -> (one - 9) * (one - 9)).sum() / 30;

    assertThat(found.estimates()).as("%s", found).allMatch(e -> e.status() == Status.UNIDENTIFIED);
    assertThat(found.estimate("a").estimate() + found.estimate("b").estimate())
        .isCloseTo(meanSquare, within(0.3 * meanSquare * Math.sqrt(2.0 / 30)));
  }

  @Test
  void aHeldValueThatLeavesNoDensityTurnsEmIntoIteratedFiltering() {
    double[] y = MleModels.normals(10, 2, 1, 4);
    MleResult<Object> found =
        MleModels.mle("Sample", y).fix("extra", 0).particles(8).starts(1).maximise();

    assertThat(found.method()).isEqualTo(MleMethod.IF2);
    assertNear(found, "mean", StatUtils.mean(y), Math.sqrt(1.0 / 10));
  }

  @Test
  void tooFewParticlesDoNotPassForConvergence() {
    double[] y = MleModels.normals(12, 0, 5, 5);
    MleResult<Object> found =
        MleModels.mle("Sample", y)
            .fix("extra", 25)
            .filter(FilterKind.BOOTSTRAP)
            .particles(4)
            .starts(1)
            .maximise();

    assertThat(found.converged()).isFalse();
    assertThat(found.toString()).contains("NOT CONVERGED", "too noisy");
  }

  private static void assertNear(MleResult<?> found, String name, double value, double error) {
    assertThat(found.converged()).as("%s", found).isTrue();
    assertThat(found.estimate(name).estimate()).as(name).isCloseTo(value, within(0.3 * error));
    assertThat(found.estimate(name).standardError()).as(name).isCloseTo(error, within(0.3 * error));
  }

  private static void assertHeight(MleResult<?> found, double logLikelihood) {
    assertThat(found.logLikelihoodMcse()).isBetween(1e-4, 0.1);
    assertThat(found.logLikelihood())
        .isCloseTo(logLikelihood, within(0.05 + 5 * found.logLikelihoodMcse()));
  }
}
