package dev.statecraft.benchmarks.chapter;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;

/** A Markdown table, which is built cell by cell. */
final class MarkdownTable {
  private final List<List<String>> rows = new ArrayList<>();

  /** Starts a row. The first is the header. */
  MarkdownTable row(String... cells) {
    rows.add(new ArrayList<>(List.of(cells)));
    return this;
  }

  MarkdownTable cell(String text) {
    rows.get(rows.size() - 1).add(text);
    return this;
  }

  MarkdownTable cells(double[] values, DoubleFunction<String> text) {
    DoubleStream.of(values).mapToObj(text).forEach(this::cell);
    return this;
  }

  static String fixed(double value, int decimals) {
    return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_EVEN).toPlainString();
  }

  /** A setting, without trailing zeros. */
  static String plain(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  @Override
  public String toString() {
    List<String> lines = new ArrayList<>();
    rows.forEach(row -> lines.add("| " + String.join(" | ", row) + " |\n"));
    lines.add(1, "|---".repeat(rows.get(0).size()) + "|\n");
    return String.join("", lines);
  }
}
