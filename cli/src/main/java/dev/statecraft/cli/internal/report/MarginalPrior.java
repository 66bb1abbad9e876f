package dev.statecraft.cli.internal.report;

import dev.statecraft.dist.Continuous;
import dev.statecraft.dist.Distributions;
import dev.statecraft.spi.Parameter;
import dev.statecraft.spi.PriorSpec;
import dev.statecraft.spi.PriorSpec.Family;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** What can be said of one number's prior, with the other parameters integrated out. */
sealed interface MarginalPrior {
  /** A formula. If it is improper, its scale means nothing. */
  record Exact(DoubleUnaryOperator density, double lower, double upper, boolean proper)
      implements MarginalPrior {}

  /**
   * Draws.
   *
   * @param borrowed whether they rest on the posterior of a parameter that has no proper prior
   */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  record Simulated(double[] draws, boolean borrowed) implements MarginalPrior {}

  /** Nothing, for the reason that the sentence gives. */
  record Unknown(String reason) implements MarginalPrior {}

  /** The annotation's own density for an element, which takes no account of any ordering. */
  static Exact declared(Parameter<?> parameter, PriorSpec.Standard<?> prior, int element) {
    double[] a = arguments(prior, element);
    double end = Double.POSITIVE_INFINITY;
    return switch (prior.family()) {
      case FLAT -> new Exact(x -> 1, -end, end, false);
      case LOG_UNIFORM -> new Exact(x -> 1 / x, 0, end, false);
      case HALF_NORMAL, HALF_CAUCHY -> {
        Continuous whole = unfolded(prior.family(), a);
        yield new Exact(x -> 2 * Math.exp(whole.logDensity(x)), 0, end, true);
      }
      case BETA -> {
        Continuous unit = unfolded(Family.BETA, a);
        double width = a[3] - a[2];
        yield new Exact(
            x -> Math.exp(unit.logDensity((x - a[2]) / width)) / width, a[2], a[3], true);
      }
      case DIRICHLET -> {
        int first = element - element % rowLength(parameter);
        double others =
            IntStream.range(first, first + rowLength(parameter))
                .filter(i -> i != element)
                .mapToDouble(i -> arguments(prior, i)[0])
                .sum();
        yield exact(Distributions.beta(a[0], others));
      }
      default -> exact(unfolded(prior.family(), a));
    };
  }

  static int rowLength(Parameter<?> parameter) {
    return parameter.shape().isEmpty() ? 1 : parameter.shape().get(parameter.shape().size() - 1);
  }

  static double[] arguments(PriorSpec.Standard<?> prior, int element) {
    return prior.arguments().stream().mapToDouble(a -> a.get(element % a.size())).toArray();
  }

  /** The distribution that a proper prior folds, stretches or normalises. */
  static Continuous unfolded(Family family, double[] a) {
    return switch (family) {
      case HALF_NORMAL -> Distributions.normal(0, a[0]);
      case HALF_CAUCHY -> Distributions.studentT(1, 0, a[0]);
      case BETA -> Distributions.beta(a[0], a[1]);
      case DIRICHLET -> Distributions.gamma(a[0], 1);
      case NORMAL -> Distributions.normal(a[0], a[1]);
      case LOG_NORMAL -> Distributions.logNormal(a[0], a[1]);
      case STUDENT_T -> Distributions.studentT(a[0], a[1], a[2]);
      case UNIFORM -> Distributions.uniform(a[0], a[1]);
      case GAMMA -> Distributions.gamma(a[0], a[1]);
      case INVERSE_GAMMA -> Distributions.inverseGamma(a[0], a[1]);
      case EXPONENTIAL -> Distributions.exponential(a[0]);
      case FLAT, LOG_UNIFORM -> throw new IllegalArgumentException(family + " is improper");
    };
  }

  private static Exact exact(Continuous law) {
    return new Exact(x -> Math.exp(law.logDensity(x)), law.lower(), law.upper(), true);
  }
}
