package dev.statecraft.benchmarks.chapter;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The manual's page, whose tables stand between marks, and the folder of its plots. */
final class ChapterPage {
  private static final String END = "\n<!-- end -->";

  private final Path text;
  private final Path plotFolder;

  ChapterPage(Path docs) {
    this.text = docs.resolve("chapter.md");
    this.plotFolder = docs.resolve("chapter");
  }

  /** Prints a table, and puts it in the place of the old one. */
  void table(String name, MarkdownTable table) throws IOException {
    System.out.println(name + "\n\n" + table);
    String old = Files.readString(text);
    String mark = "<!-- table: " + name + " -->\n";
    int start = old.indexOf(mark);
    int end = old.indexOf(END, start + mark.length() - 1);
    int next = old.indexOf("<!-- table: ", start + 1);
    if (start < 0 || end < 0 || (next >= 0 && next < end)) {
      throw new IOException(text + " has no place for the table " + name);
    }
    Files.writeString(text, old.substring(0, start) + mark + "\n" + table + old.substring(end));
  }

  void figure(String name, int columns, List<Plot> plots) throws IOException {
    Svg.write(Files.createDirectories(plotFolder).resolve(name + ".svg"), columns, plots);
  }
}
