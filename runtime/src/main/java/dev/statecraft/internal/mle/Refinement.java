package dev.statecraft.internal.mle;

import dev.statecraft.internal.diagnostics.SummaryTable;
import dev.statecraft.internal.mcmc.Workers;
import dev.statecraft.spi.RandomStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the top of a peak and its curvature, from a polynomial fitted to estimates of the log
 * likelihood around it. It moves and reshapes its design until the fit has its maximum in the
 * middle, and then adds points until the Monte Carlo error is small beside the standard errors.
 *
 * <p>This judges convergence by the likelihood itself, whichever method led here. Louis's identity
 * would need a density, and is a small difference of large terms when a path says much more about
 * the parameters than the data do.
 */
final class Refinement<M> {
  static final String PHASE = "refining";
  private static final int MOST_ROUNDS = 60;
  private static final int MOST_ROUNDS_FOR_HEIGHT = 8;
  private static final int MOST_RESTARTS = 2;
  private static final int MOST_POINTS = 8000;
  private static final int FINAL_RUNS = 160;
  private static final int ROUNDS_BETWEEN_WALKS = 6;
  private static final int WALK_RUNS = 192;
  private static final int WALK_PATIENCE = 5;
  private static final double BEND = 4;

  /** Above this variance, the log of an estimate is too skewed for the fit to be trusted. */
  private static final double TOO_NOISY = 2;

  private final Filtering<M> filtering;
  private final Workers workers;
  private final Consumer<Peak> onTheWay;
  private Place place;
  private double[] scales;
  private double variance;
  private double impossibleShare;
  private boolean holdsPins;
  private boolean wantsErrors = true;
  private Optional<String> fault = Optional.empty();

  private record Batch(List<Design.Trial> trials, Optional<String> fault) {}

  Refinement(Filtering<M> filtering, Workers workers, Place start, Consumer<Peak> onTheWay) {
    this.filtering = filtering;
    this.workers = workers;
    this.onTheWay = onTheWay;
    place = start;
    scales = Scales.guess(start);
  }

  /** The highest point at which the pinned coordinates stay where they are. */
  private Peak holding(Place start, boolean withErrors) {
    Refinement<M> profile = new Refinement<>(filtering, workers, start, passing -> {});
    profile.holdsPins = true;
    profile.wantsErrors = withErrors;
    return profile.fit();
  }

  Peak run() {
    workers.progress(PHASE, 0);
    Peak peak = fit();
    for (int restart = 0; peak.ending() == Peak.Ending.CONVERGED; restart++) {
      onTheWay.accept(peak);
      peak = Ridge.check(peak, start -> holding(start, false), start -> holding(start, true));
      if (peak.ending() == Peak.Ending.CONVERGED || restart == MOST_RESTARTS) {
        break;
      }
      place = peak.place();
      peak = fit();
    }
    return peak.place().pinned().length == 0 ? peak : snapped(peak);
  }

  private Peak snapped(Peak peak) {
    Place last =
        peak.place()
            .snapped(
                position -> filtering.runs(workers, position, 4 * Filtering.SHARES).logMean(),
                0.05 + Math.sqrt(Math.min(variance, TOO_NOISY)));
    Runs runs = filtering.runs(workers, last.position(), FINAL_RUNS);
    return new Peak(
        last, runs.logMean(), runs.mcse(), peak.directions(), peak.ending(), peak.remarks());
  }

  private Peak fit() {
    Design design = newDesign();
    Optional<Steering> settled = Optional.empty();
    int lastWalk = -ROUNDS_BETWEEN_WALKS;
    int batch = 0;
    for (int round = 0; round < (wantsErrors ? MOST_ROUNDS : MOST_ROUNDS_FOR_HEIGHT); round++) {
      boolean finished = settled.isPresent() && batch == 0;
      if (!holdsPins && round - lastWalk >= (finished ? 2 : ROUNDS_BETWEEN_WALKS)) {
        lastWalk = round;
        if (walkToEdges(design)) {
          if (place.free().length == 0) {
            return conclude(Optional.empty(), true);
          }
          design = newDesign();
          finished = false;
          batch = 0;
        }
      }
      if (finished) {
        return conclude(settled, true);
      }
      settled = Optional.empty();

      int least = Math.max(48, 3 * Surface.terms(design.dimension()).size());
      sample(design, Math.max(least, batch));
      batch = 0;
      if (impossibleShare > 0.25) {
        design.shrink();
      } else if (wantsErrors
          && variance > 2 * Filtering.WANTED_VARIANCE
          && filtering.grow(variance / Filtering.WANTED_VARIANCE)) {
        design = newDesign();
      } else {
        Steering steering = steer(design);
        double shortfall = shortfall(steering);
        if (steering.isSettled()) {
          settled = Optional.of(steering);
          workers.progress(PHASE, Math.min(0.95, 1 / shortfall));
        }
        // A fit that is too vague to show the way needs more points as much as a settled one does.
        if ((settled.isPresent() && shortfall > 1) || shortfall > 16) {
          double more = design.size() * Math.min(2, 1.1 * shortfall - 1);
          batch = (int) Math.max(0, Math.min(more, MOST_POINTS + least - design.size()));
        }
        if (settled.isEmpty() && design.size() >= MOST_POINTS + least) {
          break;
        }
      }
    }
    return conclude(settled, false);
  }

