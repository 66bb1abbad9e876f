package dev.statecraft.cli.internal.report;

import static java.util.stream.Collectors.joining;

import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.ValueType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** The model: what {@code explain} says of it, section by section, and its source. */
final class ModelSection {
  private static final int MOST_CHARACTERS = 100_000;
  private static final int MOST_IN_A_PART = 20_000;
  private static final int MOST_HELD = 20;

  private ModelSection() {}

  static void write(Html html, ReportedFit<?> fit) {
    List<List<String>> parts = parts(fit.model().capabilities().lines());
    outline(html, fit.model());
    held(html, "In this fit, --set held these instead:", fit.held());
    html.element("h3", "Source of " + fit.model().structure().sourceFile());
    html.preformatted("The model's source", Html.shorten(fit.source(), MOST_CHARACTERS));
    html.open("details").element("summary", "What the compiler found, and which algorithms apply");
    parts.stream().filter(part -> !isProminent(part)).forEach(part -> write(html, part));
    html.close("details");
  }

  /** The equations and the priors. */
  static void outline(Html html, CompiledModel<?> model) {
    parts(model.capabilities().lines()).stream()
        .filter(ModelSection::isProminent)
        .forEach(part -> write(html, part));
  }

  /** The values of any parameters that were held, after a sentence that introduces them. */
  static void held(Html html, String introduction, Map<String, double[]> values) {
    if (!values.isEmpty()) {
      html.element("p", introduction);
      html.list(
          values.entrySet().stream()
              .map(held -> held.getKey() + " = " + numbers(held.getValue()))
              .toList());
    }
  }

  /** Each part is a heading and the indented lines under it. The account's title has none. */
  private static List<List<String>> parts(List<String> lines) {
    List<List<String>> parts = new ArrayList<>();
    for (String line : lines) {
      if (line.startsWith("  ") && !parts.isEmpty()) {
        parts.get(parts.size() - 1).add(line.substring(2));
      } else {
        parts.add(new ArrayList<>(List.of(line)));
      }
    }
    return parts.stream().filter(part -> part.size() > 1).toList();
  }

  private static boolean isProminent(List<String> part) {
    return List.of("Model", "Parameters").contains(part.get(0));
  }

  private static void write(Html html, List<String> part) {
    String heading =
        switch (part.get(0)) {
          case "Model" -> "Equations";
          case "Parameters" -> "Priors";
          default -> part.get(0);
        };
    String text = String.join("\n", part.subList(1, part.size()));
    html.element("h3", heading).preformatted(heading, Html.shorten(text, MOST_IN_A_PART));
  }

  private static String numbers(double[] values) {
    String first =
        Arrays.stream(values)
            .limit(MOST_HELD)
            .mapToObj(ValueType.REAL::format)
            .collect(joining(", "));
    return values.length == 1 ? first : "[" + first + (values.length > MOST_HELD ? ", …]" : "]");
  }
}
