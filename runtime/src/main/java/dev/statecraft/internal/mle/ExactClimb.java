package dev.statecraft.internal.mle;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * One climb of an exact likelihood. Rounds of quasi-Newton steps and walks to the bounds find the
 * peak, and Newton steps on the observed information finish it and show that it is one.
 */
final class ExactClimb<M> {
  private static final int MOST_ROUNDS = 60;
  private static final int MOST_NEWTON_STEPS = 6;
  private static final int PATIENCE = 25;
  private static final double SCALE_DIFFERENCE = 0.1;

  /** Differences in the log likelihood: that ends a climb, and that counts as none. */
  private static final double STEP_GAIN = 1e-9;

  private static final double LEVEL = 1e-6;

  /** The most that a Newton step may promise at a peak, which is then 0.015 errors away. */
  private static final double GAIN_LEFT = 1e-4;

  /** The curvature below which a point is a saddle, and not merely flat. */
  private static final double SADDLE = -1e-4;

  /** A peak this few doubles wide is a spike, whose height only rounding has limited. */
  private static final double SPIKE_ULPS = 1e4;

  private final ModelObjective<M> objective;
  private final Consumer<Peak> onTheWay;
  private final SearchPoint start;
  private SearchPoint point;
  private double[] scales;

  ExactClimb(ModelObjective<M> objective, SearchPoint start, Consumer<Peak> onTheWay) {
    this.objective = objective;
    this.onTheWay = onTheWay;
    this.start = start;
    point = start;
    scales = Scales.guess(start);
  }

  Peak run() {
    BoundaryWalk boundaryWalk = new BoundaryWalk(objective, LEVEL, PATIENCE);
    double height = objective.at(point.position());
    for (int round = 0; round < MOST_ROUNDS; round++) {
      onTheWay.accept(Peak.passing(point, height, 0));
      int[] sides = point.sides();
      scales = Scales.measure(objective, point, scales, SCALE_DIFFERENCE);
      point = Bfgs.climb(objective, point, scales, 30 + 5 * scales.length, STEP_GAIN);
      for (int j = 0; j < scales.length; j++) {
        BoundaryWalk.Outcome outcome = boundaryWalk.walk(point, j, scales[j]);
        point = outcome.point();
        if (outcome.unbounded()) {
          return unbounded(j);
        }
      }
      double before = height;
      height = objective.at(point.position());
      if (height - before < 10 * LEVEL && Arrays.equals(sides, point.sides())) {
        break;
      }
    }
    return isSpike() ? unbounded(mostShrunk()) : finish();
  }

  private Peak finish() {
    point = point.snapped(objective, 10 * LEVEL);
    scales = Scales.measure(objective, point, scales, SCALE_DIFFERENCE);
    Optional<List<PrincipalDirection>> found = ObservedInformation.at(objective, point, scales);
    for (int step = 0;
        step < MOST_NEWTON_STEPS && found.isPresent() && improve(found.get());
        step++) {
      found = ObservedInformation.at(objective, point, scales);
    }
    if (found.isEmpty()) {
      return end(found, Peak.Ending.UNSETTLED, List.of(Peak.wall(objective.fault())));
    }
    if (gainLeft(found.get()) < GAIN_LEFT
        && found.get().stream().allMatch(direction -> direction.curvature() > SADDLE)) {
      return end(found, Peak.Ending.CONVERGED, List.of());
    }
    return end(
        Optional.empty(),
        Peak.Ending.UNSETTLED,
        List.of(
            "The search stopped where the likelihood has no smooth maximum: it may be still rising"
                + " along a ridge, or have a kink or a jump. There are no standard errors."));
  }

  /** Takes a Newton step, if one is worth taking and loses nothing. */
  private boolean improve(List<PrincipalDirection> directions) {
    double[] next = point.position();
    for (PrincipalDirection direction : directions) {
      next =
          direction.flat() ? next : direction.from(next, direction.slope() / direction.curvature());
    }
    double height = objective.at(point.position());
    if (gainLeft(directions) < 1e-14 || objective.at(next) < height - 16 * Math.ulp(height)) {
      return false;
    }
    point = point.movedTo(next);
    return true;
  }

  private static double gainLeft(List<PrincipalDirection> directions) {
    return directions.stream()
        .mapToDouble(
            d -> d.flat() ? 0.1 * Math.abs(d.slope()) : d.slope() * d.slope() / (2 * d.curvature()))
        .sum();
  }

  private boolean isSpike() {
    return Arrays.stream(point.free())
        .anyMatch(
            j -> {
              double size = Math.abs(point.position()[j]);
              return scales[j]
                  < SPIKE_ULPS * Math.ulp(point.linear()[j] ? size : Math.max(1, size));
            });
  }

  /** The spread that has collapsed into a spike. */
  private int mostShrunk() {
    return IntStream.range(0, scales.length)
        .boxed()
        .min(
            Comparator.comparing(
                    (Integer j) -> point.linear()[j] || point.searchSpace().isOnSimplex(j))
                .thenComparingDouble(j -> point.position()[j] - start.position()[j]))
        .orElseThrow();
  }

  private Peak unbounded(int j) {
    int side = point.position()[j] < start.position()[j] ? -1 : 1;
    double limit =
        point.searchSpace().estimates(point.with(j, point.position()[j], side).limit(j))[j];
    return end(
        Optional.empty(),
        Peak.Ending.UNBOUNDED,
        List.of(
            "The likelihood is unbounded: it grows without limit as %s approaches %s, as it does when a model can fit some observations exactly."
                .formatted(point.searchSpace().name(j), MaximumWarnings.number(limit))));
  }

  private Peak end(
      Optional<List<PrincipalDirection>> directions, Peak.Ending ending, List<String> remarks) {
    return new Peak(point, objective.at(point.position()), 0, directions, ending, remarks);
  }
}
