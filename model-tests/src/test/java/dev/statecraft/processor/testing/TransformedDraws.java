package dev.statecraft.processor.testing;

import dev.statecraft.ParameterSummary;
import dev.statecraft.Posterior;
import dev.statecraft.spi.Summaries;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** Summarises a function of a parameter, so that its mean comes with a Monte Carlo error. */
public final class TransformedDraws {
  private TransformedDraws() {}

  public static ParameterSummary of(Posterior<?> posterior, String name, DoubleUnaryOperator f) {
    return Summaries.ofDraws(
        name,
        Arrays.stream(posterior.draws(name))
            .map(chain -> Arrays.stream(chain).map(f).toArray())
            .toArray(double[][]::new));
  }
}
