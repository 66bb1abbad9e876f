package dev.statecraft.examples;

import static dev.statecraft.dist.Distributions.normal;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.statecraft.Check;
import dev.statecraft.CheckResult;
import dev.statecraft.CheckRow;
import dev.statecraft.FilterKind;
import dev.statecraft.Gibbs;
import dev.statecraft.PathUpdate;
import dev.statecraft.StatecraftException;
import dev.statecraft.annotations.Initial;
import dev.statecraft.annotations.Observation;
import dev.statecraft.annotations.Prior;
import dev.statecraft.annotations.StateSpaceModel;
import dev.statecraft.annotations.Transition;
import dev.statecraft.dist.Continuous;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.Test;

/** Each check of a right sampler here fails with probability at most 0.001. */
class CheckTest {
  @StateSpaceModel
  record Drift(@Prior.Normal(mean = 0, sd = 1) double usual, double drift) {
    @Prior("drift")
    Continuous driftPrior() {
      return normal(usual, 1);
    }

    @Initial
    Continuous first() {
      return normal(0, 1);
    }

    @Transition
    Continuous next(double x) {
      return normal(x + drift, 1);
    }

    @Observation
    Continuous y(double x) {
      return normal(x, 1);
    }
  }

  private final Gibbs<Drift> gibbs = CheckTest_DriftInference.blank(4).gibbs().seed(1);

  @Test
  void oneSeedGivesOneResultOnAnyNumberOfThreads() {
    CheckResult one = gibbs.threads(1).check().replicates(50).run();
    CheckResult three = gibbs.threads(3).check().replicates(50).run();

    one.assertPassed();
    assertThat(three.rows()).isEqualTo(one.rows());
    assertThat(one.rows())
        .map(CheckRow::test)
        .containsOnly("geweke", "calibration", "agreement", "completion");
    assertThat(one.ranks())
        .containsOnlyKeys("usual", "drift", "log likelihood", "first(x)", "last(x)", "mean(x)");
    assertThat(one.comparedWith()).containsExactly("marginal");
    assertThat(one.threshold() * (one.rows().size() - 4)).isEqualTo(0.001, within(1e-12));
  }

  @Test
  void aMoveSeesTheSimulatedDataWithTheGapsOfTheRealOnes() {
    var data = CheckTest_DriftInference.data().y(Arrays.asList(7.0, null, 7.0, 7.0)).build();
    Set<Double> firsts = ConcurrentHashMap.newKeySet();
    Set<Double> seconds = ConcurrentHashMap.newKeySet();

    CheckTest_DriftInference.of(data)
        .gibbs()
        .move(
            "look",
            sweep -> {
              assertThat(sweep.column("y")).hasSize(3);
              firsts.add(sweep.column("y")[0]);
              seconds.add(sweep.column("y")[1]);
            })
        .seed(1)
        .check()
        .steps(3)
        .replicates(50)
        .run()
        .assertPassed();

    assertThat(firsts).hasSize(50).doesNotContain(7.0);
    assertThat(seconds).containsExactly(Double.NaN);
  }

  @Test
  void aMoveThatFailsOnSomeDataDoesNotPass() {
    CheckResult result =
        gibbs
            .move(
                "picky",
                sweep -> assertThat(sweep.column("y")[0]).as("a low start").isLessThan(1.8))
            .check()
            .replicates(50)
            .run();

    assertThat(failedQuantities(result)).containsExactly("fits without an impossible step");
    assertThatThrownBy(result::assertPassed)
        .isInstanceOf(AssertionError.class)
        .hasMessageContainingAll("FAILED", "a low start");
  }

  /** A chain that starts at the truth and stays there has the right distribution. */
  @Test
  void aPathThatHardlyMovesDoesNotPass() {
    CheckResult result =
        CheckTest_DriftInference.blank(12)
            .particleGibbs()
            .paths(PathUpdate.PLAIN)
            .particles(2)
            .fix("usual", 0)
            .chains(1)
            .seed(1)
            .check()
            .replicates(50)
            .run();

    assertThat(failedQuantities(result)).containsExactly("fits that mixed");
  }

  @Test
  void aFaultOnAllDataIsThrown() {
    assertThatThrownBy(gibbs.move("lost", sweep -> sweep.column("z")).check()::run)
        .isInstanceOf(StatecraftException.class)
        .hasMessage("the move lost failed: the data have no column z, only y");
  }

  /** The matrix shows such chains missing part of a posterior, and their diagnostics silent. */
  @Test
  void aFitByTheImportanceFilterWarns() {
    var pmmh = CheckTest_DriftInference.blank(2).pmmh().draws(10).seed(1);

    assertThat(pmmh.filter(FilterKind.IMPORTANCE).sample().warnings())
        .anyMatch(warning -> warning.contains("never resamples"));
    assertThat(pmmh.sample().warnings()).noneMatch(warning -> warning.contains("never resamples"));
  }

  @Test
  void anImproperPriorIsRefused() {
    assertThatThrownBy(StochasticVolatilityInference.blank(5).sampler().check()::run)
        .hasMessageContainingAll(
            "StochasticVolatility.java:24: beta has the improper prior",
            "needs a proper one",
            "--set");
  }

  @Test
  void aHeldValueThatInformsAnotherParameterIsRefused() {
    assertThatThrownBy(gibbs.fix("drift", 2).check()::run)
        .hasMessageContaining("drift is held, but its prior reads parameters that are not");
    gibbs.fix("usual", 2).check().replicates(50).run().assertPassed();
  }

  @Test
  void badOptionsAreRefused() {
    Check check = gibbs.check();

    assertThatThrownBy(() -> check.replicates(49)).hasMessageContaining("from 50");
    assertThatThrownBy(() -> check.steps(5))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("only 4 rows");
    assertThatThrownBy(() -> check.falseAlarmRate(Double.NaN))
        .hasMessageContaining("between 0 and 1");
    assertThatThrownBy(CheckTest_DriftInference.blank(0).gibbs().check()::run)
        .hasMessageContaining("at least one row");
    assertThatThrownBy(gibbs.timeLimit(Duration.ofNanos(1)).check()::run)
        .hasMessageContaining("time limit");
  }

  private static List<String> failedQuantities(CheckResult result) {
    return result.rows().stream().filter(row -> !row.passed()).map(CheckRow::quantity).toList();
  }
}
