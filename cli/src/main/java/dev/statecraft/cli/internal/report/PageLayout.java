package dev.statecraft.cli.internal.report;

import java.io.IOException;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** What every page has: a header, a verdict, sections, and the code that draws their charts. */
record PageLayout(String title, String heading, String subtitle) {
  /** The whole page. The verdict and the sections write to {@code html}, which must be empty. */
  String around(
      Html html, ChartWriter chartWriter, Runnable verdict, Map<String, Runnable> sections)
      throws IOException {
    Assets assets = Assets.load();
    head(html, assets);
    html.open("body").open("header").element("h1", heading);
    html.element("p", subtitle).open("nav", "aria-label", "Sections");
    sections.keySet().forEach(name -> html.element("a", name, "href", "#" + anchor(name)));
    html.close("nav").close("header").open("main");
    verdict.run();
    html.open("noscript")
        .note("The charts need JavaScript, which is turned off.")
        .close("noscript");
    sections.forEach(
        (name, body) -> {
          html.verbatim("\n").open("section", "id", anchor(name)).element("h2", name);
          body.run();
          html.close("section");
        });
    html.close("main");
    footer(html, assets);
    html.open("script", "type", "application/json", "id", "numbers").verbatim(chartWriter.json());
    html.close("script").open("script").verbatim(assets.script()).close("script");
    return html.close("body").close("html").verbatim("\n").toString();
  }

  private void head(Html html, Assets assets) {
    html.verbatim("<!DOCTYPE html>\n").open("html", "lang", "en").open("head");
    html.open("meta", "charset", "utf-8");
    html.open("meta", "http-equiv", "Content-Security-Policy", "content", assets.policy());
    html.open("meta", "name", "viewport", "content", "width=device-width, initial-scale=1");
    html.element("title", title);
    // Without an icon, a browser asks the server for one.
    html.open("link", "rel", "icon", "href", "data:,");
    html.open("style").verbatim(assets.style()).close("style").close("head").verbatim("\n");
  }

  private static void footer(Html html, Assets assets) {
    String version = Objects.toString(PageLayout.class.getPackage().getImplementationVersion(), "");
    html.open("footer").element("p", ("Written by Statecraft " + version).strip() + ".");
    html.open("details", "class", "screen")
        .element("summary", "Charts by uPlot, under this licence");
    html.preformatted("The licence of uPlot", assets.licence()).close("details").close("footer");
  }

  private static String anchor(String name) {
    return name.toLowerCase(Locale.ROOT).replace(' ', '-');
  }
}
