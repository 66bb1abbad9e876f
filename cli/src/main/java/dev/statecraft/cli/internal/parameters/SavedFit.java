package dev.statecraft.cli.internal.parameters;

import dev.statecraft.ParameterSummary;
import dev.statecraft.PathDraw;
import dev.statecraft.Posterior;
import dev.statecraft.StatecraftException;
import dev.statecraft.UpdateRates;
import dev.statecraft.cli.internal.results.FitDirectory;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.Parameter;
import dev.statecraft.spi.Summaries;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * All that {@code fit --out} saved, as the posterior that it came from. The summaries are worked
 * out again from the draws.
 *
 * @param <M> the model
 */
public final class SavedFit<M> implements Posterior<M> {
  private final FitRecord fit;
  private final List<M> draws;
  private final Map<String, double[][]> chains = new LinkedHashMap<>();
  private final Map<String, ParameterSummary> summaries = new LinkedHashMap<>();

  /** Reads a directory, and refuses one that holds no fit of this model. */
  public SavedFit(Path directory, CompiledModel<M> model) {
    var none = new Assignments(model.parameters(), List.of());
    draws = SavedPosterior.read(directory, model, none, Integer.MAX_VALUE, unconverged -> {});
    fit = FitRecord.read(directory.resolve(FitDirectory.SUMMARY));
    if (fit.pooled) {
      throw new StatecraftException(
          directory + " holds a pooled fit, and a report shows the fit of one series");
    }
    List<double[]> values = draws.stream().map(model::valuesOf).toList();
    int place = 0;
    for (Parameter<M> parameter : model.parameters()) {
      for (int element = 0; element < parameter.size(); element++, place++) {
        String name = parameter.elementName(element);
        if (SavedPosterior.isSampled(parameter, fit)) {
          double[][] own = new double[fit.chains][fit.drawsPerChain];
          for (int draw = 0; draw < values.size(); draw++) {
            own[draw / fit.drawsPerChain][draw % fit.drawsPerChain] = values.get(draw)[place];
          }
          chains.put(name, own);
          summaries.put(name, Summaries.ofDraws(name, own));
        }
      }
    }
  }

  /** The values that the fit held, by parameter. */
  public Map<String, double[]> held() {
    return Collections.unmodifiableMap(fit.held);
  }

  @Override
  public String method() {
    return fit.method;
  }

  @Override
  public Optional<String> methodReason() {
    return fit.methodReason;
  }

  @Override
  public long seed() {
    return fit.seed;
  }

  @Override
  public Duration elapsed() {
    return Duration.ofNanos(Math.round(fit.seconds * 1e9));
  }

  @Override
  public boolean converged() {
    return fit.converged;
  }

  @Override
  public List<String> warnings() {
    return List.copyOf(fit.warnings);
  }

  @Override
  public Map<String, Double> statistics() {
    return Collections.unmodifiableMap(fit.statistics);
  }

  @Override
  public Optional<UpdateRates> updateRates() {
    return fit.updateRates;
  }

  @Override
  public int chains() {
    return fit.chains;
  }

  @Override
  public int drawsPerChain() {
    return fit.drawsPerChain;
  }

  @Override
  public List<ParameterSummary> summaries() {
    return List.copyOf(summaries.values());
  }

  @Override
  public ParameterSummary summary(String name) {
    return named(name, summaries);
  }

  @Override
  public double[][] draws(String name) {
    return named(name, chains);
  }

  @Override
  public List<M> draws() {
    return draws;
  }

  @Override
  public List<PathDraw<M>> paths() {
    return List.of();
  }

  private static <T> T named(String name, Map<String, T> all) {
    return Optional.ofNullable(all.get(name))
        .orElseThrow(() -> new IllegalArgumentException(name + " was not sampled"));
  }
}
