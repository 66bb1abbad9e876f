package dev.statecraft.internal.finite;

import dev.statecraft.internal.path.Timeline;
import dev.statecraft.spi.FiniteChain;
import java.util.Arrays;

/** The density of each node's data in each state at some parameters, a block at a time. */
abstract class Emissions {
  final Timeline timeline;
  final FiniteModelCalls<?> calls;
  final int size;
  final EmissionSlots slots;

  /** Where each node of the block has its densities in {@link #slots}. */
  final int[] places = new int[NodeBlocks.LENGTH];

  private final int[] rowPlaces = new int[NodeBlocks.LENGTH];
  private int loaded = -1;

  Emissions(Timeline timeline, FiniteModelCalls<?> calls, int size, int slotCount) {
    this.timeline = timeline;
    this.calls = calls;
    this.size = size;
    this.slots = new EmissionSlots(slotCount, size);
  }

  static Emissions of(FiniteChain chain, Timeline timeline, FiniteModelCalls<?> calls) {
    return TabledEmissions.ifWorthwhile(chain, timeline, calls)
        .orElseGet(() -> new RowEmissions(chain, timeline, calls));
  }

  /** Takes up the parameters, which {@link #calls} already has. */
  abstract void bindValues(double[] values);

  /** Makes the densities of {@code n} rows ready, and writes where each row's are. */
  abstract void loadRows(int firstRow, int n, int[] out);

  /** The sum of the peaks of all rows is this, after each block has been loaded once. */
  abstract double sumOfPeaks();

  final void bind(double[] values) {
    loaded = -1;
    bindValues(values);
  }

  /** Loads a node's block, and returns where its densities are in {@link #slots}. */
  final int at(int node) {
    int first = NodeBlocks.start(node);
    if (loaded != first) {
      load(first, NodeBlocks.length(timeline, first));
      loaded = first;
    }
    return places[node - first];
  }

  /** The log density of a node's data in a state, which must have positive probability. */
  final double log(int node, int state) {
    double log = slots.logs[at(node) + state];
    return log < Double.POSITIVE_INFINITY ? log : calls.logDensity(timeline.rowAt(node), state);
  }

  /** What the weights of a node's data were divided by, in logs. */
  final double peak(int node) {
    return slots.peaks[at(node) / size];
  }

  /** Writes the log densities of a block over their peaks, node after node, and asks nothing. */
  final void logWeights(int first, int n, double[] out) {
    at(first);
    for (int t = 0; t < n; t++) {
      double peak = slots.peaks[places[t] / size];
      for (int k = 0; k < size; k++) {
        out[t * size + k] = slots.logs[places[t] + k] - peak;
      }
    }
  }

  private void load(int first, int n) {
    int firstRow = timeline.rowAhead(first);
    int last = first + n - 1;
    int rows = timeline.rowAhead(last) - firstRow + (timeline.rowAt(last) < 0 ? 0 : 1);
    if (rows == n) {
      loadRows(firstRow, n, places);
      return;
    }
    Arrays.fill(places, 0);
    loadRows(firstRow, rows, rowPlaces);
    for (int i = 0; i < rows; i++) {
      places[timeline.nodeOf(firstRow + i) - first] = rowPlaces[i];
    }
  }
}
