package dev.statecraft.cli.internal.compile;

import dev.statecraft.cli.internal.io.Digests;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** Digests that change when something that a compilation depends on changes. */
final class InputDigests {
  private InputDigests() {}

  /** A source file's content, or the classes that a directory offers. */
  static String ofInput(Path path) {
    try {
      return Files.isRegularFile(path)
          ? Digests.of(Files.readAllBytes(path))
          : Digests.of(classesIn(path));
    } catch (IOException unreadable) {
      return "";
    }
  }

  /** The classes whose sources are in a directory; none if it cannot be listed. */
  static List<String> classesIn(Path directory) {
    String[] names = directory.toAbsolutePath().toFile().list();
    return Arrays.stream(names == null ? new String[0] : names)
        // A hyphen marks module-info, package-info and other files that no class is named after.
        .filter(name -> name.endsWith(".java") && !name.contains("-"))
        .map(name -> name.substring(0, name.length() - ".java".length()))
        .sorted()
        .toList();
  }

  /** The JDK, and this build of Statecraft with its libraries. */
  static String ofTools() {
    List<String> facts = new ArrayList<>();
    facts.add(System.getProperty("java.home"));
    facts.add(Runtime.version().toString());
    Pattern.compile(File.pathSeparator)
        .splitAsStream(System.getProperty("java.class.path"))
        .sorted()
        .forEach(entry -> describe(new File(entry), facts));
    return Digests.of(facts);
  }

  private static void describe(File file, List<String> facts) {
    File[] children = file.listFiles();
    if (children == null) {
      facts.add(file + " " + file.length() + " " + file.lastModified());
    } else {
      Arrays.stream(children).sorted().forEach(child -> describe(child, facts));
    }
  }
}
