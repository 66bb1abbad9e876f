package dev.statecraft.internal.mcmc;

import static java.util.stream.Collectors.joining;

import dev.statecraft.ParameterSummary;
import dev.statecraft.Posterior;
import dev.statecraft.StatecraftException;
import dev.statecraft.internal.diagnostics.DrawSummary;
import dev.statecraft.internal.prior.DrawLayout;
import dev.statecraft.internal.prior.Element;
import dev.statecraft.internal.random.Streams;
import dev.statecraft.spi.FitWarnings;
import dev.statecraft.spi.Goal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The chain loop: warms an algorithm up, draws from its chains in parallel and judges the result.
 *
 * @param <M> the model
 */
public final class ChainRunner<M> {
  private final DrawLayout<M> layout;
  private final List<Element> elements;
  private final Settings<?> settings;
  private final Algorithm algorithm;
  private final long seed;
  private final StateSummariser summariser;

  /** One run of an algorithm whose chains hold these numbers. */
  public ChainRunner(DrawLayout<M> layout, Settings<?> settings, Algorithm algorithm) {
    this.layout = layout;
    this.elements = layout.elements();
    this.settings = settings;
    this.algorithm = algorithm;
    this.seed = settings.seed().orElseGet(Streams::freshSeed);
    this.summariser = settings.openSummariser(seed);
  }

  /** Runs until the target or the time limit is reached. */
  public Posterior<M> run() {
    if (settings.store().isPresent() && settings.paths() > 0) {
      throw new IllegalArgumentException("a stored run cannot keep whole paths");
    }
    List<Goal> goals = settings.goals();
    goals.forEach(this::requireRoom);
    Workers workers =
        new Workers(seed, settings.threads(), settings.timeLimit(), settings.listener());
    Checkpointer checkpointer =
        settings
            .store()
            .<Checkpointer>map(
                store -> new StoredRun(store, seed, elements, settings.chains(), workers))
            .orElse(Checkpointer.NONE);
    Traces traces = new Traces(List.of(), elements, 0);
    Optional<TimeLimit> cutShortBy = Optional.empty();
    try (workers) {
      traces =
          new Traces(
              summariser.watch(checkpointer.warmUp(algorithm, workers)),
              elements,
              settings.paths());
      new SamplingPhase(traces, elements, goals, algorithm, workers).run(checkpointer);
    } catch (Workers.OutOfTime limit) {
      checkpointer.keepDraws();
      cutShortBy = Optional.of(workers.timeLimit());
    }
    if (traces.length() == 0) {
      throw new StatecraftException(
          "the time limit of "
              + workers.timeLimit().describe()
              + " passed before the first draw, in the phase \""
              + workers.phase()
              + "\". Allow more time, or look for a method of the model that is very slow or never"
              + " returns"
              + algorithm.warnings().stream().map(warning -> "\n  " + warning).collect(joining()));
    }
    int ess = goals.get(goals.size() - 1).ess();
    algorithm.aimAt(ess);
    return conclude(traces, ess, cutShortBy, checkpointer.earlierTime().plus(workers.elapsed()));
  }

  /** Refuses now what would run out of memory later. */
  private void requireRoom(Goal goal) {
    long draws =
        goal.countsDraws()
            ? goal.number()
            : StoppingRule.capacity(goal.ess(), settings.chains(), elements.size());
    long total = draws * settings.chains();
    // The traces, the posterior's copy and a sorted one, and room to diagnose one element.
    double megabytes = total * (3.25 * elements.size() + 6) * Double.BYTES / 1e6;
    double available = Runtime.getRuntime().maxMemory() / 1e6;
    if (megabytes > available || total > Integer.MAX_VALUE / 2) {
      throw new StatecraftException(
          "there is no room for "
              + total
              + " draws: they need about "
              + Math.round(megabytes)
              + " MB, and Java may use "
              + Math.round(available)
              + " MB. Ask for fewer");
    }
  }

  /** Judges the draws. {@code cutShortBy} is the time limit, if that is what ended the run. */
  private Posterior<M> conclude(
      Traces traces, int ess, Optional<TimeLimit> cutShortBy, Duration elapsed) {
    int length = traces.length();
    Optional<String> timeOut =
        cutShortBy.map(
            limit ->
                "Sampling stopped at the time limit of "
                    + limit.describe()
                    + ", with "
                    + length
                    + " draws in each chain.");
    List<String> warnings = new ArrayList<>(timeOut.stream().toList());
    double[][][] draws = new double[elements.size()][][];
    List<ParameterSummary> summaries = new ArrayList<>();
    for (int e = 0; e < draws.length; e++) {
      draws[e] = traces.draws(e, length);
      summaries.add(new DrawSummary(elements.get(e).name(), draws[e]));
      if (Convergence.adrift(elements.get(e), draws[e])) {
        warnings.add(Convergence.drift(elements.get(e), summaries.get(e)));
      }
    }
    if (elements.isEmpty()) {
      warnings.add("Every parameter is held, so nothing shows whether the path has converged.");
    }
    List<String> faults = new ArrayList<>(warnings);
    faults.addAll(algorithm.failures());
    warnings.addAll(Convergence.failures(summaries, ess));
    warnings.addAll(algorithm.failures());
    boolean converged = warnings.isEmpty();
    if (converged) {
      warnings.addAll(Convergence.cautions(summaries, ess));
    }
    warnings.addAll(algorithm.warnings());
    StateSummariser.Findings states = summariser.finish();
    warnings.addAll(states.warnings());
    Map<String, Double> statistics = new LinkedHashMap<>(algorithm.statistics());
    statistics.put("thinning", (double) traces.stride());
    var outcome =
        new SampledPosterior.Outcome(
            algorithm.name(),
            algorithm.reason().or(settings::reason),
            seed,
            settings.chains(),
            length,
            elapsed,
            converged,
            timeOut,
            warnings,
            new FitWarnings(List.copyOf(faults), List.copyOf(algorithm.warnings())),
            statistics,
            algorithm.updateRates(),
            states);
    return new SampledPosterior<>(layout, draws, summaries, traces.paths(), outcome);
  }
}
