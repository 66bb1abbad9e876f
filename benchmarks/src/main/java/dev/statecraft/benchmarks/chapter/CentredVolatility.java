package dev.statecraft.benchmarks.chapter;

import static dev.statecraft.dist.Distributions.normal;
import static java.lang.Math.exp;
import static java.lang.Math.sqrt;

import dev.statecraft.annotations.Fixed;
import dev.statecraft.annotations.Initial;
import dev.statecraft.annotations.Observation;
import dev.statecraft.annotations.Prior;
import dev.statecraft.annotations.StateSpaceModel;
import dev.statecraft.annotations.Transition;
import dev.statecraft.dist.Continuous;

/** The volatility model as the chapter centres it, so that μ = 2 log β is drawn exactly. */
@StateSpaceModel
public record CentredVolatility(
    @Prior.Flat double mu, @Fixed(0.9) double phi, @Fixed(0.01) double sigma2) {
  @Initial
  Continuous first() {
    return normal(mu, sqrt(sigma2 / (1 - phi * phi)));
  }

  @Transition
  Continuous next(double x) {
    return normal(mu + phi * (x - mu), sqrt(sigma2));
  }

  @Observation
  Continuous y(double x) {
    return normal(0, exp(x / 2));
  }
}
