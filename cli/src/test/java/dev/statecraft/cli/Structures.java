package dev.statecraft.cli;

import dev.statecraft.spi.Structure;
import dev.statecraft.spi.Support;
import dev.statecraft.spi.ValueType;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Shapes of data, as the processor would describe them. */
public final class Structures {
  public static final Structure.Column Y = real("y");
  public static final Structure.Column COUNT =
      new Structure.Column(
          "count", ValueType.INTEGER, new Support(0, Double.POSITIVE_INFINITY, false));

  private Structures() {}

  public static Structure.Column real(String name) {
    return column(name, ValueType.REAL);
  }

  public static Structure.Column column(String name, ValueType type) {
    return new Structure.Column(name, type, Support.ALL);
  }

  /** A model that observes each column, and counts rows. */
  public static Structure observing(Structure.Column... columns) {
    return of(List.of(columns), OptionalInt.empty(), 0, List.of());
  }

  /** A model that observes each column at the times in {@code t}. */
  public static Structure timed(Structure.Column... columns) {
    List<Structure.Column> all = Stream.concat(Stream.of(real("t")), Stream.of(columns)).toList();
    return of(all, OptionalInt.of(0), 1, List.of());
  }

  /** A model that observes {@code y} given a covariate. */
  public static Structure given(Structure.Column covariate) {
    return of(List.of(covariate, Y), OptionalInt.empty(), 1, List.of(0));
  }

  private static Structure of(
      List<Structure.Column> columns, OptionalInt time, int firstObserved, List<Integer> given) {
    var method = new Structure.Method("next", 1, List.of(), List.of(), false);
    return new Structure(
        "Walk",
        "Walk.java",
        List.of(new Structure.Component("x", ValueType.REAL)),
        columns,
        time,
        OptionalDouble.empty(),
        true,
        method,
        method,
        IntStream.range(firstObserved, columns.size())
            .mapToObj(c -> new Structure.Method(columns.get(c).name(), 1, given, List.of(c), false))
            .toList());
  }
}
