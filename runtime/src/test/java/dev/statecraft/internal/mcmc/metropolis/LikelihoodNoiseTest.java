package dev.statecraft.internal.mcmc.metropolis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LikelihoodNoiseTest {
  private final Random random = new Random(1);

  /** With 100,000 estimates, 5% is more than five standard errors. */
  @ParameterizedTest
  @ValueSource(doubles = {0, 0.1, 1, 3})
  void normalNoiseHasItsOwnVariance(double sd) {
    assertThat(LikelihoodNoise.varianceOf(estimates(() -> sd * random.nextGaussian() - 700)))
        .isCloseTo(sd * sd, withinPercentage(5));
  }

  @Test
  void rareZerosAddLittle() {
    DoubleSupplier lossy =
        () -> random.nextInt(50) == 0 ? Double.NEGATIVE_INFINITY : random.nextGaussian();
    assertThat(LikelihoodNoise.varianceOf(estimates(lossy))).isBetween(1.0, 1.3);
  }

  @Test
  void nothingButZerosAsksForMoreParticles() {
    double variance = LikelihoodNoise.varianceOf(estimates(() -> Double.NEGATIVE_INFINITY));
    assertThat(new LikelihoodNoise(64, variance).suggestion(100, 8)).isEqualTo(512);
  }

  private static List<double[]> estimates(DoubleSupplier logEstimate) {
    return Stream.generate(() -> DoubleStream.generate(logEstimate).limit(5).toArray())
        .limit(20_000)
        .toList();
  }
}
