package dev.statecraft.processor.internal.read;

import dev.statecraft.processor.internal.model.ReturnKind;
import dev.statecraft.processor.internal.model.Role;
import dev.statecraft.processor.internal.read.syntax.Symbols;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;

/** A method and the annotation that gives it its role. */
record AnnotatedMethod(ExecutableElement element, Role role, ModelAnnotation annotation) {
  private static final Map<String, ReturnKind> DISTRIBUTIONS =
      Map.of(
          Symbols.DIST + "Continuous", ReturnKind.CONTINUOUS,
          Symbols.DIST + "Discrete", ReturnKind.DISCRETE,
          Symbols.DIST + "Choice", ReturnKind.CHOICE,
          Symbols.DIST + "Multivariate", ReturnKind.MULTIVARIATE);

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
    return Symbols.supertypes(Unresolved.throwIfIn(element.getReturnType()))
        .flatMap(type -> Stream.ofNullable(DISTRIBUTIONS.get(Symbols.className(type))))
        .findFirst()
        .orElse(ReturnKind.VALUE);
  }

  /** The enum of a {@code Choice} that it returns. */
  Optional<TypeElement> chosenEnum() {
    return Symbols.supertypes(element.getReturnType())
        .filter(type -> Symbols.className(type).equals(Symbols.DIST + "Choice"))
        .flatMap(type -> ((DeclaredType) type).getTypeArguments().stream())
        .findFirst()
        .flatMap(Symbols::enumOf);
  }

  static boolean isRng(VariableElement argument) {
    return Symbols.className(Unresolved.throwIfIn(argument.asType())).equals(Symbols.DIST + "Rng");
  }
}
