package dev.statecraft.internal.mle;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * One climb of an exact likelihood. Rounds of quasi-Newton steps and walks to the edges find the
 * peak, and Newton steps on the observed information finish it and show that it is one.
 */
final class Ascent<M> {
  private static final int MOST_ROUNDS = 60;
  private static final int MOST_NEWTON_STEPS = 6;
  private static final int PATIENCE = 25;
  private static final double BEND = 0.1;

  /** Differences in the log likelihood: that ends a climb, and that counts as none. */
  private static final double STEP_GAIN = 1e-9;

  private static final double LEVEL = 1e-6;

  /** The most that a Newton step may promise at a peak, which is then 0.015 errors away. */
  private static final double GAIN_LEFT = 1e-4;

  /** The bend below which a point is a saddle, and not merely flat. */
  private static final double SADDLE = -1e-4;

  /** A peak this few doubles wide is a spike, whose height only rounding has limited. */
  private static final double SPIKE_ULPS = 1e4;

  private final Terrain<M> terrain;
  private final Consumer<Peak> onTheWay;
  private final Place start;
  private Place place;
  private double[] scales;

  Ascent(Terrain<M> terrain, Place start, Consumer<Peak> onTheWay) {
    this.terrain = terrain;
    this.onTheWay = onTheWay;
    this.start = start;
    place = start;
    scales = Scales.guess(start);
  }

  Peak run() {
    Edges edges = new Edges(terrain, LEVEL, PATIENCE);
    double height = terrain.at(place.position());
    for (int round = 0; round < MOST_ROUNDS; round++) {
      onTheWay.accept(Peak.passing(place, height, 0));
      int[] sides = place.sides();
      scales = Scales.measure(terrain, place, scales, BEND);
      place = QuasiNewton.climb(terrain, place, scales, 30 + 5 * scales.length, STEP_GAIN);
      for (int j = 0; j < scales.length; j++) {
        Edges.Outcome outcome = edges.walk(place, j, scales[j]);
        place = outcome.place();
        if (outcome.unbounded()) {
          return unbounded(j);
        }
      }
      double before = height;
      height = terrain.at(place.position());
      if (height - before < 10 * LEVEL && Arrays.equals(sides, place.sides())) {
        break;
      }
    }
    return isSpike() ? unbounded(mostShrunk()) : finish();
  }

  private Peak finish() {
    place = place.snapped(terrain, 10 * LEVEL);
    scales = Scales.measure(terrain, place, scales, BEND);
    Optional<List<Direction>> found = Information.at(terrain, place, scales);
    for (int step = 0;
        step < MOST_NEWTON_STEPS && found.isPresent() && improve(found.get());
        step++) {
      found = Information.at(terrain, place, scales);
    }
    if (found.isEmpty()) {
      return end(found, Peak.Ending.UNSETTLED, List.of(Peak.wall(terrain.fault())));
    }
    if (gainLeft(found.get()) < GAIN_LEFT
        && found.get().stream().allMatch(direction -> direction.bend() > SADDLE)) {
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
  private boolean improve(List<Direction> directions) {
    double[] next = place.position();
    for (Direction direction : directions) {
      next = direction.flat() ? next : direction.from(next, direction.slope() / direction.bend());
    }
    double height = terrain.at(place.position());
    if (gainLeft(directions) < 1e-14 || terrain.at(next) < height - 16 * Math.ulp(height)) {
      return false;
    }
    place = place.movedTo(next);
    return true;
  }

  private static double gainLeft(List<Direction> directions) {
    return directions.stream()
        .mapToDouble(
            d -> d.flat() ? 0.1 * Math.abs(d.slope()) : d.slope() * d.slope() / (2 * d.bend()))
        .sum();
  }

  private boolean isSpike() {
    return Arrays.stream(place.free())
        .anyMatch(
            j -> {
              double size = Math.abs(place.position()[j]);
              return scales[j]
                  < SPIKE_ULPS * Math.ulp(place.linear()[j] ? size : Math.max(1, size));
            });
  }

  /** The spread that has collapsed into a spike. */
  private int mostShrunk() {
    return IntStream.range(0, scales.length)
        .boxed()
        .min(
            Comparator.comparing((Integer j) -> place.linear()[j] || place.chart().isOnSimplex(j))
                .thenComparingDouble(j -> place.position()[j] - start.position()[j]))
        .orElseThrow();
  }

  private Peak unbounded(int j) {
    int side = place.position()[j] < start.position()[j] ? -1 : 1;
    double limit = place.chart().estimates(place.with(j, place.position()[j], side).limit(j))[j];
    return end(
        Optional.empty(),
        Peak.Ending.UNBOUNDED,
        List.of(
            "The likelihood is unbounded: it grows without limit as %s approaches %s, as it does when a model can fit some observations exactly."
                .formatted(place.chart().name(j), Remarks.number(limit))));
  }

  private Peak end(Optional<List<Direction>> directions, Peak.Ending ending, List<String> remarks) {
    return new Peak(place, terrain.at(place.position()), 0, directions, ending, remarks);
  }
}
