package dev.statecraft.internal.smooth;

import dev.statecraft.internal.store.StoreReader;
import dev.statecraft.internal.store.StoreWriter;
import dev.statecraft.internal.summary.Accumulator;

/**
 * What has been seen of one chain. Its lock is never held while the model runs, so it can be closed
 * at the time limit even if the chain is stuck.
 */
final class ChainSummaries {
  final Accumulator states;
  final Accumulator observations;

  // Why either was given up; empty if it was not.
  String stateFault = "";
  String observationFault = "";

  private boolean closed;

  ChainSummaries(SmoothingProblem<?> problem) {
    states = problem.newStates();
    observations = problem.newObservations();
  }

  synchronized void update(Runnable change) {
    if (!closed) {
      change.run();
    }
  }

  synchronized void close() {
    closed = true;
  }

  synchronized void write(StoreWriter out) {
    out.text(stateFault).text(observationFault);
    states.write(out);
    observations.write(out);
  }

  synchronized void read(StoreReader in) {
    stateFault = in.text();
    observationFault = in.text();
    states.read(in);
    observations.read(in);
  }
}
