package dev.statecraft.processor.internal.offer;

import dev.statecraft.processor.internal.source.Finding;
import dev.statecraft.processor.internal.source.Obstacle;
import java.util.Optional;

/**
 * An algorithm, and whether it applies to a model.
 *
 * @param name as the command line spells it
 * @param need what it asks of a model, as words that follow "needs"; or what it is, if nothing
 * @param piloted whether it is among those that {@code auto} compares on the data
 */
public record Offer(
    Kind kind, String name, String need, Optional<Obstacle> obstacle, boolean piloted) {

  /** What an algorithm is a choice of. The runtime has constants of the same names. */
  public enum Kind {
    FILTER,
    SAMPLER,
    STATES,
    PARAMETERISATION,
    PATHS
  }

  Offer(Kind kind, String name, String need, Optional<Obstacle> obstacle) {
    this(kind, name, need, obstacle, /* piloted= */ false);
  }

  static Offer always(Kind kind, String name) {
    return new Offer(kind, name, "", Optional.empty());
  }

  static Offer given(Kind kind, String name, String need, Finding<?> finding) {
    return new Offer(kind, name, need, finding.obstacle());
  }

  Offer inPilot() {
    return new Offer(kind, name, need, obstacle, /* piloted= */ true);
  }

  public boolean applies() {
    return obstacle.isEmpty();
  }

  /** Why it does not apply; empty if it does. */
  public String refusal() {
    return obstacle.map(reason -> "it needs " + need + " (" + reason.describe() + ")").orElse("");
  }
}
