package dev.statecraft.internal.mcmc.proposal;

import dev.statecraft.dist.Rng;
import dev.statecraft.internal.store.StoreReader;
import dev.statecraft.internal.store.StoreWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Overlapping Student-t distributions fitted by EM, which together can follow a funnel or a bend.
 * It is immutable.
 */
final class ClusterMixture {
  private static final double DEGREES_OF_FREEDOM = 8;
  private static final int SWEEPS = 12;

  /** How far apart the halves of a split cluster start, in its standard deviations. */
  private static final double PARTING = 0.6;

  private final List<MultivariateT> parts;
  private final double[] weights;
  private final double[] logWeights;

  private ClusterMixture(List<MultivariateT> parts, double[] weights) {
    this.parts = parts;
    this.weights = weights;
    this.logWeights = Arrays.stream(weights).map(Math::log).toArray();
  }

  /**
   * One cluster for scores whose spread is about 1. They are worth {@code ess} independent ones.
   */
  static ClusterMixture single(List<double[]> scores, double ess) {
    int dimension = scores.get(0).length;
    Ellipsoid unit = Ellipsoid.upright(new double[dimension], Collections.nCopies(dimension, 1.0));
    return new ClusterMixture(
            List.of(new MultivariateT(unit, DEGREES_OF_FREEDOM)), new double[] {1})
        .sweep(scores, ess)
        .sweep(scores, ess);
  }

  void write(StoreWriter out) {
    out.list(parts, (part, same) -> part.shape().write(same)).reals(weights);
  }

  static ClusterMixture read(StoreReader in) {
    return new ClusterMixture(
        in.list(part -> new MultivariateT(Ellipsoid.read(part), DEGREES_OF_FREEDOM)), in.reals());
  }

  int size() {
    return parts.size();
  }

  Ellipsoid first() {
    return parts.get(0).shape();
  }

  double[] draw(Rng rng) {
    return parts.get(rng.categorical(weights)).draw(rng);
  }

  double logDensity(double[] score) {
    double sum = logWeights[0] + parts.get(0).logDensity(score);
    for (int k = 1; k < size(); k++) {
      sum = MultivariateT.logSum(sum, logWeights[k] + parts.get(k).logDensity(score));
    }
    return sum;
  }

  /** One cluster more: the heaviest is split, towards the score that is fitted worst. */
  ClusterMixture split(List<double[]> scores, double ess) {
    int heaviest =
        IntStream.range(0, size())
            .boxed()
            .max(Comparator.comparingDouble(k -> weights[k]))
            .orElseThrow();
    double[] worst = Collections.min(scores, Comparator.comparingDouble(this::logDensity));
    Ellipsoid parent = parts.get(heaviest).shape();
    List<MultivariateT> more = new ArrayList<>(parts);
    more.set(heaviest, new MultivariateT(parent.shifted(worst, -PARTING), DEGREES_OF_FREEDOM));
    more.add(new MultivariateT(parent.shifted(worst, PARTING), DEGREES_OF_FREEDOM));
    double[] shares = Arrays.copyOf(weights, size() + 1);
    shares[heaviest] /= 2;
    shares[size()] = shares[heaviest];
    ClusterMixture fitted = new ClusterMixture(more, shares);
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      fitted = fitted.sweep(scores, ess);
    }
    return fitted;
  }

  private ClusterMixture sweep(List<double[]> scores, double ess) {
    double[][] pulls = new double[size()][scores.size()];
    double[] shares = new double[size()];
    double[] terms = new double[size()];
    for (int i = 0; i < scores.size(); i++) {
      double largest = Double.NEGATIVE_INFINITY;
      for (int k = 0; k < terms.length; k++) {
        double squaredRadius = parts.get(k).shape().squaredRadius(scores.get(i));
        terms[k] = logWeights[k] + parts.get(k).logDensityAt(squaredRadius);
        pulls[k][i] = parts.get(k).precisionAt(squaredRadius);
        largest = Math.max(largest, terms[k]);
      }
      double total = 0;
      for (int k = 0; k < terms.length; k++) {
        terms[k] = Math.exp(terms[k] - largest);
        total += terms[k];
      }
      for (int k = 0; k < terms.length && total > 0; k++) {
        shares[k] += terms[k] / total / scores.size();
        pulls[k][i] *= terms[k] / total;
      }
    }
    List<MultivariateT> fitted = new ArrayList<>();
    for (int k = 0; k < shares.length; k++) {
      Ellipsoid shape = parts.get(k).shape().refit(scores, pulls[k], shares[k] * ess);
      fitted.add(new MultivariateT(shape, DEGREES_OF_FREEDOM));
      // One effective draw is added to each, so that none dies out.
      shares[k] = shares[k] * ess + 1;
    }
    double total = Arrays.stream(shares).sum();
    return new ClusterMixture(fitted, Arrays.stream(shares).map(share -> share / total).toArray());
  }
}
