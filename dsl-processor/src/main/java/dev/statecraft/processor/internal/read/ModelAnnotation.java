package dev.statecraft.processor.internal.read;

import dev.statecraft.processor.internal.read.syntax.Symbols;
import dev.statecraft.processor.internal.source.Position;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;

/** One of Statecraft's annotations, where it stands. */
record ModelAnnotation(Context context, Element owner, AnnotationMirror mirror) {
  static final String PACKAGE = "dev.statecraft.annotations.";

  /** Such as {@code Prior.Normal}. */
  String name() {
    return Symbols.className(mirror.getAnnotationType()).substring(PACKAGE.length());
  }

  Position position() {
    return context.positions().of(owner, mirror);
  }

  Position position(String key) {
    return context.positions().of(owner, mirror, find(mirror.getElementValues(), key).orElse(null));
  }

  String text(String key) {
    return values(key, String.class).get(0);
  }

  /** An element's values, whether it is an array or not. */
  <T> List<T> values(String key, Class<T> type) {
    Object value =
        find(context.elements().getElementValuesWithDefaults(mirror), key)
            .orElseThrow(Unresolved::new)
            .getValue();
    Stream<?> all =
        value instanceof List<?> list
            ? list.stream().map(item -> ((AnnotationValue) item).getValue())
            : Stream.of(value);
    return all.map(
            item -> {
              // This is how javac gives a value that it could not work out.
              if (!type.isInstance(item) || "<error>".equals(item)) {
                throw new Unresolved();
              }
              return type.cast(item);
            })
        .toList();
  }

  List<Double> numbers(String key) {
    return values(key, Number.class).stream().map(Number::doubleValue).toList();
  }

  private static Optional<AnnotationValue> find(
      Map<? extends ExecutableElement, ? extends AnnotationValue> values, String key) {
    return values.entrySet().stream()
        .filter(entry -> Symbols.name(entry.getKey()).equals(key))
        .<AnnotationValue>map(Map.Entry::getValue)
        .findFirst();
  }
}
