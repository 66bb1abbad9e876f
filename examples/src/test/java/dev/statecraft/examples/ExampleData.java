package dev.statecraft.examples;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;

/** The files in the examples' data folder, whose cells have no quotes and no gaps. */
final class ExampleData {
  private ExampleData() {}

  static Stream<String> cells(String file, int index) throws IOException {
    return Files.readAllLines(Path.of("data", file)).stream()
        .skip(1)
        .map(row -> row.split(",", -1)[index]);
  }

  static double[] column(String file, int index) throws IOException {
    return cells(file, index).mapToDouble(Double::parseDouble).toArray();
  }

  static int[] counts(String file, int index) throws IOException {
    return Arrays.stream(column(file, index)).mapToInt(count -> (int) count).toArray();
  }
}
