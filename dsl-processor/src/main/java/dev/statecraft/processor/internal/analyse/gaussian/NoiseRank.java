package dev.statecraft.processor.internal.analyse.gaussian;

import static java.util.Objects.requireNonNull;

import dev.statecraft.processor.internal.analyse.Guards;
import dev.statecraft.processor.internal.analyse.Ranges;
import dev.statecraft.processor.internal.ir.Arithmetic;
import dev.statecraft.processor.internal.ir.Expr;
import dev.statecraft.processor.internal.ir.Input;
import dev.statecraft.processor.internal.ir.Interval;
import dev.statecraft.processor.internal.ir.Op;
import dev.statecraft.processor.internal.ir.Type;
import dev.statecraft.processor.internal.ir.Walk;
import dev.statecraft.processor.internal.model.Model;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Tells whether noise is of full rank for parameters and data in general, and in every branch. The
 * pattern of zeros cannot show that two rows are proportional, so the loadings are evaluated at
 * scattered points. Particular values can still make them singular, which the runtime checks.
 */
final class NoiseRank {
  private static final int TRIALS = 48;

  /** Below this share of its length, what is left of a row is rounding. */
  private static final double ROUNDING = 1e-10;

  private final Ranges ranges;
  private final SplittableRandom random = new SplittableRandom(0);

  /** The conditions and indices of the user's branches, with how many ways each can go. */
  private final Map<Expr, Integer> choices = new HashMap<>();

  private NoiseRank(Model model, List<Expr> entries) {
    ranges = new Ranges(model);
    for (Expr part : Walk.postOrder(entries)) {
      if (part.op() == Op.PICK) {
        choices.merge(part.arg(0), part.args().size() - 1, Math::max);
      } else if (part.op().isComparison() && Guards.isWritten(part)) {
        choices.put(part, 2);
      } else if (part.op() == Op.EQUAL
          && part.arg(0).type().isWhole()
          && part.arg(1).isConstant()) {
        choices.merge(part.arg(0), Math.max(0, part.arg(1).number().intValue()) + 1, Math::max);
      }
    }
  }

  /** The first row that can be a combination of those before it, or zero. */
  static OptionalInt firstDependent(Model model, List<List<Expr>> rows, Expr valid) {
    List<Expr> entries = rows.stream().flatMap(List::stream).toList();
    NoiseRank rank = new NoiseRank(model, entries);
    List<Expr> roots = Stream.concat(entries.stream(), Stream.of(valid)).toList();
    boolean tried = false;
    for (int trial = 0;
        trial < TRIALS && !(trial > 3 && tried && rank.choices.isEmpty());
        trial++) {
      Map<Expr, Number> values = Walk.fold(roots, rank::evaluate);
      ToDoubleFunction<Expr> value = entry -> requireNonNull(values.get(entry)).doubleValue();
      if (value.applyAsDouble(valid) == 1
          && entries.stream().mapToDouble(value).allMatch(Double::isFinite)) {
        tried = true;
        OptionalInt dependent =
            firstDependent(
                rows.stream().map(row -> row.stream().mapToDouble(value).toArray()).toList());
        if (dependent.isPresent()) {
          return dependent;
        }
      }
    }
    return tried ? OptionalInt.empty() : OptionalInt.of(0);
  }

  private static OptionalInt firstDependent(List<double[]> rows) {
    for (int i = 0; i < rows.size(); i++) {
      double[] row = rows.get(i);
      double whole = dot(row, row);
      for (double[] earlier : rows.subList(0, i)) {
        double share = dot(row, earlier) / dot(earlier, earlier);
        Arrays.setAll(row, k -> row[k] - share * earlier[k]);
      }
      if (!(dot(row, row) > ROUNDING * ROUNDING * whole)) {
        return OptionalInt.of(i);
      }
    }
    return OptionalInt.empty();
  }

  private static double dot(double[] a, double[] b) {
    return IntStream.range(0, a.length).mapToDouble(k -> a[k] * b[k]).sum();
  }

  private Number evaluate(Expr expr, List<Number> args) {
    Integer ways = choices.get(expr);
    if (ways != null) {
      return random.nextInt(ways);
    }
    Number value =
        switch (expr.op()) {
          case CONSTANT -> expr.number();
          case INPUT -> scatter(expr);
          case SELECT -> args.get(args.get(0).intValue() == 1 ? 1 : 2);
          case PICK -> args.get(1 + Math.floorMod(args.get(0).intValue(), args.size() - 1));
          default -> Arithmetic.apply(expr.op(), expr.type(), args);
        };
    if (expr.type() == Type.DOUBLE) {
      return value == null ? Double.NaN : value.doubleValue();
    }
    return value == null ? 0L : value.longValue();
  }

  private double scatter(Expr input) {
    if (input.type() != Type.DOUBLE) {
      return input.type() == Type.BOOLEAN ? random.nextInt(2) : random.nextInt(1, 4);
    }
    Interval range = ranges.of(input);
    double share = random.nextDouble(0.1, 0.9);
    if (input.isInput(Input.Kind.TIME) || input.isInput(Input.Kind.ELAPSED)) {
      // A method may take it as an int, which must not come out as zero.
      return 1 + share;
    }
    if (Double.isFinite(range.upper())) {
      return range.upper() - share * Math.min(range.upper() - range.lower(), 1);
    }
    return Math.max(range.lower(), 0) + share;
  }
}
