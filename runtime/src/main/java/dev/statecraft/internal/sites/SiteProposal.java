package dev.statecraft.internal.sites;

import dev.statecraft.dist.Rng;
import dev.statecraft.internal.gibbs.Acceptance;
import dev.statecraft.internal.store.Transfer;

/** A random-walk proposal for one component, whose scale adapts in warm-up. */
final class SiteProposal {
  private static final double TARGET_RATE = 0.35;

  /** How fast the scale follows the rate, in logs. */
  private static final double GAIN = 5;

  /** How it moves. */
  enum Kind {
    ADDS,
    /** It suits a positive number that ranges over magnitudes. */
    MULTIPLIES,
    COUNTS
  }

  final int component;
  final Acceptance acceptance = new Acceptance();

  private final Kind kind;
  private double scale;

  /** One whose first scale is that of the differences along a path. */
  SiteProposal(int component, Kind kind, double[] along) {
    this.component = component;
    this.kind = kind;
    double sum = 0;
    for (int t = 1; t < along.length; t++) {
      sum += Math.abs(along[t] - along[t - 1]);
    }
    this.scale = kind != Kind.MULTIPLIES && sum > 0 ? sum / along.length : 0.5;
  }

  /**
   * Changes a value, and returns the log of the Hastings ratio. Each step has a scale of its own,
   * since some nodes are known much better than others.
   */
  double propose(double[] values, int node, Rng rng) {
    double step = scale * rng.normal(0, 1) * StrictMath.exp(rng.normal(0, 1));
    if (kind == Kind.MULTIPLIES) {
      values[node] *= StrictMath.exp(step);
      return step;
    }
    if (kind == Kind.ADDS) {
      values[node] += step;
      return 0;
    }
    values[node] += Math.copySign(1 + Math.floor(Math.abs(step)), step);
    return Math.abs(values[node]) <= Integer.MAX_VALUE ? 0 : Double.NEGATIVE_INFINITY;
  }

  void adapt() {
    double rate = acceptance.rate();
    if (!Double.isNaN(rate)) {
      scale *= StrictMath.exp(GAIN * (rate - TARGET_RATE));
    }
    // Whole steps must still be able to jump a value that is impossible.
    scale = kind == Kind.COUNTS ? Math.max(scale, 0.5) : scale;
    acceptance.reset();
  }

  void transfer(Transfer state) {
    scale = state.real(scale);
  }
}
