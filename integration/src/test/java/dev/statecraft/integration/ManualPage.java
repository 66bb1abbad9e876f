package dev.statecraft.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The code on a page of the manual, made into a program. A block that declares a type is a file of
 * its own, and the other blocks run in order.
 *
 * <p>A page's frame in src/test/manual supplies what its blocks take for granted: statements, and
 * after a line of {@code ---} any types. There a line such as {@code >>> int[] later} stands for
 * the paragraph of the page's code that starts so.
 */
record ManualPage(String name, String text) {
  static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
  private static final Path FRAMES = Path.of("src", "test", "manual");
  private static final Pattern TYPE =
      Pattern.compile("(?m)^(?:public )?(?:final )?(?:record|class|enum) (\\w+)");
  private static final Pattern MARKER = Pattern.compile("(?m)^>>> (.+)$");
  private static final String IMPORTS =
      """
      import static dev.statecraft.dist.Distributions.*;
      import static java.lang.Math.*;
      import dev.statecraft.*;
      import dev.statecraft.annotations.*;
      import dev.statecraft.dist.*;
      import dev.statecraft.examples.*;
      import java.nio.file.*;
      import java.time.*;
      import java.util.*;
      """;

  static List<ManualPage> all() throws IOException {
    List<ManualPage> pages = new ArrayList<>(List.of(read(ROOT.resolve("README.md"))));
    try (Stream<Path> files = Files.list(ROOT.resolve("docs"))) {
      for (Path file : files.filter(path -> path.toString().endsWith(".md")).sorted().toList()) {
        pages.add(read(file));
      }
    }
    return pages;
  }

  static ManualPage read(Path file) throws IOException {
    return new ManualPage(
        String.valueOf(file.getFileName()).replace(".md", ""), Files.readString(file));
  }

  List<String> blocks(String language) {
    return Pattern.compile("(?ms)^```" + language + "\n(.*?)^```$")
        .matcher(text)
        .results()
        .map(block -> block.group(1))
        .toList();
  }

  /** The blocks that declare types, by name. */
  Map<String, String> types() {
    Map<String, String> types = new LinkedHashMap<>();
    for (String block : blocks("java")) {
      Matcher type = TYPE.matcher(block);
      if (type.find()) {
        types.put(type.group(1), block);
      }
    }
    return types;
  }

  String packageName() {
    return name.toLowerCase(Locale.ROOT).replace('-', '_');
  }

  /** Writes a package whose class {@code Page} has a method {@code run}. */
  void writeProgram(Path sources) throws IOException {
    Path directory = Files.createDirectories(sources.resolve(packageName()));
    String head = "package " + packageName() + ";\n" + IMPORTS;
    for (Map.Entry<String, String> type : types().entrySet()) {
      Files.writeString(directory.resolve(type.getKey() + ".java"), head + type.getValue());
    }
    // A descriptor would make a module of all the pages. ModulesIT compiles it.
    List<String> paragraphs =
        new ArrayList<>(
            blocks("java").stream()
                .filter(block -> !TYPE.matcher(block).find() && !block.startsWith("module "))
                .flatMap(block -> Stream.of(block.split("\n\n(?! )", -1)))
                .toList());
    Path file = FRAMES.resolve(name + ".txt");
    String frame =
        MARKER
            .matcher(Files.exists(file) ? Files.readString(file) : "")
            .replaceAll(marker -> Matcher.quoteReplacement(take(paragraphs, marker.group(1))));
    String[] parts = (frame + "\n---\n").split("(?m)^---$", -1);
    Files.writeString(
        directory.resolve("Page.java"),
        "%spublic class Page {\npublic static void run() throws Exception {\n%s%s\n}\n}\n%s"
            .formatted(head, parts[0], String.join("\n", paragraphs), parts[1]));
  }

  private String take(List<String> paragraphs, String start) {
    List<String> found = paragraphs.stream().filter(code -> code.startsWith(start)).toList();
    assertThat(found).as("code in %s that starts with %s", name, start).hasSize(1);
    paragraphs.remove(found.get(0));
    return found.get(0);
  }
}
