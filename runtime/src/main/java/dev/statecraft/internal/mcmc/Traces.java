package dev.statecraft.internal.mcmc;

import dev.statecraft.internal.prior.Element;
import dev.statecraft.internal.store.Transfer;
import dev.statecraft.spi.RandomStream;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/** The draws of all chains, which grow together. */
final class Traces {
  static final int SHORTEST_ROUND = 8;

  private final List<Trace> traces;
  private long stride = 1;
  private int roundEnd;

  Traces(List<? extends Chain> chains, List<Element> elements, int paths) {
    int count = chains.size();
    traces =
        IntStream.range(0, count)
            .mapToObj(
                c ->
                    new Trace(chains.get(c), elements, paths / count + (c < paths % count ? 1 : 0)))
            .toList();
  }

  /** The paths kept, chain after chain. */
  List<KeptPaths.Kept> paths() {
    return traces.stream().flatMap(trace -> trace.paths().stream()).toList();
  }

  /** The number of draws that every chain has. */
  int length() {
    return traces.stream().mapToInt(Trace::length).min().orElse(0);
  }

  /** The number of steps between kept draws. */
  long stride() {
    return stride;
  }

  /** One element's first draws, by chain and then by iteration. */
  double[][] draws(int element, int count) {
    return traces.stream().map(trace -> trace.draws(element, count)).toArray(double[][]::new);
  }

  List<Trace> byChain() {
    return traces;
  }

  /**
   * Runs at most one round towards a length. It is short, so that little is lost at the time limit.
   *
   * @param endsRound whether the round ends at that length. If not, it stays open there, so that a
   *     run that is extended has the streams of one that was longer from the start.
   */
  void stepTowards(int length, boolean endsRound, Workers workers, BooleanSupplier pause) {
    if (length() >= roundEnd) {
      int full = length() + Math.max(SHORTEST_ROUND, length() / 16);
      roundEnd = endsRound ? Math.min(length, full) : full;
      List<RandomStream> streams = workers.streams(traces.size());
      IntStream.range(0, traces.size()).forEach(c -> traces.get(c).startRound(streams.get(c)));
    }
    int goal = Math.min(length, roundEnd);
    workers.forEachIndex(traces.size(), c -> traces.get(c).extendTo(goal, stride, pause));
  }

  /** Ends a round that was left open. */
  void endRound() {
    roundEnd = 0;
  }

  /** Saves or restores what the chains have in common. */
  void transfer(Transfer state) {
    stride = state.whole(stride);
    roundEnd = state.integer(roundEnd);
  }

  /** Drops every other draw, and keeps half as many from now on. */
  void thin() {
    traces.forEach(Trace::halve);
    stride *= 2;
    endRound();
  }
}
