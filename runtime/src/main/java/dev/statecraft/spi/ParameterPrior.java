package dev.statecraft.spi;

import dev.statecraft.dist.Rng;
import dev.statecraft.internal.prior.ParameterDraws;
import java.util.List;

/**
 * Draws one parameter from its prior, given the values of the others. Each method works in place on
 * the flat array of all the model's values.
 *
 * @param <M> the model
 */
public interface ParameterPrior<M> {
  /** One for each parameter that is not {@code @Fixed}, each after those that its prior reads. */
  static <M> List<ParameterPrior<M>> allOf(CompiledModel<M> model) {
    return ParameterDraws.allOf(model);
  }

  /** The parameter that it draws. */
  Parameter<M> parameter();

  /** The index of its first number among all the values. */
  int offset();

  /**
   * Draws it, ignoring any order. False if the prior is improper, fails or has no draws to give.
   */
  boolean draw(double[] values, Rng rng);

  /**
   * Makes a draw one from the ordered prior, if there is an order. False if it must be rejected.
   */
  boolean order(double[] values);
}
