package dev.statecraft.cli.internal.data.column;

import dev.statecraft.cli.internal.data.file.Row;
import dev.statecraft.cli.internal.data.options.ReadOptions.Mark;
import dev.statecraft.cli.internal.data.spelling.WrittenNumber;
import dev.statecraft.spi.ValueType;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.DoubleStream;

/** Reads numbers, with either decimal mark. */
final class NumberColumn implements ColumnReader {
  private final FileColumn column;
  private final boolean isWhole;
  private final DecimalMarks marks;
  private final DoubleStream.Builder values = DoubleStream.builder();
  private int count;

  NumberColumn(FileColumn column, ValueType type, DecimalMarks marks) {
    this.column = column;
    this.isWhole = type.kind() == ValueType.Kind.INTEGER;
    this.marks = marks;
  }

  @Override
  public void add(Row row) {
    if (!offer(row)) {
      throw column.unreadable(
          row,
          isWhole
              ? "it must be a whole number, such as 1200"
              : "it must be a finite number, such as 1200.5");
    }
  }

  /** Takes a number or a missing value, and otherwise returns false. */
  boolean offer(Row row) {
    String text = column.text(row);
    WrittenNumber number =
        column.options().missing().contains(text) ? null : WrittenNumber.parse(text);
    if (number == null) {
      if (!column.isMissing(text)) {
        return false;
      }
      values.add(Double.NaN);
    } else if (row.isStoredNumber(column.place())) {
      values.add(isWhole ? withoutRounding(number.value()) : number.value());
    } else {
      marks.add(count, row, number);
      values.add(number.value());
    }
    count++;
    return true;
  }

  @Override
  public double[] finish() {
    double[] numbers = values.build().toArray();
    marks.settle(numbers);
    // A code of -999 also stands for -999.0.
    column.options().missing().stream()
        .map(WrittenNumber::parse)
        .filter(Objects::nonNull)
        .filter(code -> !mayGroupThousands(code))
        .forEach(
            code ->
                Arrays.setAll(numbers, i -> numbers[i] == code.value() ? Double.NaN : numbers[i]));
    return numbers;
  }

  /** A code of 9,999 must not stand for 9.999. */
  private boolean mayGroupThousands(WrittenNumber code) {
    return code.isDoubtful()
        && code.decimal() == Mark.COMMA
        && column.options().decimal() != Mark.COMMA;
  }

  /** A spreadsheet shows 3 where its arithmetic left 3.0000000000000004. */
  private static double withoutRounding(double value) {
    return Math.abs(value - Math.rint(value)) <= 4 * Math.ulp(value) ? Math.rint(value) : value;
  }
}
