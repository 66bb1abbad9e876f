package dev.statecraft.cli.internal.report;

import dev.statecraft.TimeSummary;
import dev.statecraft.cli.internal.data.ColumnRoles;
import dev.statecraft.spi.Series;
import dev.statecraft.spi.ValueType;
import java.util.List;
import java.util.Optional;

/** The data with their predictive bands, and the smoothed state. */
final class SeriesSection {
  private static final int MOST_COLUMNS = 8;
  private static final int MOST_COMPONENTS = 12;

  /** The times that all charts share, and the most that one of them takes. */
  private static final int TIMES = 12_000;

  private static final int MOST_TIMES = 3000;

  private SeriesSection() {}

  static void write(Html html, ChartWriter chartWriter, ReportedFit<?> fit) {
    Series data = fit.data();
    Bands bands = fit.bands();
    if (data.rows() == 0) {
      html.element("p", "The data have no rows, so the posterior is the prior.");
      return;
    }
    List<Integer> columns = ColumnRoles.observed(data.structure());
    List<String> components = bands.smoothed().map(TimeSummary::names).orElse(List.of());
    int shownColumns = Math.min(MOST_COLUMNS, columns.size());
    int shownComponents = Math.min(MOST_COMPONENTS, components.size());
    int most = Math.min(MOST_TIMES, TIMES / Math.max(1, shownColumns + shownComponents));
    var numbers = new SeriesCharts(data, most);
    var levels = new LevelCharts(data, most);

    if (bands.smoothed().isPresent()) {
      html.note(
          "The state is smoothed: given all the data, and averaged over the posterior."
              + (bands.predictive().isEmpty()
                  ? ""
                  : " A predictive band says where a second observation of that state could fall."
                      + " It has seen the data, so it fits them more closely than a forecast would."));
    }
    bands.remarks().forEach(html::note);
    html.element(
        "p",
        "Drag across a chart to zoom in, and double-click to zoom out.",
        "class",
        "note mouse");
    for (int column : columns.subList(0, shownColumns)) {
      ValueType type = data.structure().columns().get(column).type();
      Optional<TimeSummary> predictive = bands.predictive();
      chartWriter.draw(
          type.kind() == ValueType.Kind.REAL || type.kind() == ValueType.Kind.INTEGER
              ? numbers.observed(column, predictive)
              : levels.observed(column, predictive));
    }
    omitted(html, shownColumns, columns.size(), "observed columns.");
    for (String name : components.subList(0, shownComponents)) {
      TimeSummary smoothed = bands.smoothed().orElseThrow();
      int count = smoothed.levels(name).size();
      chartWriter.draw(
          smoothed.isNumeric(name) && (count == 0 || count > Chart.INKS)
              ? numbers.state(smoothed, name)
              : levels.state(smoothed, name));
    }
    omitted(
        html,
        shownComponents,
        components.size(),
        "components of the state. The smooth command gives all.");
  }

  private static void omitted(Html html, int shown, int all, String what) {
    if (shown < all) {
      html.note("These are the first " + shown + " of " + all + " " + what);
    }
  }
}
