package dev.statecraft.processor.internal.read;

import dev.statecraft.processor.internal.model.TypeRef;
import dev.statecraft.processor.internal.read.syntax.Positions;
import dev.statecraft.processor.internal.read.syntax.Sources;
import dev.statecraft.processor.internal.read.syntax.Symbols;
import dev.statecraft.processor.internal.source.Position;
import dev.statecraft.processor.internal.source.Problem;
import dev.statecraft.processor.internal.source.Reporter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;

/** What every part of reading one model needs. */
public record Context(Elements elements, Sources sources, Positions positions, Reporter reporter) {
  void report(Element element, Problem problem, Object... details) {
    reporter.report(positions.of(element), problem, details);
  }

  void report(Position position, Problem problem, Object... details) {
    reporter.report(position, problem, details);
  }

  /** Statecraft's annotations on an element. */
  List<ModelAnnotation> annotations(Element element) {
    List<ModelAnnotation> annotations = new ArrayList<>();
    for (AnnotationMirror mirror : element.getAnnotationMirrors()) {
      if (Symbols.className(Unresolved.throwIfIn(mirror.getAnnotationType()))
          .startsWith(ModelAnnotation.PACKAGE)) {
        annotations.add(new ModelAnnotation(this, element, mirror));
      }
    }
    return annotations;
  }

  Optional<ModelAnnotation> annotation(Element element, String name) {
    return annotations(element).stream()
        .filter(annotation -> annotation.name().equals(name))
        .findFirst();
  }

  /** Reports a class or member that generated code in the model's package could not name. */
  void requireVisible(Element element) {
    Symbols.withOwners(element).stream()
        .filter(Symbols::isPrivate)
        .forEach(hidden -> report(hidden, Problem.PRIVATE, hidden.getSimpleName()));
  }

  public static TypeRef reference(TypeElement type) {
    List<String> names =
        new ArrayList<>(Symbols.withOwners(type).stream().map(Symbols::name).toList());
    Collections.reverse(names);
    return new TypeRef(Symbols.packageName(type), List.copyOf(names), Symbols.isPublic(type));
  }
}
