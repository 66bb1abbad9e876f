package dev.statecraft.spark;

import static dev.statecraft.dist.Distributions.normal;

import dev.statecraft.annotations.Initial;
import dev.statecraft.annotations.Observation;
import dev.statecraft.annotations.Prior;
import dev.statecraft.annotations.StateSpaceModel;
import dev.statecraft.annotations.Transition;
import dev.statecraft.dist.Continuous;

/** A model with no time column. */
@StateSpaceModel
record Walk(@Prior.HalfNormal(sd = 1) double step) {
  @Initial
  Continuous first() {
    return normal(0, 1);
  }

  @Transition
  Continuous next(double x) {
    return normal(x, step);
  }

  @Observation
  Continuous y(double x) {
    return normal(x, 0.5);
  }
}
