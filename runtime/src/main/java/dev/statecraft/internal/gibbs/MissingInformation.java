package dev.statecraft.internal.gibbs;

import static java.util.stream.Collectors.joining;

import dev.statecraft.internal.prior.Element;
import dev.statecraft.spi.Capabilities;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * Says why chains mix as they do. A number's Bayesian fraction of missing information is one less
 * the ratio of its conditional variance to its posterior variance (Liu, 1994, "Fraction of missing
 * information and convergence rate of data augmentation").
 *
 * @param <M> the model
 */
record MissingInformation<M>(
    List<GibbsChain<M>> chains, List<Element> elements, Capabilities capabilities) {
  /** At this fraction it takes about 40 sweeps to make one effective draw. */
  private static final double HIGH = 0.95;

  /** A form is worth its time if its conditional has this share of the written one's variance. */
  private static final double WORTHWHILE = 0.25;

  private static final int MOST_NAMED = 4;

  /** Whether a form moves a number far enough, or is its only one. */
  boolean helps(Form form, int element) {
    return !(conditionalVariance(form, element)
        < WORTHWHILE * conditionalVariance(Form.WRITTEN, element));
  }

  /** Each number's least fraction, and then that of each of its forms, if it has several. */
  Map<String, Double> statistics() {
    Map<String, Double> statistics = new LinkedHashMap<>();
    for (Element element : elements) {
      Map<String, Double> byForm = fractions(element.index());
      least(element)
          .ifPresent(least -> statistics.put("missingInformation(" + element.name() + ")", least));
      if (byForm.size() > 1) {
        byForm.forEach(
            (label, fraction) ->
                statistics.put(
                    "missingInformation(" + element.name() + ", " + label + ")", fraction));
      }
    }
    return statistics;
  }

  /** One for each remedy. */
  List<String> warnings() {
    Map<String, List<String>> byRemedy = new LinkedHashMap<>();
    for (Element element : elements) {
      double fraction = least(element).orElse(0);
      if (fraction >= HIGH) {
        byRemedy
            .computeIfAbsent(remedy(element.index()), any -> new ArrayList<>())
            .add(String.format(Locale.ROOT, "%s (%.3f)", element.name(), fraction));
      }
    }
    return byRemedy.entrySet().stream()
        .map(
            slow ->
                "The fraction of missing information is high for %s%s: the path and the other parameters leave little room to move, so mixing is slow. Try %s."
                    .formatted(
                        slow.getValue().stream().limit(MOST_NAMED).collect(joining(", ")),
                        slow.getValue().size() > MOST_NAMED ? " and others" : "",
                        slow.getKey()))
        .toList();
  }

  /** A form that was not tried, or else the best method that does not condition on the path. */
  private String remedy(int element) {
    FormPlan<M> plan = chains.get(0).plan();
    if (Stream.of(Form.values())
        .anyMatch(form -> plan.has(form, element) && !plan.uses(form, element))) {
      return "--parameterisation interweaved";
    }
    return "--method "
        + Stream.of("marginal", "joint")
            .filter(capabilities.applicable(Capabilities.Kind.SAMPLER)::contains)
            .findFirst()
            .orElse("pmmh");
  }

  private OptionalDouble least(Element element) {
    return fractions(element.index()).values().stream().mapToDouble(fraction -> fraction).min();
  }

  private Map<String, Double> fractions(int element) {
    Map<String, Double> fractions = new LinkedHashMap<>();
    for (Form form : Form.values()) {
      double fraction = 1 - conditionalVariance(form, element) / variance(element);
      if (Double.isFinite(fraction)) {
        fractions.put(chains.get(0).plan().label(form, element), Math.max(0, fraction));
      }
    }
    return fractions;
  }

  /** NaN if the number was not updated in this form. */
  private double conditionalVariance(Form form, int element) {
    return mean(
        chains.stream().map(chain -> chain.stepStatistics().halfSquares(form, element)).toList());
  }

  private double variance(int element) {
    List<StepStatistics.Moments> all =
        chains.stream().map(chain -> chain.stepStatistics().positions(element)).toList();
    double mean = mean(all);
    return all.stream()
            .mapToDouble(part -> part.squares + part.count * Math.pow(part.mean - mean, 2))
            .sum()
        / (count(all) - 1);
  }

  private static double mean(List<StepStatistics.Moments> all) {
    return all.stream().mapToDouble(part -> part.count * part.mean).sum() / count(all);
  }

  private static double count(List<StepStatistics.Moments> all) {
    return all.stream().mapToDouble(part -> part.count).sum();
  }
}
