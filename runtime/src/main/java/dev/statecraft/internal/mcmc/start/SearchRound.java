package dev.statecraft.internal.mcmc.start;

import dev.statecraft.ModelException;
import dev.statecraft.StatecraftException;
import dev.statecraft.internal.mcmc.Likelihood.Obstacle;
import dev.statecraft.internal.mcmc.start.Probe.Result;
import dev.statecraft.internal.mcmc.start.Probe.Trial;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** What one round of searches found, or why it found nothing. */
record SearchRound<M>(List<RandomSearch<M>> all) {
  List<Trial<M>> starts() {
    return all.stream().flatMap(search -> search.best().stream()).toList();
  }

  long trials() {
    return all.stream().mapToLong(search -> search.trials().size()).sum();
  }

  long count(Result result) {
    return all.stream()
        .flatMap(search -> search.trials().stream())
        .filter(trial -> trial.result() == result)
        .count();
  }

  Optional<ModelException> fault() {
    return all.stream().flatMap(search -> search.probe().fault().stream()).findFirst();
  }

  /** The row that no guess got past, if any guess met one. */
  Optional<Obstacle> obstacle() {
    return all.stream()
        .flatMap(search -> search.probe().farthest().stream())
        .max(Comparator.comparingInt(Obstacle::row));
  }

  StatecraftException priorAllowsNothing() {
    return new StatecraftException(
        all.stream()
            .flatMap(search -> search.exclusion().stream())
            .findFirst()
            .map(reason -> "cannot fix " + reason)
            .orElse(
                "cannot find a start: the prior density is zero at every guess. A distribution"
                    + " of your own must give its support by lower() and upper()"));
  }
}
