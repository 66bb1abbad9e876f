package dev.statecraft.processor.finite;

import dev.statecraft.StatePath;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A chain whose probabilities a test gives itself, with slow and plain answers.
 *
 * @param states the components of each state, in order
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
record Reference(
    List<List<Integer>> states, int nodes, double[] initial, Moves moves, Weigher weigher) {
  interface Moves {
    /** The transition matrix that leads to a node. */
    double[][] to(int node);
  }

  interface Weigher {
    double logDensity(int node, int state);
  }

  /** With the states 0, 1 and so on. */
  static Reference of(int nodes, double[] initial, Moves moves, Weigher weigher) {
    return new Reference(
        IntStream.range(0, initial.length).mapToObj(List::of).toList(),
        nodes,
        initial,
        moves,
        weigher);
  }

  static double logNormal(double y, double mean) {
    return Double.isNaN(y) ? 0 : -0.5 * (y - mean) * (y - mean) - 0.5 * Math.log(2 * Math.PI);
  }

  private static double largest(double[] logs) {
    double largest = Double.NEGATIVE_INFINITY;
    for (double log : logs) {
      largest = Math.max(largest, log);
    }
    return largest;
  }

  static double logSum(double[] logs) {
    double largest = largest(logs);
    double sum = 0;
    for (double log : logs) {
      sum += Math.exp(log - largest);
    }
    return largest == Double.NEGATIVE_INFINITY ? largest : largest + Math.log(sum);
  }

  int size() {
    return states.size();
  }

  Reference upTo(int node) {
    return new Reference(states, node + 1, initial, moves, weigher);
  }

  double logJoint(int[] path) {
    double total = 0;
    for (int node = 0; node < nodes; node++) {
      total += Math.log(node == 0 ? initial[path[0]] : moves.to(node)[path[node - 1]][path[node]]);
      total += weigher.logDensity(node, path[node]);
    }
    return total;
  }

  /** The path with this number, whose digits are its states. */
  int[] path(int number) {
    int[] path = new int[nodes];
    for (int node = 0, rest = number; node < nodes; node++, rest /= size()) {
      path[node] = rest % size();
    }
    return path;
  }

  int number(int[] path) {
    int number = 0;
    for (int node = nodes - 1; node >= 0; node--) {
      number = number * size() + path[node];
    }
    return number;
  }

  int[] read(StatePath path) {
    List<double[]> components = path.stateNames().stream().map(path::state).toList();
    return IntStream.range(0, nodes)
        .map(node -> states.indexOf(components.stream().map(c -> (int) c[node]).toList()))
        .toArray();
  }

  /** The log density of every path and the data. */
  double[] enumerate() {
    return IntStream.range(0, (int) Math.pow(size(), nodes))
        .mapToDouble(number -> logJoint(path(number)))
        .toArray();
  }

  /** The probability of each state at each node, as sums over every path. */
  double[][] enumerateMarginals() {
    double[] logs = enumerate();
    double total = logSum(logs);
    double[][] marginals = new double[nodes][size()];
    for (int number = 0; number < logs.length; number++) {
      int[] path = path(number);
      for (int node = 0; node < nodes; node++) {
        marginals[node][path[node]] += Math.exp(logs[number] - total);
      }
    }
    return marginals;
  }

  /** The log likelihood by the recursion in logs, for series too long to enumerate. */
  double recurse() {
    return recurse(Reference::logSum);
  }

  /** The log density of the best path and the data, likewise. */
  double highest() {
    return recurse(Reference::largest);
  }

  private double recurse(ToDoubleFunction<double[]> combine) {
    double[] logs = Arrays.stream(initial).map(Math::log).toArray();
    double[] scales = new double[nodes];
    double[] terms = new double[size()];
    for (int node = 0; node < nodes; node++) {
      double[] next = logs.clone();
      double[][] matrix = moves.to(Math.max(1, node));
      for (int to = 0; to < size(); to++) {
        for (int from = 0; from < size(); from++) {
          terms[from] = logs[from] + Math.log(matrix[from][to]);
        }
        next[to] =
            (node == 0 ? logs[to] : combine.applyAsDouble(terms)) + weigher.logDensity(node, to);
      }
      scales[node] = combine.applyAsDouble(next);
      for (int k = 0; k < size(); k++) {
        logs[k] = next[k] - scales[node];
      }
    }
    return Arrays.stream(scales).sum();
  }
}
