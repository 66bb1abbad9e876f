package dev.statecraft.internal.smooth;

import dev.statecraft.StatePath;
import dev.statecraft.StatecraftException;
import dev.statecraft.internal.mcmc.Chain;
import dev.statecraft.internal.path.Path;
import dev.statecraft.internal.random.Streams;
import dev.statecraft.internal.store.Transfer;
import dev.statecraft.spi.RandomStream;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A chain whose state is summarised at some steps: by its exact distribution given the parameters
 * where that is known, and otherwise by the chain's own path. It draws from streams of its own, and
 * a fault costs the summary but never the fit.
 */
final class WatchedChain<M> implements Chain {
  private static final long STREAM = -3;

  /** A short series can afford several draws of its observations at each look. */
  private static final int ROWS_PER_LOOK = 2000;

  private static final int MOST_REPEATS = 4;

  private final Chain chain;
  private final SmoothingProblem<M> problem;
  private final Spacing spacing;
  private final ChainSummaries summaries;
  private final long seed;
  private final int index;
  private final int repeats;
  private final ObservationSampler<M> observationSampler;
  private final @Nullable ExactSmoother<M> exact;
  private long steps;
  private long lastSeen;

  WatchedChain(
      Chain chain,
      SmoothingProblem<M> problem,
      Spacing spacing,
      ChainSummaries summaries,
      long seed,
      int index) {
    this.chain = chain;
    this.problem = problem;
    this.spacing = spacing;
    this.summaries = summaries;
    this.seed = seed;
    this.index = index;
    this.repeats =
        Math.max(1, Math.min(MOST_REPEATS, ROWS_PER_LOOK / (1 + problem.series().rows())));
    this.observationSampler = new ObservationSampler<>(problem);
    this.exact = problem.isExact() ? new ExactSmoother<>(problem) : null;
  }

  @Override
  public double[] advance(RandomStream rng) {
    double[] values = chain.advance(rng);
    if (++steps >= spacing.after(lastSeen) && summaries.stateFault.isEmpty()) {
      double weight = (double) (steps - lastSeen);
      lastSeen = steps;
      guarded(
          () -> look(problem.compiled().instantiate(values), weight),
          why -> summaries.stateFault = why);
    }
    return values;
  }

  @Override
  public StatePath path() {
    return chain.path();
  }

  @Override
  public void transfer(Transfer state) {
    chain.transfer(state);
    steps = state.whole(steps);
    lastSeen = state.whole(lastSeen);
    state.value(
        summaries,
        ChainSummaries::write,
        in -> {
          summaries.read(in);
          return summaries;
        });
  }

  private void look(M model, double weight) {
    RandomStream rng = Streams.of(seed, STREAM, index, steps);
    observationSampler.bind(model);
    if (exact != null) {
      var marginals = exact.marginals(model);
      summaries.update(() -> marginals.accept(summaries.states, weight));
      exact.drawPaths(model, repeats, rng, path -> observe(path, rng, weight));
      return;
    }
    Path path = (Path) chain.path();
    summaries.update(() -> add(path, weight));
    for (int repeat = 0; repeat < repeats; repeat++) {
      observe(path, rng, weight);
    }
  }

  private void add(Path path, double weight) {
    for (int c = 0; c < path.dimension(); c++) {
      double[] values = path.component(c);
      for (int node = 0; node < values.length; node++) {
        summaries.states.add(c, node, values[node], weight);
      }
    }
  }

  private void observe(Path path, RandomStream rng, double weight) {
    if (summaries.observationFault.isEmpty()) {
      guarded(
          () -> {
            double[] drawn = observationSampler.along(path, rng);
            summaries.update(() -> observationSampler.add(drawn, summaries.observations, weight));
          },
          why -> summaries.observationFault = why);
    }
  }

  private void guarded(Runnable work, Consumer<String> giveUp) {
    try {
      work.run();
    } catch (StatecraftException | IllegalArgumentException fault) {
      summaries.update(() -> giveUp.accept(String.valueOf(fault.getMessage())));
    }
  }
}
