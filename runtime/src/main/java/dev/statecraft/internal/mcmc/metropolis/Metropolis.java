package dev.statecraft.internal.mcmc.metropolis;

import dev.statecraft.ModelException;
import dev.statecraft.internal.mcmc.Algorithm;
import dev.statecraft.internal.mcmc.Chain;
import dev.statecraft.internal.mcmc.Settings;
import dev.statecraft.internal.mcmc.Target;
import dev.statecraft.internal.mcmc.Workers;
import dev.statecraft.internal.mcmc.start.StartFinder;
import dev.statecraft.internal.mcmc.start.Summit;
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
public final class Metropolis<M> implements Algorithm {
  private final String name;
  private final Target<M> target;
  private final Settings<M> settings;
  private final Function<Workers, Tuning<M>> tuning;
  private Optional<ModelException> fault = Optional.empty();
  private Optional<Tuning<M>> choice = Optional.empty();
  private Optional<WarmUp<M>> warmUp = Optional.empty();

  /** A run on this target. It chooses the number of particles, unless the settings give it. */
  public Metropolis(String name, Target<M> target, Settings<M> settings) {
    this(
        name,
        target,
        settings,
        workers -> new ParticleChoice<>(target, workers, settings.particles()));
  }

  /** A run whose chains get their likelihoods from a tuning. The target's serve to find a start. */
  public Metropolis(
      String name, Target<M> target, Settings<M> settings, Function<Workers, Tuning<M>> tuning) {
    this.name = name;
    this.target = target;
    this.settings = settings;
    this.tuning = tuning;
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

  /** What it samples. */
  public Target<M> target() {
    return target;
  }

  /** Warms up from the summits that a finder has found on its target. */
  public List<? extends Chain> warmUp(
      Workers workers, StartFinder<M> finder, List<Summit<M>> found) {
    choice = Optional.of(tuning.apply(workers));
    List<Summit<M>> summits = choice.get().chooseAt(found, finder);
    fault = finder.fault();
    warmUp = Optional.of(new WarmUp<>(target, workers, choice.get(), summits, settings));
    return warmUp.get().run();
  }

  @Override
  public Map<String, Double> statistics() {
    Map<String, Double> statistics = new LinkedHashMap<>();
    if (!target.exact()) {
      statistics.put("particles", (double) choice.orElseThrow().particles());
      statistics.put("logLikelihoodVariance", choice.orElseThrow().expectedVariance());
    }
    WarmUp<M> chains = warmUp.orElseThrow();
    Tally walks = chains.total(Walker::walks);
    Tally jumps = chains.total(Walker::jumps);
    statistics.put("acceptanceRate", walks.plus(jumps).acceptanceRate());
    statistics.put("randomWalkAcceptanceRate", walks.acceptanceRate());
    statistics.put("independenceAcceptanceRate", jumps.acceptanceRate());
    statistics.put("independenceShare", chains.proposal().independentShare());
    statistics.put(
        "proposalClusters",
        (double) chains.proposal().independence().likeness().map(Likeness::clusters).orElse(0));
    statistics.put("warmUpSteps", (double) chains.steps());
    return statistics;
  }

  @Override
  public List<String> warnings() {
    Optional<String> avoided =
        fault.map(
            failure ->
                "The model failed at a guess made in the search for a start, though never in the"
                    + " chains: "
                    + failure.getMessage());
    return Stream.concat(choice.flatMap(Tuning::warning).stream(), avoided.stream()).toList();
  }
}
