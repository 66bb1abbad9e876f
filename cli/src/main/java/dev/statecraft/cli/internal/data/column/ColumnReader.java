package dev.statecraft.cli.internal.data.column;

import dev.statecraft.cli.internal.data.file.Header;
import dev.statecraft.cli.internal.data.file.ReadRequest;
import dev.statecraft.cli.internal.data.file.Row;
import dev.statecraft.cli.internal.data.options.ReadOptions.Separator;
import dev.statecraft.spi.ValueType;
import org.jspecify.annotations.Nullable;

/** Turns the cells of one column into numbers. NaN stands for missing. */
public interface ColumnReader {
  /**
   * The reader for one of a request's targets.
   *
   * @param target its index among them
   * @param separator null for a sheet or a single column
   */
  static ColumnReader of(
      Header header,
      ReadRequest request,
      int target,
      @Nullable Separator separator,
      Conventions conventions) {
    ReadRequest.Target wanted = request.targets().get(target);
    var column = new FileColumn(header.origin(), wanted.name(), header.placeOf(target), request);
    ValueType type = request.typeOf(wanted);
    if (type.kind() == ValueType.Kind.ENUM || type.kind() == ValueType.Kind.BOOLEAN) {
      return new WordColumn(column, type);
    }
    var numbers = new NumberColumn(column, type, new DecimalMarks(column, separator, conventions));
    return request.isTime(wanted) ? new TimeColumn(column, numbers, conventions) : numbers;
  }

  void add(Row row);

  /** Whether the cells are dates, and so the values are days from 1970-01-01. */
  default boolean hasDates() {
    return false;
  }

  /** The values, once every column has had every row, since later cells can settle earlier ones. */
  double[] finish();
}
