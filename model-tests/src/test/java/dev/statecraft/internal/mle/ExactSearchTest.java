package dev.statecraft.internal.mle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.statecraft.DataException;
import dev.statecraft.Mle;
import dev.statecraft.MleMethod;
import dev.statecraft.MleResult;
import dev.statecraft.ParameterEstimate;
import dev.statecraft.ParameterEstimate.Status;
import dev.statecraft.internal.exact.ExactModel;
import dev.statecraft.internal.path.Timeline;
import dev.statecraft.internal.prior.SearchSpace;
import dev.statecraft.internal.random.Streams;
import dev.statecraft.spi.CompiledModel;
import java.time.Duration;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;

/** The exact method against closed forms. Nothing here is statistical. */
class ExactSearchTest {
  private static final double[] SPREAD = MleModels.normals(40, 4, 2, 1);

  @Test
  void aNormalSampleHasItsTextbookEstimatesAtAnyScaleAndFarFromThePrior() {
    for (int power = -8; power <= 8; power += 2) {
      double unit = Math.pow(10, power);
      double[] y = MleModels.normals(30, 50 * unit, 3 * unit, power);
      double variance = StatUtils.populationVariance(y);
      MleResult<Object> found = MleModels.mle("Sample", y).fix("noise", unit * unit).maximise();

      assertThat(found.warnings()).as("%s", found).isEmpty();
      assertThat(found.converged()).isTrue();
      assertThat(found.logLikelihood())
          .isCloseTo(-15 * (Math.log(2 * Math.PI * variance) + 1), within(1e-8));
      assertInterior(found, "mean", StatUtils.mean(y), Math.sqrt(variance / 30));
      assertInterior(found, "extra", variance - unit * unit, variance * Math.sqrt(2.0 / 30));
    }
  }

  @Test
  void aVarianceOfZeroIsOnTheBoundaryAndOneJustAboveIsNot() {
    double variance = StatUtils.populationVariance(SPREAD);
    MleResult<Object> zero =
        MleModels.mle("Sample", SPREAD).fix("noise", 1.01 * variance).maximise();
    MleResult<Object> small =
        MleModels.mle("Sample", SPREAD).fix("noise", 0.99 * variance).maximise();

    assertThat(zero.converged()).isTrue();
    assertOnBoundary(zero, "extra", 0);
    assertInterior(zero, "mean", StatUtils.mean(SPREAD), Math.sqrt(1.01 * variance / 40));
    assertThat(zero.warnings()).singleElement().asString().contains("boundary, where extra = 0");
    assertInterior(small, "extra", 0.01 * variance, variance * Math.sqrt(2.0 / 40));
  }

  @Test
  void aClimbThatStartsFarOutOnAPlateauComesBack() {
    CompiledModel<Object> model = MleModels.named("Sample");
    SearchSpace<Object> searchSpace = MleModels.searchSpace("Sample");
    var exact = new ExactModel<>(model, new Timeline(MleModels.series("Sample", SPREAD)));
    ModelObjective<Object> objective =
        ModelObjective.of(searchSpace, exact.newFilter(), Streams.of(1));

    Peak peak =
        new ExactClimb<>(objective, SearchPoint.of(searchSpace, new double[] {0, -150}), any -> {})
            .run();

    assertThat(searchSpace.estimates(peak.point().position())[1])
        .isCloseTo(StatUtils.populationVariance(SPREAD) - 1, within(1e-5));
  }

  @Test
  void aChainThatIsSeenHasItsFrequenciesAndMultinomialErrors() {
    // From 0: twice to 0, four times to 1, once to 2. From 1: once to 1, else to 0. From 2: to 0.
    MleResult<Object> found =
        MleModels.mle("Seen", 0, 0, 1, 0, 1, 1, 0, 2, 0, 0, 1, 0, 1, 0).maximise();
    int[][] counts = {{2, 4, 1}, {4, 1, 0}, {1, 0, 0}};

    assertThat(found.converged()).isTrue();
    for (int from = 0; from < 3; from++) {
      double total = IntStream.of(counts[from]).sum();
      for (int to = 0; to < 3; to++) {
        String name = "p[%d,%d]".formatted(from + 1, to + 1);
        double p = counts[from][to] / total;
        if (p == 0 || p == 1) {
          assertOnBoundary(found, name, p);
        } else {
          assertInterior(found, name, p, Math.sqrt(p * (1 - p) / total));
        }
      }
    }
    assertThat(found.covariance()[0][1]).isCloseTo(-8.0 / 343, within(1e-6));
  }

  @Test
  void aRowThatIsNeverUsedIsNotDetermined() {
    MleResult<Object> found = MleModels.mle("Seen", 0, 0, 1, 1, 0, 1).maximise();

    assertThat(found.estimates().subList(6, 9)).allMatch(e -> e.status() == Status.UNIDENTIFIED);
    assertInterior(found, "p[2,1]", 0.5, Math.sqrt(0.125));
    assertThat(found.maxima()).hasSize(1);
  }

