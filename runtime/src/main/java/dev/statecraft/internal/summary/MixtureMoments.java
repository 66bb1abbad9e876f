package dev.statecraft.internal.summary;

import dev.statecraft.internal.store.StoreReader;
import dev.statecraft.internal.store.StoreWriter;

/** The weight, mean and variance of a mixture, updated without cancellation. */
final class MixtureMoments {
  double weight;
  double mean;
  double variance;

  void add(double partMean, double partVariance, double partWeight) {
    double total = weight + partWeight;
    double share = partWeight / total;
    double gap = partMean - mean;
    if (weight == 0) {
      mean = partMean;
      variance = partVariance;
    } else if (Double.isFinite(gap)) {
      mean += share * gap;
      variance = weight / total * (variance + share * gap * gap) + share * partVariance;
    } else {
      mean += partMean;
      variance = Double.POSITIVE_INFINITY;
    }
    weight = total;
  }

  void add(MixtureMoments part) {
    if (part.weight > 0) {
      add(part.mean, part.variance, part.weight);
    }
  }

  void write(StoreWriter out) {
    out.real(weight).real(mean).real(variance);
  }

  void read(StoreReader in) {
    weight = in.real();
    mean = in.real();
    variance = in.real();
  }
}
