package dev.statecraft.internal.finite;

import dev.statecraft.internal.limits.Interrupts;
import dev.statecraft.internal.path.Evaluator;
import dev.statecraft.internal.path.Timeline;

/** Cuts a timeline's nodes into blocks. Node 0, which no move leads to, is a block of its own. */
final class NodeBlocks {
  static final int LENGTH = Evaluator.BLOCK;

  private NodeBlocks() {}

  /** The first node of the block that holds a node. */
  static int start(int node) {
    return node == 0 ? 0 : node - (node - 1) % LENGTH;
  }

  /** The length of the block that starts at a node. Asking is the moment to notice an interrupt. */
  static int length(Timeline timeline, int start) {
    Interrupts.stopIfInterrupted();
    return start == 0 ? 1 : Math.min(LENGTH, timeline.nodes() - start);
  }
}
