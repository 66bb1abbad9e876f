package dev.statecraft.internal.finite;

import dev.statecraft.internal.data.Walk;
import dev.statecraft.internal.limits.Memory;
import dev.statecraft.internal.mcmc.Likelihood;
import dev.statecraft.internal.path.Timeline;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.FiniteChain;
import java.util.function.IntFunction;

/** The Markov chain of a finite state, and its data, at the parameters last bound. */
final class HiddenChain<M> {
  final Timeline timeline;
  final States states;
  final MoveProbabilities moves;
  final Emissions emissions;

  private final CompiledModel<M> compiled;
  private final FiniteModelCalls<M> calls;

  HiddenChain(CompiledModel<M> compiled, FiniteChain chain, Timeline timeline, States states) {
    this.compiled = compiled;
    this.timeline = timeline;
    this.states = states;
    this.calls = new FiniteModelCalls<>(compiled, timeline, states);
    this.moves = new MoveProbabilities(chain, timeline, states, calls);
    this.emissions = Emissions.of(chain, timeline, calls);
  }

  void bind(M model) {
    calls.bind(model);
    double[] values = compiled.valuesOf(model);
    moves.bind(values);
    emissions.bind(values);
  }

  /** Says that no state is left at a node. */
  Likelihood.Obstacle impossibleAt(int node) {
    int row = timeline.rowAhead(node);
    Walk walk = new Walk(timeline.series());
    return new Likelihood.Obstacle(
        row,
        walk.describeRow(row)
            + ": "
            + walk.describeObserved(row)
            + " is impossible in every state that can be reached");
  }

  /** Room for a number for each state at each node. */
  <A> A allocate(IntFunction<A> array) {
    long length = (long) timeline.nodes() * states.size;
    try {
      return array.apply(Math.toIntExact(length));
    } catch (ArithmeticException | OutOfMemoryError tooLong) {
      throw Memory.exceededBy(timeline.nodes() + " times of " + states.size + " states");
    }
  }
}
