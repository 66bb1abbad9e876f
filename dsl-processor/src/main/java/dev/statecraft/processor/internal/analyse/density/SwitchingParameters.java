package dev.statecraft.processor.internal.analyse.density;

import dev.statecraft.processor.internal.analyse.Guards;
import dev.statecraft.processor.internal.analyse.Ranges;
import dev.statecraft.processor.internal.ir.Expr;
import dev.statecraft.processor.internal.ir.Input;
import dev.statecraft.processor.internal.ir.Interval;
import dev.statecraft.processor.internal.ir.Op;
import dev.statecraft.processor.internal.ir.Walk;
import java.util.List;
import java.util.stream.Stream;

/**
 * Finds the parameters that can switch a part of the model off over a whole range of their values,
 * as {@code tau} does in {@code t < tau ? 0 : sd}. A path made on one side of such a switch can be
 * impossible on the other, so an update that holds the path still might never cross it.
 */
public final class SwitchingParameters {
  private SwitchingParameters() {}

  /** The parameters on which some expressions branch, or which they round or clamp. */
  public static List<Expr> in(List<Expr> roots) {
    List<Expr> deciding =
        Walk.postOrder(roots).stream()
            .flatMap(SwitchingParameters::deciders)
            .filter(decider -> !Walk.contains(decider, part -> part.op() == Op.DRAW))
            .toList();
    return Walk.find(deciding, part -> part.isInput(Input.Kind.PARAMETER));
  }

  /** The same within the scales of a log density, except those that are proved positive. */
  public static List<Expr> ofNoise(Expr logDensity, Ranges ranges) {
    return in(
        Walk.find(List.of(logDensity), part -> part.op() == Op.LOG).stream()
            .map(log -> log.arg(0))
            .filter(scale -> !ranges.isWithin(scale, Interval.POSITIVE))
            .toList());
  }

  private static Stream<Expr> deciders(Expr expr) {
    return switch (expr.op()) {
      case LESS, AT_MOST, EQUAL -> Stream.of(expr).filter(Guards::isWritten);
      case MIN, MAX, FLOOR, CEIL, RINT, ROUND, SIGNUM -> Stream.of(expr);
      case CAST -> Stream.of(expr).filter(cast -> cast.type().isWhole());
      default -> Stream.empty();
    };
  }
}
