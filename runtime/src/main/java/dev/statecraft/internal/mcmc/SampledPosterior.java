package dev.statecraft.internal.mcmc;

import dev.statecraft.ParameterSummary;
import dev.statecraft.PathDraw;
import dev.statecraft.Posterior;
import dev.statecraft.StatePath;
import dev.statecraft.TimeSummary;
import dev.statecraft.UpdateRates;
import dev.statecraft.internal.diagnostics.NumberText;
import dev.statecraft.internal.diagnostics.SummaryTable;
import dev.statecraft.internal.prior.DrawLayout;
import dev.statecraft.internal.prior.NameSuggestions;
import dev.statecraft.spi.FitWarnings;
import java.time.Duration;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** A posterior whose draws are held by element, then chain, then iteration. */
final class SampledPosterior<M> implements Posterior<M> {
  private final DrawLayout<M> layout;
  private final double[][][] draws;
  private final List<ParameterSummary> summaries;
  private final List<KeptPaths.Kept> paths;
  private final Outcome outcome;

  private record Draw<M>(@Override M parameters, @Override StatePath path) implements PathDraw<M> {}

  /**
   * How the run went.
   *
   * @param timeOut if the time limit stopped it, the warning that says so
   */
  record Outcome(
      String method,
      Optional<String> methodReason,
      long seed,
      int chains,
      int drawsPerChain,
      Duration elapsed,
      boolean converged,
      Optional<String> timeOut,
      List<String> warnings,
      FitWarnings fitWarnings,
      Map<String, Double> statistics,
      Optional<UpdateRates> updateRates,
      StateSummariser.Findings states) {}

  SampledPosterior(
      DrawLayout<M> layout,
      double[][][] draws,
      List<ParameterSummary> summaries,
      List<KeptPaths.Kept> paths,
      Outcome outcome) {
    this.paths = paths;
    this.layout = layout;
    this.draws = draws;
    this.summaries = List.copyOf(summaries);
    this.outcome = outcome;
  }

  @Override
  public String method() {
    return outcome.method();
  }

  @Override
  public Optional<String> methodReason() {
    return outcome.methodReason();
  }

  @Override
  public long seed() {
    return outcome.seed();
  }

  @Override
  public Duration elapsed() {
    return outcome.elapsed();
  }

  @Override
  public boolean converged() {
    return outcome.converged();
  }

  @Override
  public List<String> warnings() {
    return List.copyOf(outcome.warnings());
  }

  @Override
  public Map<String, Double> statistics() {
    return Collections.unmodifiableMap(outcome.statistics());
  }

  @Override
  public Optional<UpdateRates> updateRates() {
    return outcome.updateRates();
  }

  @Override
  public Optional<TimeSummary> smoothedStates() {
    return outcome.states().smoothed().get();
  }

  @Override
  public Optional<TimeSummary> smoothedObservations() {
    return outcome.states().predictive().get();
  }

  @Override
  public int chains() {
    return outcome.chains();
  }

  @Override
  public int drawsPerChain() {
    return outcome.drawsPerChain();
  }

  @Override
  public List<ParameterSummary> summaries() {
    return summaries;
  }

  @Override
  public ParameterSummary summary(String name) {
    return summaries.get(indexOf(name));
  }

  @Override
  public double[][] draws(String name) {
    return Arrays.stream(draws[indexOf(name)]).map(double[]::clone).toArray(double[][]::new);
  }

  @Override
  public List<M> draws() {
    return new AbstractList<>() {
      @Override
      public M get(int index) {
        int chain = Objects.checkIndex(index, size()) / drawsPerChain();
        int iteration = index % drawsPerChain();
        return layout.instantiate(
            Arrays.stream(draws).mapToDouble(element -> element[chain][iteration]).toArray());
      }

      @Override
      public int size() {
        return chains() * drawsPerChain();
      }
    };
  }

  @Override
  public List<PathDraw<M>> paths() {
    return paths.stream()
        .<PathDraw<M>>map(
            kept ->
                new Draw<>(
                    layout.instantiate(
                        layout.elements().stream()
                            .mapToDouble(element -> kept.values()[element.index()])
                            .toArray()),
                    kept.path()))
        .toList();
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder(SummaryTable.of(summaries));
    text.append(converged() ? "\n\nConverged: " : "\n\nNOT CONVERGED: ")
        .append(count(chains(), "chain") + " of " + count(drawsPerChain(), "draw"))
        .append(" by " + method() + " in " + NumberText.decimals(elapsed().toMillis() / 1e3, 1))
        .append(" s, with seed " + seed() + ".");
    methodReason()
        .ifPresent(reason -> text.append("\nChose " + method() + " because " + reason + "."));
    text.append(MixingText.of(statistics()));
    updateRates().ifPresent(rates -> text.append("\n").append(rates));
    warnings().forEach(warning -> text.append("\nWarning: ").append(warning));
    return text.toString();
  }

  FitWarnings fitWarnings() {
    return outcome.fitWarnings();
  }

  Optional<String> timeOut() {
    return outcome.timeOut();
  }

  private static String count(int count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  private int indexOf(String name) {
    List<String> names = summaries.stream().map(ParameterSummary::name).toList();
    if (!names.contains(name)) {
      throw new IllegalArgumentException(
          name
              + " was not sampled; there are draws of "
              + NameSuggestions.nearestFirst(name, names));
    }
    return names.indexOf(name);
  }
}
