package dev.statecraft.processor.internal.emit;

import dev.statecraft.processor.internal.emit.syntax.Names;
import dev.statecraft.processor.internal.model.Shape;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import javax.lang.model.SourceVersion;

/** Names each column's setter. Users' programs call these, so the rules can never change. */
final class SetterNames {
  /** For the same reason, the builder and the row can gain no other method. */
  private static final List<String> RESERVED = List.of("build", "simulate", "predictive", "wait");

  private SetterNames() {}

  /** Columns that want one name get it in an order that moving a model's methods cannot alter. */
  static List<String> of(List<Shape.Named> columns) {
    List<String> wanted = columns.stream().map(Shape.Named::name).toList();
    Comparator<String> claim =
        Comparator.<String, Boolean>comparing(name -> !isUsable(name))
            .thenComparing(Comparator.naturalOrder());
    Names names = new Names(RESERVED);
    String[] setters = new String[wanted.size()];
    IntStream.range(0, setters.length)
        .boxed()
        .sorted(Comparator.comparing(wanted::get, claim))
        .forEachOrdered(column -> setters[column] = names.exact(wanted.get(column)));
    return List.of(setters);
  }

  private static boolean isUsable(String name) {
    return SourceVersion.isIdentifier(name)
        && !SourceVersion.isKeyword(name)
        && !RESERVED.contains(name);
  }
}
