package dev.statecraft.internal.mle;

import dev.statecraft.internal.diagnostics.NumberText;
import dev.statecraft.internal.mcmc.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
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
  private static final double SCALE_DIFFERENCE = 4;

  /** Above this variance, the log of an estimate is too skewed for the fit to be trusted. */
  private static final double TOO_NOISY = 2;

  private final TunedFilter<M> filter;
  private final Workers workers;
  private final Consumer<Peak> onTheWay;
  private SearchPoint point;
  private double[] scales;
  private double variance;
  private double impossibleShare;
  private boolean holdsPins;
  private boolean wantsErrors = true;
  private Optional<String> fault = Optional.empty();

  private record Batch(List<TrialDesign.Trial> trials, Optional<String> fault) {}

  Refinement(TunedFilter<M> filter, Workers workers, SearchPoint start, Consumer<Peak> onTheWay) {
    this.filter = filter;
    this.workers = workers;
    this.onTheWay = onTheWay;
    point = start;
    scales = Scales.guess(start);
  }

  /** The highest point at which the pinned coordinates stay where they are. */
  private Peak holding(SearchPoint start, boolean withErrors) {
    Refinement<M> profile = new Refinement<>(filter, workers, start, passing -> {});
    profile.holdsPins = true;
    profile.wantsErrors = withErrors;
    return profile.fit();
  }

  Peak run() {
    workers.progress(PHASE, 0);
    Peak peak = fit();
    for (int restart = 0; peak.ending() == Peak.Ending.CONVERGED; restart++) {
      onTheWay.accept(peak);
      peak = RidgeCheck.check(peak, start -> holding(start, false), start -> holding(start, true));
      if (peak.ending() == Peak.Ending.CONVERGED || restart == MOST_RESTARTS) {
        break;
      }
      point = peak.point();
      peak = fit();
    }
    return peak.point().pinned().length == 0 ? peak : snapped(peak);
  }

  private Peak snapped(Peak peak) {
    SearchPoint last =
        peak.point()
            .snapped(
                position -> filter.runs(workers, position, 4 * TunedFilter.SHARES).logMean(),
                0.05 + Math.sqrt(Math.min(variance, TOO_NOISY)));
    FilterRuns runs = filter.runs(workers, last.position(), FINAL_RUNS);
    return new Peak(
        last, runs.logMean(), runs.mcse(), peak.directions(), peak.ending(), peak.remarks());
  }

  private Peak fit() {
    TrialDesign design = newDesign();
    Optional<DesignSteering> settled = Optional.empty();
    int lastWalk = -ROUNDS_BETWEEN_WALKS;
    int batch = 0;
    for (int round = 0; round < (wantsErrors ? MOST_ROUNDS : MOST_ROUNDS_FOR_HEIGHT); round++) {
      boolean finished = settled.isPresent() && batch == 0;
      if (!holdsPins && round - lastWalk >= (finished ? 2 : ROUNDS_BETWEEN_WALKS)) {
        lastWalk = round;
        if (walkToBoundaries(design)) {
          if (point.free().length == 0) {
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

      int least = Math.max(48, 3 * ResponseSurface.terms(design.dimension()).size());
      sample(design, Math.max(least, batch));
      batch = 0;
      if (impossibleShare > 0.25) {
        design.shrink();
      } else if (wantsErrors
          && variance > 2 * TunedFilter.WANTED_VARIANCE
          && filter.grow(variance / TunedFilter.WANTED_VARIANCE)) {
        design = newDesign();
      } else {
        DesignSteering steering = steer(design);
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
  private double shortfall(DesignSteering steering) {
    return steering.shortfall() / (wantsErrors ? 1 : 16);
  }

  /**
   * Moves the design by its fit, and returns the last fit. Fitting is long work, so it runs on a
   * worker while the caller keeps the time limit.
   */
  private DesignSteering steer(TrialDesign design) {
    DesignSteering steering = workers.one(rng -> new DesignSteering(design));
    steering.recentre();
    if (steering.isSettled()) {
      // The curvature is wanted at the maximum, and not where the points were centred.
      steering = workers.one(rng -> new DesignSteering(design));
      steering.recentre();
    }
    if (!steering.isSettled()) {
      steering.reshape();
    }
    SearchPoint next = design.centre();
    FilterRuns runs = filter.runs(workers, next.position(), TunedFilter.SHARES);
    if (Double.isFinite(runs.logMean())) {
      point = next;
      onTheWay.accept(Peak.passing(point, runs.logMean(), runs.mcse()));
    }
    return steering;
  }

  private TrialDesign newDesign() {
    double wanted = wantsErrors ? TunedFilter.WANTED_VARIANCE : Double.POSITIVE_INFINITY;
    variance = filter.tune(workers, point.position(), wanted).variance();
    scales =
        workers.one(
            rng -> {
              ModelObjective<M> objective = filter.objective(rng);
              return Scales.measure(
                  at -> FilterRuns.of(objective, at, 4).logMean(), point, scales, SCALE_DIFFERENCE);
            });
    // The less noise, the closer the points can be, and the less a polynomial has to explain.
    double halfWidth = 1.2 * Math.pow(variance / TunedFilter.WANTED_VARIANCE, 0.25);
    return new TrialDesign(point, scales, Math.max(0.4, Math.min(1.2, halfWidth)));
  }

  private void sample(TrialDesign design, int count) {
    int each = (count + TunedFilter.SHARES - 1) / TunedFilter.SHARES;
    List<Batch> batches =
        workers.<TrialDesign, Batch>map(
            Collections.nCopies(TunedFilter.SHARES, design),
            (same, rng) -> {
              ModelObjective<M> objective = filter.objective(rng);
              List<TrialDesign.Trial> trials =
                  Stream.generate(() -> TrialDesign.Trial.at(objective, same.draw(rng)))
                      .limit(each)
                      .toList();
              return new Batch(trials, objective.fault());
            });
    List<TrialDesign.Trial> trials =
        batches.stream().flatMap(batch -> batch.trials().stream()).toList();
    List<TrialDesign.Trial> possible =
        trials.stream().filter(t -> Double.isFinite(t.height())).toList();
    fault = batches.stream().flatMap(batch -> batch.fault().stream()).findFirst();
    impossibleShare = 1 - possible.size() / (double) trials.size();
    variance =
        possible.stream().mapToDouble(TrialDesign.Trial::variance).average().orElse(variance);
    design.add(possible);
  }

  /** Tries the ends of each loose or pinned coordinate, and says whether that moved the point. */
  private boolean walkToBoundaries(TrialDesign design) {
    SearchPoint before = point;
    double tolerance = 0.01 + 3 * Math.sqrt(Math.min(variance, TOO_NOISY) / WALK_RUNS);
    int[] doubtful =
        IntStream.concat(Arrays.stream(design.loose()), Arrays.stream(point.pinned())).toArray();
    for (int j : doubtful) {
      double here = filter.runs(workers, point.position(), TunedFilter.SHARES).logMean();
      Objective precise =
          position -> {
            FilterRuns runs = filter.runs(workers, position, TunedFilter.SHARES);
            return Math.abs(runs.logMean() - here) < 2
                ? runs.and(filter.runs(workers, position, WALK_RUNS - TunedFilter.SHARES)).logMean()
                : runs.logMean();
          };
      point = new BoundaryWalk(precise, tolerance, WALK_PATIENCE).walk(point, j, scales[j]).point();
    }
    return !Arrays.equals(before.sides(), point.sides())
        || Arrays.stream(point.free()).anyMatch(j -> before.position()[j] != point.position()[j]);
  }

  private Peak conclude(Optional<DesignSteering> settled, boolean finished) {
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
              .formatted(NumberText.rounded(variance), filter.particles()));
    }
    Peak.Ending ending = remarks.isEmpty() ? Peak.Ending.CONVERGED : Peak.Ending.UNSETTLED;

    FilterRuns runs = filter.runs(workers, point.position(), FINAL_RUNS);
    Optional<List<PrincipalDirection>> directions =
        point.free().length == 0 ? Optional.of(List.of()) : settled.map(DesignSteering::directions);
    return new Peak(point, runs.logMean(), runs.mcse(), directions, ending, remarks);
  }
}
