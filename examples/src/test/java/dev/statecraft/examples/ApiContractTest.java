package dev.statecraft.examples;

import static dev.statecraft.dist.Distributions.bernoulli;
import static dev.statecraft.dist.Distributions.normal;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.statecraft.DataException;
import dev.statecraft.annotations.Covariate;
import dev.statecraft.annotations.Initial;
import dev.statecraft.annotations.Observation;
import dev.statecraft.annotations.Prior;
import dev.statecraft.annotations.StateSpaceModel;
import dev.statecraft.annotations.Transition;
import dev.statecraft.dist.Continuous;
import dev.statecraft.dist.Discrete;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What the generated class promises of its objects, its setters' names and its exceptions. */
class ApiContractTest {
  @StateSpaceModel
  record Coin(@Prior.Beta(a = 1, b = 1) double chance) {
    @Initial
    Discrete first() {
      return bernoulli(chance);
    }

    @Transition
    Discrete next(int side) {
      return bernoulli(chance);
    }

    @Observation("wait")
    Discrete seen(int side) {
      return bernoulli(side);
    }

    @Observation("return")
    Continuous sum(
        int side,
        @Covariate("a.b") double third,
        @Covariate("a b") double second,
        @Covariate double aB) {
      return normal(aB + 10 * second + 100 * third, 1e-9);
    }
  }

  private final RiverLevel river = new RiverLevel();

  ApiContractTest() {
    river.driftSd = 38;
    river.weatherSd = 123;
  }

  @Test
  void aRowKeepsNothingFromARowMadeFromIt() {
    var blank = RiverLevelInference.row();
    var filter = RiverLevelInference.online(river);

    assertThat(filter.observe(blank.year(1).flow(1000))).isNegative();
    assertThat(filter.observe(blank.year(2))).isZero();
  }

  @Test
  void aSimulationKeepsItsOwnCopyOfTheDraws() {
    var predictive = RiverLevelInference.predictive(3).over(List.of(river)).replicates(2).seed(1);
    double[] before = predictive.observations().mean("flow");
    river.weatherSd = 1;

    assertThat(predictive.observations().mean("flow")).containsExactly(before);
  }

  @Test
  void numbersThatReplaceDatesAreNotDates() {
    var data = RiverLevelInference.data().year(LocalDate.EPOCH).flow(1000);

    assertThat(data.predictive().replicates(2).observations().dates()).isPresent();
    assertThat(data.year(1).predictive().replicates(2).observations().dates()).isEmpty();
  }

  @Test
  void settersAreNamedByTheColumnsAndNotByTheirOrder() {
    var design = ApiContractTest_CoinInference.data().aB(1).aB2(2).aB3(3);

    assertThat(Math.round(design.simulate(new Coin(0.5), 1).observation("return")[0]))
        .isEqualTo(321);
  }

  @Test
  void eachKindOfMistakeHasItsException() {
    var inference =
        ApiContractTest_CoinInference.of(
            ApiContractTest_CoinInference.data().aB(0).aB2(0).aB3(0).return2(0).wait2(1).build());

    assertThatThrownBy(() -> inference.forward().smoothed(new Coin(0)))
        .isInstanceOf(DataException.class);
    assertThatThrownBy(() -> inference.smoother().states(new Coin(0)))
        .isInstanceOf(DataException.class);
    assertThatThrownBy(() -> inference.sampler().fix("chanse", 1))
        .isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(() -> RiverLevelInference.blank(-1))
        .isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(() -> inference.forward().smoothed(new Coin(0.5)).probability("side", 2))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("[0, 1]");
  }
}
