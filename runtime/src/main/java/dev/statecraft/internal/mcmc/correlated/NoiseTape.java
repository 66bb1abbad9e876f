package dev.statecraft.internal.mcmc.correlated;

import dev.statecraft.internal.limits.Memory;
import dev.statecraft.internal.store.Transfer;
import java.util.Arrays;

/**
 * An endless sequence of standard normal values at each node, and a proposal to replace it by a
 * Crank-Nicolson move. Only the part that a run has read is stored.
 *
 * <p>That is exact. An estimate does not depend on values that it did not read, so given all else
 * they are independent normals, and so is a move from them: a fresh draw stands for it.
 */
final class NoiseTape {
  private static final double[] EMPTY = {};

  private final int longest;
  private double[][] kept;
  private int[] keptLengths;
  private double[][] proposed;
  private int[] proposedLengths;
  private double correlation;
  private double innovation = 1;

  /** Values past the first {@code longest} of a node are never stored, so always fresh. */
  NoiseTape(int nodes, int longest) {
    this.longest = longest;
    kept = new double[nodes][];
    proposed = new double[nodes][];
    Arrays.fill(kept, EMPTY);
    Arrays.fill(proposed, EMPTY);
    keptLengths = new int[nodes];
    proposedLengths = new int[nodes];
  }

  /** Starts a proposal, and drops any that was not accepted. */
  void propose(double newCorrelation) {
    correlation = newCorrelation;
    innovation = Math.sqrt((1 - correlation) * (1 + correlation));
    Arrays.fill(proposedLengths, 0);
  }

  void accept() {
    double[][] values = kept;
    kept = proposed;
    proposed = values;
    int[] lengths = keptLengths;
    keptLengths = proposedLengths;
    proposedLengths = lengths;
  }

  /** Only the accepted values outlive a step. */
  void transfer(Transfer state) {
    state.require(kept.length);
    for (int node = 0; node < kept.length; node++) {
      keptLengths[node] = state.integer(keptLengths[node]);
      if (kept[node].length < keptLengths[node]) {
        kept[node] = new double[keptLengths[node]];
      }
      for (int i = 0; i < keptLengths[node]; i++) {
        kept[node][i] = state.real(kept[node][i]);
      }
    }
  }

  /** Whether this many more values of a node would be stored. */
  boolean hasRoom(int node, int count) {
    return count <= longest - proposedLengths[node];
  }

  /** Turns fresh normal draws into the proposal's next values at a node. */
  void extend(int node, double[] draws, int count) {
    int start = proposedLengths[node];
    double[] old = kept[node];
    for (int i = 0, known = Math.min(count, keptLengths[node] - start); i < known; i++) {
      draws[i] = correlation * old[start + i] + innovation * draws[i];
    }
    int stored = Math.min(count, longest - start);
    reserve(node, start + stored);
    System.arraycopy(draws, 0, proposed[node], start, stored);
    proposedLengths[node] = start + stored;
  }

  /** How many of the proposal's values at a node are stored. */
  int length(int node) {
    return proposedLengths[node];
  }

  double get(int node, int index) {
    return proposed[node][index];
  }

  /** How many of the proposal's values are stored in all. */
  long size() {
    return Arrays.stream(proposedLengths).asLongStream().sum();
  }

  private void reserve(int node, int length) {
    int room = proposed[node].length;
    if (room < length) {
      try {
        proposed[node] =
            Arrays.copyOf(proposed[node], Math.max(length, Math.min(longest, room + room / 2)));
      } catch (OutOfMemoryError e) {
        throw Memory.exceededBy("the random numbers that correlated-pmmh keeps for its particles");
      }
    }
  }
}
