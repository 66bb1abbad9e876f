package dev.statecraft.internal.data;

import dev.statecraft.spi.Structure;
import java.util.List;
import java.util.stream.Stream;

/** What follows from a model's {@link Structure}. */
public final class Structures {
  private Structures() {}

  /** The observed columns, in the order of the observations. */
  public static List<Integer> observedColumns(Structure structure) {
    return structure.observations().stream()
        .flatMap(method -> method.observed().stream())
        .distinct()
        .toList();
  }

  /** The names of the state's components. */
  public static List<String> stateNames(Structure structure) {
    return structure.state().stream().map(Structure.Component::name).toList();
  }

  static Stream<Structure.Method> methods(Structure structure) {
    return Stream.concat(
        Stream.of(structure.initial(), structure.transition()), structure.observations().stream());
  }

  /** The name of the time column, or a word for a count of rows. */
  static String timeName(Structure structure) {
    return structure.timeColumn().isPresent()
        ? structure.columns().get(structure.timeColumn().getAsInt()).name()
        : "time";
  }
}
