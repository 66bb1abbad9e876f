package dev.statecraft.internal.mle;

import dev.statecraft.FilterKind;
import dev.statecraft.internal.mcmc.Workers;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One run of a way to maximise. It can say what it has found at any time, from any thread. */
interface MaximumSearch {
  /** All of the model's code must run on the workers. */
  void run(Workers workers);

  /** The distinct peaks so far, from the best; empty until some point has been tried. */
  List<Mode> modes();

  /** What it chose and counted, which includes its {@code starts}. */
  Map<String, Double> statistics();

  /** Sentences on what it met away from the best peak. */
  default List<String> remarks() {
    return List.of();
  }

  /** The method that it used in the end. */
  default MethodChoice revised(MethodChoice first) {
    return first;
  }

  default Optional<FilterKind> filter() {
    return Optional.empty();
  }
}
