package dev.statecraft.cli.internal.report;

import dev.statecraft.ParameterSummary;
import dev.statecraft.Posterior;
import dev.statecraft.spi.PriorSpec;
import java.util.ArrayList;
import java.util.List;

/** Three charts for each parameter: prior against posterior, trace and autocorrelation. */
final class ParameterSection {
  static final int MOST_CHARTED = 24;

  /** From this overlap on, the verdict says that the posterior is much like the prior. */
  private static final double ALIKE = 0.8;

  private record Panel(ParameterSummary summary, List<Chart> charts) {}

  private final ReportedFit<?> fit;
  private final ChainCharts chains;
  private final List<Panel> panels = new ArrayList<>();
  private final List<String> likeTheirPrior = new ArrayList<>();

  <M> ParameterSection(ReportedFit<M> fit) {
    this.fit = fit;
    Posterior<M> posterior = fit.posterior();
    chains = new ChainCharts(posterior.chains(), posterior.drawsPerChain());
    var priors = new Priors<>(fit.model(), posterior, fit.held().keySet());
    for (ParameterSummary summary : SummarySection.worst(posterior.summaries(), MOST_CHARTED)) {
      var scaled = new ScaledDraws(summary, posterior.draws(summary.name()));
      var comparison = new PriorPosteriorChart(scaled, priors.of(summary.name()));
      if (comparison.overlap() >= ALIKE) {
        likeTheirPrior.add(summary.name());
      }
      panels.add(
          new Panel(
              summary,
              List.of(comparison.chart(), chains.trace(scaled), chains.autocorrelation(scaled))));
    }
  }

  /** The charted parameters whose posterior is much like their prior. */
  List<String> likeTheirPrior() {
    return likeTheirPrior;
  }

  void write(Html html, ChartWriter chartWriter) {
    html.note(
        "Each posterior is drawn with the part of its prior that lies under it, so a much wider"
            + " prior is a low, flat line. Chains that mix well overlap in the trace, and their"
            + " autocorrelation falls to zero."
            + chains.omissions());
    int all = fit.posterior().summaries().size();
    if (panels.size() < all) {
      html.note(SummarySection.selection(panels.size(), all, "draws.csv has the draws of all."));
    }
    if (fit.model().parameters().stream()
        .filter(parameter -> fit.held().containsKey(parameter.name()))
        .anyMatch(
            p ->
                p.prior() instanceof PriorSpec.Elementwise
                    || p.prior() instanceof PriorSpec.Joint)) {
      html.note(
          "A parameter whose prior is a method was held. Its value also informs the parameters"
              + " that the method reads, and their prior lines leave that out.");
    }
    chartWriter.key(key());
    for (Panel panel : panels) {
      ParameterSummary summary = panel.summary();
      html.open("div", "class", "parameter").open("h3").text(summary.name() + " ");
      html.element(
          "span",
          ("median " + SummarySection.figure(summary, summary.quantile(0.5)))
              + (", bulk ESS " + NumberText.fixed(Math.floor(summary.essBulk()), 0))
              + (", R-hat " + NumberText.fixed(summary.rhat(), 3)));
      html.close("h3").open("div", "class", "panels");
      panel.charts().forEach(chartWriter::draw);
      html.close("div").close("div");
    }
  }

  private List<Chart.Layer> key() {
    double[] none = {};
    List<Chart.Layer> key = new ArrayList<>();
    key.add(new Chart.Layer(Chart.Mark.BINS, "posterior", "Posterior", none, none));
    key.add(new Chart.Layer(Chart.Mark.LINE, "prior", "Prior", none, none));
    key.addAll(panels.get(0).charts().get(1).layers());
    return key;
  }
}
