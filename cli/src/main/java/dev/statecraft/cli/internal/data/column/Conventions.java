package dev.statecraft.cli.internal.data.column;

import dev.statecraft.cli.internal.data.options.ReadOptions.DateOrder;
import dev.statecraft.cli.internal.data.options.ReadOptions.Mark;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** What a file has shown of how it writes numbers and dates. All its series share it. */
public final class Conventions {
  /** The evidence of one column, or of all together. */
  static final class Evidence {
    final Set<Mark> decimal = EnumSet.noneOf(Mark.class);
    final Set<Mark> grouping = EnumSet.noneOf(Mark.class);
    final Map<DateOrder, Integer> impossibleDates = new EnumMap<>(DateOrder.class);
    boolean hasBareHundreds;
  }

  final Evidence anywhere = new Evidence();
  private final Map<Integer, Evidence> columns = new HashMap<>();

  Evidence at(int place) {
    return columns.computeIfAbsent(place, unused -> new Evidence());
  }
}