  /** A peak's height alone needs far fewer points than its place and curvature do. */
  private double shortfall(Steering steering) {
    return steering.shortfall() / (wantsErrors ? 1 : 16);
  }

  /** Moves the design by its fit, and returns the last fit. */
  private Steering steer(Design design) {
    Steering steering = alone(rng -> new Steering(design));
    steering.recentre();
    if (steering.isSettled()) {
      // The curvature is wanted at the maximum, and not where the points were centred.
      steering = alone(rng -> new Steering(design));
      steering.recentre();
    }
    if (!steering.isSettled()) {
      steering.reshape();
    }
    Place next = design.centre();
    Runs runs = filtering.runs(workers, next.position(), Filtering.SHARES);
    if (Double.isFinite(runs.logMean())) {
      place = next;
      onTheWay.accept(Peak.passing(place, runs.logMean(), runs.mcse()));
    }
    return steering;
  }

  private Design newDesign() {
    double wanted = wantsErrors ? Filtering.WANTED_VARIANCE : Double.POSITIVE_INFINITY;
    variance = filtering.tune(workers, place.position(), wanted).variance();
    scales =
        alone(
            rng -> {
              Terrain<M> terrain = filtering.terrain(rng);
              return Scales.measure(at -> Runs.of(terrain, at, 4).logMean(), place, scales, BEND);
            });
    // The less noise, the closer the points can be, and the less a polynomial has to explain.
    double halfWidth = 1.2 * Math.pow(variance / Filtering.WANTED_VARIANCE, 0.25);
    return new Design(place, scales, Math.max(0.4, Math.min(1.2, halfWidth)));
  }

  private void sample(Design design, int count) {
    int each = (count + Filtering.SHARES - 1) / Filtering.SHARES;
    List<Batch> batches =
        workers.<Design, Batch>map(
            Collections.nCopies(Filtering.SHARES, design),
            (same, rng) -> {
              Terrain<M> terrain = filtering.terrain(rng);
              List<Design.Trial> trials =
                  Stream.generate(() -> Design.Trial.at(terrain, same.draw(rng)))
                      .limit(each)
                      .toList();
              return new Batch(trials, terrain.fault());
            });
    List<Design.Trial> trials = batches.stream().flatMap(batch -> batch.trials().stream()).toList();
    List<Design.Trial> possible = trials.stream().filter(t -> Double.isFinite(t.height())).toList();
    fault = batches.stream().flatMap(batch -> batch.fault().stream()).findFirst();
    impossibleShare = 1 - possible.size() / (double) trials.size();
    variance = possible.stream().mapToDouble(Design.Trial::variance).average().orElse(variance);
    design.add(possible);
  }

  /** Tries the ends of each loose or pinned coordinate, and says whether that changed the place. */
  private boolean walkToEdges(Design design) {
    Place before = place;
    double tolerance = 0.01 + 3 * Math.sqrt(Math.min(variance, TOO_NOISY) / WALK_RUNS);
    int[] doubtful =
        IntStream.concat(Arrays.stream(design.loose()), Arrays.stream(place.pinned())).toArray();
    for (int j : doubtful) {
      double here = filtering.runs(workers, place.position(), Filtering.SHARES).logMean();
      Objective precise =
          position -> {
            Runs runs = filtering.runs(workers, position, Filtering.SHARES);
            return Math.abs(runs.logMean() - here) < 2
                ? runs.and(filtering.runs(workers, position, WALK_RUNS - Filtering.SHARES))
                    .logMean()
                : runs.logMean();
          };
      place = new Edges(precise, tolerance, WALK_PATIENCE).walk(place, j, scales[j]).place();
    }
    return !Arrays.equals(before.sides(), place.sides())
        || Arrays.stream(place.free()).anyMatch(j -> before.position()[j] != place.position()[j]);
  }

  private Peak conclude(Optional<Steering> settled, boolean finished) {
    List<String> remarks = new ArrayList<>();
    if (impossibleShare > 0.05) {
      remarks.add(Peak.wall(fault));
    } else if (!finished && settled.isEmpty()) {
      remarks.add(
          "The search did not settle: the likelihood may be still rising along a ridge or towards a"
              + " bound, or be unbounded. There are no standard errors.");
    } else if (!finished || settled.filter(steering -> shortfall(steering) > 2).isPresent()) {
      remarks.add("The Monte Carlo error is still large beside the standard errors.");
    }
    if (variance > TOO_NOISY) {
      remarks.add(
          "The log likelihood has a variance of %s or more with %d particles, which is too noisy to maximise. Use more particles or a better filter."
              .formatted(SummaryTable.rounded(variance), filtering.particles()));
    }
    Peak.Ending ending = remarks.isEmpty() ? Peak.Ending.CONVERGED : Peak.Ending.UNSETTLED;

    Runs runs = filtering.runs(workers, place.position(), FINAL_RUNS);
    Optional<List<Direction>> directions =
        place.free().length == 0 ? Optional.of(List.of()) : settled.map(Steering::directions);
    return new Peak(place, runs.logMean(), runs.mcse(), directions, ending, remarks);
  }

  /** Long work runs on a worker, so that the caller's thread can keep the time limit. */
  private <R> R alone(Function<RandomStream, R> task) {
    return workers.<Integer, R>map(List.of(0), (only, rng) -> task.apply(rng)).get(0);
  }
}
