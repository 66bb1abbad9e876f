package dev.statecraft.internal.finite;

import dev.statecraft.StateProbabilities;
import dev.statecraft.internal.data.Structures;
import dev.statecraft.internal.path.Path;
import dev.statecraft.internal.path.Timeline;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** The probability of each state, node after node. */
final class Marginals implements StateProbabilities {
  private final Timeline timeline;
  private final List<List<Integer>> states;
  private final double[] probabilities;

  Marginals(Timeline timeline, List<List<Integer>> states, double[] probabilities) {
    this.timeline = timeline;
    this.states = states;
    this.probabilities = probabilities;
  }

  @Override
  public double[] times() {
    return timeline.times();
  }

  @Override
  public List<String> stateNames() {
    return Structures.stateNames(timeline.series().structure());
  }

  @Override
  public List<List<Integer>> states() {
    return states;
  }

  @Override
  public double[] at(int index) {
    int from = Objects.checkIndex(index, timeline.nodes()) * states.size();
    return Arrays.copyOfRange(probabilities, from, from + states.size());
  }

  @Override
  public double[] probability(String name, int value) {
    int component = Path.indexOf(stateNames(), name);
    if (states.stream().noneMatch(state -> state.get(component) == value)) {
      throw new IllegalArgumentException(
          "%s is never %s; it takes the values %s"
              .formatted(
                  name,
                  value,
                  states.stream().map(state -> state.get(component)).distinct().sorted().toList()));
    }
    double[] sums = new double[timeline.nodes()];
    for (int k = 0; k < states.size(); k++) {
      if (states.get(k).get(component) == value) {
        for (int node = 0; node < sums.length; node++) {
          sums[node] += probabilities[node * states.size() + k];
        }
      }
    }
    return sums;
  }
}
