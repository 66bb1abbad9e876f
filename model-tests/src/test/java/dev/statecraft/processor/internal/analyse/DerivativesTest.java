package dev.statecraft.processor.internal.analyse;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.statecraft.processor.internal.analyse.derivative.Derivatives;
import dev.statecraft.processor.internal.family.Families;
import dev.statecraft.processor.internal.ir.Arithmetic;
import dev.statecraft.processor.internal.ir.Expr;
import dev.statecraft.processor.internal.ir.Graph;
import dev.statecraft.processor.internal.ir.Input;
import dev.statecraft.processor.internal.ir.Op;
import dev.statecraft.processor.internal.ir.Type;
import dev.statecraft.processor.internal.ir.Walk;
import dev.statecraft.processor.internal.source.Position;
import dev.statecraft.spi.DensityMath;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Symbolic derivatives against Richardson's extrapolation of central differences. */
class DerivativesTest {
  private static final List<Op> UNARY =
      List.of(
          Op.NEGATE,
          Op.EXP,
          Op.EXPM1,
          Op.LOG,
          Op.LOG10,
          Op.LOG1P,
          Op.SQRT,
          Op.CBRT,
          Op.SIN,
          Op.COS,
          Op.TAN,
          Op.ASIN,
          Op.ACOS,
          Op.ATAN,
          Op.SINH,
          Op.COSH,
          Op.TANH,
          Op.TO_RADIANS,
          Op.TO_DEGREES,
          Op.LOG_GAMMA);
  private static final List<Op> BINARY =
      List.of(
          Op.ADD,
          Op.SUBTRACT,
          Op.MULTIPLY,
          Op.DIVIDE,
          Op.POW,
          Op.HYPOT,
          Op.ATAN2,
          Op.LOG_BETA,
          Op.LOG_GAMMA_RATIO);

  private static final Position NOWHERE = new Nowhere();

  private final Graph graph = new Graph();
  private final Expr x = graph.input(Type.DOUBLE, Input.Kind.STATE, 0, "x");
  private final Expr z = graph.input(Type.DOUBLE, Input.Kind.STATE, 1, "z");

  @Example
  void everySmoothOperation() {
    UNARY.forEach(op -> check(x.times(z).apply(op), 0.4, 0.7));
    BINARY.forEach(op -> check(x.apply(op, z), 0.4, 0.7));
    check(graph.call(Op.FMA, x, z, x.times(x)), 0.4, 0.7);
    check(x.apply(Op.POW, x.real(2)).times(z), 0, 0.7);
  }

  @Example
  void everyFamilyInEachArgument() {
    Expr count = graph.integer(2);
    Expr positive = x.times(z).apply(Op.EXP);
    Expr share = x.real(1).over(positive.plus(x.real(1)));
    Map<String, List<Expr>> laws =
        Map.ofEntries(
            Map.entry("normal", List.of(x, positive)),
            Map.entry("logNormal", List.of(x, positive)),
            Map.entry("studentT", List.of(positive, x, z)),
            Map.entry("gamma", List.of(positive, z)),
            Map.entry("inverseGamma", List.of(positive, z)),
            Map.entry("exponential", List.of(positive)),
            Map.entry("beta", List.of(positive, z)),
            Map.entry("poisson", List.of(positive)),
            Map.entry("negativeBinomial", List.of(positive, z)),
            Map.entry("binomial", List.of(graph.integer(5), share)),
            Map.entry("bernoulli", List.of(share)),
            Map.entry(
                "categorical",
                List.of(
                    x.real(0.5).times(share), x.real(1).minus(share), x.real(0.5).times(share))));
    laws.forEach(
        (name, args) -> {
          var family = Families.named(name).orElseThrow();
          Expr value =
              family.type() == Type.DOUBLE
                  ? x.real(0.3)
                  : name.equals("bernoulli") ? graph.integer(0) : count;
          check(family.logDensity(value, args), 0.4, 0.7);
        });
  }

