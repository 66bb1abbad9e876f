package dev.statecraft.cli.internal.data;

import dev.statecraft.spi.Structure;
import java.util.List;
import java.util.stream.IntStream;

/** The parts that a model's columns play. */
public final class ColumnRoles {
  private ColumnRoles() {}

  /** The columns that the model gives a distribution. */
  public static List<Integer> observed(Structure structure) {
    return structure.observations().stream()
        .flatMap(method -> method.observed().stream())
        .distinct()
        .toList();
  }

  /** The columns that the model takes as given: the time and the covariates. */
  public static List<Integer> given(Structure structure) {
    List<Integer> observed = observed(structure);
    return all(structure).stream().filter(column -> !observed.contains(column)).toList();
  }

  static List<Integer> all(Structure structure) {
    return IntStream.range(0, structure.columns().size()).boxed().toList();
  }
}
