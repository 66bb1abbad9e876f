package dev.statecraft.spi;

import dev.statecraft.DataException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One row that has yet to be checked. A cell that is not set is blank. */
public final class UncheckedRow {
  private final Structure structure;
  private final double[] values;
  private final BitSet givenAsNaN = new BitSet();
  private boolean hasDate;
  private @Nullable Supplier<String> origin;

  /** A blank row for a model of this structure. */
  public UncheckedRow(Structure structure) {
    this.structure = structure;
    this.values = new double[structure.columns().size()];
    Arrays.fill(values, Double.NaN);
  }

  /** A row of a series, which remembers where it came from. */
  public static UncheckedRow of(Series series, int row) {
    UncheckedRow cells = new UncheckedRow(series.structure());
    Arrays.setAll(cells.values, column -> series.value(column, row));
    cells.hasDate = series.timesAreDates();
    cells.origin = () -> series.locate(row);
    return cells;
  }

  /** A row that can be changed without changing this one. */
  public UncheckedRow copy() {
    UncheckedRow copy = new UncheckedRow(structure);
    System.arraycopy(values, 0, copy.values, 0, values.length);
    copy.givenAsNaN.or(givenAsNaN);
    copy.hasDate = hasDate;
    copy.origin = origin;
    return copy;
  }

  /** Sets a number, or clears the cell. NaN is refused once the row is used. */
  public void number(int column, @Nullable Number value) {
    values[column] = value == null ? Double.NaN : value.doubleValue();
    givenAsNaN.set(column, value != null && Double.isNaN(values[column]));
    hasDate &= column != structure.timeColumn().orElse(-1);
  }

  /** Sets a truth value. */
  public void truth(int column, boolean value) {
    number(column, value ? 1 : 0);
  }

  /** Sets an enum's constant, or clears the cell. */
  @SuppressWarnings("EnumOrdinal") // Cells hold ordinals.
  public void constant(int column, @Nullable Enum<?> value) {
    number(column, value == null ? null : value.ordinal());
  }

  /** Sets the time to a date. */
  public void date(int column, LocalDate value) {
    date(column, (double) value.toEpochDay());
  }

  /** Sets the time to a date in days from 1970-01-01, of which a fraction is the time of day. */
  public void date(int column, double days) {
    number(column, days);
    hasDate = true;
  }

  /**
   * Puts this row into an empty builder.
   *
   * @param location what messages call the row, unless it knows where it came from
   * @throws DataException if a number was NaN
   */
  public Series.Builder into(Series.Builder series, Supplier<String> location) {
    Supplier<String> where = origin == null ? location : origin;
    if (!givenAsNaN.isEmpty()) {
      throw new DataException(
          "%s: %s is NaN, but data must be numbers; to mark a value as missing, leave it unset"
              .formatted(where.get(), structure.columns().get(givenAsNaN.nextSetBit(0)).name()));
    }
    for (int column = 0; column < values.length; column++) {
      series.cells(column, new double[] {values[column]});
    }
    return (hasDate ? series.timesAreDates() : series).locateRowsWith(row -> where.get());
  }
}
