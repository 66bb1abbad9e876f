import static dev.statecraft.dist.Distributions.normal;

import dev.statecraft.annotations.*;
import dev.statecraft.dist.Continuous;

@StateSpaceModel
public record Level(@Prior.HalfNormal(sd = 1) double step, @Prior.HalfNormal(sd = 1) double noise) {
  @Initial
  Continuous start() {
    return normal(0, 1);
  }

  @Transition
  Continuous next(double x) {
    return normal(x, step);
  }

  @Observation
  Continuous y(double x) {
    return normal(x, noise);
  }
}
