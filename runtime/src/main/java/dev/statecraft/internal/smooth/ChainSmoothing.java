package dev.statecraft.internal.smooth;

import dev.statecraft.TimeSummary;
import dev.statecraft.internal.mcmc.Chain;
import dev.statecraft.internal.mcmc.Settings;
import dev.statecraft.internal.mcmc.StateSummariser;
import dev.statecraft.internal.path.Timeline;
import dev.statecraft.internal.summary.Accumulator;
import dev.statecraft.internal.summary.Variable;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.Series;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Smoothed states and predictive observations, accumulated chain by chain.
 *
 * @param <M> the model
 */
public final class ChainSmoothing<M> implements StateSummariser {
  private static final int USUAL_DRAWS = 400;
  private static final int FEWEST_DRAWS = 100;

  /** By default, draws times the numbers in a path stay below this. */
  private static final int USUAL_WORK = 2_000_000;

  /** A guess at a run's steps for each effective draw. It sets only the first spacing. */
  private static final int STEPS_PER_DRAW = 3;

  private final SmoothingProblem<M> problem;
  private final Settings<M> settings;
  private final long seed;
  private final List<String> warnings = new ArrayList<>();
  private List<ChainSummaries> byChain = List.of();

  private ChainSmoothing(SmoothingProblem<M> problem, Settings<M> settings, long seed) {
    this.problem = problem;
    this.settings = settings;
    this.seed = seed;
  }

  /** Smooths these data in each run whose settings ask for it. */
  public static <M> StateSummariser.Source<M> source(CompiledModel<M> compiled, Series series) {
    return (settings, seed) ->
        settings.smoothing() == 0
            ? StateSummariser.NONE
            : new ChainSmoothing<>(
                new SmoothingProblem<>(compiled, new Timeline(series)), settings, seed);
  }

  @Override
  public List<? extends Chain> watch(List<? extends Chain> chains) {
    int nodes = problem.timeline().nodes();
    long bytes =
        Accumulator.mostBytes(Variable.ofState(problem.compiled()), nodes)
            + Accumulator.mostBytes(
                Variable.ofObservations(problem.compiled().structure()), problem.series().rows());
    double megabytes = bytes * (chains.size() + 2.0) / 1e6;
    if (megabytes > Runtime.getRuntime().maxMemory() / 2e6) {
      warnings.add(
          "The states are not summarised, because that could take %s MB, over half of what Java may use. Give it more with -Xmx."
              .formatted(Math.round(megabytes)));
      return chains;
    }
    long affordable = USUAL_WORK / (1 + (long) nodes * problem.dimension());
    long draws =
        settings.smoothing() == Settings.USUAL_SMOOTHING
            ? Math.max(FEWEST_DRAWS, Math.min(USUAL_DRAWS, affordable))
            : settings.smoothing();
    long expected =
        settings.draws().isPresent()
            ? settings.draws().getAsInt()
            : (long) STEPS_PER_DRAW * settings.ess() / chains.size();
    Spacing spacing = new Spacing(expected, Math.max(2, draws / chains.size()));
    byChain = chains.stream().map(chain -> new ChainSummaries(problem)).toList();
    return IntStream.range(0, chains.size())
        .mapToObj(c -> new WatchedChain<>(chains.get(c), problem, spacing, byChain.get(c), seed, c))
        .toList();
  }

  @Override
  public Findings finish() {
    byChain.forEach(ChainSummaries::close);
    Optional<String> noStates = firstFault(summaries -> summaries.stateFault);
    Optional<String> noObservations = firstFault(summaries -> summaries.observationFault);
    noStates.ifPresent(why -> warnings.add("The states are not summarised: " + why));
    if (noStates.isEmpty()) {
      noObservations.ifPresent(why -> warnings.add("There are no predictive bands: " + why));
    }
    boolean seen = !byChain.isEmpty() && noStates.isEmpty();
    return new Findings(
        seen ? merged(summaries -> summaries.states, TimeSummary.Kind.SMOOTHED) : Optional::empty,
        seen && noObservations.isEmpty()
            ? merged(summaries -> summaries.observations, TimeSummary.Kind.PREDICTIVE)
            : Optional::empty,
        List.copyOf(warnings));
  }

  private Optional<String> firstFault(Function<ChainSummaries, String> fault) {
    return byChain.stream().map(fault).filter(why -> !why.isEmpty()).findFirst();
  }

  private Merged merged(Function<ChainSummaries, Accumulator> part, TimeSummary.Kind kind) {
    return new Merged(byChain.stream().map(part).toList(), kind);
  }

  /** Merges the chains when first asked, and then lets go of them. */
  private static final class Merged implements Supplier<Optional<TimeSummary>> {
    private final TimeSummary.Kind kind;
    private List<Accumulator> parts;
    private @Nullable TimeSummary summary;

    Merged(List<Accumulator> parts, TimeSummary.Kind kind) {
      this.parts = parts;
      this.kind = kind;
    }

    @Override
    public synchronized Optional<TimeSummary> get() {
      if (summary == null) {
        Accumulator all = parts.get(0).emptyCopy();
        parts.forEach(all::merge);
        summary = all.summary(kind, List.of());
        parts = List.of();
      }
      return Optional.of(summary);
    }
  }
}
