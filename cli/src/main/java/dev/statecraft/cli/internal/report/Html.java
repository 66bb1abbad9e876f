package dev.statecraft.cli.internal.report;

import java.util.List;

/** Builds markup. Text and the values of attributes are always escaped. */
final class Html {
  private final StringBuilder out = new StringBuilder();

  /** Starts an element. Attributes come as a name and then its value. */
  Html open(String tag, String... attributes) {
    out.append('<').append(tag);
    for (int i = 0; i < attributes.length; i += 2) {
      out.append(' ').append(attributes[i]).append("=\"");
      text(attributes[i + 1]);
      out.append('"');
    }
    out.append('>');
    return this;
  }

  Html close(String tag) {
    out.append("</").append(tag).append('>');
    return this;
  }

  Html element(String tag, String text, String... attributes) {
    return open(tag, attributes).text(text).close(tag);
  }

  Html text(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      switch (c) {
        case '&' -> out.append("&amp;");
        case '<' -> out.append("&lt;");
        case '>' -> out.append("&gt;");
        case '"' -> out.append("&quot;");
        case '\n', '\r', '\t' -> out.append(c);
        default -> out.append(Character.isISOControl(c) ? '\uFFFD' : c);
      }
    }
    return this;
  }

  /** Adds markup or code as it is, which must hold none of the user's text. */
  Html verbatim(String trusted) {
    out.append(trusted);
    return this;
  }

  /** A remark in small type. */
  Html note(String text) {
    return element("p", text, "class", "note");
  }

  Html list(List<String> items) {
    if (!items.isEmpty()) {
      open("ul");
      items.forEach(item -> element("li", item));
      close("ul");
    }
    return this;
  }

  /** Text that keeps its layout, in a box that a keyboard can scroll. */
  Html preformatted(String label, String text) {
    return element("pre", text, "tabindex", "0", "role", "region", "aria-label", label);
  }

  /** Starts a table, up to its first row. */
  Html openTable(String label, String kind, List<String> headings) {
    open("div", "class", "scroll", "tabindex", "0", "role", "region", "aria-label", label);
    open("table", "class", kind).open("thead").open("tr");
    headings.forEach(heading -> element("th", heading, "scope", "col"));
    return close("tr").close("thead").open("tbody");
  }

  /** A row whose first cell names it. */
  Html row(String name, String... cells) {
    open("tr").element("th", name, "scope", "row");
    for (String cell : cells) {
      element("td", cell);
    }
    return close("tr");
  }

  Html closeTable() {
    return close("tbody").close("table").close("div");
  }

  /** Text that is cut short says how much it leaves out. */
  static String shorten(String text, int most) {
    return text.length() <= most
        ? text
        : text.substring(0, most)
            + (" … (" + NumberText.count(text.length() - most, "more character") + " left out)");
  }

  @Override
  public String toString() {
    return out.toString();
  }
}
