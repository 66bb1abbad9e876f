package dev.statecraft.processor.internal.analyse.gaussian;

import dev.statecraft.processor.internal.analyse.Bodies;
import dev.statecraft.processor.internal.analyse.Guards;
import dev.statecraft.processor.internal.family.Families;
import dev.statecraft.processor.internal.ir.Expr;
import dev.statecraft.processor.internal.ir.Op;
import dev.statecraft.processor.internal.ir.Stage;
import dev.statecraft.processor.internal.ir.Walk;
import dev.statecraft.processor.internal.source.Obstacle;
import dev.statecraft.processor.internal.source.Position;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Finds what keeps expressions from being affine in the state and in normal shocks. */
final class Linearity {
  private Linearity() {}

  /** Whether it depends on the state or on a draw. */
  static boolean isRandom(Expr expr) {
    return expr.stage() == Stage.PARTICLE;
  }

  /** The first obstacle. One that has no line of its own is put at {@code around}. */
  static Optional<Obstacle> obstacle(List<Expr> roots, Position around) {
    Optional<Obstacle> loop = Bodies.loopIn(roots);
    if (loop.isPresent()) {
      return loop;
    }
    List<Expr> parts = Walk.postOrder(roots);
    // A draw's own fault says more than the function inside its argument does.
    return Stream.<Function<Expr, Optional<String>>>of(Linearity::ofDraw, Linearity::ofOperation)
        .flatMap(
            rule ->
                parts.stream()
                    .flatMap(
                        part ->
                            rule.apply(part).stream()
                                .map(
                                    reason ->
                                        new Obstacle(Guards.origin(part).orElse(around), reason))))
        .findFirst();
  }

  /** "the state" or "a random draw", whichever a random expression is closer to. */
  static String source(Expr expr) {
    return Walk.contains(expr, part -> part.op() == Op.DRAW) ? "a random draw" : "the state";
  }

  private static Optional<String> ofDraw(Expr expr) {
    if (expr.op() != Op.DRAW) {
      return Optional.empty();
    }
    if (!Families.of(expr).equals(Families.NORMAL)) {
      return Optional.of("it draws from " + Families.of(expr).name() + ", which is not normal");
    }
    Expr sd = Families.arguments(expr).get(1);
    return isRandom(sd) ? Optional.of("the sd depends on " + source(sd)) : Optional.empty();
  }

  private static Optional<String> ofOperation(Expr expr) {
    if (!isRandom(expr)) {
      return Optional.empty();
    }
    return switch (expr.op()) {
      case INPUT, DRAW, ADD, SUBTRACT, NEGATE -> Optional.empty();
      case MULTIPLY, FMA ->
          isRandom(expr.arg(0)) && isRandom(expr.arg(1))
              ? Optional.of("it multiplies " + source(expr.arg(0)) + " by " + source(expr.arg(1)))
              : Optional.empty();
      case DIVIDE -> ifRandom(expr.arg(1), "it divides by ");
      case SELECT, PICK -> ifRandom(expr.arg(0), "it branches on ");
      case LESS, AT_MOST, EQUAL -> ifRandom(expr, "it branches on ");
      case CAST -> ifRandom(expr, "it rounds ");
      default -> ifRandom(expr, "it applies " + expr.op().symbol() + " to ");
    };
  }

  private static Optional<String> ifRandom(Expr expr, String action) {
    return isRandom(expr) ? Optional.of(action + source(expr)) : Optional.empty();
  }
}
