package dev.statecraft.processor.internal.read;

import dev.statecraft.processor.internal.model.Construction;
import dev.statecraft.processor.internal.read.syntax.Symbols;
import dev.statecraft.processor.internal.source.Problem;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;

/** Checks that generated code can make instances of a model, and finds out how. */
final class ConstructionReader {
  private ConstructionReader() {}

  /** Whether the type can be a model at all. */
  static boolean checkType(Context context, TypeElement type) {
    String fault = "";
    if (type.getKind() != ElementKind.RECORD && type.getKind() != ElementKind.CLASS) {
      fault = type.getKind() == ElementKind.ENUM ? "an enum" : "an interface";
    } else if (type.getModifiers().contains(Modifier.ABSTRACT)) {
      fault = "abstract";
    } else if (!type.getTypeParameters().isEmpty()) {
      fault = "generic";
    } else if (type.getKind() == ElementKind.CLASS
        && type.getNestingKind().isNested()
        && !Symbols.isStatic(type)) {
      fault = "an inner class";
    }
    if (!fault.isEmpty()) {
      context.report(type, Problem.MODEL_TYPE, type.getSimpleName(), fault);
    }
    context.requireVisible(type);
    return fault.isEmpty();
  }

  static Construction read(Context context, TypeElement type) {
    if (type.getKind() == ElementKind.RECORD) {
      return new Construction.Components();
    }
    List<VariableElement> fields = Symbols.instanceFields(type);
    fields.stream()
        .filter(Symbols::isPrivate)
        .forEach(field -> context.report(field, Problem.PRIVATE, field.getSimpleName()));
    List<ExecutableElement> constructors =
        ElementFilter.constructorsIn(type.getEnclosedElements()).stream()
            .filter(
                constructor ->
                    !Symbols.isPrivate(constructor)
                        && Roles.checkedException(constructor).isEmpty())
            .toList();
    if (fields.stream().noneMatch(field -> field.getModifiers().contains(Modifier.FINAL))
        && constructors.stream().anyMatch(constructor -> constructor.getParameters().isEmpty())) {
      return new Construction.Fields();
    }
    for (ExecutableElement constructor : constructors) {
      if (signature(constructor.getParameters()).equals(signature(fields))) {
        return new Construction.Constructor(
            constructor.getParameters().stream().map(Symbols::name).toList());
      }
    }
    context.report(type, Problem.NO_CONSTRUCTOR, type.getSimpleName());
    return new Construction.Fields();
  }

  private static Set<String> signature(List<? extends VariableElement> variables) {
    return variables.stream()
        .map(
            variable ->
                Symbols.elementKind(variable.asType())
                    + " "
                    + Symbols.rank(variable.asType())
                    + " "
                    + Symbols.name(variable))
        .collect(Collectors.toSet());
  }
}
