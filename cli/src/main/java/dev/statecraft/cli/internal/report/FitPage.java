package dev.statecraft.cli.internal.report;

import dev.statecraft.spi.Series;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The report of a fit, as one page of HTML that needs nothing else. docs/report.md describes it.
 */
public final class FitPage {
  private FitPage() {}

  /** The whole page. The same fit always gives the same text. */
  public static String of(ReportedFit<?> fit) throws IOException {
    var html = new Html();
    var chartWriter = new ChartWriter(html);
    var parameters = new ParameterSection(fit);
    var pairs = new PairSection(fit.posterior());

    Map<String, Runnable> sections = new LinkedHashMap<>();
    sections.put("Summary", () -> SummarySection.write(html, fit.posterior().summaries()));
    sections.put("Data and states", () -> SeriesSection.write(html, chartWriter, fit));
    sections.put("Parameters", () -> parameters.write(html, chartWriter));
    if (!pairs.isEmpty()) {
      sections.put("Pairs", () -> pairs.write(html, chartWriter));
    }
    sections.put(
        "Sampler", () -> SamplerSection.write(html, chartWriter, fit.posterior(), fit.data()));
    sections.put("Model", () -> ModelSection.write(html, fit));

    String name = fit.model().structure().name();
    return new PageLayout(name + " fitted to " + fit.dataName(), name, subtitle(fit))
        .around(
            html,
            chartWriter,
            () -> VerdictSection.write(html, fit, parameters.likeTheirPrior()),
            sections);
  }

  private static String subtitle(ReportedFit<?> fit) {
    Series data = fit.data();
    boolean timed = data.rows() > 1 && data.structure().timeColumn().isPresent();
    return ("Fitted to " + fit.dataName() + ": " + NumberText.count(data.rows(), "row"))
        + (timed
            ? (", from " + data.formatTime(data.time(0)))
                + (" to " + data.formatTime(data.time(data.rows() - 1)))
            : "");
  }
}
