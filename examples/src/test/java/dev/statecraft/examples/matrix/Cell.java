package dev.statecraft.examples.matrix;

import dev.statecraft.CheckResult;
import dev.statecraft.Sampler;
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
    for (Map.Entry<String, Double> held : example.held().entrySet()) {
      sampler = sampler.fix(held.getKey(), held.getValue());
    }
    return sampler.check().replicates(replicates).falseAlarmRate(falseAlarmRate).run();
  }

  String name() {
    return example.name() + " " + variant.name();
  }
}
