package dev.statecraft.processor.internal.read;

import dev.statecraft.processor.internal.model.Method;
import dev.statecraft.processor.internal.model.Parameter;
import dev.statecraft.processor.internal.model.Prior;
import dev.statecraft.processor.internal.model.ReturnKind;
import dev.statecraft.processor.internal.model.Role;
import dev.statecraft.processor.internal.read.body.ModelScope;
import dev.statecraft.processor.internal.read.syntax.Symbols;
import dev.statecraft.processor.internal.source.Problem;
import dev.statecraft.processor.internal.source.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;

/** Gives each parameter its one prior, from its annotation or from a method. */
final class PriorAssignment {
  private final Context context;
  private final TypeElement type;
  private final Map<String, AnnotatedMethod> methods = new HashMap<>();
  private boolean misnamed;

  PriorAssignment(Context context, TypeElement type, List<AnnotatedMethod> annotated) {
    this.context = context;
    this.type = type;
    List<String> names = Symbols.instanceFields(type).stream().map(Symbols::name).toList();
    for (AnnotatedMethod method : annotated) {
      if (method.role() == Role.PRIOR) {
        String name = method.annotation().text("value");
        AnnotatedMethod earlier = methods.putIfAbsent(name, method);
        if (!names.contains(name)) {
          misnamed = true;
          context.report(
              method.annotation().position("value"),
              Problem.UNKNOWN_NAME,
              "parameter",
              name,
              Spelling.suggest(name, names));
        } else if (earlier != null) {
          context.report(
              method.element(),
              Problem.TWO_PRIORS,
              name,
              "the method " + earlier.name(),
              "the method " + method.name());
        }
      }
    }
  }

  /**
   * The instance fields, less those that were plainly not meant as parameters, which it reports.
   */
  List<VariableElement> parameters() {
    List<VariableElement> parameters = new ArrayList<>();
    for (VariableElement field : Symbols.instanceFields(type)) {
      boolean stray =
          type.getKind() == ElementKind.CLASS
              && context.annotations(field).isEmpty()
              && !methods.containsKey(Symbols.name(field))
              && !misnamed;
      if (stray) {
        context.report(
            field,
            Problem.NO_PRIOR,
            field.getSimpleName(),
            " Each instance field is a parameter, so make it static if it is a constant.");
      } else {
        parameters.add(field);
      }
    }
    return parameters;
  }

  /** The parameter, unless it is left without a valid prior. */
  Optional<Parameter> complete(DeclaredParameter declared, Map<AnnotatedMethod, Method> read) {
    String name = declared.name();
    Optional<AnnotatedMethod> method = Optional.ofNullable(methods.get(name));
    List<String> claims =
        Stream.concat(
                declared.priorAnnotations().stream().map(annotation -> "@" + annotation.name()),
                method.map(other -> "the method " + other.name()).stream())
            .toList();
    // A misspelt @Prior method was most likely meant for this one.
    if (claims.isEmpty() && !misnamed) {
      context.report(declared.field(), Problem.NO_PRIOR, name, "");
    } else if (claims.size() > 1) {
      context.report(declared.field(), Problem.TWO_PRIORS, name, claims.get(0), claims.get(1));
    }
    ModelScope.Numbers numbers = declared.numbers();
    if (numbers.shape().isEmpty()
        && method.filter(other -> other.returns() == ReturnKind.MULTIVARIATE).isPresent()) {
      context.report(
          method.get().element(),
          Problem.PRIOR_SHAPE,
          "Prior",
          name,
          "returns a Multivariate",
          "The parameter is a single number: return a Continuous");
    }
    return declared
        .prior()
        .or(() -> method.map(read::get).map(Prior.Computed::new))
        .map(
            prior ->
                new Parameter(
                    name,
                    numbers.shape(),
                    numbers.elements(),
                    declared.ordered(),
                    declared.perSeries(),
                    ConstructorAdjustments.mayChange(context, type, declared.field()),
                    prior,
                    context.positions().of(declared.field())));
  }
}
