package dev.statecraft.internal.filter;

import dev.statecraft.Resampling;
import dev.statecraft.internal.math.BulkMath;
import dev.statecraft.spi.RandomStream;
import java.util.Arrays;

/**
 * Chooses ancestors in linear time, by the schemes that Douc, Cappé and Moulines (2005) compare in
 * "Comparison of resampling schemes for particle filtering". A particle of weight zero is never
 * chosen, however the sums round.
 *
 * <p>Offspring counts are unpredictable, so no loop branches on them. Each particle writes its
 * index where its offspring begin, over that of any childless particle before it, and a running
 * maximum fills in the rest.
 *
 * <p>Each scheme gives {@code count} offspring to {@code size} particles, which differ for one
 * block's share of the {@link Quotas}. A weight times {@code scale} is an expected count.
 */
public final class Resampler {
  private final Resampling scheme;
  private final int n;
  private final double[] cumulative;
  private double[] uniforms;

  /** A resampler for at most this many particles. */
  public Resampler(Resampling scheme, int n) {
    this.scheme = scheme;
    this.n = n;
    boolean independent = scheme == Resampling.MULTINOMIAL || scheme == Resampling.RESIDUAL;
    this.uniforms = new double[scheme == Resampling.SYSTEMATIC ? 1 : n + 1];
    this.cumulative = new double[independent ? n : 0];
  }

  /**
   * Writes n ancestors.
   *
   * @param sum the weights' positive sum, up to rounding
   * @param ancestors of length n + 1, since childless particles at the end need a place to write
   */
  public void resample(double[] weights, double sum, RandomStream rng, int[] ancestors) {
    double scale = n / sum;
    switch (scheme) {
      case SYSTEMATIC -> systematic(weights, n, scale, uniforms(1, rng)[0], n, ancestors);
      case STRATIFIED -> {
        uniforms(n, rng);
        stratified(weights, n, scale, 0, n, n, ancestors);
      }
      case RESIDUAL -> residual(weights, n, scale, n, rng, ancestors);
      case MULTINOMIAL -> multinomial(weights, n, 0, n, rng, ancestors);
    }
  }

  /** Draws uniforms into its own array. */
  double[] uniforms(int count, RandomStream rng) {
    if (uniforms.length < count) {
      uniforms = new double[count + count / 16];
    }
    rng.uniforms(uniforms, count);
    return uniforms;
  }

  /** Writes {@code count} ancestors, from a uniform start; the array has one place to spare. */
  public static void systematic(
      double[] weights, int size, double scale, double start, int count, int[] ancestors) {
    Arrays.fill(ancestors, 0, count + 1, 0);
    int last = lastPositive(weights, size);
    double position = start;
    for (int i = 0; i <= last; i++) {
      ancestors[Math.min((int) position, count)] = i;
      position += weights[i] * scale;
    }
    spread(ancestors, count);
  }

  /** Takes the {@link #uniforms} of the strata up to the last, from a start within the first. */
  void stratified(
      double[] weights,
      int size,
      double scale,
      double start,
      int lastStratum,
      int count,
      int[] ancestors) {
    Arrays.fill(ancestors, 0, count + 1, 0);
    int last = lastPositive(weights, size);
    double[] draws = uniforms;
    int before = (int) (start + draws[0]);
    double expected = start;
    for (int i = 0; i <= last; i++) {
      double position = expected + draws[Math.min((int) expected, lastStratum)];
      ancestors[Math.min((int) position - before, count)] = i;
      expected += weights[i] * scale;
    }
    spread(ancestors, count);
  }

  void residual(
      double[] weights, int size, double scale, int count, RandomStream rng, int[] ancestors) {
    Arrays.fill(ancestors, 0, count + 1, 0);
    double[] residuals = cumulative;
    int filled = 0;
    for (int i = 0; i < size; i++) {
      double expected = weights[i] * scale;
      ancestors[filled] = i;
      filled = Math.min(filled + (int) expected, count);
      residuals[i] = expected - Math.floor(expected);
    }
    spread(ancestors, filled);
    if (filled < count) {
      multinomial(residuals, size, filled, count, rng, ancestors);
    }
  }

  /** Fills the places from {@code from} on. Partial sums of exponentials are sorted uniforms. */
  public void multinomial(
      double[] weights, int size, int from, int count, RandomStream rng, int[] ancestors) {
    int draws = count - from;
    int last = lastPositive(weights, size);
    double[] points = uniforms(draws + 1, rng);
    BulkMath.log(points, points, draws + 1);
    double span = 0;
    for (int j = 0; j <= draws; j++) {
      span -= points[j];
      points[j] = span;
    }
    double total = 0;
    for (int i = 0; i <= last; i++) {
      total += weights[i];
      cumulative[i] = total;
    }
    cumulative[last] = Double.POSITIVE_INFINITY;
    double scale = total / span;
    for (int j = 0; j < draws; j++) {
      points[j] *= scale;
    }
    for (int i = 0, j = 0; j < draws; ) {
      ancestors[from + j] = i;
      int below = (int) (Double.doubleToRawLongBits(points[j] - cumulative[i]) >>> 63);
      j += below;
      i += 1 - below;
    }
  }

  private static int lastPositive(double[] weights, int size) {
    int last = size - 1;
    while (weights[last] == 0) {
      last--;
    }
    return last;
  }

  private static void spread(int[] ancestors, int count) {
    int latest = 0;
    for (int j = 0; j < count; j++) {
      latest = Math.max(latest, ancestors[j]);
      ancestors[j] = latest;
    }
  }
}
