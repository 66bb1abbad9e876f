package dev.statecraft.internal.mle;

import java.util.Arrays;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * A BFGS ascent on central differences, in units of each coordinate's scale. Commons Math has no
 * quasi-Newton method, and its optimisers without derivatives cannot take impossible points.
 */
final class Bfgs {
  private static final double DIFFERENCE = 1e-4;

  /** The longest step in a logarithm or a logit. A longer one can land far out on a plateau. */
  private static final double LONGEST_STEP = 2;

  private static final double SUFFICIENT_SHARE = 1e-4;
  private static final int MOST_TRIALS = 30;

  private final Objective objective;
  private final SearchPoint start;
  private final int[] free;
  private final double[] scales;
  private double[] position;
  private double height;

  private Bfgs(Objective objective, SearchPoint start, double[] scales) {
    this.objective = objective;
    this.start = start;
    this.free = start.free();
    this.scales = scales;
    position = start.position();
    height = objective.at(position);
  }

  /** Climbs until two steps in a row gain less than the tolerance. */
  static SearchPoint climb(
      Objective objective, SearchPoint start, double[] scales, int mostSteps, double tolerance) {
    Bfgs search = new Bfgs(objective, start, scales);
    if (search.free.length > 0 && Double.isFinite(search.height)) {
      search.run(mostSteps, tolerance);
    }
    return start.movedTo(search.position);
  }

  private void run(int mostSteps, double tolerance) {
    RealMatrix inverse = MatrixUtils.createRealIdentityMatrix(free.length);
    RealVector gradient = gradient();
    for (int step = 0, idle = 0; step < mostSteps && idle < 2; step++) {
      RealVector direction = inverse.operate(gradient);
      double before = height;
      double length = moveAlong(direction, direction.dotProduct(gradient));
      if (length == 0) {
        return;
      }
      idle = height - before < tolerance ? idle + 1 : 0;
      RealVector next = gradient();
      inverse = updated(inverse, direction.mapMultiply(length), gradient.subtract(next));
      gradient = next;
    }
  }

  private static RealMatrix updated(RealMatrix inverse, RealVector move, RealVector fall) {
    double curvature = move.dotProduct(fall);
    if (!(curvature > 1e-10 * move.getNorm() * fall.getNorm())) {
      return inverse;
    }
    RealVector image = inverse.operate(fall);
    RealVector unit = move.mapDivide(curvature);
    return inverse
        .add(unit.outerProduct(unit).scalarMultiply(curvature + fall.dotProduct(image)))
        .subtract(image.outerProduct(unit))
        .subtract(unit.outerProduct(image));
  }

  /** Moves by some multiple of a direction, and returns it; 0 if none gains. */
  private double moveAlong(RealVector direction, double slope) {
    double longest = Double.MAX_VALUE;
    for (int i = 0; i < free.length; i++) {
      if (!start.linear()[free[i]]) {
        longest =
            Math.min(longest, LONGEST_STEP / Math.abs(direction.getEntry(i) * scales[free[i]]));
      }
    }
    double[] origin = position;
    double base = height;
    double length = Math.min(1, longest);
    double taken = 0;
    for (int trial = 0; trial < MOST_TRIALS && slope > 0; trial++) {
      double[] next = origin.clone();
      for (int i = 0; i < free.length; i++) {
        next[free[i]] += length * direction.getEntry(i) * scales[free[i]];
      }
      double value = objective.at(next);
      if (value > height && value - base >= SUFFICIENT_SHARE * length * slope) {
        position = next;
        height = value;
        taken = length;
        if (value - base < 0.8 * length * slope || length >= longest) {
          break;
        }
        length = Math.min(longest, 3 * length);
      } else if (taken > 0 || length * slope < Math.ulp(base)) {
        break;
      } else {
        length *= 0.3;
      }
    }
    return taken;
  }

  private RealVector gradient() {
    return new ArrayRealVector(Arrays.stream(free).mapToDouble(this::slope).toArray(), false);
  }

  /** A slope that leads into a wall counts as none, so that the other coordinates can go on. */
  private double slope(int j) {
    double step = Math.max(DIFFERENCE * scales[j], 2 * Math.ulp(position[j]));
    double above = objective.beside(position, j, step);
    double below = objective.beside(position, j, -step);
    double change =
        Double.isFinite(above + below)
            ? (above - below) / 2
            : Math.max(0, above - height) - Math.max(0, below - height);
    return change * scales[j] / step;
  }
}
