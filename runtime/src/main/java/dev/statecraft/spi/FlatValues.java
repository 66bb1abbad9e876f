package dev.statecraft.spi;

import java.util.Arrays;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** Moves array parameters into and out of the flat array of all values. */
public final class FlatValues {
  private FlatValues() {}

  /** A copy of part of the values. */
  public static double[] reals(double[] values, int offset, int length) {
    return Arrays.copyOfRange(values, offset, offset + length);
  }

  /** A copy of part of the values, as a matrix. */
  public static double[][] reals(double[] values, int offset, int rows, int columns) {
    double[][] matrix = new double[rows][];
    Arrays.setAll(matrix, row -> reals(values, offset + row * columns, columns));
    return matrix;
  }

  /** A copy of part of the values, which are whole. */
  public static int[] integers(double[] values, int offset, int length) {
    int[] vector = new int[length];
    Arrays.setAll(vector, i -> (int) values[offset + i]);
    return vector;
  }

  /** A copy of part of the values, which are whole, as a matrix. */
  public static int[][] integers(double[] values, int offset, int rows, int columns) {
    int[][] matrix = new int[rows][];
    Arrays.setAll(matrix, row -> integers(values, offset + row * columns, columns));
    return matrix;
  }

  /** Copies a vector into the values, if it has the length declared. */
  public static void put(
      String name, double @Nullable [] vector, double[] values, int offset, int length) {
    System.arraycopy(sized(name, vector, array -> array.length, length), 0, values, offset, length);
  }

  /** Copies a matrix into the values, if it has the shape declared. */
  public static void put(
      String name,
      double @Nullable [][] matrix,
      double[] values,
      int offset,
      int rows,
      int columns) {
    double[][] checked = sized(name, matrix, array -> array.length, rows);
    for (int row = 0; row < rows; row++) {
      put(name + "[" + (row + 1) + "]", checked[row], values, offset + row * columns, columns);
    }
  }

  /** Copies a vector into the values, if it has the length declared. */
  public static void put(
      String name, int @Nullable [] vector, double[] values, int offset, int length) {
    put(name, vector == null ? null : widen(vector), values, offset, length);
  }

  /** Copies a matrix into the values, if it has the shape declared. */
  public static void put(
      String name, int @Nullable [][] matrix, double[] values, int offset, int rows, int columns) {
    int[][] checked = sized(name, matrix, array -> array.length, rows);
    for (int row = 0; row < rows; row++) {
      put(name + "[" + (row + 1) + "]", checked[row], values, offset + row * columns, columns);
    }
  }

  private static double[] widen(int[] vector) {
    return Arrays.stream(vector).asDoubleStream().toArray();
  }

  private static <A> A sized(
      String name, @Nullable A array, ToIntFunction<A> length, int declared) {
    if (array == null || length.applyAsInt(array) != declared) {
      String found = array == null ? "is null" : "has length " + length.applyAsInt(array);
      throw new IllegalArgumentException(
          "the parameter " + name + " " + found + ", but its @Size is " + declared);
    }
    return array;
  }
}
