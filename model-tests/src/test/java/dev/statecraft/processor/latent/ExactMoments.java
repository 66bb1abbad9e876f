package dev.statecraft.processor.latent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.statecraft.ParameterSummary;
import dev.statecraft.Posterior;
import dev.statecraft.processor.testing.TransformedDraws;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** A distribution's mean and sd, and the mean of its {@link #bump}, to hold a fit to. */
record ExactMoments(double mean, double sd, double meanBump) {
  /** Those of a density on an interval, by the midpoint rule. */
  static ExactMoments of(double lower, double upper, DoubleUnaryOperator density) {
    double width = (upper - lower) / 32;
    double[] points = LatentGrid.points(lower + width / 2, upper, width);
    double[] mass = Arrays.stream(points).map(density).toArray();
    ToDoubleFunction<DoubleUnaryOperator> average =
        f ->
            IntStream.range(0, mass.length)
                    .mapToDouble(i -> mass[i] * f.applyAsDouble(points[i]))
                    .sum()
                / Arrays.stream(mass).sum();
    double mean = average.applyAsDouble(x -> x);
    double sd = Math.sqrt(average.applyAsDouble(x -> (x - mean) * (x - mean)));
    return new ExactMoments(mean, sd, average.applyAsDouble(new ExactMoments(mean, sd, 0)::bump));
  }

  /** Holds a parameter's mean and spread to these, each with a false-alarm rate near 7e-6. */
  void assertAgrees(Posterior<?> posterior, String name) {
    ParameterSummary summary = posterior.summary(name);
    ParameterSummary bumps = TransformedDraws.of(posterior, name, this::bump);
    assertThat(summary.mean()).as(posterior.method()).isCloseTo(mean, within(4.5 * summary.mcse()));
    assertThat(bumps.mean()).as(posterior.method()).isCloseTo(meanBump, within(4.5 * bumps.mcse()));
  }

  /** It measures spread as a square would. A square's average is too skewed for a z-score. */
  private double bump(double x) {
    return Math.cos((x - mean) / sd);
  }
}
