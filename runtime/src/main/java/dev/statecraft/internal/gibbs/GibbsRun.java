package dev.statecraft.internal.gibbs;

import dev.statecraft.Move;
import dev.statecraft.Parameterisation;
import dev.statecraft.StatecraftException;
import dev.statecraft.internal.diagnostics.DrawSummary;
import dev.statecraft.internal.limits.Interrupts;
import dev.statecraft.internal.mcmc.Algorithm;
import dev.statecraft.internal.mcmc.Chain;
import dev.statecraft.internal.mcmc.WarmUpRounds;
import dev.statecraft.internal.mcmc.Workers;
import dev.statecraft.internal.mcmc.start.ModeEstimate;
import dev.statecraft.internal.mcmc.start.StartFinder;
import dev.statecraft.internal.path.Timeline;
import dev.statecraft.internal.prior.Element;
import dev.statecraft.internal.prior.ParameterSpace;
import dev.statecraft.internal.prior.Point;
import dev.statecraft.internal.store.StoreReader;
import dev.statecraft.internal.store.StoreWriter;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.RandomStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One run of a Gibbs sampler: starts the chains around the posterior's modes and warms them up.
 *
 * @param <M> the model
 */
public final class GibbsRun<M> implements Algorithm {

  private static final int LEAST_ROUND = 64;
  private static final int LONGEST_ROUND = 4096;
  private static final double ENOUGH_ESS = 40;

  /** A chain also starts at a mode this far below the best, so that R-hat can show both. */
  private static final double RIVAL_GAP = 6;

  private static final int SCATTERED_TRIES = 8;

  private final String name;
  private final CompiledModel<M> compiled;
  private final Timeline timeline;
  private final ParameterSpace<M> space;
  private final int chainCount;
  private final PathScheme<M> scheme;
  private final Map<String, Move<M>> moves;
  private final Parameterisation parameterisation;
  private List<GibbsChain<M>> chains = List.of();
  private List<ChainStart> starts = List.of();
  private List<Use> dropped = List.of();
  private int warmUpSteps;
  private boolean warm;

  /** A number, in one of its forms. */
  private record Use(Form form, int element) {}

