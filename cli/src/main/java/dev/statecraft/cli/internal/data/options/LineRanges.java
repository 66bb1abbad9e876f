package dev.statecraft.cli.internal.data.options;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Some lines of a file, counted from 1. */
public final class LineRanges {
  /** No line at all. */
  public static final LineRanges NONE = new LineRanges(List.of());

  private static final Pattern RANGE = Pattern.compile("(\\d{1,12})(-(\\d{1,12})?)?");

  private record Range(long first, long last) {}

  private final List<Range> ranges;

  private LineRanges(List<Range> ranges) {
    this.ranges = ranges;
  }

  /** Reads a list such as {@code 2,40-42,105-}, whose last range runs to the end. */
  public static Optional<LineRanges> parse(String text) {
    List<Range> ranges = new ArrayList<>();
    for (String item : text.split(",", -1)) {
      Matcher range = RANGE.matcher(item.strip());
      if (!range.matches()) {
        return Optional.empty();
      }
      long first = Long.parseLong(range.group(1));
      long open = range.group(2) == null ? first : Long.MAX_VALUE;
      long last = range.group(3) == null ? open : Long.parseLong(range.group(3));
      if (first < 1 || last < first) {
        return Optional.empty();
      }
      ranges.add(new Range(first, last));
    }
    return Optional.of(new LineRanges(ranges));
  }

  /** Equal for lists that were written alike, which is how a resumed fit compares its options. */
  @Override
  public String toString() {
    return ranges.toString();
  }

  public boolean contains(long line) {
    return covers(line, line);
  }

  public boolean containsAllFrom(long line) {
    return covers(line, Long.MAX_VALUE);
  }

  private boolean covers(long first, long last) {
    for (Range range : ranges) {
      if (range.first() <= first && last <= range.last()) {
        return true;
      }
    }
    return false;
  }
}
