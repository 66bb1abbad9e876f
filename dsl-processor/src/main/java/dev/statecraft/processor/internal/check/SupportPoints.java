package dev.statecraft.processor.internal.check;

import dev.statecraft.processor.internal.family.Argument;
import dev.statecraft.processor.internal.family.Families;
import dev.statecraft.processor.internal.family.Family;
import dev.statecraft.processor.internal.ir.Expr;
import dev.statecraft.processor.internal.ir.Graph;
import dev.statecraft.processor.internal.ir.Interval;
import dev.statecraft.processor.internal.ir.Type;
import dev.statecraft.processor.internal.ir.Walk;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Picks values that a prior or a draw gives with positive density. The picks are the same on every
 * run.
 */
final class SupportPoints {
  private static final int ATTEMPTS = 6;

  private final Random random = new Random(1);

  /** A number within an interval: mostly of ordinary size, and sometimes large or small. */
  double within(Interval interval) {
    double size =
        random.nextInt(3) == 0
            ? Math.pow(10, 6 * random.nextDouble() - 2)
            : 0.1 + 3 * random.nextDouble();
    double lower = interval.lower();
    double upper = interval.upper();
    double value;
    if (Double.isFinite(lower) && Double.isFinite(upper)) {
      double share =
          random.nextInt(3) == 0
              ? Math.pow(10, -1 - 2 * random.nextDouble())
              : 0.05 + 0.9 * random.nextDouble();
      value = lower + (upper - lower) * (random.nextBoolean() ? share : 1 - share);
    } else {
      value =
          Double.isFinite(lower)
              ? lower + size
              : Double.isFinite(upper) ? upper - size : random.nextBoolean() ? size : -size;
    }
    // Few digits make the example in a message easy to follow.
    double rounded = new BigDecimal(value).round(new MathContext(2)).doubleValue();
    return lower < rounded && rounded < upper ? rounded : value;
  }

  /** A value that a draw can take, or null if that is unknown. A null argument is unknown. */
  @Nullable Number draw(Family family, List<@Nullable Number> args) {
    List<Expr> constants = constants(family, args);
    if (constants.isEmpty()) {
      return null;
    }
    Interval support = family.support(constants);
    boolean regular = isRegular(family, constants);
    for (int attempt = 0;
        attempt < ATTEMPTS * constants.size() && support.lower() <= support.upper();
        attempt++) {
      Number x = family.type() == Type.INT ? (Number) whole(support) : (Number) within(support);
      if (regular || !hasTerm(family, constants, x, term -> !Double.isFinite(term))) {
        return x;
      }
    }
    return null;
  }

  /** Whether a draw certainly cannot take this value. A null argument is unknown. */
  static boolean rulesOut(Family family, List<@Nullable Number> args, Number x) {
    List<Expr> constants =
        args.stream().anyMatch(Objects::isNull) ? List.of() : constants(family, args);
    return !constants.isEmpty()
        && (!family.support(constants).contains(x.doubleValue())
            || hasTerm(family, constants, x, term -> term == Double.NEGATIVE_INFINITY));
  }

  /** The arguments as expressions; none if one is invalid, or is unknown and matters. */
  private static List<Expr> constants(Family family, List<@Nullable Number> args) {
    Graph scratch = new Graph();
    List<Argument> declared = family.arguments(args.size());
    List<Expr> constants = new ArrayList<>();
    for (int i = 0; i < args.size(); i++) {
      Number arg = args.get(i);
      if (arg == null
          ? !hasOneSupport(family, args.size())
          : !declared.get(i).domain().interval().contains(arg.doubleValue())) {
        return List.of();
      }
      constants.add(
          arg instanceof Integer whole
              ? scratch.integer(whole)
              : scratch.real(arg == null ? 1 : arg.doubleValue()));
    }
    return constants;
  }

  /** Whether the whole support is sure to be possible, which saves working out a density. */
  private static boolean isRegular(Family family, List<Expr> constants) {
    List<Argument> declared = family.arguments(constants.size());
    return family != Families.CATEGORICAL
        && family != Families.UNIFORM
        && IntStream.range(0, constants.size())
            .allMatch(
                i -> {
                  Interval domain = declared.get(i).domain().interval();
                  return domain.interior().contains(constants.get(i).number().doubleValue());
                });
  }

  private static boolean hasTerm(
      Family family, List<Expr> constants, Number x, DoublePredicate test) {
    return Walk.contains(
        family.logDensity(constants.get(0).graph().constant(family.type(), x), constants),
        part -> part.isConstant() && test.test(part.number().doubleValue()));
  }

  private int whole(Interval support) {
    double count = support.upper() - support.lower() + 1;
    return (int)
        (count <= 64 ? support.lower() + random.nextInt((int) count) : Math.rint(within(support)));
  }

  /** Whether the values that it can take are the same for all arguments but degenerate ones. */
  private static boolean hasOneSupport(Family family, int arguments) {
    Graph scratch = new Graph();
    return family.type() == Type.DOUBLE
        && family
            .support(Collections.nCopies(arguments, scratch.real(1)))
            .equals(family.support(Collections.nCopies(arguments, scratch.real(2))));
  }
}
