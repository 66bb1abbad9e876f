package dev.statecraft.cli.internal.results;

import dev.statecraft.ParameterSummary;
import dev.statecraft.Posterior;
import dev.statecraft.UpdateRates;
import dev.statecraft.spi.Summaries;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A posterior, as a summary and as a table of draws. */
public final class FitResult implements Result {
  private final String model;
  private final Posterior<?> posterior;
  private final Map<String, double[]> held;
  private final Json.Fields subject;

  /** The fit of the named model, with the parameters that the command line held. */
  public FitResult(String model, Posterior<?> posterior, Map<String, double[]> held) {
    this(model, posterior, held, json -> {});
  }

  private FitResult(
      String model, Posterior<?> posterior, Map<String, double[]> held, Json.Fields subject) {
    this.subject = subject;
    this.model = model;
    this.posterior = posterior;
    this.held = held;
  }

  /** The same as the fit of one series among many. */
  public FitResult ofSeries(String id) {
    return new FitResult(model, posterior, held, json -> json.field("id").value(id));
  }

  /** The same as the fit of these series together. */
  public FitResult pooled(String by, List<String> ids) {
    return new FitResult(
        model,
        posterior,
        held,
        json -> {
          json.field("by").value(by);
          json.field("pooled").array(ids, json::value);
        });
  }

  @Override
  public void writeText(Writer out) throws IOException {
    out.append(posterior.toString().stripTrailing()).append('\n');
  }

  @Override
  public void writeJson(Writer out, List<String> warnings) throws IOException {
    Json.write(out, json -> writeFields(json, warnings));
  }

  boolean converged() {
    return posterior.converged();
  }

  /** Whether the time limit stopped it short of its goal. */
  public boolean reachedTimeLimit() {
    return Summaries.timeOut(posterior).isPresent();
  }

  void writeFields(Json json, List<String> warnings) throws IOException {
    subject.write(json);
    json.field("model").value(model);
    json.field("method").value(posterior.method());
    String reason = posterior.methodReason().orElse(null);
    if (reason != null) {
      json.field("methodReason").value(reason);
    }
    json.field("seconds").value(posterior.elapsed().toNanos() / 1e9);
    json.field("converged").value(posterior.converged());
    json.field("chains").value(posterior.chains());
    json.field("drawsPerChain").value(posterior.drawsPerChain());
    json.provenance(
        posterior.seed(),
        Stream.concat(warnings.stream(), posterior.warnings().stream()).toList(),
        posterior.statistics());
    UpdateRates along = posterior.updateRates().orElse(null);
    if (along != null) {
      json.field("updateRates").object(fields -> writeRates(fields, along));
    }
    json.held(held);
    json.field("parameters")
        .array(posterior.summaries(), summary -> json.object(row -> writeSummary(row, summary)));
  }

  void writeDraws(Writer out) throws IOException {
    List<String> names = posterior.summaries().stream().map(ParameterSummary::name).toList();
    List<double[][]> draws = names.stream().map(posterior::draws).toList();
    int length = posterior.drawsPerChain();
    Csv.write(
        out,
        Stream.concat(Stream.of(".chain", ".iteration"), names.stream()).toList(),
        posterior.chains() * length,
        row -> {
          int chain = row / length;
          int iteration = row % length;
          List<String> cells = new ArrayList<>();
          cells.add(Integer.toString(chain + 1));
          cells.add(Integer.toString(iteration + 1));
          draws.forEach(chains -> cells.add(Double.toString(chains[chain][iteration])));
          return cells;
        });
  }

  private static void writeRates(Json json, UpdateRates along) throws IOException {
    json.field("times").array(along.times());
    json.field("rates").array(along.rates());
  }

  private static void writeSummary(Json json, ParameterSummary summary) throws IOException {
    json.field("name").value(summary.name());
    json.field("mean").value(summary.mean());
    json.field("sd").value(summary.sd());
    json.field("mcse").value(summary.mcse());
    json.field("q5").value(summary.quantile(0.05));
    json.field("q50").value(summary.quantile(0.5));
    json.field("q95").value(summary.quantile(0.95));
    json.field("essBulk").value(summary.essBulk());
    json.field("essTail").value(summary.essTail());
    json.field("rhat").value(summary.rhat());
  }
}
