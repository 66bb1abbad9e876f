package dev.statecraft.internal.panel;

import static dev.statecraft.internal.diagnostics.NumberText.rounded;

import dev.statecraft.internal.diagnostics.Diagnostics;
import dev.statecraft.internal.gibbs.Acceptance;
import dev.statecraft.internal.mcmc.Algorithm;
import dev.statecraft.internal.mcmc.Chain;
import dev.statecraft.internal.mcmc.Settings;
import dev.statecraft.internal.mcmc.Target;
import dev.statecraft.internal.mcmc.WarmUpRounds;
import dev.statecraft.internal.mcmc.Workers;
import dev.statecraft.internal.mcmc.metropolis.LikelihoodNoise;
import dev.statecraft.internal.mcmc.start.StartFinder;
import dev.statecraft.internal.prior.SplitSpace;
import dev.statecraft.internal.random.Streams;
import dev.statecraft.internal.store.StoreReader;
import dev.statecraft.internal.store.StoreWriter;
import dev.statecraft.spi.RandomStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One run on a panel whose series have parameters of their own: its start and its warm-up. */
final class PanelRun<M> implements Algorithm {

  private static final int LAST_PARTICLE_ROUND = 32;
  private static final int LEAST_ROUND = 128;
  private static final int LONGEST_ROUND = 2048;
  private static final int MOST_REVISIONS = 4;
  private static final int KEPT_IN_ROUND = 128;
  private static final int ESTIMATES = 6;
  private static final double ENOUGH_ESS = 50;
  private static final double STICKY = 4;

  private final String name;
  private final SplitSpace<M> split;
  private final List<Target<M>> targets;
  private final Settings<M> settings;
  private List<PanelChain<M>> chains = List.of();
  private Optional<PanelShapes> shapes = Optional.empty();
  private List<String> cautions;
  private int particles;
  private double variance;
  private int warmUpSteps;

  PanelRun(
      String name,
      SplitSpace<M> split,
      List<Target<M>> targets,
      Settings<M> settings,
      List<String> cautions) {
    this.cautions = cautions;
    this.name = name;
    this.split = split;
    this.targets = targets;
    this.settings = settings;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public List<? extends Chain> warmUp(Workers workers) {
    PanelStart<M> start = new PanelStart<>(split, targets, workers);
    Stream<String> avoided =
        start
            .fault()
            .map(fault -> StartFinder.warningOf(String.valueOf(fault.getMessage())))
            .stream();
    cautions = Stream.concat(cautions.stream(), avoided).toList();
    shapes = Optional.of(start.shapes());
    particles = settings.particles().orElse(start.particles());
    startAt(workers.<List<double[]>>mapIndices(settings.chains(), start::positions), workers);
    WarmUpRounds rounds = new WarmUpRounds(workers, LONGEST_ROUND);
    while (true) {
      List<List<List<double[]>>> draws = rounds.runNext(chains, this::runRound);
      // The step lengths are tuned to the shapes that they were used with.
      if (!rounds.hasNext() || (rounds.lastLength() >= LEAST_ROUND && hasMixed(draws))) {
        break;
      }
      PanelShapes learnt =
          shapes.orElseThrow().learn(split, draws.stream().flatMap(List::stream).toList());
      shapes = Optional.of(learnt);
      chains.forEach(chain -> chain.adapt(learnt));
      if (rounds.lastLength() <= LAST_PARTICLE_ROUND && !isExact()) {
        chooseParticles(workers);
      }
    }
    warmUpSteps = rounds.steps();
    variance = isExact() ? 0 : measureVariance(workers);
    chains.forEach(PanelChain::endWarmUp);
    return chains;
  }

  @Override
  public void save(StoreWriter out) {
    out.list(cautions, (caution, same) -> same.text(caution));
    shapes.orElseThrow().write(out.integer(particles).real(variance).integer(warmUpSteps));
    out.list(
        chains,
        (chain, same) -> same.list(chain.state().origins(), (origin, to) -> to.reals(origin)));
  }

  @Override
  public List<? extends Chain> restore(StoreReader in, Workers workers) {
    cautions = in.list(StoreReader::text);
    particles = in.integer();
    variance = in.real();
    warmUpSteps = in.integer();
    shapes = Optional.of(PanelShapes.read(in));
    startAt(in.list(chain -> chain.list(StoreReader::reals)), workers);
    chains.forEach(PanelChain::endWarmUp);
    return chains;
  }

  @Override
  public Map<String, Double> statistics() {
    Map<String, Double> statistics = new LinkedHashMap<>();
    if (!isExact()) {
      statistics.put("particles", (double) particles);
      statistics.put("logLikelihoodVariance", variance);
    }
    statistics.put(
        "seriesAcceptanceRate",
        Acceptance.rate(chains.stream().map(PanelChain::ofSeries).toList()));
    statistics.put(
        "sharedAcceptanceRate",
        Acceptance.rate(chains.stream().flatMap(chain -> chain.ofShared().stream()).toList()));
    statistics.values().removeIf(value -> value.isNaN());
    statistics.put("warmUpSteps", (double) warmUpSteps);
    return statistics;
  }

  @Override
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(cautions);
    if (variance > STICKY * wantedVariance()) {
      warnings.add(
          "With %s particles for each series the log likelihood has a variance of %s, where %s is wanted, so chains may stick. Use more particles, or look for outliers."
              .formatted(particles, rounded(variance), rounded(wantedVariance())));
    }
    return warnings;
  }

