package dev.statecraft.internal.mle;

import dev.statecraft.FilterKind;
import dev.statecraft.MleMethod;
import dev.statecraft.internal.mcmc.Workers;
import dev.statecraft.internal.mcmc.start.ModeEstimate;
import dev.statecraft.internal.mcmc.start.StartFinder;
import dev.statecraft.internal.prior.ParameterSpace;
import dev.statecraft.internal.prior.SearchSpace;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/**
 * Maximises a likelihood that can only be estimated: finds starts, climbs from each by Monte Carlo
 * EM or iterated filtering, and refines each distinct end that could be the highest.
 */
final class ParticleSearch<M> implements MaximumSearch {
  private static final String PHASE = "climbing";
  private static final int STARTS = 4;
  private static final int MOST_REFINED = 3;
  private static final int RANKING_RUNS = 16;

  /** The climbs need only a rough likelihood. */
  private static final double ROUGH_VARIANCE = 1.5;

  /** An end within this many standard errors of a peak, in every number, is on its slopes. */
  private static final double SLOPES = 4;

  private final TunedFilter<M> filter;
  private final ParameterSpace<M> space;
  private final int starts;
  private final List<Mode> modes = new ArrayList<>();
  private MethodChoice choice;
  private Optional<Peak> latest = Optional.empty();

  ParticleSearch(
      TunedFilter<M> filter, ParameterSpace<M> space, MethodChoice choice, OptionalInt starts) {
    this.filter = filter;
    this.space = space;
    this.choice = choice;
    this.starts = starts.orElse(STARTS);
  }

  @Override
  public void run(Workers workers) {
    List<SearchPoint> points = findStarts(workers);
    double[] best = points.get(0).position();
    rank(workers, points.subList(0, 1));
    filter.chooseKind(workers, best);
    filter.tune(workers, best, ROUGH_VARIANCE);
    int refined = 0;
    for (Peak end : rank(workers, climb(workers, points))) {
      if (!creditToKnownMode(end.point(), SLOPES)
          && refined < MOST_REFINED
          && couldBeHighest(end)) {
        refined++;
        Peak peak = new Refinement<>(filter, workers, end.point(), this::note).run();
        // A ridge takes in the peaks that lie on it, and not the other way round.
        boolean ridge =
            peak.directions().orElse(List.of()).stream().anyMatch(PrincipalDirection::flat);
        if (ridge || !creditToKnownMode(peak.point(), 1)) {
          modes.add(new Mode(new PeakEstimates(peak), 1));
          modes.sort(Comparator.comparingDouble(mode -> -mode.logLikelihood()));
        }
      }
    }
    workers.progress(Refinement.PHASE, 1);
  }

  @Override
  public List<Mode> modes() {
    return modes.isEmpty()
        ? latest.stream().map(peak -> new Mode(new PeakEstimates(peak), 1)).toList()
        : Mode.distinct(modes);
  }

  @Override
  public Map<String, Double> statistics() {
    Map<String, Double> statistics = new LinkedHashMap<>();
    statistics.put("starts", (double) starts);
    statistics.put("particles", (double) filter.particles());
    return statistics;
  }

  @Override
  public Optional<FilterKind> filter() {
    return Optional.of(filter.kind());
  }

  @Override
  public MethodChoice revised(MethodChoice first) {
    return choice;
  }

  /** High ground of the posterior, where the prior has kept each start off the plateaus. */
  private List<SearchPoint> findStarts(Workers workers) {
    List<ModeEstimate<M>> estimates = new ArrayList<>();
    while (estimates.size() < starts) {
      estimates.addAll(new StartFinder<>(filter.target(space), workers).find());
    }
    estimates.sort(Comparator.comparingDouble(estimate -> -estimate.logDensity()));
    SearchSpace<M> searchSpace = filter.searchSpace();
    return Stream.concat(ModeEstimate.distinct(estimates).stream(), estimates.stream())
        .distinct()
        .limit(starts)
        .map(estimate -> SearchPoint.of(searchSpace, searchSpace.positionOf(estimate.point())))
        .toList();
  }

  private List<SearchPoint> climb(Workers workers, List<SearchPoint> points) {
    List<SearchPoint> ends = new ArrayList<>();
    while (ends.size() < points.size()) {
      workers.progress(PHASE, ends.size() / (double) points.size());
      boolean byEm = choice.method() == MleMethod.MCEM;
      List<Optional<SearchPoint>> reached =
          workers.<SearchPoint, Optional<SearchPoint>>map(
              points.subList(ends.size(), Math.min(points.size(), ends.size() + STARTS)),
              (start, rng) ->
                  byEm
                      ? new MonteCarloEm<>(filter, rng).climb(start)
                      : Optional.of(IteratedFiltering.climb(filter, start, rng)));
      if (reached.stream().allMatch(Optional::isPresent)) {
        reached.forEach(end -> ends.add(end.orElseThrow()));
      } else {
        choice = choice.withoutDensity();
      }
    }
    workers.progress(PHASE, 1);
    return ends;
  }

  private List<Peak> rank(Workers workers, List<SearchPoint> points) {
    List<Peak> ranked = new ArrayList<>();
    for (SearchPoint point : points) {
      FilterRuns runs = filter.runs(workers, point.position(), RANKING_RUNS);
      ranked.add(Peak.passing(point, runs.logMean(), runs.mcse()));
    }
    ranked.sort(Comparator.comparingDouble(peak -> -peak.logLikelihood()));
    note(ranked.get(0));
    return ranked;
  }

  private boolean creditToKnownMode(SearchPoint point, double errors) {
    for (int m = 0; m < modes.size(); m++) {
      if (modes.get(m).peak().directions().isPresent()
          && modes.get(m).estimates().covers(point, errors)) {
        modes.set(m, modes.get(m).withMore(1));
        return true;
      }
    }
    return false;
  }

  /** A climb ends below its peak by up to about half a unit for each number. */
  private boolean couldBeHighest(Peak end) {
    return modes.isEmpty()
        || end.logLikelihood() + 5 + space.dimension() > modes.get(0).logLikelihood();
  }

  private void note(Peak passing) {
    latest = Optional.of(passing);
  }
}
