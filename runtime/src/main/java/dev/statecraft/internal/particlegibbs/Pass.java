package dev.statecraft.internal.particlegibbs;

import dev.statecraft.internal.gibbs.Update;
import java.util.OptionalDouble;

/** An update that runs a conditional filter. */
interface Pass extends Update {
  /** A change by more than this factor is a sign that tuning is still far from its goal. */
  double SETTLED_CHANGE = 2.5;

  /** How often it renewed each node, since it last adapted. */
  UpdateCounts updateCounts();

  int particles();

  /** The size of the perturbations, if it makes any, as a multiple of the model's noise. */
  default OptionalDouble step() {
    return OptionalDouble.empty();
  }
}
