package dev.statecraft.processor.diagnostics;

import dev.statecraft.processor.testing.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.Diagnostic;

/** A diagnostic that a bad program marks in a comment, as the README beside it describes. */
record Expectation(int line, int column, String tag, String start) {
  private static final Pattern MARK = Pattern.compile("(// *)([\\^<]) ([a-z-]+): (.+)");

  static List<Expectation> in(Source program) {
    List<Expectation> marked = new ArrayList<>();
    List<String> lines = program.text().lines().toList();
    int code = 0;
    for (int i = 0; i < lines.size(); i++) {
      Matcher mark = MARK.matcher(lines.get(i));
      if (mark.matches()) {
        marked.add(
            new Expectation(
                code, mark.group(2).equals("<") ? 1 : mark.end(2), mark.group(3), mark.group(4)));
      } else {
        code = i + 1;
      }
    }
    return marked;
  }

  boolean isMetBy(Diagnostic<?> found) {
    String text =
        Pattern.quote("[statecraft:" + tag + "] " + start)
            .replace("#", "\\E-?[\\d.e-]*\\d\\Q")
            .replace(" ... ", "\\E.*\\Q");
    return found.getLineNumber() == line
        && found.getColumnNumber() == column
        && Pattern.compile(text).matcher(found.getMessage(Locale.ROOT)).lookingAt();
  }
}
