package dev.statecraft.internal.mcmc.metropolis;

import dev.statecraft.internal.mcmc.Algorithm;
import dev.statecraft.internal.mcmc.Chain;
import dev.statecraft.internal.mcmc.Settings;
import dev.statecraft.internal.mcmc.Target;
import dev.statecraft.internal.mcmc.Workers;
import dev.statecraft.internal.mcmc.proposal.MoveCounts;
import dev.statecraft.internal.mcmc.proposal.Proposal;
import dev.statecraft.internal.mcmc.start.ModeEstimate;
import dev.statecraft.internal.mcmc.start.StartFinder;
import dev.statecraft.internal.store.StoreReader;
import dev.statecraft.internal.store.StoreWriter;
import dev.statecraft.internal.store.Transfer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * One run of Metropolis-Hastings: finds a start, chooses the particles and warms the chains up.
 *
 * @param <M> the model
 */
public final class MetropolisRun<M> implements Algorithm {
  private final String name;
  private final Target<M> target;
  private final Settings<M> settings;
  private final Function<Workers, LikelihoodTuning<M>> newTuning;
  private List<String> cautions = List.of();
  private Optional<String> fault = Optional.empty();
  private Optional<LikelihoodTuning<M>> tuning = Optional.empty();
  private Optional<WarmUpResult<M>> warmed = Optional.empty();

  /** What a warmed-up of so many steps leaves. */
  private record WarmUpResult<M>(Proposal proposal, long steps, List<MetropolisChain<M>> chains) {}

  /** A run on this target. It chooses the number of particles, unless the settings give it. */
  public MetropolisRun(String name, Target<M> target, Settings<M> settings) {
    this(
        name,
        target,
        settings,
        workers -> new ParticleTuning<>(target, workers, settings.particles()));
  }

  /** A run whose chains get their likelihoods from a tuning. The target's serve to find a start. */
  public MetropolisRun(
      String name,
      Target<M> target,
      Settings<M> settings,
      Function<Workers, LikelihoodTuning<M>> newTuning) {
    this.name = name;
    this.target = target;
    this.settings = settings;
    this.newTuning = newTuning;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public List<? extends Chain> warmUp(Workers workers) {
    StartFinder<M> finder = new StartFinder<>(target, workers);
    return warmUp(workers, finder, finder.find());
  }

  /** Adds warnings that no diagnostic of the run could give. */
  public MetropolisRun<M> cautioning(List<String> sentences) {
    cautions = sentences;
    return this;
  }

  /** What it samples. */
  public Target<M> target() {
    return target;
  }

  /** Warms up from the modes that a finder has found on its target. */
  public List<? extends Chain> warmUp(
      Workers workers, StartFinder<M> finder, List<ModeEstimate<M>> found) {
    tuning = Optional.of(newTuning.apply(workers));
    List<ModeEstimate<M>> modes = tuning.get().chooseAt(found, finder);
    fault = finder.fault().map(failure -> String.valueOf(failure.getMessage()));
    WarmUp<M> warmUp = new WarmUp<>(target, workers, tuning.get(), modes, settings);
    List<MetropolisChain<M>> chains = warmUp.run();
    warmed = Optional.of(new WarmUpResult<>(warmUp.proposal(), warmUp.steps(), chains));
    return chains;
  }

  @Override
  public void save(StoreWriter out) {
    WarmUpResult<M> result = warmed.orElseThrow();
    tuning.orElseThrow().transfer(Transfer.into(out));
    out.optional(fault, (message, same) -> same.text(message));
    result.proposal().write(out);
    out.whole(result.steps()).list(result.chains(), (chain, same) -> same.reals(chain.origin()));
  }

  @Override
  public List<? extends Chain> restore(StoreReader in, Workers workers) {
    LikelihoodTuning<M> chosen = newTuning.apply(workers);
    workers.<StoreReader>forEach(List.of(in), (same, rng) -> chosen.transfer(Transfer.from(same)));
    tuning = Optional.of(chosen);
    fault = in.optional(StoreReader::text);
    Proposal proposal = Proposal.read(in);
    long steps = in.whole();
    List<double[]> origins = in.list(StoreReader::reals);
    List<MetropolisChain<M>> chains =
        workers.mapIndices(
            origins.size(),
            (chain, rng) ->
                MetropolisChain.awaitingState(
                    target.space(), chosen.likelihood(chain), proposal, origins.get(chain), rng));
    warmed = Optional.of(new WarmUpResult<>(proposal, steps, chains));
    return chains;
  }

  @Override
  public Map<String, Double> statistics() {
    Map<String, Double> statistics = new LinkedHashMap<>();
    if (!target.exact()) {
      statistics.put("particles", (double) tuning.orElseThrow().particles());
      statistics.put("logLikelihoodVariance", tuning.orElseThrow().expectedVariance());
    }
    WarmUpResult<M> result = warmed.orElseThrow();
    MoveCounts walks = MetropolisChain.total(result.chains(), MetropolisChain::walks);
    MoveCounts jumps = MetropolisChain.total(result.chains(), MetropolisChain::jumps);
    statistics.put("acceptanceRate", walks.plus(jumps).acceptanceRate());
    statistics.put("randomWalkAcceptanceRate", walks.acceptanceRate());
    statistics.put("independenceAcceptanceRate", jumps.acceptanceRate());
    statistics.put("independenceShare", result.proposal().independentShare());
    statistics.put("proposalClusters", (double) result.proposal().clusters());
    statistics.put("warmUpSteps", (double) result.steps());
    return statistics;
  }

  @Override
  public List<String> warnings() {
    Optional<String> avoided = fault.map(StartFinder::warningOf);
    return Stream.of(
            tuning.flatMap(LikelihoodTuning::warning).stream(), avoided.stream(), cautions.stream())
        .flatMap(sentences -> sentences)
        .toList();
  }
}
