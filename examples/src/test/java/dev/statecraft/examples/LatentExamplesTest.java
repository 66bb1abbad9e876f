package dev.statecraft.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.statecraft.ParameterSummary;
import dev.statecraft.Posterior;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class LatentExamplesTest {
  /** The series falls when the law comes in, and peaks in December. */
  @Test
  void theLawLowersTheRateOfCasualties() throws IOException {
    int[] inForce = ExampleData.counts("seatbelts.csv", 2);
    boolean[] law = new boolean[inForce.length];
    for (int row = 0; row < law.length; row++) {
      law[row] = inForce[row] == 1;
    }
    var data =
        DriverCountsInference.data()
            .drivers(ExampleData.counts("seatbelts.csv", 0))
            .law(law)
            .build();

    Posterior<DriverCounts> posterior =
        DriverCountsInference.of(data).joint().keepPaths(10).seed(1).sample();

    assertThat(posterior.converged()).isTrue();
    assertThat(posterior.summary("lawEffect").quantile(0.95)).isNegative();
    assertThat(posterior.summary("winter").quantile(0.05)).isPositive();
    assertThat(posterior.paths()).hasSize(10);
  }

  /** A true value lies four posterior sds from the mean with probability near 1e-4. */
  @Test
  void heavyTailsAreRecovered() {
    var truth = new HeavyTailedVolatility(0.8, 0.95, 0.03, 5);
    double[] returns = HeavyTailedVolatilityInference.simulate(truth, 800, 1).observation("y");

    Posterior<HeavyTailedVolatility> posterior =
        HeavyTailedVolatilityInference.of(HeavyTailedVolatilityInference.data().y(returns).build())
            .joint()
            .ess(100)
            .seed(1)
            .sample();

    ParameterSummary df = posterior.summary("df");
    assertThat(df.mean()).isCloseTo(truth.df(), within(4 * df.sd()));
    assertThat(df.quantile(0.5)).as("far below the prior's median of 17").isLessThan(12);
  }
}
