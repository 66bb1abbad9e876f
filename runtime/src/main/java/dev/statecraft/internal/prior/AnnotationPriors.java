package dev.statecraft.internal.prior;

import dev.statecraft.dist.Continuous;
import dev.statecraft.dist.Distributions;
import dev.statecraft.dist.Rng;
import dev.statecraft.spi.PriorSpec.Family;
import dev.statecraft.spi.PriorSpec.Standard;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The priors that are annotations. */
final class AnnotationPriors {
  private AnnotationPriors() {}

  static RowPrior row(Standard<?> spec, ParameterRow<?> row) {
    boolean ordered = row.parameter().ordered();
    List<double[]> arguments =
        IntStream.range(0, row.length()).mapToObj(i -> row.arguments(spec, i)).toList();
    if (spec.family() == Family.DIRICHLET) {
      return RowPrior.dirichlet(arguments.stream().mapToDouble(a -> a[0]).toArray(), ordered);
    }
    return RowPrior.independent(
        arguments.stream().map(a -> element(spec.family(), a)).toList(), ordered);
  }

  /** Whether a family integrates to one. */
  static boolean isProper(Family family) {
    return family != Family.FLAT && family != Family.LOG_UNIFORM;
  }

  private static Continuous element(Family family, double[] a) {
    return switch (family) {
      case NORMAL -> Distributions.normal(a[0], a[1]);
      case HALF_NORMAL -> positiveHalf(Distributions.normal(0, a[0]));
      case LOG_NORMAL -> Distributions.logNormal(a[0], a[1]);
      case STUDENT_T -> Distributions.studentT(a[0], a[1], a[2]);
      case HALF_CAUCHY -> positiveHalf(Distributions.studentT(1, 0, a[0]));
      case UNIFORM -> Distributions.uniform(a[0], a[1]);
      case BETA -> stretchedBeta(a[0], a[1], a[2], a[3]);
      case GAMMA -> Distributions.gamma(a[0], a[1]);
      case INVERSE_GAMMA -> Distributions.inverseGamma(a[0], a[1]);
      case EXPONENTIAL -> Distributions.exponential(a[0]);
      case FLAT -> new Unnormalised(Interval.REAL, x -> 0, rng -> Double.NaN);
      case LOG_UNIFORM -> new Unnormalised(Interval.POSITIVE, x -> -Math.log(x), rng -> Double.NaN);
      case DIRICHLET -> throw new IllegalArgumentException("a Dirichlet prior is on a whole row");
    };
  }

  private static Continuous positiveHalf(Continuous whole) {
    return new Unnormalised(
        Interval.POSITIVE, whole::logDensity, rng -> Math.abs(whole.sample(rng)));
  }

  /** Takes the gap to each bound from x itself, since rescaling x could round it onto one. */
  private static Continuous stretchedBeta(double a, double b, double lower, double upper) {
    return new Unnormalised(
        new Interval(lower, upper),
        x -> (a - 1) * Math.log(x - lower) + (b - 1) * Math.log(upper - x),
        rng -> lower + (upper - lower) * rng.beta(a, b));
  }

  /** A density without its constant, which is asked for only inside its support. */
  private record Unnormalised(
      Interval support, DoubleUnaryOperator formula, ToDoubleFunction<Rng> draw)
      implements Continuous {
    @Override
    public double logDensity(double x) {
      return formula.applyAsDouble(x);
    }

    @Override
    public double sample(Rng rng) {
      return draw.applyAsDouble(rng);
    }

    @Override
    public double lower() {
      return support.lower();
    }

    @Override
    public double upper() {
      return support.upper();
    }
  }
}
