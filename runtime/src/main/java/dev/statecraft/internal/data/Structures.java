package dev.statecraft.internal.data;

import dev.statecraft.spi.Structure;
import java.util.List;
import java.util.stream.Stream;

/** What a model's methods read, taken together. */
public final class Structures {
  private Structures() {}

  /** The observed columns, in the order of the observations. */
  public static List<Integer> observedColumns(Structure structure) {
    return structure.observations().stream()
        .flatMap(method -> method.observed().stream())
        .distinct()
        .toList();
  }

  static Stream<Structure.Method> all(Structure structure) {
    return Stream.concat(
        Stream.of(structure.initial(), structure.transition()), structure.observations().stream());
  }

  /** The name of the time column, or a word for a count of rows. */
  public static String timeName(Structure structure) {
    return structure.timeColumn().isPresent()
        ? structure.columns().get(structure.timeColumn().getAsInt()).name()
        : "time";
  }
}
