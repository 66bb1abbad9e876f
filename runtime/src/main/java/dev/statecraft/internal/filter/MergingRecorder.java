package dev.statecraft.internal.filter;

import dev.statecraft.spi.Particles;
import dev.statecraft.spi.Structure;
import java.util.Arrays;

/**
 * Shows a recorder a filter's blocks as one population. Each block copies in its part on its own
 * thread, and the recorder is called between rounds.
 */
final class MergingRecorder {
  private final Partition partition;
  private final Recorder recorder;
  private final int components;
  private final Particles states;
  private final int[] ancestors;
  private final double[] logWeights;
  private final Weights weights;

  MergingRecorder(Structure structure, Partition partition, Recorder recorder) {
    int n = partition.particles();
    this.partition = partition;
    this.recorder = recorder;
    this.components = structure.state().size();
    this.states = new Particles(structure.state(), n);
    this.ancestors = new int[n];
    this.logWeights = new double[n];
    this.weights = new Weights(n);
  }

  /** The recorder to give to a block. */
  Recorder of(int block) {
    int start = partition.start(block);
    int size = partition.size(block);
    return new Recorder() {
      @Override
      public boolean readsWeights() {
        return recorder.readsWeights();
      }

      @Override
      public void drawn(int node, Particles part) {
        for (int c = 0; c < components; c++) {
          if (part.reals(c).length > 0) {
            System.arraycopy(part.reals(c), 0, states.reals(c), start, size);
          } else {
            System.arraycopy(part.integers(c), 0, states.integers(c), start, size);
          }
        }
      }

      @Override
      public void weighed(int row, Particles part, Weights partWeights) {
        partWeights.writeLogs(logWeights, start);
      }
    };
  }

  /** Notes the ancestors, within a block, of the offspring from {@code first} on. */
  void noteAncestors(int block, int[] within, int first, int count) {
    int start = partition.start(block);
    for (int j = 0; j < count; j++) {
      ancestors[first + j] = start + within[j];
    }
  }

  void noteDead(int block) {
    Arrays.fill(
        logWeights, partition.start(block), partition.start(block + 1), Double.NEGATIVE_INFINITY);
  }

  void showSelected() {
    recorder.selected(ancestors);
  }

  void showDrawn(int node) {
    recorder.drawn(node, states);
  }

  /** Shows a row's weights, which the blocks hold as multiples of exp(logScale). */
  void showWeighed(int row, double logScale) {
    weights.assign(logScale, logWeights);
    recorder.weighed(row, states, weights);
  }
}
