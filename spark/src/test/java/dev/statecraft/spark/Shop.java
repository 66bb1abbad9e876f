package dev.statecraft.spark;

import static dev.statecraft.dist.Distributions.normal;

import dev.statecraft.annotations.Covariate;
import dev.statecraft.annotations.Elapsed;
import dev.statecraft.annotations.Initial;
import dev.statecraft.annotations.Observation;
import dev.statecraft.annotations.Prior;
import dev.statecraft.annotations.StateSpaceModel;
import dev.statecraft.annotations.Transition;
import dev.statecraft.dist.Continuous;

/** A model with a column of each type, whose fit depends on all of them. */
@StateSpaceModel(time = "day")
record Shop(@Prior.HalfNormal(sd = 1) double drift) {
  enum Weather {
    DRY,
    VERY_WET
  }

  @Initial
  Continuous first() {
    return normal(0, 1);
  }

  @Transition
  Continuous next(double level, @Elapsed double days) {
    return normal(level, drift * Math.sqrt(days));
  }

  @Observation
  Continuous sales(
      double level, @Covariate boolean onOffer, @Covariate Weather weather, @Covariate int staff) {
    return normal(level + (onOffer ? 1 : 0) + (weather == Weather.DRY ? 2 : 0), staff);
  }
}
