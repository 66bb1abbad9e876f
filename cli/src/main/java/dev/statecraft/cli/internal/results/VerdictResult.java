package dev.statecraft.cli.internal.results;

import dev.statecraft.CheckResult;
import dev.statecraft.CheckRow;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * What a check of a sampler found.
 *
 * @param held the parameters that the command line held
 */
public record VerdictResult(String model, CheckResult check, Map<String, double[]> held)
    implements Result {
  @Override
  public void writeText(Writer out) throws IOException {
    out.append(check.toString()).append('\n');
  }

  @Override
  public void writeJson(Writer out, List<String> warnings) throws IOException {
    Json.write(out, json -> writeFields(json, warnings));
  }

  void writeFields(Json json, List<String> warnings) throws IOException {
    json.field("model").value(model);
    json.field("passed").value(check.passed());
    json.field("method").value(check.methods().size() == 1 ? check.methods().get(0) : "auto");
    json.field("methods").array(check.methods(), json::value);
    json.field("comparedWith").array(check.comparedWith(), json::value);
    json.field("falseAlarmRate").value(check.falseAlarmRate());
    json.field("threshold").value(check.threshold());
    json.field("seconds").value(check.elapsed().toNanos() / 1e9);
    json.provenance(
        check.seed(),
        Stream.concat(warnings.stream(), check.warnings().stream()).toList(),
        new TreeMap<>(
            Map.of("replicates", (double) check.replicates(), "steps", (double) check.steps())));
    json.held(held);
    json.field("tests").array(check.rows(), row -> json.object(fields -> writeRow(fields, row)));
    json.field("ranks").object(this::writeRanks);
  }

  private static void writeRow(Json json, CheckRow row) throws IOException {
    json.field("test").value(row.test());
    json.field("quantity").value(row.quantity());
    json.field("replicates").value(row.replicates());
    json.field("pValue").value(row.pValue());
    json.field("passed").value(row.passed());
    json.field("finding").value(row.finding());
  }

  private void writeRanks(Json json) throws IOException {
    for (Map.Entry<String, List<Integer>> quantity : check.ranks().entrySet()) {
      json.field(quantity.getKey()).array(quantity.getValue(), count -> json.value((long) count));
    }
  }
}
