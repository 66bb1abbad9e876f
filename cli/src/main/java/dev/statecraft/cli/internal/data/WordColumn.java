package dev.statecraft.cli.internal.data;

import dev.statecraft.cli.internal.text.Wording;
import dev.statecraft.spi.ValueType;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;

/** Reads enum constants or truth values. */
final class WordColumn implements ColumnReader {
  private static final List<String> TRUE = List.of("true", "t", "yes", "y");
  private static final List<String> FALSE = List.of("false", "f", "no", "n");
  private static final int MOST_REMEMBERED = 10_000;

  private final Field field;
  private final ValueType type;
  private final DoubleStream.Builder values = DoubleStream.builder();
  private final Map<String, Double> known = new HashMap<>();

  WordColumn(Field field, ValueType type) {
    this.field = field;
    this.type = type;
  }

  /** Whether the text is a word that a column of this type would read. */
  static boolean isWord(ValueType type, String text) {
    String word = Words.fold(text);
    return type.kind() == ValueType.Kind.BOOLEAN
        ? TRUE.contains(word) || FALSE.contains(word)
        : type.levels().stream().map(Words::fold).anyMatch(word::equals);
  }

  @Override
  public void add(Row row) {
    String text = field.text(row);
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
    if (field.options().missing().contains(text) || (text.equals("NA") && !levels.contains(text))) {
      return Double.NaN;
    }
    String word = Words.fold(text);
    List<String> alike =
        levels.contains(text)
            ? List.of(text)
            : levels.stream().filter(level -> Words.fold(level).equals(word)).toList();
    if (alike.size() == 1) {
      return levels.indexOf(alike.get(0));
    }
    if (alike.isEmpty() && field.isMissing(text)) {
      return Double.NaN;
    }
    throw field.unreadable(
        row, "it must be one of " + Wording.list(levels) + Wording.didYouMean(text, levels));
  }

  private double truth(Row row, String text) {
    if (field.isMissing(text)) {
      return Double.NaN;
    }
    if (isWord(type, text)) {
      return TRUE.contains(Words.fold(text)) ? 1 : 0;
    }
    WrittenNumber number = WrittenNumber.parse(text);
    if (number == null) {
      throw field.unreadable(row, "it must be true or false");
    }
    return number.value();
  }
}
