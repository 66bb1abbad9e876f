import static dev.statecraft.dist.Distributions.normal;

import dev.statecraft.annotations.*;
import dev.statecraft.dist.Continuous;

@StateSpaceModel
public record Ward(
    @PerSeries @Prior.Normal(mean = 0, sd = 1) double mean, @Prior.HalfNormal(sd = 1) double sd) {
  @Initial
  Continuous start() {
    return normal(0, 1);
  }

  @Transition
  Continuous next(double x) {
    return normal(0.5 * x, sd);
  }

  @Observation
  Continuous y(double x) {
    return normal(mean + x, 1);
  }
}