  @Property(tries = 300, seed = "1")
  void randomExpressions(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    check(expression(random, 4), random.nextDouble(-1, 1), random.nextDouble(-1, 1));
  }

  @Example
  void kinksAndJumpsAreObstaclesOnlyInTheVariable() {
    for (Expr rough :
        List.of(
            x.apply(Op.ABS),
            x.apply(Op.MAX, x.real(0)),
            x.apply(Op.FLOOR),
            x.as(Type.INT).as(Type.DOUBLE),
            x.lessThan(x.real(0)).select(x, x.real(2)))) {
      assertThat(Derivatives.of(rough.times(z), x, NOWHERE).obstacle()).isPresent();
      assertThat(Derivatives.of(rough.times(z), z, NOWHERE).fact()).contains(rough);
    }
  }

  /** Operands are squeezed into (0.1, 0.9), where every operation is smooth. */
  private Expr expression(SplittableRandom random, int depth) {
    if (depth == 0) {
      return List.of(x, z, x.real(random.nextDouble(-1, 1))).get(random.nextInt(3));
    }
    Expr a = squeeze(expression(random, depth - 1));
    return random.nextBoolean()
        ? a.apply(UNARY.get(random.nextInt(UNARY.size())))
        : a.apply(
            BINARY.get(random.nextInt(BINARY.size())),
            squeeze(expression(random, random.nextInt(depth))));
  }

  private static Expr squeeze(Expr expr) {
    return expr.apply(Op.ATAN).times(expr.real(0.25)).plus(expr.real(0.5));
  }

  private void check(Expr function, double atX, double atZ) {
    for (Expr first : List.of(x, z)) {
      Expr slope = compare(function, first, atX, atZ);
      compare(slope, x, atX, atZ);
      compare(slope, z, atX, atZ);
    }
  }

  private Expr compare(Expr function, Expr variable, double atX, double atZ) {
    Expr derivative = Derivatives.of(function, variable, NOWHERE).fact().orElseThrow();
    DoubleUnaryOperator along =
        h -> variable.equals(x) ? value(function, atX + h, atZ) : value(function, atX, atZ + h);
    DoubleUnaryOperator central = h -> (along.applyAsDouble(h) - along.applyAsDouble(-h)) / (2 * h);
    double expected = (4 * central.applyAsDouble(1e-3) - central.applyAsDouble(2e-3)) / 3;
    assertThat(value(derivative, atX, atZ))
        .as("d/d%s of %s", variable, function)
        .isCloseTo(expected, within(1e-6 * (1 + Math.abs(expected))));
    return derivative;
  }

  private double value(Expr root, double atX, double atZ) {
    Map<Expr, Number> values =
        Walk.fold(
            List.of(root),
            (expr, args) -> {
              if (args.isEmpty()) {
                return expr.isConstant()
                    ? expr.number()
                    : Double.valueOf(expr.equals(x) ? atX : atZ);
              }
              return apply(expr, args);
            });
    return values.get(root).doubleValue();
  }

  private static Number apply(Expr expr, List<Number> args) {
    double a = args.get(0).doubleValue();
    double b = args.get(args.size() - 1).doubleValue();
    return switch (expr.op()) {
      case SELECT -> args.get(a == 1 ? 1 : 2);
      case LOG_GAMMA -> DensityMath.logGamma(a);
      case DIGAMMA -> DensityMath.digamma(a);
      case TRIGAMMA -> DensityMath.trigamma(a);
      case LOG_BETA -> DensityMath.logBeta(a, b);
      case LOG_GAMMA_RATIO -> DensityMath.logGammaRatio(a, b);
      case LOG_FACTORIAL -> DensityMath.logFactorial((int) a);
      case LOG_CHOOSE -> DensityMath.logChoose((int) a, (int) b);
      default -> requireNonNull(Arithmetic.apply(expr.op(), expr.type(), args));
    };
  }
}
