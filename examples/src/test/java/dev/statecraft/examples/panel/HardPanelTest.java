package dev.statecraft.examples.panel;

import static dev.statecraft.dist.Distributions.bernoulli;
import static dev.statecraft.dist.Distributions.normal;
import static dev.statecraft.dist.Distributions.uniform;
import static org.assertj.core.api.Assertions.assertThat;

import dev.statecraft.annotations.Initial;
import dev.statecraft.annotations.Observation;
import dev.statecraft.annotations.PerSeries;
import dev.statecraft.annotations.Prior;
import dev.statecraft.annotations.StateSpaceModel;
import dev.statecraft.annotations.Transition;
import dev.statecraft.dist.Continuous;
import dev.statecraft.dist.Discrete;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Panels whose starts are hard to find. */
class HardPanelTest {
  @StateSpaceModel
  record Signless(@PerSeries @Prior.Normal(mean = 0.3, sd = 1) double root) {
    @Initial
    Discrete first() {
      return bernoulli(0.5);
    }

    @Transition
    Discrete next(int coin) {
      return bernoulli(0.5);
    }

    @Observation
    Continuous y(int coin) {
      return normal(root * root + coin, 0.3);
    }
  }

  @StateSpaceModel
  record Bounded(
      @Prior.LogNormal(meanLog = 0, sdLog = 1) double top,
      @PerSeries @Prior.Beta(a = 2, b = 2) double chance) {
    @Initial
    Discrete first() {
      return bernoulli(chance);
    }

    @Transition
    Discrete next(int coin) {
      return bernoulli(chance);
    }

    @Observation
    Continuous y(int coin) {
      return uniform(-coin, top);
    }
  }

  @Test
  void everySeriesFindsBothOfItsModes() {
    Map<String, HardPanelTest_SignlessInference.Data> data = new HashMap<>();
    Moments exact = new Moments();
    for (int s = 0; s < 12; s++) {
      data.put("s" + s, HardPanelTest_SignlessInference.data().y(2.0, 3.0).build());
      for (int i = -400; i <= 400; i++) {
        double root = i / 100.0;
        double likelihood =
            (bell(2 - root * root) + bell(1 - root * root))
                * (bell(3 - root * root) + bell(2 - root * root));
        exact.add("root[s" + s + "]", likelihood * Math.exp(-Math.pow(root - 0.3, 2) / 2), root, 0);
      }
    }

    exact.assertMatchedBy(HardPanelTest_SignlessInference.pooled(data).seed(1).sample());
  }

  @Test
  void theLastSeriesMaySetASharedBound() {
    Map<String, HardPanelTest_BoundedInference.Data> data = new HashMap<>();
    for (int s = 0; s < 40; s++) {
      data.put("s" + s, HardPanelTest_BoundedInference.data().y(0.1, 0.3).build());
    }
    data.put("z", HardPanelTest_BoundedInference.data().y(0.2, 6.0).build());

    var posterior =
        HardPanelTest_BoundedInference.pooled(data).chains(2).draws(20).seed(1).sample();

    assertThat(posterior.summary("top").quantile(0)).isGreaterThanOrEqualTo(6);
  }

  private static double bell(double error) {
    return Math.exp(-error * error / 0.18);
  }
}
