package dev.statecraft.cli.internal.data.column;

import dev.statecraft.cli.internal.data.file.Row;
import dev.statecraft.cli.internal.data.options.ReadOptions.Mark;
import dev.statecraft.cli.internal.data.options.ReadOptions.Separator;
import dev.statecraft.cli.internal.data.spelling.WrittenNumber;
import dev.statecraft.cli.internal.text.Wording;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Settles whether 1,234 or 1.234 in a column is a little over one, or over a thousand. */
final class DecimalMarks {
  private final FileColumn column;
  private final @Nullable Separator separator;
  private final Conventions.Evidence inColumn;
  private final Conventions.Evidence inFile;
  // For each mark, the first row that shows it to be the decimal mark, or that leaves it in doubt.
  private final Map<Mark, Row> decimal = new EnumMap<>(Mark.class);
  private final Map<Mark, Row> doubtful = new EnumMap<>(Mark.class);
  private final BitSet doubtfulPoints = new BitSet();
  private final BitSet doubtfulCommas = new BitSet();

  DecimalMarks(FileColumn column, @Nullable Separator separator, Conventions conventions) {
    this.column = column;
    this.separator = separator;
    this.inColumn = conventions.at(column.place());
    this.inFile = conventions.anywhere;
  }

  void add(int index, Row row, WrittenNumber number) {
    Mark mark = number.decimal();
    if (number.grouping() != null) {
      inColumn.grouping.add(number.grouping());
      inFile.grouping.add(number.grouping());
      prove(number.grouping().other(), row);
    } else if (mark == null) {
      inColumn.hasBareHundreds |=
          Math.abs(number.value()) >= 100 && Math.abs(number.value()) < 1000;
    } else if (number.isDoubtful()) {
      doubtful.putIfAbsent(mark, row);
      doubts(mark).set(index);
    } else {
      prove(mark, row);
    }
  }

  /** Mends the values that were read with a decimal mark which turns out to group thousands. */
  void settle(double[] values) {
    doubtful.forEach(
        (mark, row) -> {
          if (groups(mark, row)) {
            doubts(mark).stream().forEach(i -> values[i] = Math.rint(values[i] * 1000));
          }
        });
  }

  private BitSet doubts(Mark mark) {
    return mark == Mark.POINT ? doubtfulPoints : doubtfulCommas;
  }

  private void prove(Mark mark, Row row) {
    if (column.options().decimal() == mark.other()) {
      throw column.refusal(row, "which does not suit --decimal " + Wording.spelling(mark.other()));
    }
    Row rival = decimal.get(mark.other());
    if (rival != null) {
      throw column.refusal(
          row,
          "but line %s has %s. A column must keep to one decimal mark"
              .formatted(rival.line(), Wording.quote(column.text(rival))));
    }
    if (decimal.putIfAbsent(mark, row) == null) {
      inColumn.decimal.add(mark);
      inFile.decimal.add(mark);
    }
  }

  /**
   * Among decimal points, one 1,234 may be a slip of the hand. So a mark groups only where some
   * number shows it doing that.
   */
  private boolean groups(Mark mark, Row row) {
    if (column.options().decimal() != null) {
      return column.options().decimal() != mark;
    }
    Conventions.Evidence evidence = inColumn.decimal.isEmpty() ? inFile : inColumn;
    boolean isDecimal = evidence.decimal.contains(mark);
    boolean otherIs = evidence.decimal.contains(mark.other());
    if (decimal.containsKey(mark) || (isDecimal && !otherIs)) {
      return false;
    }
    if (!isDecimal && evidence.grouping.contains(mark)) {
      return true;
    }
    boolean plainPoint = mark == Mark.POINT && !otherIs && doubtful.size() == 1;
    if (plainPoint && separator != Separator.SEMICOLON && !inColumn.hasBareHundreds) {
      if (separator == Separator.TAB) {
        column.warn(row, "which is read with a decimal point. " + advice(mark));
      }
      return false;
    }
    throw column.refusal(
        row,
        "whose " + Wording.spelling(mark) + " may mark decimals or thousands. " + advice(mark));
  }

  private static String advice(Mark mark) {
    return "Give --decimal %s for decimals, or --decimal %s for thousands"
        .formatted(Wording.spelling(mark), Wording.spelling(mark.other()));
  }
}
