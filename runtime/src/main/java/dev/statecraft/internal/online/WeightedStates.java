package dev.statecraft.internal.online;

import dev.statecraft.StatecraftException;
import dev.statecraft.internal.filter.Resampler;
import dev.statecraft.internal.math.BulkMath;
import dev.statecraft.internal.summary.Accumulator;
import dev.statecraft.spi.Particles;
import dev.statecraft.spi.RandomStream;
import dev.statecraft.spi.Structure;
import java.util.Arrays;
import java.util.List;

/** States with probabilities. One of probability zero may be a state that the model cannot take. */
final class WeightedStates implements StateDistribution {
  final Particles states;
  final double[] probabilities;

  /** Whether these are all the states there are, and not a sample. */
  final boolean exact;

  private final List<Structure.Component> components;

  private WeightedStates(
      List<Structure.Component> components,
      Particles states,
      double[] probabilities,
      boolean exact) {
    this.components = components;
    this.states = states;
    this.probabilities = probabilities;
    this.exact = exact;
  }

  /** From log weights, of which the largest is near zero. */
  static WeightedStates ofLogs(
      List<Structure.Component> components, Particles states, double[] logs, boolean exact) {
    double[] weights = new double[logs.length];
    BulkMath.exp(logs, weights, logs.length);
    double total = 0;
    for (double weight : weights) {
      total += weight;
    }
    for (int i = 0; i < weights.length; i++) {
      weights[i] /= total;
    }
    return new WeightedStates(components, states, weights, exact);
  }

  static WeightedStates ofEqual(List<Structure.Component> components, Particles states, int count) {
    double[] probabilities = new double[count];
    Arrays.fill(probabilities, 1.0 / count);
    return new WeightedStates(components, states, probabilities, /* exact= */ false);
  }

  int size() {
    return probabilities.length;
  }

  @Override
  public void addTo(Accumulator summary, int time, double weight) {
    for (int c = 0; c < components.size(); c++) {
      for (int i = 0; i < size(); i++) {
        if (probabilities[i] > 0 && Double.isNaN(states.get(c, i))) {
          throw new StatecraftException(
              "the model has made the state's component " + components.get(c).name() + " NaN");
        }
      }
    }
    summary.addParticles(time, states, probabilities, size(), weight);
  }

  @Override
  public WeightedStates sample(int count, RandomStream rng) {
    int[] ancestors = new int[count + 1];
    Resampler.systematic(probabilities, size(), count, rng.uniform(0, 1), count, ancestors);
    Particles chosen = new Particles(components, count);
    chosen.gather(states, ancestors, count);
    return ofEqual(components, chosen, count);
  }
}
