package dev.statecraft.internal.mle;

import static java.util.Objects.requireNonNull;

import dev.statecraft.FilterKind;
import dev.statecraft.LocalMaximum;
import dev.statecraft.MleMethod;
import dev.statecraft.MleResult;
import dev.statecraft.ParameterEstimate;
import dev.statecraft.ParameterEstimate.Status;
import dev.statecraft.internal.diagnostics.NumberText;
import dev.statecraft.internal.diagnostics.SummaryTable;
import dev.statecraft.internal.prior.NameSuggestions;
import dev.statecraft.internal.prior.SearchSpace;
import dev.statecraft.spi.Capabilities;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;

/** A search's findings, as users hold them. */
record MaximisationResult<M>(
    MleMethod method,
    Optional<String> methodReason,
    long seed,
    Duration elapsed,
    boolean converged,
    List<String> warnings,
    Map<String, Double> statistics,
    Optional<FilterKind> filter,
    SearchSpace<M> searchSpace,
    List<Mode> modes)
    implements MleResult<M> {
  private record Local<M>(M parameters, double logLikelihood, int starts)
      implements LocalMaximum<M> {}

  @Override
  public M parameters() {
    return instance(modes.get(0));
  }

  @Override
  public double logLikelihood() {
    return modes.get(0).logLikelihood();
  }

  @Override
  public double logLikelihoodMcse() {
    return modes.get(0).peak().mcse();
  }

  @Override
  public List<ParameterEstimate> estimates() {
    return modes.get(0).estimates().all();
  }

  @Override
  public ParameterEstimate estimate(String name) {
    List<String> names = estimates().stream().map(ParameterEstimate::name).toList();
    if (!names.contains(name)) {
      throw new IllegalArgumentException(
          name + " was not estimated; these were: " + NameSuggestions.nearestFirst(name, names));
    }
    return estimates().get(names.indexOf(name));
  }

  @Override
  public double[][] covariance() {
    return modes.get(0).estimates().covariance();
  }

  @Override
  public List<LocalMaximum<M>> maxima() {
    return modes.stream()
        .<LocalMaximum<M>>map(
            mode -> new Local<>(instance(mode), mode.logLikelihood(), mode.starts()))
        .toList();
  }

  @Override
  public String toString() {
    StringJoiner text = new StringJoiner("\n");
    text.add(
        "Maximum likelihood by the method %s%s."
            .formatted(
                Capabilities.spelling(method),
                methodReason.map(why -> ", because " + why).orElse("")));
    text.add(
        "%s in %s s, with seed %d.%s"
            .formatted(
                converged ? "Converged" : "NOT CONVERGED",
                NumberText.decimals(elapsed.toNanos() / 1e9, 1),
                seed,
                converged ? agreement() : ""));
    text.add("").add(table()).add("");
    text.add(
        "log likelihood "
            + height(modes.get(0))
            + filter
                .map(
                    kind ->
                        " (Monte Carlo error %s; %s filter, %d particles)"
                            .formatted(
                                NumberText.decimals(logLikelihoodMcse(), 3),
                                Capabilities.spelling(kind),
                                count("particles")))
                .orElse(""));
    warnings.forEach(warning -> text.add("").add(warning));
    return text.toString();
  }

  private String agreement() {
    String next =
        modes.size() == 1 ? "" : ", and the next local maximum is at " + height(modes.get(1));
    return " %d of %d starts led here%s.".formatted(modes.get(0).starts(), count("starts"), next);
  }

  private String table() {
    List<List<String>> rows = new ArrayList<>();
    rows.add(cells("parameter", "estimate", "standard error", "mcse"));
    for (ParameterEstimate one : estimates()) {
      rows.add(
          cells(
              one.name(),
              NumberText.location(one.estimate(), one.standardError()),
              one.status() == Status.INTERIOR
                  ? NumberText.rounded(one.standardError())
                  : Capabilities.spelling(one.status()),
              NumberText.rounded(one.mcse())));
    }
    return SummaryTable.aligned(rows);
  }

  private List<String> cells(String name, String estimate, String error, String mcse) {
    return filter.isPresent()
        ? List.of(name, estimate, error, mcse)
        : List.of(name, estimate, error);
  }

  private String height(Mode mode) {
    return NumberText.decimals(mode.logLikelihood(), filter.isPresent() ? 2 : 4);
  }

  private long count(String statistic) {
    return Math.round(statistics.getOrDefault(statistic, 0.0));
  }

  private M instance(Mode mode) {
    return requireNonNull(searchSpace.at(mode.peak().point().position())).model();
  }
}
