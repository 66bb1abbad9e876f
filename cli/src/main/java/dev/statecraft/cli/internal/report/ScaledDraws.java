package dev.statecraft.cli.internal.report;

import dev.statecraft.ParameterSummary;
import dev.statecraft.cli.internal.report.Chart.Scale;
import java.util.Arrays;

/** One parameter's draws, on the scale that shows them best. */
final class ScaledDraws {
  /** A positive parameter goes on a log scale once its 1% and 99% points are this far apart. */
  private static final double SPAN = 200;

  /** Beyond this, differences between draws could overflow. */
  private static final double LIMIT = 4e307;

  final ParameterSummary summary;
  final Scale scale;

  /** By chain and then by iteration. */
  final double[][] chains;

  ScaledDraws(ParameterSummary summary, double[][] draws) {
    this.summary = summary;
    boolean wide =
        summary.quantile(0) > 0 && summary.quantile(0.99) > SPAN * summary.quantile(0.01);
    scale = wide ? Scale.LOG : Scale.LINEAR;
    chains = new double[draws.length][];
    Arrays.setAll(chains, c -> Arrays.stream(draws[c]).map(this::place).toArray());
  }

  /** Where a value lies on the axis. */
  double place(double value) {
    return scale == Scale.LOG ? Math.log10(value) : Math.max(-LIMIT, Math.min(LIMIT, value));
  }

  /** The density along the axis, at a place on it, of a distribution with the given density. */
  double density(MarginalPrior.Exact prior, double place) {
    double value = scale == Scale.LOG ? Math.pow(10, place) : place;
    return prior.density().applyAsDouble(value) * (scale == Scale.LOG ? value * Math.log(10) : 1);
  }

  String name() {
    return summary.name();
  }

  String titled(String title) {
    return scale == Scale.LOG ? title + " (log scale)" : title;
  }
}
