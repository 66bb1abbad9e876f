package dev.statecraft.internal.online;

import dev.statecraft.internal.random.NormalTail;
import dev.statecraft.internal.summary.Accumulator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The predictive distribution of one column at one row. Once complete, its weights sum to 1. */
final class PredictiveMixture {
  /** Up to so many components are compared pair by pair. */
  private static final int MOST_PAIRED = 1024;

  /** The standard normal quantiles that stand for a component where they are not. */
  private static final double[] SLICES =
      IntStream.range(0, 128).mapToDouble(i -> NormalTail.quantile((i + 0.5) / 128)).toArray();

  private final List<NormalComponent> components = new ArrayList<>();
  private double[] values = new double[8];
  private double[] weights = new double[8];
  private int atoms;

  /** Their sum over the atoms that are draws, which is one over their effective number. */
  private double squaredDrawWeights;

  /** Adds a value with its exact probability. */
  void addMass(double value, double weight) {
    if (weight > 0) {
      if (atoms == values.length) {
        values = Arrays.copyOf(values, 2 * atoms);
        weights = Arrays.copyOf(weights, 2 * atoms);
      }
      values[atoms] = value + 0.0;
      weights[atoms++] = weight;
    }
  }

  void addDraw(double value, double weight) {
    addMass(value, weight);
    squaredDrawWeights += weight * weight;
  }

  void add(NormalComponent component) {
    if (component.sd() == 0) {
      addMass(component.at(0), component.weight());
    } else if (component.weight() > 0) {
      components.add(component);
    }
  }

  void add(PredictiveMixture other) {
    components.addAll(other.components);
    for (int i = 0; i < other.atoms; i++) {
      addMass(other.values[i], other.weights[i]);
    }
    squaredDrawWeights += other.squaredDrawWeights;
  }

  void addTo(Accumulator summary, int variable, int time) {
    for (int i = 0; i < atoms; i++) {
      summary.add(variable, time, values[i], weights[i]);
    }
    for (NormalComponent component : components) {
      if (component.logged()) {
        summary.addLogNormal(
            variable,
            time,
            component.centre(),
            component.sd() * component.sd(),
            component.weight());
      } else {
        summary.addNormal(
            variable,
            time,
            component.centre(),
            component.sd() * component.sd(),
            component.weight());
      }
    }
  }

  /**
   * The randomised probability integral transform. Among draws the observation counts as one more,
   * so that its rank is uniform however few they are.
   */
  double pit(double observed, double uniform) {
    double below = 0;
    double jump = squaredDrawWeights;
    for (int i = 0; i < atoms; i++) {
      below += values[i] < observed ? weights[i] : 0;
      jump += values[i] == observed ? weights[i] : 0;
    }
    for (NormalComponent component : components) {
      below += component.weight() * component.below(observed);
    }
    return Math.min(1, (below + uniform * jump) / (1 + squaredDrawWeights));
  }

  /** The mean distance of a draw from the observation, less half that between two draws. */
  double crps(double observed) {
    boolean paired =
        atoms == 0
            && components.size() <= MOST_PAIRED
            && components.stream()
                .allMatch(component -> component.logged() == components.get(0).logged());
    // Slices lose some of a long tail's mean, which cancels only if both terms are taken from them.
    double score = paired ? crpsOfComponents(observed) : sliced().crpsOfAtoms(observed);
    // A value that overflowed makes both terms infinite. NaN would pass for a row without a score.
    return Double.isNaN(score) ? Double.POSITIVE_INFINITY : score;
  }

  private double crpsOfComponents(double observed) {
    double sum = 0;
    for (int i = 0; i < components.size(); i++) {
      NormalComponent component = components.get(i);
      sum += component.weight() * component.excessTo(observed);
      for (int j = 0; j <= i; j++) {
        NormalComponent other = components.get(j);
        sum -= (i == j ? 0.5 : 1) * component.weight() * other.weight() * component.excessTo(other);
      }
    }
    return sum;
  }

  private double crpsOfAtoms(double observed) {
    double distance = 0;
    for (int i = 0; i < atoms; i++) {
      distance += weights[i] * Math.abs(values[i] - observed);
    }
    return distance - halfDistanceOfAtoms();
  }

  private PredictiveMixture sliced() {
    if (components.isEmpty()) {
      return this;
    }
    PredictiveMixture sliced = new PredictiveMixture();
    sliced.add(this);
    sliced.components.clear();
    for (NormalComponent component : components) {
      for (double z : SLICES) {
        sliced.addMass(component.at(z), component.weight() / SLICES.length);
      }
    }
    return sliced;
  }

  /** The integral of F (1 - F). */
  private double halfDistanceOfAtoms() {
    double[] sorted = Arrays.copyOf(values, atoms);
    Arrays.sort(sorted);
    double[] masses = new double[atoms];
    for (int i = 0; i < atoms; i++) {
      masses[Arrays.binarySearch(sorted, values[i])] += weights[i];
    }
    double sum = 0;
    double below = 0;
    for (int i = 0; i + 1 < atoms; i++) {
      below += masses[i];
      sum += below * (1 - below) * (sorted[i + 1] - sorted[i]);
    }
    return sum;
  }
}
