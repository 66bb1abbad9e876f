package dev.statecraft.internal.online;

import dev.statecraft.internal.random.NormalTail;
import dev.statecraft.internal.summary.Accumulator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The predictive distribution of one column at one row. Once complete, its weights sum to 1. */
final class Mixture {
  /** Up to so many bells are compared pair by pair. */
  private static final int MOST_PAIRED = 1024;

  /** The standard normal quantiles that stand for a bell where they are not. */
  private static final double[] SLICES =
      IntStream.range(0, 128).mapToDouble(i -> NormalTail.quantile((i + 0.5) / 128)).toArray();

  private final List<Bell> bells = new ArrayList<>();
  private double[] values = new double[8];
  private double[] weights = new double[8];
  private int atoms;

  /**
   * The sum of the squared weights of the atoms that are draws: one over their effective number.
   */
  private double grain;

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
    grain += weight * weight;
  }

  void add(Bell bell) {
    if (bell.sd() == 0) {
      addMass(bell.at(0), bell.weight());
    } else if (bell.weight() > 0) {
      bells.add(bell);
    }
  }

  void add(Mixture other) {
    bells.addAll(other.bells);
    for (int i = 0; i < other.atoms; i++) {
      addMass(other.values[i], other.weights[i]);
    }
    grain += other.grain;
  }

  void addTo(Accumulator summary, int variable, int time) {
    for (int i = 0; i < atoms; i++) {
      summary.add(variable, time, values[i], weights[i]);
    }
    for (Bell bell : bells) {
      if (bell.logged()) {
        summary.addLogNormal(variable, time, bell.centre(), bell.sd() * bell.sd(), bell.weight());
      } else {
        summary.addNormal(variable, time, bell.centre(), bell.sd() * bell.sd(), bell.weight());
      }
    }
  }

  /**
   * The randomised probability integral transform. Among draws the observation counts as one more,
   * so that its rank is uniform however few they are.
   */
  double pit(double observed, double uniform) {
    double below = 0;
    double jump = grain;
    for (int i = 0; i < atoms; i++) {
      below += values[i] < observed ? weights[i] : 0;
      jump += values[i] == observed ? weights[i] : 0;
    }
    for (Bell bell : bells) {
      below += bell.weight() * bell.below(observed);
    }
    return Math.min(1, (below + uniform * jump) / (1 + grain));
  }

  /** The mean distance of a draw from the observation, less half that between two draws. */
  double crps(double observed) {
    boolean paired =
        atoms == 0
            && bells.size() <= MOST_PAIRED
            && bells.stream().allMatch(bell -> bell.logged() == bells.get(0).logged());
    // Slices lose some of a long tail's mean, which cancels only if both terms are taken from them.
    return paired ? crpsOfBells(observed) : sliced().crpsOfAtoms(observed);
  }

  private double crpsOfBells(double observed) {
    double sum = 0;
    for (int i = 0; i < bells.size(); i++) {
      Bell bell = bells.get(i);
      sum += bell.weight() * bell.excessTo(observed);
      for (int j = 0; j <= i; j++) {
        Bell other = bells.get(j);
        sum -= (i == j ? 0.5 : 1) * bell.weight() * other.weight() * bell.excessTo(other);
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

  private Mixture sliced() {
    if (bells.isEmpty()) {
      return this;
    }
    Mixture sliced = new Mixture();
    sliced.add(this);
    sliced.bells.clear();
    for (Bell bell : bells) {
      for (double z : SLICES) {
        sliced.addMass(bell.at(z), bell.weight() / SLICES.length);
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
