package dev.statecraft.processor.internal.read;

import dev.statecraft.processor.internal.model.Role;
import dev.statecraft.processor.internal.read.syntax.Symbols;
import dev.statecraft.processor.internal.source.Problem;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** Finds a model's annotated methods, and checks that each role is filled as it should be. */
final class Roles {
  private Roles() {}

  static Optional<Role> of(ModelAnnotation annotation) {
    return Stream.of(Role.values())
        .filter(role -> role.annotation().equals(annotation.name()))
        .findFirst();
  }

  static List<AnnotatedMethod> find(Context context, TypeElement type) {
    List<AnnotatedMethod> methods = new ArrayList<>();
    Set<Role> claimed = EnumSet.noneOf(Role.class);
    for (ExecutableElement method : ElementFilter.methodsIn(type.getEnclosedElements())) {
      List<AnnotatedMethod> roles =
          context.annotations(method).stream()
              .flatMap(
                  annotation ->
                      of(annotation)
                          .map(role -> new AnnotatedMethod(method, role, annotation))
                          .stream())
              .toList();
      roles.forEach(role -> claimed.add(role.role()));
      if (roles.size() > 1) {
        context.report(
            method,
            Problem.METHOD_FORM,
            method.getSimpleName(),
            "has both @"
                + roles.get(0).annotation().name()
                + " and @"
                + roles.get(1).annotation().name(),
            "write one method for each");
      } else if (roles.size() == 1 && isFirst(context, roles.get(0), methods)) {
        checkForm(context, method);
        methods.add(roles.get(0));
      }
    }
    require(context, type, claimed, Role.INITIAL, "@Initial Continuous start()");
    require(context, type, claimed, Role.TRANSITION, "@Transition Continuous next(double x)");
    require(context, type, claimed, Role.OBSERVATION, "@Observation Continuous y(double x)");
    return methods;
  }

  private static boolean isFirst(
      Context context, AnnotatedMethod method, List<AnnotatedMethod> earlier) {
    Role role = method.role();
    Optional<AnnotatedMethod> first =
        earlier.stream()
            .filter(other -> other.role() == role && role != Role.OBSERVATION && role != Role.PRIOR)
            .findFirst();
    first.ifPresent(
        other ->
            context.report(
                method.element(),
                Problem.REPEATED_METHOD,
                method.name(),
                role.annotation(),
                other.name()));
    return first.isEmpty();
  }

  private static void checkForm(Context context, ExecutableElement method) {
    if (Symbols.isPrivate(method)) {
      context.report(method, Problem.PRIVATE, method.getSimpleName());
    }
    if (!method.getTypeParameters().isEmpty()) {
      context.report(
          method,
          Problem.METHOD_FORM,
          method.getSimpleName(),
          "is generic",
          "remove its type parameters");
    }
    checkedException(method)
        .ifPresent(
            thrown ->
                context.report(
                    method,
                    Problem.METHOD_FORM,
                    method.getSimpleName(),
                    "throws " + Symbols.describe(thrown),
                    "throw an unchecked exception instead"));
  }

  static Optional<TypeMirror> checkedException(ExecutableElement method) {
    return method.getThrownTypes().stream()
        .map(Unresolved::throwIfIn)
        .filter(Roles::isChecked)
        .findFirst();
  }

  private static void require(
      Context context, TypeElement type, Set<Role> claimed, Role role, String example) {
    if (!claimed.contains(role)) {
      context.report(
          type, Problem.MISSING_METHOD, type.getSimpleName(), role.annotation(), example);
    }
  }

  private static boolean isChecked(TypeMirror type) {
    return Symbols.supertypes(type)
        .map(Symbols::className)
        .noneMatch(Set.of("java.lang.RuntimeException", "java.lang.Error")::contains);
  }
}