  @Test
  void orderedRatesHaveTheirOwnErrorsOrAreTied() {
    MleResult<Object> apart = MleModels.mle("Turns", 1, 7, 3, 9, 2, 8).maximise();
    MleResult<Object> tied = MleModels.mle("Turns", 7, 1, 9, 3, 8, 2).maximise();

    assertInterior(apart, "rate[1]", 2, Math.sqrt(2.0 / 3));
    assertInterior(apart, "rate[2]", 8, Math.sqrt(8.0 / 3));
    assertInterior(tied, "rate[1]", 5, Math.sqrt(5.0 / 6));
    assertOnBoundary(tied, "rate[2]", tied.estimate("rate[1]").estimate());
    assertThat(tied.toString()).contains("rate[2] = rate[1]");
  }

  @Test
  void aRidgeAndTwinPeaksAreBothSaid() {
    MleResult<Object> found = MleModels.mle("Ridge", SPREAD).maximise();
    double variance = StatUtils.populationVariance(SPREAD);
    double root = Math.sqrt(StatUtils.mean(SPREAD));

    assertThat(found.estimate("a").estimate() + found.estimate("b").estimate())
        .isCloseTo(variance, within(1e-4));
    assertThat(found.estimate("a").standardError()).isNaN();
    double sign = Math.signum(found.estimate("root").estimate());
    assertInterior(found, "root", sign * root, Math.sqrt(variance / 40) / (2 * root));
    assertThat(found.maxima()).hasSize(2);
    assertThat(found.toString()).contains("do not determine a, b", "2 or more distinct maxima");
  }

  @Test
  void aBoundOfThePriorHoldsTheEstimate() {
    double[] y = MleModels.normals(40, 12, 1, 2);
    MleResult<Object> found = MleModels.mle("Ridge", y).fix("b", 1).maximise();
    double meanSquare = Arrays.stream(y).map(one -> (one - 9) * (one - 9)).sum() / 40;

    assertOnBoundary(found, "root", Math.copySign(3, found.estimate("root").estimate()));
    assertInterior(found, "a", meanSquare - 1, meanSquare * Math.sqrt(2.0 / 40));
  }

  @Test
  void anUnboundedLikelihoodIsNoMaximum() {
    MleResult<Object> constant = MleModels.mle("Ridge", 9, 9, 9).fix("root", 3).maximise();
    MleResult<Object> spiked = MleModels.mle("Mixture", -4.1, 0.3, 5.2).maximise();

    assertThat(constant.converged()).isFalse();
    assertThat(constant.toString()).contains("unbounded", "approaches 0");
    assertThat(spiked.toString()).contains("unbounded", "as width approaches 0");
  }

  @Test
  void theResultIsTheSameOnAnyNumberOfThreads() {
    Mle<Object> search = MleModels.mle("Ridge", SPREAD).starts(9);

    assertThat(search.threads(3).maximise().estimates())
        .isEqualTo(search.threads(1).maximise().estimates());
  }

  @Test
  void whatCannotBeDoneIsRefusedWithTheReason() {
    assertThatThrownBy(() -> MleModels.mle("Sample", Double.NaN).maximise())
        .hasMessageContaining("nothing is observed");
    assertThatThrownBy(
            () -> MleModels.mle("Events", 0, 1).timeLimit(Duration.ofNanos(1)).maximise())
        .hasMessageContaining("passed before a start was found");
    assertThatThrownBy(() -> MleModels.mle("Seen", 1, 0).maximise())
        .isInstanceOf(DataException.class)
        .hasMessageContaining("no guess at the parameters got past this row");
    assertThatThrownBy(() -> MleModels.mle("Events", 0, 1).method(MleMethod.EXACT).maximise())
        .hasMessageContaining("Those that do: if2");
    assertThatThrownBy(() -> MleModels.mle("Events", 0, 1).method(MleMethod.MCEM).maximise())
        .hasMessageContaining("next() at line 3");
  }

  private static void assertInterior(MleResult<?> found, String name, double value, double error) {
    ParameterEstimate estimate = found.estimate(name);
    assertThat(estimate.status()).as("%s", found).isEqualTo(Status.INTERIOR);
    assertThat(estimate.estimate()).as(name).isCloseTo(value, within(1e-4 * error));
    assertThat(estimate.standardError()).as(name).isCloseTo(error, within(1e-3 * error));
  }

  private static void assertOnBoundary(MleResult<?> found, String name, double value) {
    assertThat(found.estimate(name).status()).as("%s", found).isEqualTo(Status.BOUNDARY);
    assertThat(found.estimate(name).estimate()).isEqualTo(value);
    assertThat(found.estimate(name).standardError()).isNaN();
  }
}
