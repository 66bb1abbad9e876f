package dev.statecraft.internal.prior;

import dev.statecraft.StatecraftException;
import org.jspecify.annotations.Nullable;

/**
 * One value of the parameters, inside the prior's support. Its arrays are never changed.
 *
 * @param position the unconstrained coordinates
 * @param values all the model's values, held ones included
 * @param logPrior the log prior density of the position, so with the Jacobian, up to a constant
 * @param <M> the model
 */
@SuppressWarnings("ArrayRecordComponent") // Points are never compared, and copies would cost time.
public record Point<M>(double[] position, double[] values, M model, double logPrior) {
  /** The point of a draw from the prior, which is null only if rounding has put it outside. */
  public static <M> Point<M> drawn(@Nullable Point<M> point) {
    if (point == null) {
      throw new StatecraftException("the prior gave a draw at which its own density is zero");
    }
    return point;
  }

  /** The point that a stored run was at, which is null only if the prior has changed since. */
  public static <M> Point<M> restored(@Nullable Point<M> point) {
    if (point == null) {
      throw new StatecraftException("the prior rules out the stored parameters");
    }
    return point;
  }
}
