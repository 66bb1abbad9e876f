package dev.statecraft.internal.samplers;

import static java.util.Objects.requireNonNull;

import dev.statecraft.Move;
import dev.statecraft.Parameterisation;
import dev.statecraft.spi.Capabilities;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The options that both Gibbs samplers have.
 *
 * @param moves the user's, in the order in which they run
 */
record SweepOptions<M>(Parameterisation parameterisation, Map<String, Move<M>> moves) {
  static <M> SweepOptions<M> defaults() {
    return new SweepOptions<>(Parameterisation.AUTO, Map.of());
  }

  SweepOptions<M> withParameterisation(Parameterisation chosen, Capabilities capabilities) {
    if (chosen != Parameterisation.AUTO) {
      capabilities.resolve(Capabilities.Kind.PARAMETERISATION, Capabilities.spelling(chosen));
    }
    return new SweepOptions<>(chosen, moves);
  }

  SweepOptions<M> withMove(String name, Move<M> move) {
    Map<String, Move<M>> more = new LinkedHashMap<>(moves);
    if (more.put(requireNonNull(name, "name"), requireNonNull(move, "move")) != null) {
      throw new IllegalArgumentException("there is already a move called " + name);
    }
    return new SweepOptions<>(parameterisation, more);
  }
}
