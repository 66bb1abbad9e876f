package dev.statecraft.internal.finite;

import dev.statecraft.internal.filter.RowFilter;
import dev.statecraft.internal.limits.Interrupts;
import dev.statecraft.internal.path.Timeline;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.FiniteChain;
import dev.statecraft.spi.RandomStream;
import dev.statecraft.spi.Series;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;

/**
 * One row of the forward filter. A belief is the log probability of each state.
 *
 * @param <M> the model
 */
public final class FiniteRowFilter<M> implements RowFilter<M> {
  private final HiddenChain<M> chain;
  private final ForwardPass forward;
  private final int size;

  private FiniteRowFilter(HiddenChain<M> chain) {
    this.chain = chain;
    this.forward = new ForwardPass(chain, Optional.empty(), false);
    this.size = chain.states.size;
  }

  /** Makes the filter of each row, for a model whose state is finite. */
  public static <M> Function<Series, RowFilter<M>> factory(CompiledModel<M> compiled) {
    FiniteChain description = compiled.finiteChain().orElseThrow();
    States states = new States(description);
    return series ->
        new FiniteRowFilter<>(
            new HiddenChain<>(compiled, description, new Timeline(series), states));
  }

  @Override
  public double[] predict(M model, double[] before, RandomStream rng) {
    chain.bind(model);
    double[] logs = chain.timeline.series().continues() ? before : initial();
    for (int node = 1; node < chain.timeline.nodes(); node++) {
      Interrupts.stopIfInterrupted();
      logs = forward.predictFrom(logs, node);
    }
    return logs;
  }

  @Override
  public Update update(M model, double[] before, RandomStream rng) {
    double[] logs = predict(model, before, rng).clone();
    int node = chain.timeline.nodeOf(0);
    for (int k = 0; k < size; k++) {
      if (logs[k] > Double.NEGATIVE_INFINITY) {
        logs[k] += chain.emissions.log(node, k);
      }
    }
    double[] weights = logs.clone();
    double largest = StateWeights.fromLogs(weights, size);
    if (largest == Double.NEGATIVE_INFINITY) {
      return Update.impossible(chain.impossibleAt(node).description());
    }
    double logSum = Math.log(StateWeights.sum(weights, size));
    Arrays.setAll(logs, k -> logs[k] - largest - logSum);
    return Update.exact(logs, largest + logSum);
  }

  private double[] initial() {
    double[] logs = new double[size];
    chain.moves.logInitial(logs);
    return logs;
  }
}
