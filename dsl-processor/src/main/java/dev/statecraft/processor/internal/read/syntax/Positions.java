package dev.statecraft.processor.internal.read.syntax;

import dev.statecraft.processor.internal.source.Position;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.annotation.processing.Messager;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/** Makes the positions of declarations and annotations, under any compiler. */
public final class Positions {
  private final Messager messager;
  private final Sources sources;

  public Positions(Messager messager, Sources sources) {
    this.messager = messager;
    this.sources = sources;
  }

  public Position of(Element element) {
    return new ElementPosition(element, null, null);
  }

  public Position of(Element element, AnnotationMirror annotation) {
    return new ElementPosition(element, annotation, null);
  }

  public Position of(
      Element element, AnnotationMirror annotation, @Nullable AnnotationValue value) {
    return new ElementPosition(element, annotation, value);
  }

  static Set<String> suppressedBy(List<Element> declarations) {
    return declarations.stream()
        .map(declaration -> declaration.getAnnotation(SuppressWarnings.class))
        .filter(Objects::nonNull)
        .flatMap(annotation -> Stream.of(annotation.value()))
        .collect(Collectors.toSet());
  }

  private final class ElementPosition implements Position {
    private final Element element;
    private final @Nullable AnnotationMirror annotation;
    private final @Nullable AnnotationValue value;

    ElementPosition(
        Element element, @Nullable AnnotationMirror annotation, @Nullable AnnotationValue value) {
      this.element = element;
      this.annotation = annotation;
      this.value = value;
    }

    @Override
    public int line() {
      return sources.fileOf(element).map(file -> file.line(element)).orElse(0);
    }

    @Override
    public String text() {
      return element.getSimpleName().toString();
    }

    @Override
    public void print(Diagnostic.Kind kind, String message) {
      Optional<SourceFile> file =
          Symbols.withOwners(element).stream()
              .flatMap(owner -> sources.fileOf(owner).stream())
              .findFirst();
      if (file.isPresent()) {
        file.get().print(kind, message, file.get().code(element, annotation, value));
      } else if (annotation == null) {
        messager.printMessage(kind, message, element);
      } else if (value == null) {
        messager.printMessage(kind, message, element, annotation);
      } else {
        messager.printMessage(kind, message, element, annotation, value);
      }
    }

    @Override
    public Set<String> suppressed() {
      return suppressedBy(
          Stream.iterate(element, Objects::nonNull, Element::getEnclosingElement).toList());
    }
  }
}
