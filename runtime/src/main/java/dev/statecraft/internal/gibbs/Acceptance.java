package dev.statecraft.internal.gibbs;

import dev.statecraft.dist.Rng;
import dev.statecraft.internal.store.Transfer;
import java.util.List;

/** Decides Metropolis-Hastings proposals, and counts them. */
public final class Acceptance {
  private long proposed;
  private long accepted;

  /** Whether to accept at this log ratio; never at NaN. */
  public boolean decide(double logRatio, Rng rng) {
    boolean accept = logRatio >= 0 || -rng.exponential(1) < logRatio;
    count(accept);
    return accept;
  }

  /** Counts a proposal that was decided elsewhere. */
  public void count(boolean accept) {
    proposed++;
    accepted += accept ? 1 : 0;
  }

  public void reset() {
    proposed = 0;
    accepted = 0;
  }

  public void transfer(Transfer state) {
    proposed = state.whole(proposed);
    accepted = state.whole(accepted);
  }

  /** The share accepted; NaN if nothing was proposed. */
  public double rate() {
    return accepted / (double) proposed;
  }

  /** The share accepted over several chains; NaN if nothing was proposed. */
  public static double rate(List<Acceptance> all) {
    return all.stream().mapToLong(counts -> counts.accepted).sum()
        / (double) all.stream().mapToLong(counts -> counts.proposed).sum();
  }
}
