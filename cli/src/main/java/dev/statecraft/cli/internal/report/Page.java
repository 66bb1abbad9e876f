package dev.statecraft.cli.internal.report;

import dev.statecraft.spi.Series;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/**
 * The report of a fit, as one page of HTML that needs nothing else. docs/report.md describes it.
 */
public final class Page {
  private Page() {}

  /** The whole page. The same fit always gives the same text. */
  public static String of(Fit<?> fit) throws IOException {
    Assets assets = Assets.load();
    var html = new Html();
    var canvas = new Canvas(html);
    var parameters = new ParameterSection(fit);
    var pairs = new PairSection(fit.posterior());

    Map<String, Runnable> sections = new LinkedHashMap<>();
    sections.put("Summary", () -> SummarySection.write(html, fit.posterior().summaries()));
    sections.put("Data and states", () -> SeriesSection.write(html, canvas, fit));
    sections.put("Parameters", () -> parameters.write(html, canvas));
    if (!pairs.isEmpty()) {
      sections.put("Pairs", () -> pairs.write(html, canvas));
    }
    sections.put("Sampler", () -> SamplerSection.write(html, canvas, fit.posterior(), fit.data()));
    sections.put("Model", () -> ModelSection.write(html, fit));

    head(html, fit, assets);
    html.open("body").open("header").element("h1", fit.model().structure().name());
    html.element("p", subtitle(fit)).open("nav", "aria-label", "Sections");
    sections.keySet().forEach(title -> html.element("a", title, "href", "#" + anchor(title)));
    html.close("nav").close("header").open("main");
    VerdictSection.write(html, fit, parameters.unmoved());
    html.open("noscript")
        .note("The charts need JavaScript, which is turned off.")
        .close("noscript");
    sections.forEach(
        (title, body) -> {
          html.verbatim("\n").open("section", "id", anchor(title)).element("h2", title);
          body.run();
          html.close("section");
        });
    html.close("main");
    footer(html, assets);
    html.open("script", "type", "application/json", "id", "numbers").verbatim(canvas.json());
    html.close("script").open("script").verbatim(assets.script()).close("script");
    return html.close("body").close("html").verbatim("\n").toString();
  }

  private static void head(Html html, Fit<?> fit, Assets assets) {
    html.verbatim("<!DOCTYPE html>\n").open("html", "lang", "en").open("head");
    html.open("meta", "charset", "utf-8");
    html.open("meta", "http-equiv", "Content-Security-Policy", "content", assets.policy());
    html.open("meta", "name", "viewport", "content", "width=device-width, initial-scale=1");
    html.element("title", fit.model().structure().name() + " fitted to " + fit.dataName());
    // Without an icon, a browser asks the server for one.
    html.open("link", "rel", "icon", "href", "data:,");
    html.open("style").verbatim(assets.style()).close("style").close("head").verbatim("\n");
  }

  private static String subtitle(Fit<?> fit) {
    Series data = fit.data();
    boolean timed = data.rows() > 1 && data.structure().timeColumn().isPresent();
    return ("Fitted to " + fit.dataName() + ": " + Figures.count(data.rows(), "row"))
        + (timed
            ? (", from " + data.formatTime(data.time(0)))
                + (" to " + data.formatTime(data.time(data.rows() - 1)))
            : "");
  }

  private static void footer(Html html, Assets assets) {
    String version = Objects.toString(Page.class.getPackage().getImplementationVersion(), "");
    html.open("footer").element("p", ("Written by Statecraft " + version).strip() + ".");
    html.open("details", "class", "screen")
        .element("summary", "Charts by uPlot, under this licence");
    html.preformatted("The licence of uPlot", assets.licence()).close("details").close("footer");
  }

  private static String anchor(String title) {
    return title.toLowerCase(Locale.ROOT).replace(' ', '-');
  }
}
