package dev.statecraft.internal.smooth;

import dev.statecraft.DataException;
import dev.statecraft.StateMoments;
import dev.statecraft.StateProbabilities;
import dev.statecraft.internal.finite.FiniteFilter;
import dev.statecraft.internal.kalman.GaussianFilter;
import dev.statecraft.internal.limits.Interrupts;
import dev.statecraft.internal.path.ExactFilter;
import dev.statecraft.internal.path.Path;
import dev.statecraft.internal.summary.Accumulator;
import dev.statecraft.internal.summary.Variable;
import dev.statecraft.spi.RandomStream;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ObjDoubleConsumer;

/** The state of a finite or linear Gaussian model given all the data. One thread uses it. */
final class ExactSmoother<M> {
  private final ExactFilter<M> filter;
  private final List<Variable> variables;
  private final Path path;

  ExactSmoother(SmoothingProblem<M> problem) {
    this.filter =
        problem.isFinite()
            ? new FiniteFilter<>(problem.compiled(), problem.timeline())
            : new GaussianFilter<>(problem.compiled(), problem.timeline());
    this.variables = Variable.ofState(problem.compiled());
    this.path = new Path(problem.timeline());
  }

  /** The exact distribution at each node, which can then be added to a summary with a weight. */
  ObjDoubleConsumer<Accumulator> marginals(M model) {
    Interrupts.stopIfInterrupted();
    if (filter instanceof GaussianFilter<M> gaussian) {
      StateMoments moments = gaussian.smoothed(model);
      return (states, weight) -> add(moments, states, weight);
    }
    prepare(model);
    StateProbabilities probabilities = ((FiniteFilter<M>) filter).smoothed();
    return (states, weight) -> add(probabilities, states, weight);
  }

  /** Draws independent paths, each into the same place. */
  void drawPaths(M model, int count, RandomStream rng, Consumer<Path> each) {
    prepare(model);
    for (int drawn = 0; drawn < count; drawn++) {
      filter.drawPath(path, rng);
      each.accept(path);
    }
  }

  private void prepare(M model) {
    if (filter.prepare(model) == Double.NEGATIVE_INFINITY) {
      throw new DataException(filter.obstacle().description());
    }
  }

  private void add(StateMoments moments, Accumulator states, double weight) {
    for (int v = 0; v < variables.size(); v++) {
      String name = variables.get(v).name();
      double[] mean = moments.mean(name);
      double[] variance = moments.covariance(name, name);
      for (int node = 0; node < mean.length; node++) {
        states.addNormal(v, node, mean[node], variance[node], weight);
      }
    }
  }

  private void add(StateProbabilities probabilities, Accumulator states, double weight) {
    for (int v = 0; v < variables.size(); v++) {
      for (int value : variables.get(v).values()) {
        double[] chances = probabilities.probability(variables.get(v).name(), value);
        for (int node = 0; node < chances.length; node++) {
          states.add(v, node, value, weight * chances[node]);
        }
      }
    }
  }
}
