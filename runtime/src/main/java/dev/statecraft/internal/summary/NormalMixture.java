package dev.statecraft.internal.summary;

import dev.statecraft.internal.random.NormalTail;
import dev.statecraft.internal.store.StoreReader;
import dev.statecraft.internal.store.StoreWriter;
import java.util.ArrayList;
import java.util.List;

/**
 * A mixture of a few normal distributions. One that is much like a member is pooled with it, which
 * keeps the mean and variance and barely changes the shape.
 */
final class NormalMixture {
  private static final int MOST = 24;

  /** The furthest that pooled means are apart, squared and in variances. */
  private static final double REACH = 0.5;

  /** The greatest ratio of pooled variances. */
  private static final double RATIO = 1.5;

  private static final int MOST_STEPS = 200;

  private final List<MixtureMoments> parts = new ArrayList<>(1);

  static NormalMixture read(StoreReader in) {
    NormalMixture normals = new NormalMixture();
    for (int left = in.integer(); left > 0; left--) {
      normals.append().read(in);
    }
    return normals;
  }

  static double standardDensity(double z) {
    return StrictMath.exp(-z * z / 2) / Math.sqrt(2 * Math.PI);
  }

  List<MixtureMoments> parts() {
    return parts;
  }

  /** Adds a normal, unless it is like no member and there is no room. */
  boolean accept(double mean, double variance, double weight) {
    for (MixtureMoments part : parts) {
      double gap = mean - part.mean;
      if (gap * gap <= REACH * variance
          && variance <= RATIO * part.variance
          && part.variance <= RATIO * variance) {
        part.add(mean, variance, weight);
        return true;
      }
    }
    if (parts.size() == MOST) {
      return false;
    }
    append().add(mean, variance, weight);
    return true;
  }

  NormalMixture copy() {
    NormalMixture copy = new NormalMixture();
    parts.forEach(part -> copy.append().add(part));
    return copy;
  }

  /** Newton's method, kept between the least and the greatest of the members' own quantiles. */
  double quantile(double probability) {
    double z = NormalTail.quantile(probability);
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    double narrowest = Double.POSITIVE_INFINITY;
    double total = 0;
    for (MixtureMoments part : parts) {
      double sd = Math.sqrt(part.variance);
      low = Math.min(low, part.mean + z * sd);
      high = Math.max(high, part.mean + z * sd);
      narrowest = Math.min(narrowest, sd);
      total += part.weight;
    }
    double x = low + (high - low) / 2;
    for (int step = 0; step < MOST_STEPS && low < high; step++) {
      double excess = -probability * total;
      double slope = 0;
      for (MixtureMoments part : parts) {
        double sd = Math.sqrt(part.variance);
        excess += part.weight * NormalTail.below((x - part.mean) / sd);
        slope += part.weight * standardDensity((x - part.mean) / sd) / sd;
      }
      if (excess < 0) {
        low = x;
      } else {
        high = x;
      }
      double next = x - excess / slope;
      if (Math.abs(next - x) <= 1e-6 * narrowest) {
        return next;
      }
      x = next > low && next < high ? next : low + (high - low) / 2;
    }
    return x;
  }

  void write(StoreWriter out) {
    out.integer(parts.size());
    parts.forEach(part -> part.write(out));
  }

  private MixtureMoments append() {
    MixtureMoments part = new MixtureMoments();
    parts.add(part);
    return part;
  }
}
