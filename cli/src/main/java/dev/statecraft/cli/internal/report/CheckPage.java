package dev.statecraft.cli.internal.report;

import dev.statecraft.CheckResult;
import dev.statecraft.CheckRow;
import dev.statecraft.cli.internal.text.Wording;
import dev.statecraft.spi.CompiledModel;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A check of a sampler, as one page of HTML that needs nothing else.
 *
 * @param design the rows of a file that it simulated at, such as "the 12 rows of rain.csv"
 * @param held the parameters that the command line held
 * @param warnings those that the command gave, besides the check's own
 */
public record CheckPage(
    CompiledModel<?> model,
    CheckResult check,
    Optional<String> design,
    Map<String, double[]> held,
    List<String> warnings) {

  /** The whole page. The same check always gives the same text. */
  public String html() throws IOException {
    var html = new Html();
    var chartWriter = new ChartWriter(html);
    Map<String, Runnable> sections = new LinkedHashMap<>();
    if (!check.ranks().isEmpty()) {
      sections.put("Ranks", () -> ranks(html, chartWriter));
    }
    sections.put("Tests", () -> tests(html));
    sections.put(
        "Model",
        () -> {
          ModelSection.outline(html, model);
          ModelSection.held(html, "In this check, --set held these instead:", held);
        });
    String name = model.structure().name();
    return new PageLayout("Check of " + name, name, subtitle())
        .around(html, chartWriter, () -> verdict(html), sections);
  }

  private String subtitle() {
    return ("Check of " + Wording.list(check.methods()))
        + (check.comparedWith().isEmpty() ? "" : " against " + Wording.list(check.comparedWith()))
        + (", on " + NumberText.count(check.replicates(), "simulated data set"))
        + design.map(rows -> " at " + rows).orElse(" of " + NumberText.count(check.steps(), "row"))
        + (", with seed " + check.seed());
  }

  private void verdict(Html html) {
    List<String> all = Stream.concat(warnings.stream(), check.warnings().stream()).toList();
    long failed = check.rows().stream().filter(row -> !row.passed()).count();
    String tone = !check.passed() ? "bad" : all.isEmpty() ? "good" : "wary";
    html.open("section", "id", "verdict", "class", tone);
    html.element(
        "h2",
        (check.passed() ? "The check passed" : "The check failed")
            + (all.isEmpty() ? "" : ", with " + Wording.count(all.size(), "warning")));
    html.element(
        "p",
        (check.passed()
                ? "No test found a fault, though a small one may need more data sets to show."
                : "%s of the %s tests failed. Do not rely on fits of this model by this sampler until you know why."
                    .formatted(failed, check.rows().size()))
            + " A right sampler fails any test that has a p-value with probability at most about "
            + BigDecimal.valueOf(check.falseAlarmRate()).stripTrailingZeros().toPlainString()
            + (", since each fails below p = " + NumberText.of(check.threshold()) + "."));
    VerdictSection.list(html, all);
    html.close("section");
  }

  private void ranks(Html html, ChartWriter chartWriter) {
    html.note(
        "Where the true value fell among the draws. A right sampler makes the bars level, and keeps"
            + " all those of a chart in the band with probability at least "
            + NumberText.percent(RankCharts.COVERAGE)
            + ". A slope shows bias, a U draws that are too narrow, and a hump draws that are too"
            + " wide. The verdict comes from the tests, and not from the band.");
    List<Chart> charts =
        check.ranks().entrySet().stream()
            .map(ranks -> RankCharts.of(ranks.getKey(), ranks.getValue(), failure(ranks.getKey())))
            .toList();
    chartWriter.key(charts.get(0).layers());
    html.open("div", "class", "panels");
    charts.forEach(chartWriter::draw);
    html.close("div");
  }

  private String failure(String quantity) {
    return check.rows().stream()
        .filter(row -> row.test().equals("calibration") && row.quantity().equals(quantity))
        .filter(row -> !row.passed())
        .map(row -> "Failed: " + row.finding() + ".")
        .findFirst()
        .orElse("");
  }

  private void tests(Html html) {
    html.openTable("Tests", "words", List.of("Test", "Quantity", "Data sets", "p", "Result"));
    // Failures come first.
    for (boolean passed : List.of(false, true)) {
      check.rows().stream().filter(row -> row.passed() == passed).forEach(row -> row(html, row));
    }
    html.closeTable();
  }

  private static void row(Html html, CheckRow row) {
    html.open("tr").element("th", row.test(), "scope", "row").element("td", row.quantity());
    html.element("td", NumberText.grouped(row.replicates()))
        .element("td", NumberText.of(row.pValue()));
    if (row.passed()) {
      html.element("td", "Passed");
    } else {
      html.element("td", "Failed: " + row.finding(), "class", "poor");
    }
    html.close("tr");
  }
}
