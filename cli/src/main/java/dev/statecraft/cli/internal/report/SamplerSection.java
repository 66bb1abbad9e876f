package dev.statecraft.cli.internal.report;

import static java.util.Map.entry;

import dev.statecraft.Posterior;
import dev.statecraft.UpdateRates;
import dev.statecraft.cli.internal.report.Chart.Axis;
import dev.statecraft.cli.internal.report.Chart.Layer;
import dev.statecraft.spi.Series;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Which sampler ran and why, and what it measured of itself. */
final class SamplerSection {
  private static final int MOST_STATISTICS = 200;
  private static final int MOST_RATES = 1000;

  private static final Map<String, String> METHODS =
      Map.of(
          "marginal", "Metropolis-Hastings on the exact likelihood",
          "gibbs", "Gibbs sampling, which updates the path and the parameters in turn",
          "joint", "Metropolis-Hastings on the parameters and the path together",
          "pmmh", "particle marginal Metropolis-Hastings",
          "correlated-pmmh", "particle marginal Metropolis-Hastings with correlated filters",
          "particle-gibbs", "Gibbs sampling with a conditional particle filter for the path");

  private static final Map<String, String> MEANINGS =
      Map.ofEntries(
          entry("acceptanceRate", "The share of proposals that were accepted"),
          entry("randomWalkAcceptanceRate", "The same, for steps from the current point"),
          entry("independenceAcceptanceRate", "The same, for draws from the fitted proposal"),
          entry("independenceShare", "The share of proposals that came from the fitted proposal"),
          entry("proposalClusters", "The clusters in the fitted proposal"),
          entry("particles", "The particles in each run of the filter"),
          entry(
              "logLikelihoodVariance", "The noise in the filter's estimate; above 3, chains stick"),
          entry("correlation", "The correlation of the filter's noise from one step to the next"),
          entry("logRatioVariance", "The noise in the log of the acceptance ratio"),
          entry("noiseRenewals", "How often the slowest chain renewed the filter's noise"),
          entry("blockSize", "The times in each block of the path that is proposed"),
          entry("missingInformation", "The nearer to 1, the less room the path leaves a parameter"),
          entry("updateRate", "The share of sweeps that drew a state afresh, on average"),
          entry("lowestUpdateRate", "The same, at the time where it is lowest"),
          entry("perturbation", "The least multiple by which particles were perturbed"),
          entry("warmUpSteps", "The steps that each chain took before its first draw"),
          entry("thinning", "The steps from one kept draw to the next"));

  private SamplerSection() {}

  static void write(Html html, ChartWriter chartWriter, Posterior<?> posterior, Series data) {
    String method = posterior.method();
    html.element(
        "p",
        ("The method was "
                + method
                + (METHODS.containsKey(method) ? ": " + METHODS.get(method) : ""))
            + posterior
                .methodReason()
                .map(reason -> ". It was chosen because " + reason + ".")
                .orElse(". The command's options asked for it.")
            + (" It kept " + NumberText.count(posterior.chains(), "chain") + " of ")
            + (NumberText.count(posterior.drawsPerChain(), "draw") + " in ")
            + (NumberText.fixed(posterior.elapsed().toMillis() / 1e3, 1) + " s, with seed ")
            + (posterior.seed() + "."));
    html.openTable("The sampler's statistics", "words", List.of("Statistic", "Value", "Meaning"));
    Map<String, Double> statistics = posterior.statistics();
    Set<String> explained = new HashSet<>();
    statistics.entrySet().stream()
        .limit(MOST_STATISTICS)
        .forEach(
            statistic -> {
              String name = statistic.getKey();
              String kind = name.contains("(") ? name.substring(0, name.indexOf('(')) : name;
              html.row(
                  name,
                  figure(statistic.getValue()),
                  explained.add(kind) ? MEANINGS.getOrDefault(kind, "") : "");
            });
    html.closeTable();
    if (statistics.size() > MOST_STATISTICS) {
      html.note("fit.json has " + (statistics.size() - MOST_STATISTICS) + " more statistics.");
    }
    posterior.updateRates().ifPresent(rates -> chartWriter.draw(chart(rates, data)));
  }

  private static String figure(double value) {
    if (value == Math.rint(value) && Math.abs(value) < 1e9) {
      return NumberText.fixed(value, 0);
    }
    // Just below 1, the distance from it is what matters.
    return value > 0.99 && value < 1
        ? NumberText.beside(value, 10 * (1 - value))
        : NumberText.of(value);
  }

  private static Chart chart(UpdateRates along, Series data) {
    double[] rates = along.rates();
    int stride = Thinning.stride(rates.length, MOST_RATES);
    double[] times = Thinning.pick(along.times(), Thinning.evenly(rates.length, MOST_RATES));
    double[] lowest = new double[times.length];
    Arrays.fill(lowest, 1);
    for (int i = 0; i < rates.length; i++) {
      lowest[i / stride] = Math.min(lowest[i / stride], rates[i]);
    }
    return new Chart(
        Chart.Shape.WIDE,
        "How often the path moved",
        "The update rate of the path at each time. Its lowest is "
            + (NumberText.percent(Arrays.stream(lowest).min().orElse(Double.NaN)) + "."),
        SeriesCharts.timeAxis(data, times),
        new Axis("", Chart.Scale.SHARE, 0, 1),
        List.of(new Layer(Chart.Mark.LINE, "centre", "Update rate", times, lowest)),
        "Where the rate is near zero, the path is stuck."
            + (stride > 1
                ? " Each point is the lowest of " + NumberText.count(stride, "time") + "."
                : ""));
  }
}
