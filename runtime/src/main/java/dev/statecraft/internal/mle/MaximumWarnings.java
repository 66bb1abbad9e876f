package dev.statecraft.internal.mle;

import dev.statecraft.ParameterEstimate;
import dev.statecraft.ParameterEstimate.Status;
import dev.statecraft.internal.diagnostics.NumberText;
import dev.statecraft.spi.ValueType;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** Says in words what is unusual about a maximum. */
final class MaximumWarnings {
  /** A lower peak within this much of the highest fits about as well. */
  private static final double CLOSE = 3;

  private static final int MOST_NAMED = 4;

  private MaximumWarnings() {}

  static List<String> on(List<Mode> modes) {
    PeakEstimates best = modes.get(0).estimates();
    List<String> remarks = new ArrayList<>(best.peak().remarks());
    if (!best.named(Status.BOUNDARY).isEmpty()) {
      remarks.add(boundary(best));
    }
    List<String> flat = best.named(Status.UNIDENTIFIED);
    if (!flat.isEmpty()) {
      remarks.add(
          "The data do not determine %s: the likelihood is flat%s in a direction that changes %s, so other values fit as well. %s"
              .formatted(
                  String.join(", ", flat),
                  withinNoise(best),
                  flat.size() == 1 ? "it" : "them",
                  flat.size() == 1 ? "Hold it at a value." : "Hold one of them at a value."));
    }
    if (modes.size() > 1) {
      rivals(modes, remarks);
    }
    return remarks;
  }

  static String number(double value) {
    return Double.isFinite(value) ? ValueType.REAL.format(value) : NumberText.decimals(value, 0);
  }

  private static String boundary(PeakEstimates best) {
    SearchPoint point = best.peak().point();
    StringJoiner bounds = new StringJoiner(", ");
    boolean reached = true;
    for (int j : point.pinned()) {
      double[] limit = point.searchSpace().estimates(point.limit(j));
      boolean tie = point.searchSpace().followsInOrder(j) && limit[j] == limit[j - 1];
      boolean there = Double.isInfinite(point.position()[j]);
      reached &= there;
      bounds.add(
          point.searchSpace().name(j)
              + (there ? " = " : " tends to ")
              + (tie ? point.searchSpace().name(j - 1) : number(limit[j])));
    }
    return "The maximum is on the boundary%s, where %s. %sA number on the boundary has no standard error, and those of the others hold it there."
        .formatted(
            withinNoise(best),
            bounds,
            reached
                ? ""
                : "A limit that the model cannot take is shown by a value that fits as well. ");
  }

  private static String withinNoise(PeakEstimates best) {
    return best.peak().mcse() == 0 ? "" : " (within Monte Carlo error)";
  }

  private static void rivals(List<Mode> modes, List<String> remarks) {
    Mode best = modes.get(0);
    long equal = modes.stream().filter(mode -> mode.tiesWith(best.peak())).count();
    if (equal > 1) {
      remarks.add(
          "The likelihood has %d or more distinct maxima of the same height, which differ in %s. The estimate is one of them. If states can swap labels, @Ordered tells them apart."
              .formatted(equal, differences(best, modes.get(1))));
    } else if (best.logLikelihood() - modes.get(1).logLikelihood() < CLOSE) {
      remarks.add(
          "Another local maximum fits almost as well: it is %s lower in log likelihood, and differs in %s. The standard errors take no account of it."
              .formatted(
                  NumberText.rounded(best.logLikelihood() - modes.get(1).logLikelihood()),
                  differences(best, modes.get(1))));
    }
    if (equal == 1 && best.starts() == 1) {
      remarks.add("Only one start led to the highest maximum, so more starts may find a higher.");
    }
  }

  private static String differences(Mode best, Mode other) {
    List<String> names = new ArrayList<>();
    for (int e = 0; e < best.estimates().all().size(); e++) {
      ParameterEstimate own = best.estimates().all().get(e);
      double value = other.estimates().all().get(e).estimate();
      double room = Double.isNaN(own.standardError()) ? 0 : own.standardError() / 2;
      if (Math.abs(value - own.estimate()) > room) {
        names.add(own.name() + " (" + NumberText.rounded(value) + ")");
      }
    }
    if (names.size() > MOST_NAMED) {
      return String.join(", ", names.subList(0, MOST_NAMED))
          + " and "
          + (names.size() - MOST_NAMED)
          + " more";
    }
    return names.isEmpty() ? "little" : String.join(", ", names);
  }
}
