package dev.statecraft.examples.panel;

import static dev.statecraft.dist.Distributions.normal;

import dev.statecraft.annotations.Initial;
import dev.statecraft.annotations.Observation;
import dev.statecraft.annotations.PerSeries;
import dev.statecraft.annotations.Prior;
import dev.statecraft.annotations.StateSpaceModel;
import dev.statecraft.annotations.Time;
import dev.statecraft.annotations.Transition;
import dev.statecraft.dist.Continuous;

/** It has each kind of parameter. The trend and the levels lie along a ridge. */
@StateSpaceModel
record Districts(
    @Prior.Normal(mean = 0, sd = 2) double usual,
    @Prior.HalfNormal(sd = 1) double spread,
    @PerSeries double level,
    @Prior.Normal(mean = 0, sd = 1) double trend,
    @Prior.LogNormal(meanLog = 0, sdLog = 0.4) double error) {
  @Prior("level")
  Continuous levelPrior() {
    return normal(usual, spread);
  }

  @Initial
  Continuous first() {
    return normal(0, 0.5);
  }

  @Transition
  Continuous next(double x) {
    return normal(x, 0.5);
  }

  @Observation
  Continuous y(double x, @Time double t) {
    return normal(level + trend * t + x, error);
  }
}
