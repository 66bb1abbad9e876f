package dev.statecraft.internal.mle;

import dev.statecraft.internal.diagnostics.NumberText;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;

/**
 * Tells a peak from a level ridge that curves. Both fall away along every straight line, so a
 * polynomial gives both a finite standard error. Only a profile of the likelihood shows which it
 * is.
 */
final class RidgeCheck {
  /** How many standard errors out the profile is taken. A quadratic falls by 1.1 there. */
  private static final double REACH = 1.5;

  /**
   * The falls below which the profile is level, noise apart, and a standard error half too small.
   */
  private static final double LEVEL = 0.04;

  private static final double SHALLOW = 0.28;

  private RidgeCheck() {}

  /**
   * The peak, with a flat direction or a remark if its profile calls for one; or else a higher
   * point, which has not converged.
   *
   * @param profile maximises over all but the pinned coordinates, well enough for the height
   * @param preciseProfile the same, well enough for the estimates and their errors too
   */
  static Peak check(
      Peak peak, Function<SearchPoint, Peak> profile, Function<SearchPoint, Peak> preciseProfile) {
    SearchPoint point = peak.point();
    List<PrincipalDirection> directions = peak.directions().orElseThrow();
    if (directions.size() < 2 || directions.stream().anyMatch(PrincipalDirection::flat)) {
      return peak;
    }
    int j = mostEntangled(point, directions);
    PrincipalDirection outward = new PrincipalDirection(regression(directions, j), 0, 0, 0, true);
    // A ridge may end on one side, so the higher of the two decides.
    Peak side =
        Stream.of(-REACH, REACH)
            .map(
                reach ->
                    profile.apply(held(point.movedTo(outward.from(point.position(), reach)), j)))
            .filter(end -> isProfile(end, j))
            .max(Comparator.comparingDouble(Peak::logLikelihood))
            .orElse(null);
    if (side == null || peak.logLikelihood() - side.logLikelihood() >= SHALLOW) {
      return peak;
    }
    double fall = peak.logLikelihood() - side.logLikelihood();
    double noise = LEVEL + 2.5 * Math.hypot(peak.mcse(), side.mcse());
    if (Math.abs(fall) < noise) {
      Peak middle = preciseProfile.apply(held(point, j));
      if (isProfile(middle, j)) {
        double[] chord = MathArrays.ebeSubtract(side.point().position(), middle.point().position());
        return flattened(middle, j, chord);
      }
    }
    String where =
        point.searchSpace().name(j)
            + " = "
            + NumberText.rounded(point.searchSpace().estimates(side.point().position())[j]);
    if (fall <= -noise) {
      return Peak.passing(released(side.point(), j), side.logLikelihood(), side.mcse())
          .remarking("The likelihood is still rising along a ridge, at " + where + ".");
    }
    return peak.remarking(
        "The standard errors understate the doubt: at %s the profile log likelihood is only %s lower."
            .formatted(where, NumberText.decimals(Math.max(0, fall), 2)));
  }

  private static Peak flattened(Peak middle, int j, double[] chord) {
    PrincipalDirection along =
        new PrincipalDirection(MathArrays.scale(1 / REACH, chord), 0, 0, 0, true);
    return new Peak(
        released(middle.point(), j),
        middle.logLikelihood(),
        middle.mcse(),
        middle.directions().map(rest -> Stream.concat(rest.stream(), Stream.of(along)).toList()),
        middle.ending(),
        middle.remarks());
  }

  private static SearchPoint released(SearchPoint point, int j) {
    return point.with(j, point.position()[j], 0);
  }

  private static SearchPoint held(SearchPoint point, int j) {
    return point.with(j, point.position()[j], -1);
  }

  /** A probability that has become the largest in its row is no longer held. */
  private static boolean isProfile(Peak end, int j) {
    return end.ending() == Peak.Ending.CONVERGED && end.point().sides()[j] != 0;
  }

  /** How every coordinate moves, on average, when one moves by a standard error. */
  private static double[] regression(List<PrincipalDirection> directions, int j) {
    double[] covariances = covariances(directions, j);
    return MathArrays.scale(1 / Math.sqrt(covariances[j]), covariances);
  }

  private static double[] covariances(List<PrincipalDirection> directions, int j) {
    return directions.stream()
        .map(
            direction ->
                MathArrays.scale(direction.step()[j] / direction.curvature(), direction.step()))
        .reduce(MathArrays::ebeAdd)
        .orElseThrow();
  }

  /** The coordinate whose squared correlations with the others add up to the most. */
  private static int mostEntangled(SearchPoint point, List<PrincipalDirection> directions) {
    ToDoubleFunction<Integer> entanglement =
        j -> {
          double[] moves = regression(directions, j);
          return Arrays.stream(point.free())
              .mapToDouble(k -> moves[k] * moves[k] / covariances(directions, k)[k])
              .sum();
        };
    return Arrays.stream(point.free())
        .boxed()
        .max(Comparator.comparingDouble(entanglement))
        .orElseThrow();
  }
}
