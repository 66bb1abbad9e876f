package dev.statecraft.processor.internal.read;

import dev.statecraft.processor.internal.model.ReturnKind;
import dev.statecraft.processor.internal.model.Role;
import dev.statecraft.processor.internal.read.syntax.Symbols;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;

/** A method and the annotation that gives it its role. */
record AnnotatedMethod(ExecutableElement element, Role role, ModelAnnotation annotation) {
  String name() {
    return Symbols.name(element);
  }

  /** Its first argument, unless that is plainly something else than the state. */
  Optional<VariableElement> stateArgument() {
    return element.getParameters().stream()
        .<VariableElement>map(argument -> argument)
        .findFirst()
        .filter(first -> role.takesState() && mayBeState(first));
  }

  boolean mayBeState(VariableElement argument) {
    return !isRng(argument)
        && annotation.context().annotations(argument).stream()
            .allMatch(other -> other.name().equals("Size"));
  }

  /** The kind of distribution that it returns, or a value. */
  ReturnKind returns() {
    return switch (Symbols.className(Unresolved.throwIfIn(element.getReturnType()))) {
      case Symbols.DIST + "Continuous" -> ReturnKind.CONTINUOUS;
      case Symbols.DIST + "Discrete" -> ReturnKind.DISCRETE;
      case Symbols.DIST + "Choice" -> ReturnKind.CHOICE;
      case Symbols.DIST + "Multivariate" -> ReturnKind.MULTIVARIATE;
      default -> subtypeOfDistribution().orElse(ReturnKind.VALUE);
    };
  }

  /** The enum of a {@code Choice} that it returns. */
  Optional<TypeElement> chosenEnum() {
    return supertypes(element.getReturnType())
        .filter(type -> Symbols.className(type).equals(Symbols.DIST + "Choice"))
        .flatMap(type -> ((DeclaredType) type).getTypeArguments().stream())
        .findFirst()
        .flatMap(Symbols::enumOf);
  }

  static boolean isRng(VariableElement argument) {
    return Symbols.className(Unresolved.throwIfIn(argument.asType())).equals(Symbols.DIST + "Rng");
  }

  private Optional<ReturnKind> subtypeOfDistribution() {
    return supertypes(element.getReturnType())
        .flatMap(
            type ->
                Stream.of(ReturnKind.values())
                    .filter(
                        kind ->
                            kind != ReturnKind.VALUE
                                && Symbols.className(type)
                                    .equalsIgnoreCase(Symbols.DIST + kind.name())))
        .findFirst();
  }

  static Stream<TypeMirror> supertypes(TypeMirror type) {
    return Symbols.classOf(type).stream()
        .flatMap(
            declared ->
                Stream.concat(
                    Stream.of(type),
                    Stream.concat(
                            Stream.of(declared.getSuperclass()), declared.getInterfaces().stream())
                        .flatMap(AnnotatedMethod::supertypes)));
  }
}
