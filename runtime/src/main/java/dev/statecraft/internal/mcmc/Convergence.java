package dev.statecraft.internal.mcmc;

import static dev.statecraft.internal.diagnostics.NumberText.decimals;
import static dev.statecraft.internal.diagnostics.NumberText.rounded;
import static java.util.stream.Collectors.joining;

import dev.statecraft.ParameterSummary;
import dev.statecraft.Posterior;
import dev.statecraft.internal.prior.Element;
import dev.statecraft.spi.FitWarnings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/** Judges whether chains have converged, and says in plain words why not. */
public final class Convergence {
  static final double LARGEST_RHAT = 1.01;

  private static final double DISAGREEMENT = 1.1;
  private static final int SMALLEST_TAIL_ESS = 100;
  private static final int MOST_NAMED = 4;

  private Convergence() {}

  /** What a run found, apart from its diagnostics. */
  public static FitWarnings ofSampler(Posterior<?> posterior) {
    return ((SampledPosterior<?>) posterior).fitWarnings();
  }

  /** If the time limit stopped the run that made a posterior, the warning that says so. */
  public static Optional<String> timeOut(Posterior<?> posterior) {
    return posterior instanceof SampledPosterior<?> sampled ? sampled.timeOut() : Optional.empty();
  }

  /** What the diagnostics alone show. */
  public static FitWarnings ofDiagnostics(List<ParameterSummary> summaries, int target) {
    List<String> failures = failures(summaries, target);
    return new FitWarnings(failures, failures.isEmpty() ? cautions(summaries, target) : List.of());
  }

  /** Whether more than one draw in a hundred is extreme. */
  static boolean adrift(Element element, double[][] draws) {
    long extreme =
        Arrays.stream(draws).flatMapToDouble(Arrays::stream).filter(element::isExtreme).count();
    return 100 * extreme > (long) draws.length * draws[0].length;
  }

  static String drift(Element element, ParameterSummary summary) {
    return element.name()
        + " drifts to the limits of a double: its draws run from "
        + rounded(summary.quantile(0))
        + " to "
        + rounded(summary.quantile(1))
        + (element.surelyProper()
            ? ". Its prior is too vague for these data; give it a narrower one, or fix it."
            : ". The posterior is probably improper, or the prior too vague; give it a proper,"
                + " narrower prior, or fix it.");
  }

  /** The reasons why the chains have not converged; none if they have. */
  static List<String> failures(List<ParameterSummary> summaries, int target) {
    List<String> failures = new ArrayList<>();
    String undefined =
        list(summaries, s -> Double.isNaN(s.essBulk() + s.rhat()), ParameterSummary::name);
    if (!undefined.isEmpty()) {
      failures.add(
          "There are no diagnostics for "
              + undefined
              + ": the draws are too few, or the chains hardly moved.");
    }
    String few = list(summaries, s -> s.essBulk() < target, s -> withEss(s, s.essBulk()));
    if (!few.isEmpty()) {
      failures.add("The bulk ESS is below " + target + " for " + few + ": more draws are needed.");
    }
    String apart =
        list(
            summaries,
            s -> s.rhat() > LARGEST_RHAT,
            s -> s.name() + " (" + decimals(s.rhat(), 3) + ")");
    if (!apart.isEmpty()) {
      failures.add(
          "R-hat is above 1.01 for "
              + apart
              + (summaries.stream().anyMatch(s -> s.rhat() > DISAGREEMENT)
                  ? ": the chains disagree. If a longer run does not help, the posterior may have"
                      + " several modes, or the data may not identify these parameters."
                  : ": the chains do not agree yet."));
    }
    return failures;
  }

  /** What is worth knowing about chains that have converged. */
  static List<String> cautions(List<ParameterSummary> summaries, int target) {
    double least = Math.min(SMALLEST_TAIL_ESS, target / 4.0);
    String rough = list(summaries, s -> s.essTail() < least, s -> withEss(s, s.essTail()));
    return rough.isEmpty()
        ? List.of()
        : List.of("The tail ESS is low for " + rough + ": the 5% and 95% quantiles are rough.");
  }

  private static String withEss(ParameterSummary summary, double ess) {
    return summary.name() + " (" + decimals(Math.floor(ess), 0) + ")";
  }

  private static String list(
      List<ParameterSummary> summaries,
      Predicate<ParameterSummary> wanted,
      Function<ParameterSummary, String> describe) {
    List<String> all = summaries.stream().filter(wanted).map(describe).toList();
    return all.stream().limit(MOST_NAMED).collect(joining(", "))
        + (all.size() > MOST_NAMED ? " and " + (all.size() - MOST_NAMED) + " more" : "");
  }
}
