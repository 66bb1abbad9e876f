package dev.statecraft.internal.mle;

import dev.statecraft.FilterKind;
import dev.statecraft.MleMethod;
import dev.statecraft.internal.mcmc.Workers;
import dev.statecraft.internal.mcmc.start.ModeEstimate;
import dev.statecraft.internal.mcmc.start.StartFinder;
import dev.statecraft.internal.prior.Chart;
import dev.statecraft.internal.prior.ParameterSpace;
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
final class ParticleSearch<M> implements Search {
  private static final String PHASE = "climbing";
  private static final int STARTS = 4;
  private static final int MOST_REFINED = 3;
  private static final int RANKING_RUNS = 16;

  /** The climbs need only a rough likelihood. */
  private static final double ROUGH_VARIANCE = 1.5;

  /** An end within this many standard errors of a peak, in every number, is on its slopes. */
  private static final double SLOPES = 4;

  private final Filtering<M> filtering;
  private final ParameterSpace<M> space;
  private final int starts;
  private final List<Mode> modes = new ArrayList<>();
  private MethodChoice choice;
  private Optional<Peak> latest = Optional.empty();

  ParticleSearch(
      Filtering<M> filtering, ParameterSpace<M> space, MethodChoice choice, OptionalInt starts) {
    this.filtering = filtering;
    this.space = space;
    this.choice = choice;
    this.starts = starts.orElse(STARTS);
  }

  @Override
  public void run(Workers workers) {
    List<Place> places = findStarts(workers);
    double[] best = places.get(0).position();
    rank(workers, places.subList(0, 1));
    filtering.chooseKind(workers, best);
    filtering.tune(workers, best, ROUGH_VARIANCE);
    int refined = 0;
    for (Peak end : rank(workers, climb(workers, places))) {
      if (!creditToKnownMode(end.place(), SLOPES)
          && refined < MOST_REFINED
          && couldBeHighest(end)) {
        refined++;
        Peak peak = new Refinement<>(filtering, workers, end.place(), this::note).run();
        // A ridge takes in the peaks that lie on it, and not the other way round.
        boolean ridge = peak.directions().orElse(List.of()).stream().anyMatch(Direction::flat);
        if (ridge || !creditToKnownMode(peak.place(), 1)) {
          modes.add(new Mode(new Estimates(peak), 1));
          modes.sort(Comparator.comparingDouble(mode -> -mode.logLikelihood()));
        }
      }
    }
    workers.progress(Refinement.PHASE, 1);
  }

  @Override
  public List<Mode> modes() {
    return modes.isEmpty()
        ? latest.stream().map(peak -> new Mode(new Estimates(peak), 1)).toList()
        : Mode.distinct(modes);
  }

  @Override
  public Map<String, Double> statistics() {
    Map<String, Double> statistics = new LinkedHashMap<>();
    statistics.put("starts", (double) starts);
    statistics.put("particles", (double) filtering.particles());
    return statistics;
  }

  @Override
  public Optional<FilterKind> filter() {
    return Optional.of(filtering.kind());
  }

  @Override
  public MethodChoice revised(MethodChoice first) {
    return choice;
  }

  /** High ground of the posterior, where the prior has kept each start off the plateaus. */
  private List<Place> findStarts(Workers workers) {
    List<ModeEstimate<M>> summits = new ArrayList<>();
    while (summits.size() < starts) {
      summits.addAll(new StartFinder<>(filtering.target(space), workers).find());
    }
    summits.sort(Comparator.comparingDouble(summit -> -summit.logDensity()));
    Chart<M> chart = filtering.chart();
    return Stream.concat(ModeEstimate.distinct(summits).stream(), summits.stream())
        .distinct()
        .limit(starts)
        .map(summit -> Place.of(chart, chart.positionOf(summit.point())))
        .toList();
  }

  private List<Place> climb(Workers workers, List<Place> places) {
    List<Place> ends = new ArrayList<>();
    while (ends.size() < places.size()) {
      workers.progress(PHASE, ends.size() / (double) places.size());
      boolean byEm = choice.method() == MleMethod.MCEM;
      List<Optional<Place>> reached =
          workers.<Place, Optional<Place>>map(
              places.subList(ends.size(), Math.min(places.size(), ends.size() + STARTS)),
              (start, rng) ->
                  byEm
                      ? new MonteCarloEm<>(filtering, rng).climb(start)
                      : Optional.of(IteratedFiltering.climb(filtering, start, rng)));
      if (reached.stream().allMatch(Optional::isPresent)) {
        reached.forEach(end -> ends.add(end.orElseThrow()));
      } else {
        choice = choice.withoutDensity();
      }
    }
    workers.progress(PHASE, 1);
    return ends;
  }

  private List<Peak> rank(Workers workers, List<Place> places) {
    List<Peak> ranked = new ArrayList<>();
    for (Place place : places) {
      Runs runs = filtering.runs(workers, place.position(), RANKING_RUNS);
      ranked.add(Peak.passing(place, runs.logMean(), runs.mcse()));
    }
    ranked.sort(Comparator.comparingDouble(peak -> -peak.logLikelihood()));
    note(ranked.get(0));
    return ranked;
  }

  private boolean creditToKnownMode(Place place, double errors) {
    for (int m = 0; m < modes.size(); m++) {
      if (modes.get(m).peak().directions().isPresent()
          && modes.get(m).estimates().covers(place, errors)) {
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
