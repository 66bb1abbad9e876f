package dev.statecraft.cli.internal.results;

import dev.statecraft.Replicate;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.Parameter;
import dev.statecraft.spi.Series;
import dev.statecraft.spi.ValueType;
import java.io.IOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Many simulations as one table, between a column that numbers them and one for each parameter that
 * was drawn. It holds only one at a time.
 *
 * @param <M> the model
 */
public final class ReplicatesResult<M> implements Result {
  private final CompiledModel<M> model;
  private final Series design;
  private final List<Replicate<M>> replicates;
  private final List<String> drawn;
  private final String source;
  private final long seed;

  /** The table, with the parameters named in {@code drawn}, which came from {@code source}. */
  public ReplicatesResult(
      CompiledModel<M> model,
      Series design,
      List<Replicate<M>> replicates,
      List<String> drawn,
      String source,
      long seed) {
    this.model = model;
    this.design = design;
    this.replicates = replicates;
    this.drawn = drawn;
    this.source = source;
    this.seed = seed;
    // Half a table would pass for a whole one, so any fault must come before the first row.
    replicates.forEach(replicate -> {});
  }

  @Override
  public void writeText(Writer out) throws IOException {
    for (int r = 0; r < replicates.size(); r++) {
      Replicate<M> replicate = replicates.get(r);
      var table = new SimulationResult(design, replicate.simulation(), seed);
      Map<String, Double> parameters = parametersOf(replicate);
      if (r == 0) {
        List<String> names =
            parameters.keySet().stream().map(name -> unused("parameter." + name)).toList();
        Csv.append(out, 1, first -> between(unused("replicate"), table.header(), names));
      }
      String number = Integer.toString(r + 1);
      List<String> values = parameters.values().stream().map(ValueType.REAL::format).toList();
      Csv.append(out, design.rows(), row -> between(number, table.row(row), values));
    }
  }

  @Override
  public void writeJson(Writer out, List<String> warnings) throws IOException {
    Json.write(
        out,
        json -> {
          json.field("parameterSource").value(source);
          json.provenance(seed, warnings, Map.of("steps", (double) design.rows()));
          json.field("replicates")
              .array(replicates, replicate -> json.object(fields -> write(fields, replicate)));
        });
  }

  private void write(Json json, Replicate<M> replicate) throws IOException {
    json.field("parameters")
        .object(
            fields -> {
              for (Map.Entry<String, Double> number : parametersOf(replicate).entrySet()) {
                fields.field(number.getKey()).value(number.getValue());
              }
            });
    json.field("columns")
        .object(new SimulationResult(design, replicate.simulation(), seed)::writeColumns);
  }

  private Map<String, Double> parametersOf(Replicate<M> replicate) {
    double[] values = model.valuesOf(replicate.parameters());
    Map<String, Double> named = new LinkedHashMap<>();
    int offset = 0;
    for (Parameter<M> parameter : model.parameters()) {
      for (int i = 0; drawn.contains(parameter.name()) && i < parameter.size(); i++) {
        named.put(parameter.elementName(i), values[offset + i]);
      }
      offset += parameter.size();
    }
    return named;
  }

  private String unused(String name) {
    return SimulationResult.unused(name, design.structure());
  }

  private static List<String> between(String first, List<String> middle, List<String> last) {
    return Stream.of(List.of(first), middle, last).flatMap(List::stream).toList();
  }
}
