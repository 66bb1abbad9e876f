package dev.statecraft.benchmarks.chapter;

import static dev.statecraft.dist.Distributions.normal;
import static java.lang.Math.exp;
import static java.lang.Math.sqrt;

import dev.statecraft.annotations.Initial;
import dev.statecraft.annotations.Observation;
import dev.statecraft.annotations.Prior;
import dev.statecraft.annotations.StateSpaceModel;
import dev.statecraft.annotations.Transition;
import dev.statecraft.dist.Continuous;

/** The chapter's Example 1, with the priors of its pseudo-marginal experiment. */
@StateSpaceModel
public record Volatility(
    @Prior.LogUniform double beta,
    @Prior.Beta(a = 1, b = 1, lower = -1, upper = 1) double phi,
    @Prior.InverseGamma(shape = 2.5, scale = 0.1) double sigma2) {

  @Initial
  Continuous first() {
    return normal(0, sqrt(sigma2 / (1 - phi * phi)));
  }

  @Transition
  Continuous next(double x) {
    return normal(phi * x, sqrt(sigma2));
  }

  @Observation
  Continuous y(double x) {
    return normal(0, beta * exp(x / 2));
  }
}
