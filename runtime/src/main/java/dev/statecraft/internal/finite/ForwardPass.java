package dev.statecraft.internal.finite;

import dev.statecraft.spi.FiniteSteps;
import dev.statecraft.spi.ForwardRun;
import java.util.BitSet;
import java.util.Optional;

/**
 * The forward recursion (Rabiner 1989, "A tutorial on hidden Markov models"). Most steps multiply
 * plain numbers, which are rescaled by a power of two now and then. A step that could underflow, or
 * that needs the model itself, is taken in logs; so a state is dropped only when it is impossible.
 */
final class ForwardPass implements ForwardRun {
  private static final double LOG_TWO = Math.log(2);

  private final HiddenChain<?> chain;
  private final States states;
  private final ForwardRun.Recursion recursion;
  private final int size;
  private final boolean keepsAll;
  private final double[] kept;
  private final BitSet keptInLogs = new BitSet();
  private final double[] current;
  private final double[] logs;
  private final double[] next;
  private final double[] terms;

  private int keptFrom;
  private boolean inLogs;
  private long doublings;
  private double logScale;
  private int lastNode;

  /**
   * A pass that takes the unrolled steps, if there are any.
   *
   * @param keepsAll whether to keep the filtered probabilities of every node
   */
  ForwardPass(HiddenChain<?> chain, Optional<FiniteSteps> unrolled, boolean keepsAll) {
    this.chain = chain;
    this.states = chain.states;
    this.recursion = unrolled.isPresent() ? unrolled.get() : new LoopedRecursion(chain.states);
    this.size = states.size;
    this.keepsAll = keepsAll;
    this.kept = keepsAll ? chain.allocate(double[]::new) : new double[NodeBlocks.LENGTH * size];
    this.current = new double[size];
    this.logs = new double[size];
    this.next = new double[size];
    this.terms = new double[size];
  }

  /** The log likelihood. The chain must just have been bound. */
  double run() {
    keptInLogs.clear();
    doublings = 0;
    logScale = 0;
    for (int first = 0, n; first < chain.timeline.nodes(); first += n) {
      n = NodeBlocks.length(chain.timeline, first);
      if (!runBlock(first, n)) {
        return Double.NEGATIVE_INFINITY;
      }
    }
    if (chain.timeline.nodes() == 0) {
      return 0;
    }
    return chain.emissions.sumOfPeaks()
        + logScale
        - doublings * LOG_TWO
        + Math.log(StateWeights.sum(current, size));
  }

  /** After a run that gave negative infinity, the node at which no state was left. */
  int lastNode() {
    return lastNode;
  }

  /** Whether a node's part of {@link #kept} holds logs. Either way it is known up to a factor. */
  boolean isKeptInLogs(int node) {
    return keptInLogs.get(node);
  }

  /** The last such node up to this one, or -1. */
  int lastKeptInLogs(int node) {
    return keptInLogs.previousSetBit(node);
  }

  /** The log probabilities at a node before its data, from those at the node before. */
  double[] predictFrom(double[] before, int node) {
    inLogs = true;
    for (int k = 0; k < size; k++) {
      logs[k] = before[k];
      current[k] = Math.exp(before[k]);
    }
    predict(node);
    return next.clone();
  }

  private boolean runBlock(int first, int n) {
    keptFrom = keepsAll ? first * size : 0;
    if (first == 0) {
      return stepInLogs(0, 0);
    }
    chain.moves.to(first);
    chain.emissions.at(first);
    int t = 0;
    while (t < n) {
      t = inLogs ? t : recursion.advance(this, t, n);
      if (t < n && (inLogs || !rescale())) {
        if (!stepInLogs(first + t, t)) {
          return false;
        }
        t++;
      }
    }
    return true;
  }

  /** Brings the largest probability up to 1, unless it is there. */
  private boolean rescale() {
    double largest = 0;
    for (double p : current) {
      largest = Math.max(largest, p);
    }
    int exponent = -Math.getExponent(largest);
    if (exponent <= 0) {
      return false;
    }
    double factor = Math.scalb(1.0, exponent);
    for (int k = 0; k < size; k++) {
      current[k] *= factor;
    }
    doublings += exponent;
    return true;
  }

  /** Whether any state is left. */
  private boolean stepInLogs(int node, int t) {
    lastNode = node;
    if (node == 0) {
      chain.moves.logInitial(next);
    } else {
      predict(node);
    }
    double peak = chain.emissions.peak(node);
    for (int k = 0; k < size; k++) {
      logs[k] =
          next[k] == Double.NEGATIVE_INFINITY
              ? next[k]
              : next[k] + (chain.emissions.log(node, k) - peak);
      current[k] = logs[k];
    }
    double largest = StateWeights.fromLogs(current, size);
    if (largest == Double.NEGATIVE_INFINITY) {
      return false;
    }
    logScale += largest;
    inLogs = false;
    for (int k = 0; k < size; k++) {
      logs[k] -= largest;
      inLogs |=
          current[k] == 0 ? logs[k] > Double.NEGATIVE_INFINITY : !ForwardRun.isExact(current[k]);
    }
    System.arraycopy(inLogs ? logs : current, 0, kept, keptFrom + t * size, size);
    if (inLogs && keepsAll) {
      keptInLogs.set(node);
    }
    return true;
  }

  /** Writes the log probability of each state at a node, before its data, into {@link #next}. */
  private void predict(int node) {
    for (int k = 0; k < size; k++) {
      if (isPossible(k)) {
        chain.moves.requireValid(node, k);
      }
    }
    int base = chain.moves.to(node);
    states.predict(current, chain.moves.probabilities, base, next);
    for (int k = 0; k < size; k++) {
      next[k] = next[k] >= StateWeights.TRUSTED ? Math.log(next[k]) : predictInLogs(node, base, k);
    }
  }

  private double predictInLogs(int node, int base, int state) {
    int n = 0;
    for (int move : states.into[state]) {
      int from = states.origin[move];
      if (isPossible(from) && chain.moves.probabilities[base + move] > 0) {
        terms[n++] = (inLogs ? logs[from] : Math.log(current[from])) + chain.moves.log(node, move);
      }
    }
    return n == 0
        ? Double.NEGATIVE_INFINITY
        : StateWeights.fromLogs(terms, n) + Math.log(StateWeights.sum(terms, n));
  }

  private boolean isPossible(int state) {
    return inLogs ? logs[state] > Double.NEGATIVE_INFINITY : current[state] > 0;
  }

  @Override
  public double[] current() {
    return current;
  }

  @Override
  public double[] moves() {
    return chain.moves.factors;
  }

  @Override
  public int stride() {
    return chain.moves.stride;
  }

  @Override
  public double[] weights() {
    return chain.emissions.slots.weights;
  }

  @Override
  public int[] slots() {
    return chain.emissions.places;
  }

  @Override
  public double[] kept() {
    return kept;
  }

  @Override
  public int keptFrom() {
    return keptFrom;
  }
}
