package dev.statecraft.internal.math;

import java.util.Arrays;

/**
 * The search by inversion in plain Java. All searches take a few steps together, in loops that C2
 * vectorises, and then those that have ended are dropped, without a branch.
 */
final class PortableSearch {
  /** With fewer searches left, loops are too short to gain from vectors. */
  private static final int FEWEST = 24;

  private static final int STEPS = 8;

  private final double[] terms;
  private final double[] factors;
  private final double[] odds;
  private final int[] places;

  /** What is left of the uniform. Once it is negative it stays so. */
  private final double[] left;

  /** Minus the number of steps taken past the answer. */
  private final double[] past;

  PortableSearch(int capacity) {
    terms = new double[capacity];
    factors = new double[capacity];
    odds = new double[capacity];
    places = new int[capacity];
    left = new double[capacity];
    past = new double[capacity];
  }

  void search(CountSearch all, double fall, double[] reciprocals, long[] counts, int n) {
    System.arraycopy(all.uniforms, 0, left, 0, n);
    System.arraycopy(all.firsts, 0, terms, 0, n);
    System.arraycopy(all.factors, 0, factors, 0, n);
    System.arraycopy(all.odds, 0, odds, 0, n);
    for (int i = 0; i < n; i++) {
      places[i] = i;
    }
    int open = n;
    for (int k = 0; k < reciprocals.length && open >= FEWEST; k += STEPS) {
      Arrays.fill(past, 0, open, 0);
      for (int s = k; s < k + STEPS; s++) {
        step(s * fall, reciprocals[s], open);
      }
      open = dropEnded(k + STEPS, counts, open);
    }
    for (int i = 0; i < open; i++) {
      counts[places[i]] = all.searchOne(places[i], fall);
    }
  }

  /** Half of what is left lies between -1 and 1, so its floor gives its sign. */
  private void step(double fallen, double reciprocal, int n) {
    for (int i = 0; i < n; i++) {
      double term = terms[i];
      double u = left[i] - term;
      left[i] = u;
      past[i] += Math.floor(0.5 * u);
      terms[i] = term * ((factors[i] - fallen) * odds[i] * reciprocal);
    }
  }

  private int dropEnded(int taken, long[] counts, int n) {
    int open = 0;
    for (int i = 0; i < n; i++) {
      double u = left[i];
      int place = places[i];
      counts[place] = (long) taken + (int) past[i];
      left[open] = u;
      terms[open] = terms[i];
      factors[open] = factors[i];
      odds[open] = odds[i];
      places[open] = place;
      open += (int) (~Double.doubleToRawLongBits(u) >>> 63);
    }
    return open;
  }
}
