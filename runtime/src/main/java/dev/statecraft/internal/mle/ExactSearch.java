package dev.statecraft.internal.mle;

import dev.statecraft.internal.exact.ExactModel;
import dev.statecraft.internal.mcmc.Workers;
import dev.statecraft.internal.mcmc.start.ModeEstimate;
import dev.statecraft.internal.mcmc.start.StartFinder;
import dev.statecraft.internal.prior.ParameterSpace;
import dev.statecraft.internal.prior.Point;
import dev.statecraft.internal.prior.SearchSpace;
import dev.statecraft.spi.RandomStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Climbs an exact likelihood from many guesses, and from more while they disagree. */
final class ExactSearch<M> implements MaximumSearch {
  private static final String PHASE = "searching";
  private static final int ROUND = 8;
  private static final int LEAST_STARTS = 16;
  private static final int STARTS_AMONG_MODES = 48;
  private static final int MOST_STARTS = 160;

  /** The best peak is taken for the highest once it has been reached this often. */
  private static final int CONFIRMATIONS = 4;

  /** How far from 1 a vague prior's guesses may lie, in logs, taken in turn. */
  private static final double[] REACHES = {2, 4, 8};

  private static final int MOST_GUESSES = 60;

  private final ExactModel<M> model;
  private final ParameterSpace<M> space;
  private final SearchSpace<M> searchSpace;
  private final OptionalInt starts;
  private final List<Peak> peaks = new ArrayList<>();
  private volatile Optional<Peak> highest = Optional.empty();

  ExactSearch(ExactModel<M> model, ParameterSpace<M> space, OptionalInt starts) {
    this.model = model;
    this.space = space;
    this.searchSpace = space.searchSpace();
    this.starts = starts;
  }

  @Override
  public void run(Workers workers) {
    workers.progress(PHASE, 0);
    for (int tried = 0, wanted = wanted(0); tried < wanted; wanted = wanted(tried)) {
      int count = Math.min(ROUND, wanted - tried);
      workers
          .<Integer, Optional<Peak>>map(
              IntStream.range(tried, tried + count).boxed().toList(), this::climbFromGuess)
          .forEach(peak -> peak.ifPresent(peaks::add));
      if (peaks.isEmpty()) {
        // The samplers' search tries harder, and knows how to say why nothing is possible.
        List<ModeEstimate<M>> estimates = new StartFinder<>(model.target(space), workers).find();
        peaks.addAll(
            workers.<ModeEstimate<M>, Peak>map(
                estimates,
                (estimate, rng) ->
                    climb(objective(rng), searchSpace.positionOf(estimate.point()))));
      }
      tried += count;
      workers.progress(PHASE, tried / (double) Math.max(tried, wanted(tried)));
    }
  }

  /** A spike is no estimate, so it counts only if there is nothing else. */
  @Override
  public List<Mode> modes() {
    List<Peak> bounded = peaks.stream().filter(p -> p.ending() != Peak.Ending.UNBOUNDED).toList();
    List<Peak> ends =
        !bounded.isEmpty() ? bounded : !peaks.isEmpty() ? peaks : highest.stream().toList();
    return Mode.distinct(ends.stream().map(end -> new Mode(new PeakEstimates(end), 1)).toList());
  }

  @Override
  public Map<String, Double> statistics() {
    return Map.of("starts", (double) Math.max(1, peaks.size()));
  }

  @Override
  public List<String> remarks() {
    List<Peak> spikes = peaks.stream().filter(p -> p.ending() == Peak.Ending.UNBOUNDED).toList();
    if (spikes.isEmpty()) {
      return List.of();
    }
    return List.of(
        spikes.size() == peaks.size()
            ? "There is no maximum, and the values shown are only where the search stopped. Hold that parameter, or give it a prior whose support ends sooner."
            : "%s %d of %d starts went that way. The estimate is the best of the others, and only a local maximum."
                .formatted(spikes.get(0).remarks().get(0), spikes.size(), peaks.size()));
  }

  private int wanted(int tried) {
    if (starts.isPresent() || tried < LEAST_STARTS) {
      return starts.orElse(LEAST_STARTS);
    }
    List<Mode> modes = modes();
    int atTop =
        modes.stream().filter(m -> m.tiesWith(modes.get(0).peak())).mapToInt(Mode::starts).sum();
    if (modes.get(0).peak().ending() == Peak.Ending.UNBOUNDED || atTop == peaks.size()) {
      return tried;
    }
    int more = atTop < CONFIRMATIONS ? Math.min(MOST_STARTS, tried + ROUND) : tried;
    return Math.max(STARTS_AMONG_MODES, more);
  }

  /** Single guesses are the most varied, and the best of several the most likely to be sane. */
  private Optional<Peak> climbFromGuess(int index, RandomStream rng) {
    ModelObjective<M> objective = objective(rng);
    double[] best = null;
    double bestHeight = Double.NEGATIVE_INFINITY;
    int wanted = index % 2 == 0 ? 8 : 1;
    for (int guess = 0; guess < MOST_GUESSES && wanted > 0; guess++) {
      Point<M> point = space.at(space.guess(rng, REACHES[(index + guess) % REACHES.length]));
      if (point != null) {
        double[] position = searchSpace.positionOf(point);
        double height = objective.at(position);
        wanted -= Double.isFinite(height) ? 1 : 0;
        best = height > bestHeight ? position : best;
        bestHeight = Math.max(bestHeight, height);
      }
    }
    return Optional.ofNullable(best).map(position -> climb(objective, position));
  }

  private ModelObjective<M> objective(RandomStream rng) {
    return ModelObjective.of(searchSpace, model.newFilter(), rng);
  }

  private Peak climb(ModelObjective<M> objective, double[] position) {
    return new ExactClimb<>(objective, SearchPoint.of(searchSpace, position), this::note).run();
  }

  private synchronized void note(Peak passing) {
    if (highest.filter(peak -> peak.logLikelihood() >= passing.logLikelihood()).isEmpty()) {
      highest = Optional.of(passing);
    }
  }
}
