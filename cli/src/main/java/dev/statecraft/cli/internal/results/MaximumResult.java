package dev.statecraft.cli.internal.results;

import dev.statecraft.LocalMaximum;
import dev.statecraft.MleResult;
import dev.statecraft.ParameterEstimate;
import dev.statecraft.cli.internal.text.Wording;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.Parameter;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A maximum-likelihood estimate.
 *
 * @param held the parameters that the command line held
 * @param <M> the model
 */
public record MaximumResult<M>(
    CompiledModel<M> model, MleResult<M> maximum, Map<String, double[]> held) implements Result {
  @Override
  public void writeText(Writer out) throws IOException {
    out.append(maximum.toString()).append('\n');
  }

  @Override
  public void writeJson(Writer out, List<String> warnings) throws IOException {
    Json.write(
        out,
        json -> {
          writeRun(json);
          json.provenance(
              maximum.seed(),
              Stream.concat(warnings.stream(), maximum.warnings().stream()).toList(),
              maximum.statistics());
          json.held(held);
          json.field("parameters")
              .array(maximum.estimates(), one -> json.object(row -> writeEstimate(row, one)));
          json.field("covariance").array(List.of(maximum.covariance()), json::array);
          json.field("maxima")
              .array(maximum.maxima(), one -> json.object(row -> writeMaximum(row, one)));
        });
  }

  private void writeRun(Json json) throws IOException {
    json.field("model").value(model.structure().name());
    json.field("method").value(Wording.spelling(maximum.method()));
    if (maximum.methodReason().isPresent()) {
      json.field("methodReason").value(maximum.methodReason().get());
    }
    if (maximum.filter().isPresent()) {
      json.field("filter").value(Wording.spelling(maximum.filter().get()));
    }
    json.field("converged").value(maximum.converged());
    json.field("logLikelihood").value(maximum.logLikelihood());
    json.field("logLikelihoodMcse").value(maximum.logLikelihoodMcse());
    json.field("seconds").value(maximum.elapsed().toNanos() / 1e9);
  }

  private static void writeEstimate(Json json, ParameterEstimate estimate) throws IOException {
    json.field("name").value(estimate.name());
    json.field("estimate").value(estimate.estimate());
    json.field("standardError").value(estimate.standardError());
    json.field("mcse").value(estimate.mcse());
    json.field("status").value(Wording.spelling(estimate.status()));
  }

  private void writeMaximum(Json json, LocalMaximum<M> local) throws IOException {
    json.field("logLikelihood").value(local.logLikelihood());
    json.field("starts").value(local.starts());
    double[] values = model.valuesOf(local.parameters());
    json.field("parameters")
        .object(
            fields -> {
              int place = 0;
              for (Parameter<M> parameter : model.parameters()) {
                for (int i = 0; i < parameter.size(); i++) {
                  fields.field(parameter.elementName(i)).value(values[place++]);
                }
              }
            });
  }
}
