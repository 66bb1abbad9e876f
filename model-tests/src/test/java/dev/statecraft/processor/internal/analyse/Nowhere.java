package dev.statecraft.processor.internal.analyse;

import dev.statecraft.processor.internal.source.Position;
import java.util.Set;
import javax.tools.Diagnostic;

/** The position of an expression that a test made, at which nothing may be reported. */
record Nowhere(@Override int line, @Override String text, @Override Set<String> suppressed)
    implements Position {
  Nowhere() {
    this(0, "", Set.of());
  }

  @Override
  public void print(Diagnostic.Kind kind, String message) {
    throw new AssertionError(message);
  }
}
