package dev.statecraft.examples.matrix;

import dev.statecraft.CheckResult;
import dev.statecraft.Sampler;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A variant on an example to which it applies. */
record Cell(Example example, Variant variant) {
  static List<Cell> all() {
    return Example.all().stream()
        .flatMap(example -> Variant.all().stream().map(variant -> new Cell(example, variant)))
        .filter(cell -> cell.variant.on(cell.example).isPresent())
        .toList();
  }

  /** The seed is fixed by the name, so that each cell has data sets of its own. */
  CheckResult check(int replicates, double falseAlarmRate) {
    Sampler<?, ?> sampler = variant.on(example).orElseThrow().seed(name().hashCode());
    Map<String, Double> held = new HashMap<>(example.held());
    held.putAll(variant.isShortSighted() ? example.eased() : Map.of());
    for (Map.Entry<String, Double> value : held.entrySet()) {
      sampler = sampler.fix(value.getKey(), value.getValue());
    }
    return sampler
        .timeLimit(Duration.ofMinutes(10))
        .check()
        .replicates(replicates)
        .falseAlarmRate(falseAlarmRate)
        .run();
  }

  /**
   * A state of 13 components, or parameters that move only inside a filter, cost ten times more.
   */
  boolean isCostly() {
    return name().matches("DriverCasualties .*|(LotkaVolterra|Measles|Outbreak) particle-gibbs .*");
  }

  String name() {
    return example.name() + " " + variant.name();
  }
}
