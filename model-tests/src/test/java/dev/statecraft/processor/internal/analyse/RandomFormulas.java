package dev.statecraft.processor.internal.analyse;

import dev.statecraft.StatecraftException;
import dev.statecraft.dist.Rng;
import dev.statecraft.processor.internal.family.Families;
import dev.statecraft.processor.internal.ir.Arithmetic;
import dev.statecraft.processor.internal.ir.Detail;
import dev.statecraft.processor.internal.ir.Expr;
import dev.statecraft.processor.internal.ir.Graph;
import dev.statecraft.processor.internal.ir.Op;
import dev.statecraft.processor.internal.ir.Type;
import dev.statecraft.processor.internal.ir.Walk;
import dev.statecraft.processor.internal.source.Position;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;

/** Makes random expressions of some leaves, and evaluates them with the runtime's samplers. */
record RandomFormulas(Random random, Graph graph, Position position) {
  private static final List<Op> UNARY =
      List.of(
          Op.NEGATE, Op.ABS, Op.EXP, Op.EXPM1, Op.LOG, Op.LOG1P, Op.SQRT, Op.TANH, Op.ATAN, Op.SIN,
          Op.COS, Op.SIGNUM, Op.FLOOR, Op.CEIL, Op.RINT);
  private static final List<Op> ON_BOTH =
      List.of(Op.ADD, Op.SUBTRACT, Op.MULTIPLY, Op.DIVIDE, Op.REMAINDER, Op.MIN, Op.MAX);
  private static final List<Double> NUMBERS = List.of(0.0, 1.0, -1.0, 2.0, 0.1, -3.0, 49.0);

  Expr make(Type type, List<Expr> leaves, int depth) {
    if (depth == 0) {
      return random.nextInt(3) == 0 ? graph.constant(type, any(NUMBERS)) : any(leaves).as(type);
    }
    Supplier<Expr> same = () -> make(type, leaves, random.nextInt(depth));
    Supplier<Expr> real = () -> make(Type.DOUBLE, leaves, random.nextInt(depth));
    Expr a = same.get();
    boolean whole = type == Type.INT;
    return switch (random.nextInt(9)) {
      case 0, 1 -> a.apply(whole ? any(List.of(Op.NEGATE, Op.ABS)) : any(UNARY));
      case 2 -> real.get().lessThan(real.get()).select(a, same.get());
      case 3 -> a.apply(whole ? Op.FLOOR_MOD : any(List.of(Op.POW, Op.HYPOT)), same.get());
      case 4 -> a.apply(any(ON_BOTH), a);
      case 5 ->
          whole
              ? draw(any(List.of("poisson", "bernoulli", "binomial")), a, real.get())
              : draw(
                  any(List.of("normal", "uniform", "gamma", "beta", "logNormal")), a, real.get());
      default -> a.apply(any(ON_BOTH), same.get());
    };
  }

  private Expr draw(String name, Expr first, Expr last) {
    List<Expr> args =
        name.equals("poisson") || name.equals("bernoulli")
            ? List.of(graph.truth(true), last)
            : List.of(graph.truth(true), first, last);
    return graph.make(
        Op.DRAW,
        Families.named(name).orElseThrow().type(),
        args,
        new Detail.Site(graph.freshId(), name, position, Set.of()));
  }

  private <T> T any(List<T> options) {
    return options.get(random.nextInt(options.size()));
  }

  /** The value of each part, as far as none throws, overflows or becomes infinite. */
  static Map<Expr, Number> evaluate(List<Expr> roots, Map<Expr, Number> inputs, Rng rng) {
    Map<Expr, Number> values = new HashMap<>(inputs);
    for (Expr expr : Walk.postOrder(roots)) {
      if (expr.op() != Op.INPUT && values.keySet().containsAll(expr.args())) {
        compute(expr, expr.args().stream().map(values::get).toList(), rng)
            .filter(value -> !(Math.abs(value.doubleValue()) > 1e9))
            .ifPresent(
                value -> values.put(expr, expr.graph().constant(expr.type(), value).number()));
      }
    }
    return values;
  }

  private static Optional<Number> compute(Expr expr, List<Number> args, Rng rng) {
    try {
      return Optional.ofNullable(
          switch (expr.op()) {
            case CONSTANT -> expr.number();
            case SELECT -> args.get(2 - args.get(0).intValue());
            case DRAW ->
                sample(
                    Families.of(expr).name(),
                    args.get(1).doubleValue(),
                    args.get(args.size() - 1).doubleValue(),
                    rng);
            default -> Arithmetic.apply(expr.op(), expr.type(), args);
          });
    } catch (IllegalArgumentException | StatecraftException invalid) {
      return Optional.empty();
    }
  }

  private static double sample(String family, double a, double b, Rng rng) {
    return switch (family) {
      case "normal" -> rng.normal(a, b);
      case "uniform" -> rng.uniform(a, b);
      case "gamma" -> rng.gamma(a, b);
      case "beta" -> rng.beta(a, b);
      case "logNormal" -> rng.logNormal(a, b);
      case "poisson" -> rng.poisson(a);
      case "bernoulli" -> rng.bernoulli(a);
      default -> rng.binomial((int) a, b);
    };
  }
}
