package dev.statecraft.cli.internal.data.column;

import dev.statecraft.cli.internal.data.file.Row;
import dev.statecraft.cli.internal.data.spelling.WrittenNumber;
import dev.statecraft.cli.internal.text.Wording;
import dev.statecraft.spi.Spellings;
import dev.statecraft.spi.ValueType;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** Reads enum constants or truth values. */
final class WordColumn implements ColumnReader {
  private static final int MOST_REMEMBERED = 10_000;

  private final FileColumn column;
  private final ValueType type;
  private final DoubleStream.Builder values = DoubleStream.builder();
  private final Map<String, Double> known = new HashMap<>();

  WordColumn(FileColumn column, ValueType type) {
    this.column = column;
    this.type = type;
  }

  @Override
  public void add(Row row) {
    String text = column.text(row);
    Double value = known.get(text);
    if (value == null) {
      value = type.kind() == ValueType.Kind.ENUM ? level(row, text) : truth(row, text);
      if (known.size() < MOST_REMEMBERED) {
        known.put(text, value);
      }
    }
    values.add(value);
  }

  @Override
  public double[] finish() {
    return values.build().toArray();
  }

  /** A constant called NA or NULL is a value, unless the user says otherwise. */
  private double level(Row row, String text) {
    List<String> levels = type.levels();
    if (column.options().missing().contains(text)
        || (text.equals("NA") && !levels.contains(text))) {
      return Double.NaN;
    }
    List<String> alike = Spellings.matches(text, levels);
    if (alike.size() == 1) {
      return levels.indexOf(alike.get(0));
    }
    if (alike.isEmpty() && column.isMissing(text)) {
      return Double.NaN;
    }
    throw column.unreadable(
        row, "it must be one of " + Wording.list(levels) + Wording.didYouMean(text, levels));
  }

  private double truth(Row row, String text) {
    if (column.isMissing(text)) {
      return Double.NaN;
    }
    Optional<Boolean> truth = Spellings.truth(text);
    if (truth.isPresent()) {
      return truth.get() ? 1 : 0;
    }
    WrittenNumber number = WrittenNumber.parse(text);
    if (number == null) {
      throw column.unreadable(row, "it must be true or false");
    }
    return number.value();
  }
}
