package dev.statecraft.internal.online;

import dev.statecraft.internal.data.ObservationOrder;
import dev.statecraft.internal.data.Structures;
import dev.statecraft.internal.data.Walk;
import dev.statecraft.internal.dist.LogNormal;
import dev.statecraft.internal.dist.MultivariateNormal;
import dev.statecraft.internal.dist.Normal;
import dev.statecraft.internal.kernel.GuardedKernel;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.Particles;
import dev.statecraft.spi.RandomStream;
import dev.statecraft.spi.Series;
import dev.statecraft.spi.Step;
import dev.statecraft.spi.Structure;
import dev.statecraft.spi.ValueType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Turns distributions of the state at a row into one of each observed column. Where the state's is
 * exact it uses normal formulas or sums over a count's values, and otherwise it draws.
 *
 * @param <M> the model
 */
final class ObservationPredictor<M> {
  /** A sum over a count's values stops when this much probability is left. */
  private static final double NEGLIGIBLE = 1e-10;

  /** The furthest that it reaches to either side of a typical value. */
  private static final int REACH = 2048;

  private final Structure structure;
  private final Walk walk;
  private final GuardedKernel<M> kernel;
  private final List<Integer> columns;
  private final List<PredictiveMixture> mixtures;
  private final int[] wanted;

  /** Whether one observation is a covariate of another, so that they must be drawn together. */
  private final boolean chained;

  ObservationPredictor(CompiledModel<M> compiled, Series row, boolean onlyPresent) {
    this.structure = row.structure();
    this.walk = new Walk(row);
    this.kernel = new GuardedKernel<>(compiled, row, walk, 1);
    this.columns = Structures.observedColumns(structure);
    this.mixtures = columns.stream().map(column -> new PredictiveMixture()).toList();
    this.wanted =
        IntStream.of(ObservationOrder.of(structure))
            .filter(observation -> !onlyPresent || walk.isPresent(observation, 0))
            .toArray();
    this.chained =
        IntStream.of(wanted)
            .anyMatch(
                o -> !Collections.disjoint(structure.observations().get(o).covariates(), columns));
  }

  /** One for each observed column, in order. */
  List<PredictiveMixture> mixtures() {
    return mixtures;
  }

  /** Adds what follows from one value of the parameters, with so many points if it must draw. */
  void add(M parameters, StateDistribution law, double weight, int points, RandomStream rng) {
    kernel.bind(parameters);
    if (law instanceof WeightedStates weighted && !weighted.exact) {
      draw(wanted, weighted, weight, rng);
    } else if (chained) {
      draw(wanted, law.sample(points, rng), weight, rng);
    } else {
      for (int observation : wanted) {
        if (!addExactly(observation, law, weight, rng)) {
          draw(new int[] {observation}, law.sample(points, rng), weight, rng);
        }
      }
    }
  }

  private void draw(int[] observations, WeightedStates weighted, double weight, RandomStream rng) {
    Step step = walk.atRow(0);
    for (int i = 0; i < weighted.size(); i++) {
      for (int o = 0; o < observations.length && weighted.probabilities[i] > 0; o++) {
        kernel.observe(observations[o], step, weighted.states, i, rng);
        for (int column : observed(observations[o])) {
          mixtureOf(column).addDraw(step.value(column), weight * weighted.probabilities[i]);
        }
      }
    }
  }

  /** Adds nothing unless it can add everything. */
  private boolean addExactly(
      int observation, StateDistribution law, double weight, RandomStream rng) {
    if (law instanceof GaussianState gaussian) {
      return addGaussian(observation, gaussian, weight);
    }
    WeightedStates weighted = (WeightedStates) law;
    List<Integer> observed = observed(observation);
    boolean real = structure.columns().get(observed.get(0)).type().kind() == ValueType.Kind.REAL;
    List<PredictiveMixture> found =
        observed.stream().map(column -> new PredictiveMixture()).toList();
    for (int k = 0; k < weighted.size(); k++) {
      double share = weight * weighted.probabilities[k];
      if (share > 0 && real) {
        List<NormalComponent> components = components(observation, weighted.states, k, share);
        if (components.isEmpty()) {
          return false;
        }
        IntStream.range(0, components.size()).forEach(c -> found.get(c).add(components.get(c)));
      } else if (share > 0
          && !enumerate(observation, weighted.states, k, share, found.get(0), rng)) {
        return false;
      }
    }
    IntStream.range(0, found.size()).forEach(c -> mixtureOf(observed.get(c)).add(found.get(c)));
    return true;
  }

  private boolean addGaussian(int observation, GaussianState law, double weight) {
    Particles probes = law.probes();
    List<NormalComponent> atMean = components(observation, probes, 0, weight);
    double[] variances =
        atMean.stream().mapToDouble(component -> component.sd() * component.sd()).toArray();
    for (int probe = 1; probe <= law.dimension(); probe++) {
      List<NormalComponent> moved = components(observation, probes, probe, weight);
      for (int c = 0; c < variances.length; c++) {
        double shift = moved.get(c).centre() - atMean.get(c).centre();
        variances[c] += shift * shift;
      }
    }
    for (int c = 0; c < variances.length; c++) {
      NormalComponent component = atMean.get(c);
      mixtureOf(observed(observation).get(c))
          .add(
              new NormalComponent(
                  component.centre(), Math.sqrt(variances[c]), component.logged(), weight));
    }
    return !atMean.isEmpty();
  }

  /** Each column's distribution in one state; empty unless they are normal or log-normal. */
  private List<NormalComponent> components(
      int observation, Particles states, int state, double weight) {
    Object law = kernel.lawOf(observation, walk.atRow(0), states, state).orElse(null);
    if (law instanceof Normal normal) {
      return List.of(new NormalComponent(normal.mean(), normal.sd(), false, weight));
    }
    if (law instanceof LogNormal logNormal) {
      return List.of(new NormalComponent(logNormal.meanLog(), logNormal.sdLog(), true, weight));
    }
    List<NormalComponent> components = new ArrayList<>();
    if (law instanceof MultivariateNormal joint
        && joint.dimension() == observed(observation).size()) {
      for (int c = 0; c < joint.dimension(); c++) {
        Normal marginal = joint.component(c);
        components.add(new NormalComponent(marginal.mean(), marginal.sd(), false, weight));
      }
    }
    return components;
  }

  /** Sums outwards from a draw, and says whether that found nearly all the probability. */
  private boolean enumerate(
      int observation,
      Particles states,
      int state,
      double weight,
      PredictiveMixture into,
      RandomStream rng) {
    int index = observed(observation).get(0);
    Structure.Column column = structure.columns().get(index);
    int levels = column.type().levels().size();
    Step step = walk.atRow(0);
    kernel.observe(observation, step, states, state, rng);
    double start = step.value(index);
    double left = 1;
    for (int turn = 0; turn <= 2 * REACH && left > NEGLIGIBLE; turn++) {
      double value = start + (turn % 2 == 0 ? turn / 2 : -(turn + 1) / 2);
      boolean allowed =
          levels > 0 ? value >= 0 && value < levels : column.support().contains(value);
      if (allowed && value == (int) value) {
        step.setValue(index, value);
        double probability =
            StrictMath.exp(kernel.weighAsWritten(observation, step, states, state));
        into.addMass(value, weight * probability);
        left -= probability;
      }
    }
    return left <= NEGLIGIBLE;
  }

  private List<Integer> observed(int observation) {
    return structure.observations().get(observation).observed();
  }

  private PredictiveMixture mixtureOf(int column) {
    return mixtures.get(columns.indexOf(column));
  }
}
