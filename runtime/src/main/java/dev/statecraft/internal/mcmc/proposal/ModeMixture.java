package dev.statecraft.internal.mcmc.proposal;

import dev.statecraft.dist.Rng;
import dev.statecraft.internal.store.StoreReader;
import dev.statecraft.internal.store.StoreWriter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A Student-t distribution for each mode of the posterior. It is immutable.
 *
 * <p>Each is cut off far from its centre, so that the model is never run at absurd parameters. A
 * draw beyond the cut is a rejection, and other moves reach what lies there.
 */
final class ModeMixture {
  private static final double DEGREES_OF_FREEDOM = 4;

  /** The squared gap below which two modes are one. The halves of a uniform law are 12 apart. */
  private static final double OVERLAP = 16;

  /** The weight that the modes share equally, so that one seldom visited is still proposed. */
  private static final double EVEN_WEIGHT = 0.1;

  private final List<Ellipsoid> modes;
  private final List<MultivariateT> laws;
  private final double[] weights;
  private final double cut;

  /** Modes of equal weight. */
  ModeMixture(List<Ellipsoid> modes) {
    this(modes, Collections.nCopies(modes.size(), 1.0));
  }

  private ModeMixture(List<Ellipsoid> modes, List<Double> counts) {
    this(modes, weightsOf(counts));
  }

  private ModeMixture(List<Ellipsoid> modes, double[] weights) {
    this.modes = List.copyOf(modes);
    laws = modes.stream().map(mode -> new MultivariateT(mode, DEGREES_OF_FREEDOM)).toList();
    this.weights = weights;
    cut = 80 + 20.0 * modes.get(0).dimension();
  }

  private static double[] weightsOf(List<Double> counts) {
    double total = counts.stream().mapToDouble(count -> count).sum();
    return counts.stream()
        .mapToDouble(count -> (1 - EVEN_WEIGHT) * count / total + EVEN_WEIGHT / counts.size())
        .toArray();
  }

  void write(StoreWriter out) {
    out.list(modes, Ellipsoid::write).reals(weights);
  }

  static ModeMixture read(StoreReader in) {
    return new ModeMixture(in.list(Ellipsoid::read), in.reals());
  }

  /** A draw, unless it falls beyond the cut. */
  Optional<double[]> draw(Rng rng) {
    MultivariateT mode = laws.get(rng.categorical(weights));
    double[] position = mode.draw(rng);
    return mode.shape().squaredRadius(position) < cut ? Optional.of(position) : Optional.empty();
  }

  /** The log density of {@link #draw}. Its integral is the chance that there is a draw. */
  double logDensity(double[] position) {
    return logDensityWithin(cut, position);
  }

  /** Whether a position is within twice the distance of the cut from some mode. */
  boolean surrounds(double[] position) {
    for (Ellipsoid mode : modes) {
      if (mode.squaredRadius(position) < 4 * cut) {
        return true;
      }
    }
    return false;
  }

  double uncutLogDensity(double[] position) {
    return logDensityWithin(Double.POSITIVE_INFINITY, position);
  }

  private double logDensityWithin(double limit, double[] position) {
    double sum = Double.NEGATIVE_INFINITY;
    for (int k = 0; k < weights.length; k++) {
      double squaredRadius = modes.get(k).squaredRadius(position);
      if (squaredRadius < limit) {
        sum = MultivariateT.logSum(sum, logTerm(k, squaredRadius));
      }
    }
    return sum;
  }

  /** The mean shape of the modes, which suits a walk inside any of them. */
  Ellipsoid typicalMode() {
    Ellipsoid mean = modes.get(0);
    double weight = weights[0];
    for (int k = 1; k < weights.length; k++) {
      weight += weights[k];
      mean = mean.towards(modes.get(k), weights[k] / weight);
    }
    return mean;
  }

  /** Refits each mode to the draws nearest it. A draw that repeats the last is the same array. */
  @SuppressWarnings("ReferenceEquality")
  ModeMixture learn(List<double[]> draws) {
    Map<Integer, List<double[]>> byMode =
        draws.stream().collect(Collectors.groupingBy(this::nearest));
    List<Ellipsoid> fitted = new ArrayList<>();
    List<Double> counts = new ArrayList<>();
    for (int k = 0; k < weights.length; k++) {
      List<double[]> own = byMode.getOrDefault(k, List.of());
      int moves =
          (int) IntStream.range(1, own.size()).filter(i -> own.get(i) != own.get(i - 1)).count();
      addOrMerge(
          moves == 0 ? modes.get(k) : modes.get(k).learn(own, moves), own.size(), fitted, counts);
    }
    return new ModeMixture(fitted, counts);
  }

  private static void addOrMerge(
      Ellipsoid mode, double count, List<Ellipsoid> fitted, List<Double> counts) {
    for (int k = 0; k < fitted.size(); k++) {
      if (fitted.get(k).squaredGap(mode) < OVERLAP) {
        counts.set(k, counts.get(k) + count);
        fitted.set(k, fitted.get(k).towards(mode, count / Math.max(1, counts.get(k))));
        return;
      }
    }
    fitted.add(mode);
    counts.add(count);
  }

  private int nearest(double[] position) {
    int nearest = 0;
    double highest = Double.NEGATIVE_INFINITY;
    for (int k = 0; k < weights.length; k++) {
      double term = logTerm(k, modes.get(k).squaredRadius(position));
      if (term > highest) {
        highest = term;
        nearest = k;
      }
    }
    return nearest;
  }

  private double logTerm(int k, double squaredRadius) {
    return Math.log(weights[k]) + laws.get(k).logDensityAt(squaredRadius);
  }
}
