package dev.statecraft.cli.internal.data;

/** Turns the cells of one column into numbers. NaN stands for missing. */
interface ColumnReader {
  void add(Row row);

  /** The values, once every column has had every row, since later cells can settle earlier ones. */
  double[] finish();
}
