package dev.statecraft.internal.pilot;

import dev.statecraft.FilterKind;
import java.math.BigDecimal;
import java.math.MathContext;

/**
 * A fixed model of the work at each time of a series, so that no clock enters a choice. Its unit is
 * about one draw of one component of one particle. It has only to be right within a factor of two.
 *
 * @param fixed what does not depend on the number of particles
 */
record WorkModel(double fixed, double perParticle) {
  private static final double FILTER_STEP = 30;
  private static final double PARAMETER_UPDATE = 10;

  /** Fitting the Laplace approximation to a state of this many components, and drawing paths. */
  static WorkModel ofLaplace(int components) {
    // A scalar state has a recursion of its own, with no matrices.
    return components == 1
        ? new WorkModel(20, 4)
        : new WorkModel(
            40.0 * components * components + 4 * Math.pow(components, 3),
            4 + 2.0 * components * components);
  }

  static WorkModel ofFilter(FilterKind kind, int components) {
    return switch (kind) {
      case TWISTED -> ofLaplace(components);
      case GUIDED -> new WorkModel(2 * FILTER_STEP, 2.0 * (1 + components));
      case AUXILIARY -> new WorkModel(3 * FILTER_STEP, 3.0 * (1 + components));
      case AUTO, IMPORTANCE, BOOTSTRAP -> new WorkModel(FILTER_STEP, 1 + components);
    };
  }

  /** A conditional filter also weighs each ancestor, and keeps its particles' past. */
  static WorkModel ofConditionalFilter(int components) {
    return ofFilter(FilterKind.AUXILIARY, components);
  }

  /** A Gibbs sweep whose path update takes this work. */
  WorkModel withUpdatesOf(int coordinates) {
    return new WorkModel(fixed + PARAMETER_UPDATE * coordinates, perParticle);
  }

  double with(double particles) {
    return fixed + perParticle * particles;
  }

  /** The estimates that Metropolis-Hastings takes for an effective draw, at a variance of 1. */
  static double estimatesPerDraw(int coordinates) {
    return 8 + 4.0 * coordinates;
  }

  /** To two digits, which is more than is known. */
  static String format(double figure) {
    return new BigDecimal(figure).round(new MathContext(2)).stripTrailingZeros().toPlainString();
  }
}
