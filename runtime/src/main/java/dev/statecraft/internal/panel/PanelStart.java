package dev.statecraft.internal.panel;

import dev.statecraft.DataException;
import dev.statecraft.ModelException;
import dev.statecraft.internal.limits.Interrupts;
import dev.statecraft.internal.mcmc.Likelihood;
import dev.statecraft.internal.mcmc.Target;
import dev.statecraft.internal.mcmc.Workers;
import dev.statecraft.internal.mcmc.proposal.Ellipsoid;
import dev.statecraft.internal.mcmc.start.ModeEstimate;
import dev.statecraft.internal.mcmc.start.StartFinder;
import dev.statecraft.internal.prior.Point;
import dev.statecraft.internal.prior.SplitSpace;
import dev.statecraft.spi.RandomStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** Starts chains from climbs on each series alone. */
final class PanelStart<M> {
  /** A chain also starts at a mode this far below a series' best, so that R-hat can show both. */
  private static final double RIVAL_GAP = 6;

  private static final int MOST_TRIES = 32;
  private static final int ESTIMATES = 32;

  private final SplitSpace<M> split;
  private final List<Target<M>> targets;
  private final List<List<ModeEstimate<M>>> summits = new ArrayList<>();
  private final int[] own;
  private int particles = 1;
  private Optional<ModelException> fault = Optional.empty();

  PanelStart(SplitSpace<M> split, List<Target<M>> targets, Workers workers) {
    this.split = split;
    this.targets = targets;
    this.own = split.own();
    for (Target<M> target : targets) {
      StartFinder<M> finder = new StartFinder<>(target, workers);
      List<ModeEstimate<M>> found = ModeEstimate.distinct(finder.find());
      summits.add(
          found.stream()
              .filter(summit -> summit.logDensity() >= found.get(0).logDensity() - RIVAL_GAP)
              .toList());
      fault = fault.or(finder::fault);
      particles = Math.max(particles, finder.particles());
    }
  }

  /** Enough for every series' climb. */
  int particles() {
    return particles;
  }

  /** The first fault of the model that a climb met. */
  Optional<ModelException> fault() {
    return fault;
  }

  PanelShapes shapes() {
    int[] common = split.common();
    double[] middle = median();
    List<Double> narrowed =
        IntStream.of(common)
            .mapToObj(
                j ->
                    StatUtils.percentile(
                            summits.stream()
                                .mapToDouble(all -> all.get(0).scales().get(j))
                                .toArray(),
                            50)
                        / Math.sqrt(summits.size()))
            .toList();
    return new PanelShapes(
        summits.stream().map(all -> ownShape(all.get(0))).toList(),
        common.length == 0
            ? Optional.empty()
            : Optional.of(Ellipsoid.upright(Subvectors.read(middle, common), narrowed)),
        RidgeSlopes.NONE);
  }

  /**
   * A position for each series. The first chain tries the series' median for the shared
   * coordinates, and the others one series' own. A series that rules those out supplies the next to
   * try.
   */
  List<double[]> positions(int chain, RandomStream rng) {
    List<Likelihood<M>> likelihoods =
        targets.stream().map(target -> target.likelihoods().apply(particles)).toList();
    double[] shared =
        chain == 0
            ? median()
            : summit((int) rng.uniform(0, summits.size()), chain).point().position();
    List<String> obstacles = new ArrayList<>();
    for (int attempt = 0; attempt < MOST_TRIES; attempt++) {
      List<double[]> positions = new ArrayList<>();
      for (int s = 0; s == positions.size() && s < summits.size(); s++) {
        possibleWith(shared, s, chain, likelihoods.get(s), obstacles, rng)
            .ifPresent(positions::add);
      }
      if (positions.size() == summits.size()) {
        return positions;
      }
      shared = summit(positions.size(), chain + attempt).point().position();
    }
    throw new DataException(
        (obstacles.isEmpty() ? "" : obstacles.get(obstacles.size() - 1) + "\n  ")
            + "The fit cannot start: each series is possible alone, but no shared parameters were found that suit them all. Mark more of the parameters @PerSeries");
  }

  private Optional<double[]> possibleWith(
      double[] shared,
      int series,
      int chain,
      Likelihood<M> likelihood,
      List<String> obstacles,
      RandomStream rng) {
    for (int attempt = 0; attempt < ESTIMATES; attempt++) {
      Interrupts.stopIfInterrupted();
      double[] position = shared.clone();
      Subvectors.write(
          Subvectors.read(summit(series, chain + attempt).point().position(), own), position, own);
      try {
        Point<M> point = split.whole().at(position);
        if (point != null) {
          if (likelihood.logLikelihood(point.model(), rng) > Double.NEGATIVE_INFINITY) {
            return Optional.of(position);
          }
          obstacles.add(likelihood.obstacle().description());
        }
      } catch (ModelException atGuess) {
        obstacles.add(String.valueOf(atGuess.getMessage()));
        break;
      }
    }
    return Optional.empty();
  }

  private ModeEstimate<M> summit(int series, int chain) {
    return summits.get(series).get(chain % summits.get(series).size());
  }

  private double[] median() {
    return IntStream.range(0, split.whole().dimension())
        .mapToDouble(
            j ->
                StatUtils.percentile(
                    IntStream.range(0, summits.size())
                        .mapToDouble(s -> summit(s, 0).point().position()[j])
                        .toArray(),
                    50))
        .toArray();
  }

  private Ellipsoid ownShape(ModeEstimate<M> summit) {
    return Ellipsoid.upright(
        Subvectors.read(summit.point().position(), own),
        IntStream.of(own).mapToObj(summit.scales()::get).toList());
  }
}
