package dev.statecraft.cli.internal.report;

import dev.statecraft.ParameterSummary;
import dev.statecraft.Posterior;
import dev.statecraft.cli.internal.text.Wording;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Whether the fit can be trusted, in plain words. The sampler decides; this only tells. */
final class VerdictSection {
  private static final int MOST_WARNINGS = 30;
  private static final int LONGEST_WARNING = 2000;

  private VerdictSection() {}

  static void write(Html html, ReportedFit<?> fit, List<String> likeTheirPrior) {
    Posterior<?> posterior = fit.posterior();
    List<String> warnings =
        Stream.concat(fit.warnings().stream(), posterior.warnings().stream())
            .filter(warning -> !warning.startsWith("the fit did not converge")) // The heading does.
            .distinct()
            .toList();
    String tone = !posterior.converged() ? "bad" : warnings.isEmpty() ? "good" : "wary";
    html.open("section", "id", "verdict", "class", tone);
    if (!posterior.converged()) {
      html.element("h2", "The fit did not converge");
      html.element(
          "p",
          "Do not rely on the estimates or the bands on this page: another run could give"
              + " different ones. The warnings below say why.");
    } else {
      html.element(
          "h2",
          "The fit converged"
              + (warnings.isEmpty() ? "" : ", with " + Wording.count(warnings.size(), "warning")));
      html.element(
          "p",
          agreement(posterior)
              + " This shows that the sampler did its work, not that the model suits the data.");
    }
    list(html, warnings);
    if (posterior.converged() && !likeTheirPrior.isEmpty()) {
      html.element(
          "p",
          ("The posterior is much like the prior for " + Wording.list(likeTheirPrior))
              + ", so these data add little to what the prior says.");
    }
    html.close("section");
  }

  /** Warnings, cut short if they are many or long. */
  static void list(Html html, List<String> warnings) {
    List<String> shown = new ArrayList<>();
    warnings.stream()
        .limit(MOST_WARNINGS)
        .forEach(warning -> shown.add(Html.shorten(warning, LONGEST_WARNING)));
    if (warnings.size() > MOST_WARNINGS) {
      shown.add("There are " + (warnings.size() - MOST_WARNINGS) + " more warnings.");
    }
    html.list(shown);
  }

  private static String agreement(Posterior<?> posterior) {
    List<ParameterSummary> summaries = posterior.summaries();
    ParameterSummary slowest =
        summaries.stream().min(Comparator.comparingDouble(ParameterSummary::essBulk)).orElseThrow();
    double rhat = summaries.stream().mapToDouble(ParameterSummary::rhat).max().orElseThrow();
    return (posterior.chains() == 1
            ? "The halves of the one chain"
            : "The " + posterior.chains() + " chains")
        + (" agree (R-hat is at most "
            + NumberText.fixed(Math.ceil(1000 * rhat) / 1000, 3)
            + "), and")
        + (" the draws of each parameter are worth at least "
            + NumberText.grouped((long) slowest.essBulk()))
        + " independent ones.";
  }
}
