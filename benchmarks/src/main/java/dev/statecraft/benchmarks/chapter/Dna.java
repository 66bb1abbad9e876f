package dev.statecraft.benchmarks.chapter;

import static dev.statecraft.dist.Distributions.bernoulli;
import static dev.statecraft.dist.Distributions.choice;

import dev.statecraft.annotations.Initial;
import dev.statecraft.annotations.Observation;
import dev.statecraft.annotations.Prior;
import dev.statecraft.annotations.StateSpaceModel;
import dev.statecraft.annotations.Transition;
import dev.statecraft.dist.Choice;
import dev.statecraft.dist.Discrete;

/**
 * The chapter's Example 2. The priors play no part, since both parameters are always held.
 *
 * @param alpha the chance that the state changes
 * @param beta how far the state moves each base's probability from a quarter
 */
@StateSpaceModel
public record Dna(
    @Prior.Uniform(lower = 0, upper = 1) double alpha,
    @Prior.Uniform(lower = 0, upper = 0.25) double beta) {

  /** What is observed. */
  public enum Base {
    A,
    C,
    G,
    T
  }

  @Initial
  Discrete first() {
    return bernoulli(0.5);
  }

  @Transition
  Discrete next(int x) {
    return bernoulli(x == 1 ? 1 - alpha : alpha);
  }

  @Observation
  Choice<Base> y(int x) {
    double lean = x == 0 ? beta : -beta;
    return choice(Base.class, 0.25 + lean, 0.25 + lean, 0.25 - lean, 0.25 - lean);
  }
}
