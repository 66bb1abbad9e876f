import static dev.statecraft.dist.Distributions.*;

import dev.statecraft.annotations.*;
import dev.statecraft.dist.*;

/** Declarations are still checked. Nothing is concluded from bodies that cannot be seen. */
@StateSpaceModel
class Unread {
//< bodies-unread: This compiler does not show method bodies, so those of Unread are called as written.
  double drift;
//       ^ no-prior: drift has no prior.
  @Prior.Flat double sd;
  @Initial Continuous start() { return normal(drift, 1); }
  @Transition Continuous next(double x) { return normal(x, sd); }
  @Observation Continuous y(double x) { return normal(x, 1); }
}
