package dev.statecraft.processor.testing;

import java.net.URI;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.SimpleJavaFileObject;

/** A Java file held in memory. */
public final class Source extends SimpleJavaFileObject {
  /** On one line, so that line numbers are those of the text as a test shows it. */
  private static final String IMPORTS =
      "import dev.statecraft.annotations.*; import dev.statecraft.dist.*;"
          + " import static dev.statecraft.dist.Distributions.*; ";

  private static final Pattern DECLARATION =
      Pattern.compile("@StateSpaceModel[\\s\\S]*?\\b(?:record|class) ([^\\s({<]+)");

  private final String className;
  private final String text;

  private Source(String className, String text) {
    super(URI.create("memory:///" + className.replace('.', '/') + ".java"), Kind.SOURCE);
    this.className = className;
    this.text = text;
  }

  /** A whole file, which declares the class with this qualified name. */
  public static Source of(String className, String text) {
    return new Source(className, text);
  }

  /** A top-level model in the default package. The model language is imported for it. */
  public static Source model(String text) {
    Matcher declaration = DECLARATION.matcher(text);
    if (!declaration.find()) {
      throw new IllegalArgumentException("no model in:\n" + text);
    }
    return new Source(declaration.group(1), IMPORTS + text);
  }

  /** The qualified name of the top-level class. */
  public String className() {
    return className;
  }

  public String text() {
    return text;
  }

  /** The number of the first line that contains a marker. */
  public int lineOf(String marker) {
    return (int) text.substring(0, text.indexOf(marker)).chars().filter(c -> c == '\n').count() + 1;
  }

  @Override
  public CharSequence getCharContent(boolean ignoreEncodingErrors) {
    return text;
  }
}
