package dev.statecraft.internal.filter;

import dev.statecraft.Resampling;
import dev.statecraft.spi.RandomStream;

/**
 * Resampling in two stages: one thread shares the offspring out among the blocks, and each block
 * then shares its quota among its particles. Together they have the distribution that the scheme
 * gives to all the particles at once.
 */
final class Quotas {
  private final Resampling scheme;
  private final Partition partition;
  private final int blocks;
  private final int n;
  private final double[] expected;

  /** Where each block's offspring begin, and then the number of particles. */
  private final int[] firsts;

  // For the stratified and systematic schemes, the offspring expected before each block, and the
  // uniform draw of the stratum in which that number falls.
  private final double[] edges;
  private final double[] edgeDraws;

  // For the others, the offspring that a block is sure of, and its claim on the rest.
  private final int[] sure;
  private final double[] claims;
  private final double[] laterClaims;

  Quotas(Resampling scheme, Partition partition) {
    this.scheme = scheme;
    this.partition = partition;
    this.blocks = partition.blocks();
    this.n = partition.particles();
    this.expected = new double[blocks];
    this.firsts = new int[blocks + 1];
    this.edges = new double[blocks + 1];
    this.edgeDraws = new double[blocks + 1];
    this.sure = new int[blocks];
    this.claims = new double[blocks];
    this.laterClaims = new double[blocks + 1];
  }

  /**
   * Starts a resampling, and says whether every living block must now be given to {@link #survey}.
   */
  boolean open(BlockTotals totals) {
    for (int b = 0; b < blocks; b++) {
      expected[b] = totals.expectedOffspring(b);
      claims[b] = expected[b];
      sure[b] = 0;
    }
    return scheme == Resampling.RESIDUAL;
  }

  /** Splits a block's expected offspring into whole ones and the rest, on any thread. */
  void survey(int block, Weights weights) {
    double scale = expected[block] / weights.sumOfRelative();
    double[] relative = weights.relative();
    int whole = 0;
    double rest = 0;
    for (int i = 0, size = partition.size(block); i < size; i++) {
      double offspring = relative[i] * scale;
      whole += (int) offspring;
      rest += offspring - Math.floor(offspring);
    }
    sure[block] = whole;
    claims[block] = rest;
  }

  /** Draws each block's quota. One that expects no offspring gets none, however the sums round. */
  void draw(RandomStream rng) {
    switch (scheme) {
      case SYSTEMATIC, STRATIFIED -> drawStrata(rng);
      case MULTINOMIAL, RESIDUAL -> drawIndependently(rng);
    }
  }

  /** Where a block's offspring begin among all the particles. */
  int first(int block) {
    return firsts[block];
  }

  int count(int block) {
    return firsts[block + 1] - firsts[block];
  }

  /** Writes the ancestors of a block's positive quota, with one place to spare, on any thread. */
  void fill(int block, Weights weights, RandomStream rng, Resampler resampler, int[] ancestors) {
    double[] relative = weights.relative();
    double scale = expected[block] / weights.sumOfRelative();
    int size = partition.size(block);
    int count = count(block);
    int stratum = (int) edges[block];
    double start = edges[block] - stratum;
    switch (scheme) {
      case SYSTEMATIC -> {
        double position = start + edgeDraws[block];
        Resampler.systematic(relative, size, scale, position - (int) position, count, ancestors);
      }
      case STRATIFIED -> {
        int last = (int) edges[block + 1] - stratum;
        double[] draws = resampler.uniforms(last + 1, rng);
        draws[0] = edgeDraws[block];
        draws[last] = edgeDraws[block + 1];
        resampler.stratified(relative, size, scale, start, last, count, ancestors);
      }
      case RESIDUAL -> resampler.residual(relative, size, scale, count, rng, ancestors);
      case MULTINOMIAL -> resampler.multinomial(relative, size, 0, count, rng, ancestors);
    }
  }

  private void drawStrata(RandomStream rng) {
    int last = blocks - 1;
    while (expected[last] == 0) {
      last--;
    }
    rng.uniforms(edgeDraws, scheme == Resampling.SYSTEMATIC ? 1 : blocks + 1);
    for (int b = 1; b <= blocks; b++) {
      edges[b] = b > last ? n : Math.min(edges[b - 1] + expected[b - 1], n);
      int stratum = (int) edges[b];
      if (scheme == Resampling.SYSTEMATIC || stratum == (int) edges[b - 1]) {
        edgeDraws[b] = edgeDraws[b - 1];
      }
      firsts[b] = stratum + (int) (edges[b] - stratum + edgeDraws[b]);
    }
  }

  private void drawIndependently(RandomStream rng) {
    int left = n;
    for (int b = blocks - 1; b >= 0; b--) {
      laterClaims[b] = laterClaims[b + 1] + claims[b];
      left -= sure[b];
    }
    for (int b = 0; b < blocks; b++) {
      int drawn = claims[b] > 0 ? rng.binomial(left, claims[b] / laterClaims[b]) : 0;
      left -= drawn;
      firsts[b + 1] = firsts[b] + sure[b] + drawn;
    }
  }
}
