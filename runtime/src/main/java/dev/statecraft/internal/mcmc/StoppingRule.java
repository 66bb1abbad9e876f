package dev.statecraft.internal.mcmc;

import dev.statecraft.internal.diagnostics.Diagnostics;
import dev.statecraft.internal.prior.Element;
import dev.statecraft.internal.store.Transfer;
import java.util.List;

/**
 * Says when every element has converged. Checks are spaced by how far off that seems, and each
 * starts with the element that failed the last and ends at the first failure, so most cost little.
 */
final class StoppingRule {
  private static final int FEWEST_DRAWS = 50;

  /** The numbers to store before thinning, unless the target needs more. */
  private static final int ROOM = 1 << 20;

  private final Traces traces;
  private final List<Element> elements;
  private final Algorithm algorithm;
  private final int target;
  private int capacity;
  private int length;
  private double needed;
  private int laggard;

  /** A rule for an effective sample size, which starts from the draws that there are. */
  StoppingRule(Traces traces, List<Element> elements, int target, Algorithm algorithm) {
    this.algorithm = algorithm;
    this.traces = traces;
    this.elements = elements;
    this.target = target;
    int chains = traces.byChain().size();
    capacity = (int) Math.max(traces.length(), capacity(target, chains, elements.size()));
    length = Math.max(traces.length(), Math.max(FEWEST_DRAWS, target / chains));
    needed = 8.0 * length;
  }

  /** The most draws that a chain keeps. Half as many independent ones would reach the target. */
  static long capacity(int target, int chains, int elements) {
    long draws = Math.max(4L * target, ROOM / Math.max(4, elements));
    return Math.max(2000, draws / chains);
  }

  /** The number of draws in each chain at which the next check is due. */
  int length() {
    return length;
  }

  double progress() {
    return Math.min(0.99, traces.length() / needed);
  }

  /** Checks the draws. If they are not enough, it plans the next check, and may thin them. */
  boolean isMet(Runnable beforeThinning) {
    double shortfall = shortfall(length);
    if (shortfall <= 1 || adrift(length)) {
      return true;
    }
    if (length >= capacity) {
      beforeThinning.run();
      traces.thin();
    }
    needed = shortfall * traces.length();
    // The estimate is noisy, so go only part of the way when it is far off.
    double growth = Math.min(2, Math.max(1.06, 0.3 + 0.7 * shortfall));
    length = (int) Math.min(capacity, Math.ceil(growth * traces.length()));
    return false;
  }

  void transfer(Transfer state) {
    capacity = state.integer(capacity);
    length = state.integer(length);
    needed = state.real(needed);
    laggard = state.integer(laggard);
  }

  /** The factor by which the chains seem too short; 1 once they have converged. */
  private double shortfall(int length) {
    for (int checked = 0; checked < elements.size(); checked++) {
      double[][] draws = traces.draws(laggard, length);
      double ess = Diagnostics.essBulk(draws);
      if (!(ess >= target)) {
        return Double.isNaN(ess) ? 100 : Math.max(1.01, target / ess);
      }
      double rhat = Diagnostics.rhat(draws);
      if (!(rhat <= Convergence.LARGEST_RHAT)) {
        // R-hat exceeds 1 by about the reciprocal of the length, but by chance it varies widely.
        double excess = (rhat - 1) / (Convergence.LARGEST_RHAT - 1);
        return Double.isNaN(rhat) ? 100 : Math.max(1.01, Math.sqrt(excess));
      }
      laggard = (laggard + 1) % elements.size();
    }
    return algorithm.shortfall();
  }

  private boolean adrift(int length) {
    for (int e = 0; e < elements.size(); e++) {
      if (Convergence.adrift(elements.get(e), traces.draws(e, length))) {
        return true;
      }
    }
    return false;
  }
}
