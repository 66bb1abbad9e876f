package dev.statecraft.cli.internal.results;

import dev.statecraft.spi.DrawBlock;
import java.io.IOException;
import java.io.Writer;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The draws of a run that has not ended, as CSV. Its chains may differ in length. */
public final class DrawBlockCsv {
  private DrawBlockCsv() {}

  /** Writes at least one block. A draw's iteration is the step that made it. */
  public static void write(List<DrawBlock> blocks, Writer out) throws IOException {
    var byFirstRow = new TreeMap<Integer, DrawBlock>();
    int rows = 0;
    for (DrawBlock block :
        blocks.stream().sorted(Comparator.comparingInt(DrawBlock::chain)).toList()) {
      byFirstRow.put(rows, block);
      rows += block.length();
    }
    Csv.write(
        out,
        Stream.concat(Stream.of(".chain", ".iteration"), blocks.get(0).names().stream()).toList(),
        rows,
        row -> {
          var entry = byFirstRow.floorEntry(row);
          return cells(entry.getValue(), row - entry.getKey());
        });
  }

  private static List<String> cells(DrawBlock block, int index) {
    return Stream.concat(
            Stream.of(Integer.toString(block.chain() + 1), Long.toString(block.step(index))),
            block.columns().stream().map(column -> Double.toString(column[index])))
        .toList();
  }
}
