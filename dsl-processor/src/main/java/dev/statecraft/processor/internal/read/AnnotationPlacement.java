package dev.statecraft.processor.internal.read;

import static java.util.Objects.requireNonNull;

import dev.statecraft.processor.internal.read.syntax.Symbols;
import dev.statecraft.processor.internal.source.Problem;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.VariableElement;

/** Reports Statecraft's annotations where they have no effect. */
public final class AnnotationPlacement {
  private static final Set<String> ON_ARGUMENTS =
      Set.of("Covariate", "Observed", "Time", "Elapsed");

  private AnnotationPlacement() {}

  /** Checks an element that has one of the annotations. */
  public static void check(Context context, Element element) {
    try {
      context.annotations(element).forEach(annotation -> check(context, element, annotation));
    } catch (Unresolved unresolved) {
      // The Java compiler reports it.
    }
  }

  private static void check(Context context, Element element, ModelAnnotation annotation) {
    Element owner = element.getEnclosingElement();
    if (ON_ARGUMENTS.contains(annotation.name())) {
      if (context.annotations(requireNonNull(owner)).stream()
          .noneMatch(other -> Roles.of(other).isPresent())) {
        context.report(
            annotation.position(),
            Problem.OUTSIDE_MODEL,
            annotation.name(),
            "an annotated method",
            "annotate the method, or pass the value on from one that is");
      }
    } else if (owner == null
        || element.getKind() == ElementKind.RECORD_COMPONENT
        || !(element.getKind() == ElementKind.FIELD || Roles.of(annotation).isPresent())) {
      // A component's annotations are checked on its field.
      return;
    } else if (context.annotation(owner, "StateSpaceModel").isEmpty()) {
      // One message for a class is enough, since one annotation on it is what is missing.
      if (firstNeedingAModel(context, owner)
          .filter(first -> first.mirror().equals(annotation.mirror()))
          .isPresent()) {
        context.report(
            annotation.position(),
            Problem.OUTSIDE_MODEL,
            annotation.name(),
            "a model",
            "mark "
                + owner.getSimpleName()
                + " @StateSpaceModel, or move its annotated members into the model itself, which inherits none");
      }
    } else if (element instanceof VariableElement field
        && (Symbols.isStatic(field) || field.getConstantValue() != null)) {
      context.report(
          element,
          Problem.STATIC_PARAMETER,
          element.getSimpleName(),
          Symbols.isStatic(field) ? "static" : "a constant",
          Symbols.isStatic(field) ? "static" : "final");
    }
  }

  private static Optional<ModelAnnotation> firstNeedingAModel(Context context, Element type) {
    return type.getEnclosedElements().stream()
        .flatMap(member -> context.annotations(member).stream())
        .filter(
            annotation ->
                annotation.owner().getKind() == ElementKind.FIELD
                    ? !annotation.name().equals("Size") || type.getKind() != ElementKind.RECORD
                    : Roles.of(annotation).isPresent())
        .findFirst();
  }
}
