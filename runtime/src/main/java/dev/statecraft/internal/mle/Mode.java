package dev.statecraft.internal.mle;

import dev.statecraft.ParameterEstimate.Status;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * A peak, and how many starts led to it.
 *
 * @param estimates the peak on the parameters' own scale
 */
record Mode(PeakEstimates estimates, int starts) {
  Peak peak() {
    return estimates.peak();
  }

  double logLikelihood() {
    return peak().logLikelihood();
  }

  Mode withMore(int count) {
    return new Mode(estimates, starts + count);
  }

  /** The ends from the highest, with those at one peak merged and lower unsettled ones left out. */
  static List<Mode> distinct(List<Mode> ends) {
    List<Mode> sorted = new ArrayList<>(ends);
    sorted.sort(Comparator.comparingDouble(mode -> -mode.logLikelihood()));
    if (sorted.size() < 2) {
      return sorted;
    }
    Peak top = sorted.get(0).peak();
    // Of the points on a level ridge, one in its middle shows best that it is a ridge.
    Mode first =
        sorted.stream()
            .filter(mode -> mode.tiesWith(top))
            .min(
                Comparator.comparing((Mode mode) -> mode.peak().ending())
                    .thenComparingInt(mode -> -mode.estimates.named(Status.UNIDENTIFIED).size()))
            .orElse(sorted.get(0));
    sorted.remove(first);
    List<Mode> modes = new ArrayList<>(List.of(first));
    sorted.forEach(mode -> merge(mode, modes));
    return modes;
  }

  /** Only at the top is it worth telling peaks of one height apart. */
  private static void merge(Mode end, List<Mode> modes) {
    boolean converged = end.peak().ending() == Peak.Ending.CONVERGED;
    boolean byPlace = converged && modes.get(0).tiesWith(end.peak());
    for (int m = 0; m < modes.size(); m++) {
      Mode known = modes.get(m);
      if (known.tiesWith(end.peak())
          && (!byPlace || known.estimates.covers(end.peak().point(), 0.5))) {
        modes.set(m, known.withMore(end.starts));
        return;
      }
    }
    if (converged) {
      modes.add(end);
    }
  }

  /** Whether it is as high as another, as far as rounding and noise let one tell. */
  boolean tiesWith(Peak other) {
    double noise = Math.hypot(peak().mcse(), other.mcse());
    return Math.abs(logLikelihood() - other.logLikelihood()) < 1e-3 + 3 * noise;
  }
}
