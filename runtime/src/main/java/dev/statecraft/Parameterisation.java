package dev.statecraft;

/**
 * What a Gibbs sweep holds still while it updates a parameter. It changes how well the chains mix,
 * and never the posterior, nor the parameters and states in which that is given.
 */
public enum Parameterisation {
  /** The model as it is written, interweaved with each other form that helped during warm-up. */
  AUTO,
  /** What the observations see, so that they say nothing more about the parameter. */
  CENTRED,
  /** The state's standard normal innovations, which the parameter does not affect. */
  NON_CENTRED,
  /** Each of the two in turn, in every sweep. */
  INTERWEAVED
}
