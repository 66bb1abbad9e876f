package dev.statecraft.processor.internal.analyse.finite;

import dev.statecraft.processor.internal.family.Families;
import dev.statecraft.processor.internal.family.Family;
import dev.statecraft.processor.internal.ir.Algebra;
import dev.statecraft.processor.internal.ir.Detail;
import dev.statecraft.processor.internal.ir.Expr;
import dev.statecraft.processor.internal.ir.Graph;
import dev.statecraft.processor.internal.ir.Interval;
import dev.statecraft.processor.internal.ir.Op;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Splits on a draw that has finitely many outcomes. */
final class DrawSplits {
  private static final int MOST_TRIALS = 255;

  private DrawSplits() {}

  /**
   * The first split that no other draw stands in the way of.
   *
   * @param parts operands first
   * @param random those of them that hold a draw
   */
  static Split split(List<Expr> parts, Set<Expr> random) {
    for (Expr part : parts) {
      Optional<Split> split =
          isReady(part, random)
              ? ofDraw(part)
              : part.op() == Op.LESS || part.op() == Op.AT_MOST
                  ? ofComparison(part, random)
                  : Optional.empty();
      if (split.isPresent()) {
        return split.get();
      }
    }
    Expr draw = parts.stream().filter(random::contains).findFirst().orElseThrow();
    throw new NotFinite(site(draw).position(), whyNot(draw));
  }

  private static String whyNot(Expr draw) {
    Family family = Families.of(draw);
    if (family.equals(Families.UNIFORM)) {
      return "this uniform draw is used otherwise than by comparing it with a threshold";
    }
    if (family.equals(Families.BINOMIAL)) {
      return "the n of this binomial draw is not a constant of at most " + MOST_TRIALS;
    }
    return "this " + family.name() + " draw can take infinitely many values";
  }

  private static boolean isReady(Expr part, Set<Expr> random) {
    return part.op() == Op.DRAW && part.args().stream().noneMatch(random::contains);
  }

  private static Optional<Split> ofDraw(Expr draw) {
    Graph graph = draw.graph();
    Expr guard = draw.arg(0);
    if (!guard.isConstant()) {
      return Optional.of(Split.on(guard));
    }
    if (guard.isFalse()) {
      return Optional.of(
          Split.of(draw, List.of(Split.Case.when(guard.not(), graph.constant(draw.type(), 0)))));
    }
    Family family = Families.of(draw);
    List<Expr> args = Families.arguments(draw);
    if (family.equals(Families.CATEGORICAL)) {
      return Optional.of(Split.of(draw, cases(args)));
    }
    if (family.equals(Families.BERNOULLI)) {
      return Optional.of(Split.of(draw, cases(binomial(1, args.get(0)))));
    }
    if (family.equals(Families.BINOMIAL)
        && args.get(0).isConstant()
        && args.get(0).number().intValue() <= MOST_TRIALS) {
      int trials = args.get(0).number().intValue();
      // The kernels leave this check to the draw itself, so it is not among the body's.
      Expr valid = graph.truth(trials >= 0).and(Interval.UNIT.holds(args.get(1)));
      return Optional.of(new Split(draw, valid, cases(binomial(Math.max(0, trials), args.get(1)))));
    }
    return Optional.empty();
  }

  private static List<Split.Case> cases(List<Expr> probabilities) {
    return IntStream.range(0, probabilities.size())
        .mapToObj(
            k ->
                new Split.Case(
                    probabilities.get(k).graph().integer(k),
                    branch -> branch.times(withoutZeros(probabilities.get(k)))))
        .toList();
  }

  private static List<Expr> binomial(int trials, Expr given) {
    Expr p = withoutZeros(given);
    Expr q = p.real(1).minus(p);
    List<Expr> probabilities = new ArrayList<>();
    double ways = 1;
    for (int k = 0; k <= trials; k++) {
      probabilities.add(
          Algebra.multiply(Algebra.multiply(p.real(ways), power(p, k)), power(q, trials - k)));
      ways = ways * (trials - k) / (k + 1);
    }
    return probabilities;
  }

  private static Expr power(Expr base, int exponent) {
    return exponent == 0
        ? base.real(1)
        : exponent == 1 ? base : base.apply(Op.POW, base.real(exponent));
  }

  /** Zero times anything is zero or NaN, and neither gives the outcome, so it leads to no state. */
  private static Expr withoutZeros(Expr p) {
    return isZeroOrNaN(p, 8) ? p.real(0) : p;
  }

  private static boolean isZeroOrNaN(Expr p, int depth) {
    return p.is(0)
        || (depth > 0
            && switch (p.op()) {
              case MULTIPLY -> isZeroOrNaN(p.arg(0), depth - 1) || isZeroOrNaN(p.arg(1), depth - 1);
              case DIVIDE -> isZeroOrNaN(p.arg(0), depth - 1);
              default -> false;
            });
  }

  /** A uniform draw on one side, and nothing random on the other. */
  private static Optional<Split> ofComparison(Expr comparison, Set<Expr> random) {
    boolean below = random.contains(comparison.arg(0));
    Expr draw = comparison.arg(below ? 0 : 1);
    Expr other = comparison.arg(below ? 1 : 0);
    if (!isReady(draw, random)
        || !Families.of(draw).equals(Families.UNIFORM)
        || random.contains(other)) {
      return Optional.empty();
    }
    Expr lower = draw.arg(1);
    Expr upper = draw.arg(2);
    Expr threshold =
        below && lower.is(0) && comparison.op() == Op.LESS ? withoutZeros(other) : other;
    Expr within = threshold.minus(lower).over(upper.minus(lower));
    Expr none = draw.real(0);
    Expr all = draw.real(1);
    // Each outer test fails for NaN, as the model's own comparison does.
    Expr share =
        below
            ? lower
                .apply(comparison.op(), threshold)
                .select(threshold.lessThan(upper).select(within, all), none)
            : threshold
                .apply(comparison.op(), upper)
                .select(lower.lessThan(threshold).select(within, none), all);
    int id = site(draw).id();
    return Optional.of(
        Split.of(
            comparison,
            List.of(
                new Split.Case(draw.graph().truth(below), branch -> branch.cut(id, share, true)),
                new Split.Case(
                    draw.graph().truth(!below), branch -> branch.cut(id, share, false)))));
  }

  private static Detail.Site site(Expr draw) {
    return (Detail.Site) draw.detail();
  }
}
