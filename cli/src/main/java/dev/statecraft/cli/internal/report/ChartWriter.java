package dev.statecraft.cli.internal.report;

import dev.statecraft.cli.internal.report.Chart.Axis;
import dev.statecraft.cli.internal.report.Chart.Layer;
import dev.statecraft.cli.internal.text.Wording;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.StringJoiner;

/**
 * Puts charts on the page, and collects their numbers as JSON for its script. All words go into the
 * markup, so the JSON holds none of the user's text.
 */
final class ChartWriter {
  private final Html html;
  private final StringJoiner charts = new StringJoiner(",\n", "[", "]");
  private final StringJoiner arrays = new StringJoiner(",\n", "[", "]");
  private final IdentityHashMap<double[], Integer> written = new IdentityHashMap<>();

  ChartWriter(Html html) {
    this.html = html;
  }

  void draw(Chart chart) {
    boolean wide = chart.shape() == Chart.Shape.WIDE;
    html.open("figure", "class", Wording.spelling(chart.shape()))
        .element("figcaption", chart.title());
    key(chart.layers(), wide ? "key" : "key shared");
    html.open(
        "div",
        "class",
        "plot",
        "role",
        "img",
        "aria-label",
        chart.description(),
        "data-x",
        chart.x().label(),
        "data-y",
        chart.y().label());
    html.close("div");
    if (!chart.note().isEmpty()) {
      html.note(chart.note());
    }
    html.close("figure").verbatim("\n");
    StringJoiner layers = new StringJoiner(",", "[", "]");
    chart.layers().forEach(layer -> layers.add(json(layer)));
    charts.add(
        "{\"x\":" + json(chart.x()) + ",\"y\":" + json(chart.y()) + ",\"layers\":" + layers + "}");
  }

  /** A key for the small charts that follow. */
  void key(List<Layer> layers) {
    key(layers, "key");
  }

  String json() {
    return "{\"charts\":" + charts + ",\n\"arrays\":" + arrays + "}";
  }

  private void key(List<Layer> layers, String kind) {
    html.open("ul", "class", kind);
    for (Layer layer : layers) {
      html.element(
          "li", layer.label(), "class", Wording.spelling(layer.mark()) + " " + layer.ink());
    }
    html.close("ul");
  }

  private String json(Layer layer) {
    return ("{\"mark\":\"" + Wording.spelling(layer.mark()) + "\",\"x\":" + index(layer.x()))
        + (",\"y\":" + index(layer.y()) + ",\"upper\":" + index(layer.upper()) + "}");
  }

  private static String json(Axis axis) {
    return ("{\"scale\":\"" + Wording.spelling(axis.scale()) + "\",\"from\":")
        + (JsonNumbers.exact(axis.from()) + ",\"to\":" + JsonNumbers.exact(axis.to()) + "}");
  }

  private int index(double[] values) {
    Integer index = written.get(values);
    if (index == null) {
      index = written.size();
      written.put(values, index);
      arrays.add(JsonNumbers.array(values));
    }
    return index;
  }
}