  public GibbsRun(
      String name,
      CompiledModel<M> compiled,
      Timeline timeline,
      ParameterSpace<M> space,
      int chainCount,
      PathScheme<M> scheme,
      Map<String, Move<M>> moves,
      Parameterisation parameterisation) {

    this.name = name;
    this.compiled = compiled;
    this.timeline = timeline;
    this.space = space;
    this.chainCount = chainCount;
    this.scheme = scheme;
    this.moves = moves;
    this.parameterisation = parameterisation;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public List<? extends Chain> warmUp(Workers workers) {
    warmUp(workers, findModes(workers), any -> true);
    return chains;
  }

  /**
   * Warms up from these modes for as long as that is worth it, and says what an effective draw
   * took. That is empty if the chains never mixed.
   *
   * @param worthwhile is asked before each round, with the sweeps for an effective draw that the
   *     chains would need if that round were their last
   */
  public OptionalDouble warmUp(
      Workers workers, List<ModeEstimate<M>> modes, DoublePredicate worthwhile) {
    List<ModeEstimate<M>> distinct = ModeEstimate.distinct(modes);
    List<ModeEstimate<M>> rivals =
        distinct.stream()
            .filter(mode -> mode.logDensity() >= distinct.get(0).logDensity() - RIVAL_GAP)
            .toList();
    List<RandomStream> streams = workers.streams(chainCount);
    starts =
        IntStream.range(0, chainCount)
            .mapToObj(c -> ChainStart.around(rivals.get(c % rivals.size()), streams.get(c)))
            .toList();
    chains = workers.each(starts, this::startChain);
    OptionalDouble sweepsPerDraw = adaptUntilMixed(workers, worthwhile);
    if (parameterisation == Parameterisation.AUTO) {
      dropped =
          uses().filter(use -> !missingInformation().helps(use.form(), use.element())).toList();
    }
    endWarmUp();
    return sweepsPerDraw;
  }

  @Override
  public void save(StoreWriter out) {
    out.integer(warmUpSteps)
        .list(starts, ChainStart::write)
        .list(dropped, (use, same) -> same.text(use.form().name()).integer(use.element()));
  }

  @Override
  public List<? extends Chain> restore(StoreReader in, Workers workers) {
    warmUpSteps = in.integer();
    starts = in.list(ChainStart::read);
    dropped = in.list(use -> new Use(Form.valueOf(use.text()), use.integer()));
    chains = workers.each(starts, this::startChain);
    endWarmUp();
    return chains;
  }

  /** The chains, once they have warmed up. */
  public List<? extends Chain> chains() {
    return chains;
  }

  @Override
  public Map<String, Double> statistics() {
    Map<String, Double> statistics = new LinkedHashMap<>(new UpdateReport<>(chains).statistics());
    statistics.putAll(missingInformation().statistics());
    statistics.put("warmUpSteps", (double) warmUpSteps);
    return statistics;
  }

  @Override
  public List<String> warnings() {

    List<String> warnings = new ArrayList<>(warm ? missingInformation().warnings() : List.of());
    new UpdateReport<>(chains).warning().ifPresent(warnings::add);
    return warnings;
  }

  private List<ModeEstimate<M>> findModes(Workers workers) {
    if (space.dimension() > 0) {
      return new StartFinder<>(scheme.startTarget(space), workers).find();
    }
    Point<M> held = space.at(new double[0]);
    if (held == null) {
      throw new StatecraftException("sampling cannot start: the prior rules out the values held");
    }
    return List.of(new ModeEstimate<>(held, 0, 0, List.of()));
  }

  private Stream<Use> uses() {
    return space.elements().stream()
        .flatMap(element -> Stream.of(Form.values()).map(form -> new Use(form, element.index())));
  }

  private void endWarmUp() {
    Set<Use> unhelpful = Set.copyOf(dropped);
    for (GibbsChain<M> chain : chains) {
      chain.retain((form, element) -> !unhelpful.contains(new Use(form, element)));
      chain.stepStatistics().reset();
    }
    warm = true;
  }

  private MissingInformation<M> missingInformation() {
    return new MissingInformation<>(chains, space.elements(), compiled.capabilities());
  }

  /** Chains start apart, but come closer to the mode until one of the tries is possible. */
  private GibbsChain<M> startChain(ChainStart start) {
    RandomStream rng = start.stream().get();
    for (int attempt = 0; attempt <= SCATTERED_TRIES; attempt++) {
      double spread = attempt == SCATTERED_TRIES ? 0 : Math.scalb(2.0, -attempt);
      double[] position = start.position().clone();
      Arrays.setAll(position, j -> position[j] + rng.normal(0, spread * start.scales().get(j)));
      Point<M> point = space.at(position);
      if (point != null && space.valuePrior().at(point.values()) != null) {
        ChainState<M> state =
            new ChainState<>(compiled, space.valuePrior(), timeline, point.values());
        if (scheme.start(state, rng)) {
          return new GibbsChain<>(state, scheme, moves, Optional.of(parameterisation));
        }
      }
    }
    throw new StatecraftException(
        "sampling cannot start: no path was found that the data allow. Try the method pmmh");
  }

  /** Returns the sweeps that an effective draw took in the last round, if the chains mixed. */
  private OptionalDouble adaptUntilMixed(Workers workers, DoublePredicate worthwhile) {
    WarmUpRounds rounds = new WarmUpRounds(workers, LONGEST_ROUND);
    while (rounds.hasNext()) {
      double sweeps = (double) rounds.nextLength() * chainCount;
      if (!worthwhile.test(sweeps / enoughEss())) {
        break;
      }
      List<double[][]> draws = rounds.runNext(chains, this::runRound);
      warmUpSteps = rounds.steps();
      boolean settled =
          rounds.lastLength() >= LEAST_ROUND && new UpdateReport<>(chains).isSettled();
      double ess = settled ? leastEss(draws) : 0;
      if (ess >= enoughEss()) {
        return OptionalDouble.of(sweeps / ess);
      }
    }
    return OptionalDouble.empty();
  }

  private double[][] runRound(GibbsChain<M> chain, int length, RandomStream rng) {
    List<Element> elements = space.elements();
    double[][] draws = new double[elements.size()][length];
    chain.stepStatistics().reset();
    for (int step = 0; step < length; step++) {
      Interrupts.stopIfInterrupted();
      double[] values = chain.advance(rng);
      for (int e = 0; e < draws.length; e++) {
        draws[e][step] = values[elements.get(e).index()];
      }
    }
    chain.adapt();
    return draws;
  }

  private double leastEss(List<double[][]> draws) {
    return IntStream.range(0, space.elements().size())
        .mapToDouble(
            e ->
                new DrawSummary("", draws.stream().map(chain -> chain[e]).toArray(double[][]::new))
                    .essBulk())
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  private double enoughEss() {
    return Math.min(ENOUGH_ESS, 10.0 * chainCount);
  }
}