  private void startAt(List<List<double[]>> origins, Workers workers) {
    chains =
        workers.<List<double[]>, PanelChain<M>>map(
            origins,
            (origin, rng) ->
                new PanelChain<>(
                    split,
                    new PanelState<>(split, targets, particles, origin, rng),
                    shapes.orElseThrow()));
  }

  private List<List<double[]>> runRound(PanelChain<M> chain, int length, RandomStream rng) {
    List<List<double[]>> draws = new ArrayList<>();
    for (int step = 1; step <= length; step++) {
      chain.advance(rng);
      if (step % Math.max(1, length / KEPT_IN_ROUND) == 0) {
        draws.add(chain.state().positions());
      }
    }
    return draws;
  }

  /** It looks at the shared coordinates, and at one series' own. */
  private boolean hasMixed(List<List<List<double[]>>> draws) {
    double enough = Math.min(ENOUGH_ESS, 20.0 * draws.size());
    return IntStream.range(0, split.whole().dimension())
        .mapToObj(
            j ->
                draws.stream()
                    .map(chain -> chain.stream().mapToDouble(draw -> draw.get(0)[j]).toArray())
                    .toArray(double[][]::new))
        .allMatch(trace -> Diagnostics.essBulk(trace) >= enough);
  }

  private void chooseParticles(Workers workers) {
    variance = measureVariance(workers);
    for (int revision = 0;
        revision < MOST_REVISIONS && settings.particles().isEmpty();
        revision++) {
      double excess = variance / wantedVariance();
      int rows = targets.stream().mapToInt(Target::rows).sum();
      int suggested =
          new LikelihoodNoise(particles, excess).suggestion(rows, targets.get(0).grain());
      if (suggested == particles || (excess > 0.5 && excess < 1.5)) {
        return;
      }
      particles = suggested;
      startAt(chains.stream().map(chain -> chain.state().positions()).toList(), workers);
      variance = measureVariance(workers);
    }
  }

  /** That of the sum over the series, where the chains stand. */
  private double measureVariance(Workers workers) {
    List<List<double[]>> byChain =
        workers.<PanelChain<M>, List<double[]>>map(
            chains,
            (chain, rng) ->
                IntStream.range(0, targets.size())
                    .mapToObj(s -> estimates(chain.state(), s, rng))
                    .toList());
    return IntStream.range(0, targets.size())
        .mapToDouble(
            s -> LikelihoodNoise.varianceOf(byChain.stream().map(chain -> chain.get(s)).toList()))
        .sum();
  }

  private double[] estimates(PanelState<M> state, int series, RandomStream rng) {
    return Collections.nCopies(ESTIMATES, state.place(series).point()).stream()
        .mapToDouble(point -> state.evaluate(series, point, Streams.seedFrom(rng)).logLikelihood())
        .toArray();
  }

  /**
   * Only a shared parameter that the likelihood reads must bear the noise of all series at once.
   */
  private double wantedVariance() {
    return split.common().length > 0 ? 1 : Math.max(1, targets.size() / 4.0);
  }

  private boolean isExact() {
    return targets.get(0).exact();
  }
}
