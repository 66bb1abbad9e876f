package dev.statecraft.cli.internal.data;

import dev.statecraft.cli.internal.data.ReadOptions.DateOrder;
import dev.statecraft.cli.internal.data.ReadOptions.Mark;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** What a file has shown of how it writes numbers and dates. All its series share it. */
final class Conventions {
  /** The evidence of one column, or of all together. */
  static final class Shown {
    final Set<Mark> decimal = EnumSet.noneOf(Mark.class);
    final Set<Mark> grouping = EnumSet.noneOf(Mark.class);
    final Map<DateOrder, Integer> impossibleDates = new EnumMap<>(DateOrder.class);
    boolean hasBareHundreds;
  }

  final Shown anywhere = new Shown();
  private final Map<Integer, Shown> columns = new HashMap<>();

  Shown at(int place) {
    return columns.computeIfAbsent(place, unused -> new Shown());
  }
}
