package dev.statecraft.processor.internal.explain;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Lines up rows of text in columns. */
final class TextTable {
  private final List<List<String>> rows = new ArrayList<>();

  void add(String... cells) {
    rows.add(List.of(cells));
  }

  List<String> lines() {
    return rows.stream()
        .map(
            row ->
                IntStream.range(0, row.size())
                    .mapToObj(c -> pad(row.get(c), c))
                    .collect(joining("  "))
                    .stripTrailing())
        .toList();
  }

  private String pad(String cell, int column) {
    int width =
        rows.stream()
            .filter(row -> column + 1 < row.size())
            .mapToInt(row -> row.get(column).length())
            .max()
            .orElse(0);
    return cell + " ".repeat(Math.max(0, width - cell.length()));
  }
}
