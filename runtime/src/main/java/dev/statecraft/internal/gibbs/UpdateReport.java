package dev.statecraft.internal.gibbs;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * How the updates of a run's chains have fared, and what they chose in warm-up.
 *
 * @param <M> the model
 */
record UpdateReport<M>(List<GibbsChain<M>> chains) {
  private static final double RARELY_ACCEPTED = 0.02;

  /** Each update's acceptance rate, and then the mean of each figure that updates tuned. */
  Map<String, Double> statistics() {
    Map<String, Double> statistics = new LinkedHashMap<>();
    acceptanceRates()
        .forEach((update, rate) -> statistics.put("acceptanceRate(" + update + ")", rate));
    for (Update update : updates()) {
      update
          .statistics()
          .forEach((key, value) -> statistics.merge(key, value / chains.size(), Double::sum));
    }
    return statistics;
  }

  Optional<String> warning() {
    return Optional.ofNullable(acceptanceRates().get("path"))
        .filter(rate -> rate < RARELY_ACCEPTED)
        .map(
            rate ->
                String.format(
                    Locale.ROOT,
                    "Only %.1f%% of the paths proposed were accepted. Choose another state update.",
                    100 * rate));
  }

  /** Whether the last tuning changed every update so little that warm-up may end. */
  boolean isSettled() {
    return updates().stream().allMatch(Update::isSettled);
  }

  /** A draw from a conditional and a slice step are never refused. */
  private Map<String, Double> acceptanceRates() {
    Map<String, List<Acceptance>> byUpdate = new LinkedHashMap<>();
    for (Update update : updates()) {
      List<Acceptance> all = byUpdate.computeIfAbsent(update.name(), any -> new ArrayList<>());
      update.acceptance().ifPresent(all::add);
    }
    Map<String, Double> rates = new LinkedHashMap<>();
    byUpdate.forEach(
        (update, counts) -> rates.put(update, counts.isEmpty() ? 1 : Acceptance.rate(counts)));
    rates.values().removeIf(rate -> rate.isNaN());
    return rates;
  }

  private List<Update> updates() {
    return chains.stream().flatMap(chain -> chain.updates().stream()).toList();
  }
}
