package dev.statecraft.internal.summary;

import dev.statecraft.internal.store.StoreReader;
import dev.statecraft.internal.store.StoreWriter;
import java.util.Arrays;

/**
 * Weighted points that are pooled by rank when there are too many, least of all in the tails: the
 * idea of Dunning's t-digest. Pooling by rank makes it indifferent to scale.
 *
 * <p>A point is an atom, whose weight is all at its value, or a cluster, whose weight lies around
 * its value and is held with a minus sign. A heavy atom is never pooled, so counts stay exact where
 * they matter.
 */
final class QuantileDigest {
  private static final double[] NONE = {};

  private final int capacity;
  private double[] values = NONE;
  private double[] weights = NONE;
  private int size;

  /** Fitted anew at each pooling. */
  private TailInterpolation interpolation = TailInterpolation.NONE;

  QuantileDigest(int capacity) {
    this.capacity = capacity;
  }

  static QuantileDigest read(StoreReader in, int capacity) {
    QuantileDigest digest = new QuantileDigest(capacity);
    digest.values = in.reals();
    digest.weights = new double[digest.values.length];
    while (digest.size < digest.values.length) {
      int from = digest.size;
      double weight = in.real();
      digest.size = weight == 0 ? in.integer() : from + 1;
      Arrays.fill(digest.weights, from, digest.size, weight == 0 ? in.real() : weight);
    }
    return digest;
  }

  void addAtom(double value, double weight) {
    append(value, weight);
  }

  void addCluster(double mean, double weight) {
    append(mean, -weight);
  }

  void merge(QuantileDigest other) {
    for (int i = 0; i < other.size; i++) {
      append(other.values[i], other.weights[i]);
    }
  }

  /** Makes it ready for {@link #quantile}. */
  void settle() {
    sort();
    // An atom that lies within a cluster would otherwise rank before or after the whole of it.
    if (Arrays.stream(weights, 0, size).anyMatch(weight -> weight < 0)) {
      pool();
    }
    values = Arrays.copyOf(values, size);
    weights = Arrays.copyOf(weights, size);
  }

  /** Flat across an atom, and smooth between the middles of clusters. */
  double quantile(double probability) {
    double rank = probability * total() * CellDistribution.ROUNDING;
    double below = 0;
    double knot = 0;
    for (int i = 0; i < size; i++) {
      double weight = Math.abs(weights[i]);
      boolean atom = weights[i] > 0;
      double start = atom ? below : below + weight / 2;
      if (rank < start && i > 0) {
        return Double.isFinite(values[i] - values[i - 1])
            ? interpolation.between(values[i - 1], values[i], (rank - knot) / (start - knot))
            : values[atom ? i - 1 : i];
      }
      below += weight;
      knot = atom ? below : start;
      if (rank <= knot) {
        return values[i];
      }
    }
    return size == 0 ? Double.NaN : values[size - 1];
  }

  /**
   * Weights come in runs. A long one is written as 0, which no weight is, its end and its value.
   */
  void write(StoreWriter out) {
    out.reals(Arrays.copyOf(values, size));
    for (int from = 0; from < size; from++) {
      int end = from + 1;
      while (end < size && weights[end] == weights[from]) {
        end++;
      }
      if (end - from > 2) {
        out.real(0).integer(end);
        from = end - 1;
      }
      out.real(weights[from]);
    }
  }

  private void append(double value, double weight) {
    if (weight == 0) {
      return;
    }
    if (size >= capacity) {
      sort();
      if (size > capacity * 3 / 4) {
        pool();
      }
    }
    if (size == values.length) {
      int room = Math.max(size + 1, Math.min(capacity, Math.max(4, 2 * size)));
      values = Arrays.copyOf(values, room);
      weights = Arrays.copyOf(weights, room);
    }
    // Adding zero turns -0.0, which sorts apart, into 0.0.
    values[size] = value + 0.0;
    weights[size++] = weight;
  }

  /** Sorts the points, and joins those that are equal. The heavier says if they are an atom. */
  private void sort() {
    double[] oldValues = Arrays.copyOf(values, size);
    double[] oldWeights = Arrays.copyOf(weights, size);
    size = 0;
    for (int i : IndexSort.order(oldValues)) {
      double weight = oldWeights[i];
      if (size > 0 && values[size - 1] == oldValues[i]) {
        double held = weights[--size];
        double heavier = Math.abs(held) > Math.abs(weight) ? held : weight;
        weight = Math.copySign(Math.abs(held) + Math.abs(weight), heavier);
      }
      values[size] = oldValues[i];
      weights[size++] = weight;
    }
  }

  /**
   * Pools sorted neighbours, to about 2/5 of the capacity. A cluster at rank q may hold a share in
   * proportion to sqrt(q (1 - q)). The extremes stay as they are.
   */
  private void pool() {
    double total = total();
    interpolation =
        new TailInterpolation(
            valueAt(total / 2), 2 * (valueAt(total * 3 / 4) - valueAt(total / 4)));
    double width = 3 * Math.PI / capacity;
    double below = 0;
    int last = 0;
    for (int i = 1; i < size; i++) {
      double held = Math.abs(weights[last]);
      double weight = Math.abs(weights[i]);
      double share = (held + weight) / total;
      double middle = below / total + share / 2;
      if (last > 0
          && i < size - 1
          && share * share <= width * width * middle * (1 - middle)
          && Double.isFinite(values[i] - values[last])) {
        values[last] = interpolation.between(values[last], values[i], weight / (held + weight));
        weights[last] = -(held + weight);
      } else {
        below += held;
        values[++last] = values[i];
        weights[last] = weights[i];
      }
    }
    size = Math.min(size, last + 1);
  }

  private double valueAt(double rank) {
    int i = 0;
    for (double upTo = Math.abs(weights[0]); upTo < rank && i < size - 1; ) {
      upTo += Math.abs(weights[++i]);
    }
    return values[i];
  }

  private double total() {
    double total = 0;
    for (int i = 0; i < size; i++) {
      total += Math.abs(weights[i]);
    }
    return total;
  }
}
