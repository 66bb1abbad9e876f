package dev.statecraft.cli.internal.results;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** What {@code report} prints: where the page is. */
public record ReportResult(Path file, long seed) implements Result {
  @Override
  public void writeText(Writer out) throws IOException {
    out.write(file + "\n");
  }

  @Override
  public void writeJson(Writer out, List<String> warnings) throws IOException {
    Json.write(
        out,
        json -> {
          json.field("report").value(file.toString());
          json.provenance(seed, warnings, Map.of());
        });
  }
}
