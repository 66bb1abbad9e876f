package dev.statecraft.processor.internal.analyse.density;

import dev.statecraft.processor.internal.analyse.Ranges;
import dev.statecraft.processor.internal.family.Families;
import dev.statecraft.processor.internal.family.Family;
import dev.statecraft.processor.internal.ir.Detail;
import dev.statecraft.processor.internal.ir.Expr;
import dev.statecraft.processor.internal.ir.Interval;
import dev.statecraft.processor.internal.ir.Op;
import dev.statecraft.processor.internal.ir.Stage;
import dev.statecraft.processor.internal.ir.Type;
import dev.statecraft.processor.internal.ir.Walk;
import dev.statecraft.processor.internal.model.Model;
import dev.statecraft.processor.internal.source.Obstacle;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Proves that the states which a move can lead to do not depend on the state that it starts from.
 * The possible paths are then a product over time, so changing one time after another reaches all.
 */
public final class FixedSupport {
  /** What is known of the values that an expression of one draw can take. */
  private enum Reach {
    ALL_REALS,
    ALL_POSITIVE,
    /** Some other set that the state has no part in. */
    FIXED,
    UNKNOWN
  }

  private final Ranges ranges;

  private FixedSupport(Model model) {
    this.ranges = new Ranges(model);
  }

  /** Why that cannot be proved of a transition that has a density, if it cannot. */
  public static Optional<Obstacle> obstacle(Model model) {
    FixedSupport proof = new FixedSupport(model);
    List<Expr> values = model.transition().understood().orElseThrow().values();
    Map<Expr, Reach> reaches = Walk.fold(values, proof::reach);
    return IntStream.range(0, values.size())
        .filter(c -> reaches.get(values.get(c)) == Reach.UNKNOWN)
        .mapToObj(
            c ->
                new Obstacle(
                    model.graph().origin(values.get(c)).orElse(model.transition().position()),
                    "the values that %s can move to may depend on the state"
                        .formatted(model.variables().components().get(c).name())))
        .findFirst();
  }

  private Reach reach(Expr expr, List<Reach> operands) {
    if (expr.op() == Op.DRAW) {
      return ofDraw(expr);
    }
    Reach best = operands.stream().min(Comparator.naturalOrder()).orElse(Reach.UNKNOWN);
    if (best == Reach.UNKNOWN) {
      return best;
    }
    return switch (expr.op()) {
      case NEGATE -> best == Reach.ALL_REALS ? best : Reach.FIXED;
      case EXP -> best == Reach.ALL_REALS ? Reach.ALL_POSITIVE : Reach.FIXED;
      case LOG -> best == Reach.ALL_POSITIVE ? Reach.ALL_REALS : Reach.FIXED;
      case SELECT -> ofBranches(expr.arg(0), operands.get(1), operands.get(2));
      case ADD, SUBTRACT, MULTIPLY, DIVIDE -> ofArithmetic(expr, operands);
      default -> Reach.UNKNOWN;
    };
  }

  private static Reach ofBranches(Expr condition, Reach then, Reach otherwise) {
    if (then == otherwise && then != Reach.FIXED) {
      return then;
    }
    boolean known = then != Reach.UNKNOWN && otherwise != Reach.UNKNOWN;
    return known && isSameForAllStates(condition) ? Reach.FIXED : Reach.UNKNOWN;
  }

  /** The density of the state solves for the latest draw, given those of the other components. */
  private Reach ofArithmetic(Expr expr, List<Reach> operands) {
    int side = latestDraw(expr.arg(0)) > latestDraw(expr.arg(1)) ? 0 : 1;
    Reach random = operands.get(side);
    Expr other = expr.arg(1 - side);
    boolean scales = expr.op() == Op.MULTIPLY || expr.op() == Op.DIVIDE;
    if (random == Reach.ALL_REALS
        || random == Reach.UNKNOWN
        || (random == Reach.ALL_POSITIVE
            && scales
            && ranges.isWithin(other, Interval.NON_NEGATIVE))) {
      return random;
    }
    return isSameForAllStates(other) ? Reach.FIXED : Reach.UNKNOWN;
  }

  private static int latestDraw(Expr expr) {
    return Walk.find(List.of(expr), part -> part.op() == Op.DRAW).stream()
        .mapToInt(draw -> ((Detail.Site) draw.detail()).id())
        .max()
        .orElse(-1);
  }

  private Reach ofDraw(Expr draw) {
    Family family = Families.of(draw);
    List<Expr> args = Families.arguments(draw);
    if (family.type() == Type.DOUBLE && !family.equals(Families.UNIFORM)) {
      Interval support = family.support(args);
      return support.equals(Interval.REALS)
          ? Reach.ALL_REALS
          : Double.isInfinite(support.upper()) ? Reach.ALL_POSITIVE : Reach.FIXED;
    }
    return IntStream.range(0, args.size()).allMatch(i -> keepsSupport(family, i, args.get(i)))
        ? Reach.FIXED
        : Reach.UNKNOWN;
  }

  /** A mean of 0, or a probability of 0 or 1, rules some values out. */
  private boolean keepsSupport(Family family, int index, Expr argument) {
    if (isSameForAllStates(argument)) {
      return true;
    }
    if (family.equals(Families.UNIFORM) || (family.equals(Families.BINOMIAL) && index == 0)) {
      return false;
    }
    boolean twoSided = family.equals(Families.BINOMIAL) || family.equals(Families.BERNOULLI);
    return ranges.isWithin(argument, twoSided ? Interval.open(0, 1) : Interval.POSITIVE);
  }

  private static boolean isSameForAllStates(Expr expr) {
    return expr.stage() != Stage.PARTICLE;
  }
}
