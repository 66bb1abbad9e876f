package dev.statecraft.internal.mcmc.correlated;

import dev.statecraft.internal.random.NoiseDrivenStream;
import dev.statecraft.internal.random.Streams;
import dev.statecraft.internal.store.Transfer;
import dev.statecraft.spi.RandomStream;
import java.util.Arrays;

/**
 * Serves a filter the noise of the last accepted run, perturbed. Each node has its own supply for
 * draws of whole arrays, and one for each particle's single draws, so a particle that makes more
 * draws than before shifts no other's. No value is served twice in a run.
 */
final class CorrelatedNoise extends NoiseDrivenStream {
  /** Bounds the memory that a simulator which runs away can take. */
  private static final int ROOM = 1 << 23;

  /** Each particle may store this many values at a node, even beyond the room. */
  private static final int LEAST_DEPTH = 64;

  private final int n;
  private final NoiseTape arrays;

  /** Layer after layer: every particle's first value, then every particle's second, and so on. */
  private final NoiseTape singles;

  private final double[] layer;
  private final long[] next;
  private RandomStream fresh = Streams.of(0);
  private int node;
  private int particle;

  CorrelatedNoise(int nodes, int particles) {
    n = particles;
    int longest = (int) Math.min(1 << 30, Math.max((long) LEAST_DEPTH * n, ROOM / nodes));
    arrays = new NoiseTape(nodes, longest);
    singles = new NoiseTape(nodes, longest);
    layer = new double[n];
    next = new long[n];
  }

  /** Starts a run at node 0, with noise that has this correlation with the accepted noise. */
  void propose(double correlation, RandomStream innovations) {
    fresh = innovations;
    arrays.propose(correlation);
    singles.propose(correlation);
    moveTo(0);
  }

  /** Makes the last run's noise the accepted one. */
  void accept() {
    arrays.accept();
    singles.accept();
  }

  void transfer(Transfer state) {
    arrays.transfer(state);
    singles.transfer(state);
  }

  /** Goes on to a node that this run has not yet been at. */
  void moveTo(int newNode) {
    node = newNode;
    particle = 0;
  }

  /** How many values the last run stored. */
  long size() {
    return arrays.size() + singles.size();
  }

  @Override
  public RandomStream forParticle(int index) {
    particle = index;
    return this;
  }

  @Override
  public void standardNormals(double[] out, int count) {
    fresh.standardNormals(out, count);
    arrays.extend(node, out, count);
  }

  @Override
  protected double nextNoise() {
    int length = singles.length(node);
    if (length == 0) {
      Arrays.setAll(next, i -> i);
    }
    long index = next[particle];
    if (index >= length) {
      if (!singles.hasRoom(node, n)) {
        return fresh.normal(0, 1);
      }
      fresh.standardNormals(layer, n);
      singles.extend(node, layer, n);
    }
    next[particle] = index + n;
    return singles.get(node, (int) index);
  }
}
