package dev.statecraft.processor.internal.read;

import static java.util.Objects.requireNonNull;

import dev.statecraft.processor.internal.model.MethodArgument;
import dev.statecraft.processor.internal.model.ReturnKind;
import dev.statecraft.processor.internal.model.Role;
import dev.statecraft.processor.internal.model.Shape;
import dev.statecraft.processor.internal.read.syntax.Symbols;
import dev.statecraft.processor.internal.source.Problem;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Reads what the annotated methods return, and what has to be passed to them. */
final class SignatureReader {
  private static final Map<String, MethodArgument.Kind> KINDS =
      Map.of(
          "Covariate",
          MethodArgument.Kind.COVARIATE,
          "Observed",
          MethodArgument.Kind.OBSERVED,
          "Time",
          MethodArgument.Kind.TIME,
          "Elapsed",
          MethodArgument.Kind.ELAPSED);

  private final Context context;
  private final Columns columns;

  SignatureReader(Context context, Columns columns) {
    this.context = context;
    this.columns = columns;
  }

  /** Checks the return type, and gives the columns that the method describes. */
  List<Integer> readResult(AnnotatedMethod method) {
    ReturnKind returns = method.returns();
    TypeMirror type = method.element().getReturnType();
    boolean distribution =
        returns != ReturnKind.VALUE
            && (returns != ReturnKind.CHOICE || method.chosenEnum().isPresent());
    String wanted =
        switch (method.role()) {
          case INITIAL, TRANSITION ->
              distribution || (returns == ReturnKind.VALUE && type.getKind() != TypeKind.VOID)
                  ? ""
                  : "the state or its distribution";
          case OBSERVATION, PROPOSAL ->
              distribution ? "" : "a Continuous, a Discrete, a Choice of an enum or a Multivariate";
          case LOOKAHEAD -> type.getKind() == TypeKind.DOUBLE ? "" : "a double";
          case PRIOR ->
              returns == ReturnKind.CONTINUOUS || returns == ReturnKind.MULTIVARIATE
                  ? ""
                  : "a Continuous or a Multivariate";
        };
    if (!wanted.isEmpty()) {
      context.report(
          method.element(),
          Problem.RETURN_TYPE,
          method.name(),
          Symbols.describe(type),
          method.role().annotation(),
          wanted);
    }
    return method.role() == Role.OBSERVATION ? observe(method, wanted.isEmpty()) : List.of();
  }

  /** Leaves out an argument whose fault it reports. */
  List<MethodArgument> readArguments(AnnotatedMethod method, Shape state) {
    Optional<VariableElement> stateArgument = method.stateArgument();
    if (method.role().takesState() && stateArgument.isEmpty()) {
      context.report(
          method.element(), Problem.STATE_ARGUMENT, method.name(), method.role().annotation());
    }
    // A state in the wrong place is not also an argument that lacks an annotation.
    Optional<? extends VariableElement> misplaced =
        method.element().getParameters().stream()
            .filter(
                argument ->
                    method.role().takesState()
                        && stateArgument.isEmpty()
                        && method.mayBeState(argument))
            .findFirst();
    return method.element().getParameters().stream()
        .filter(argument -> misplaced.filter(argument::equals).isEmpty())
        .flatMap(
            argument ->
                stateArgument.filter(argument::equals).isPresent()
                    ? Stream.of(new MethodArgument(MethodArgument.Kind.STATE, state, -1))
                    : readArgument(method, argument).stream())
        .toList();
  }

  private List<Integer> observe(AnnotatedMethod method, boolean valid) {
    List<String> named = method.annotation().values("value", String.class);
    List<String> names = named.isEmpty() ? List.of(method.name()) : named;
    if (valid && names.size() > 1 && method.returns() != ReturnKind.MULTIVARIATE) {
      context.report(
          method.element(),
          Problem.COLUMN_COUNT,
          method.name(),
          names.size() + " columns",
          "one number",
          "return a Multivariate, or write a method for each column");
    }
    Shape shape =
        method
            .chosenEnum()
            .<Shape>map(type -> StateReader.enumeration(context, type))
            .orElse(
                method.returns() == ReturnKind.DISCRETE
                    ? Shape.Primitive.INTEGER
                    : Shape.Primitive.REAL);
    return names.stream().map(name -> columns.observe(name, shape, method)).toList();
  }

  private Optional<MethodArgument> readArgument(AnnotatedMethod method, VariableElement argument) {
    List<ModelAnnotation> annotations =
        context.annotations(argument).stream()
            .filter(annotation -> KINDS.containsKey(annotation.name()))
            .toList();
    Role role = method.role();
    if (role == Role.PRIOR) {
      return refuse(method, argument, "A prior reads other parameters directly, and no data");
    }
    if (annotations.isEmpty() && AnnotatedMethod.isRng(argument)) {
      return role.drawsState()
          ? Optional.of(new MethodArgument(MethodArgument.Kind.RNG, Shape.Primitive.REAL, -1))
          : refuse(method, argument, "Only @Initial and @Transition draw from an Rng");
    }
    if (annotations.isEmpty()) {
      context.report(argument, Problem.UNANNOTATED_ARGUMENT, argument.getSimpleName());
      return Optional.empty();
    }
    if (annotations.size() > 1) {
      context.report(
          annotations.get(1).position(),
          Problem.ARGUMENT_NOT_ALLOWED,
          "@" + annotations.get(1).name(),
          method.name(),
          argument.getSimpleName() + " is already marked @" + annotations.get(0).name());
      return Optional.empty();
    }
    ModelAnnotation annotation = annotations.get(0);
    MethodArgument.Kind kind = requireNonNull(KINDS.get(annotation.name()));
    if (kind == MethodArgument.Kind.OBSERVED && role != Role.PROPOSAL && role != Role.LOOKAHEAD) {
      return refuse(method, argument, "Only @Proposal and @Lookahead take @Observed");
    }
    return shape(argument, annotation, kind)
        .flatMap(shape -> locate(argument, annotation, kind, shape));
  }

  private Optional<Shape> shape(
      VariableElement argument, ModelAnnotation annotation, MethodArgument.Kind kind) {
    TypeMirror type = Unresolved.throwIfIn(argument.asType());
    boolean clock = kind == MethodArgument.Kind.TIME || kind == MethodArgument.Kind.ELAPSED;
    Optional<Shape> shape =
        switch (type.getKind()) {
          case DOUBLE -> Optional.of(Shape.Primitive.REAL);
          case INT -> Optional.of(Shape.Primitive.INTEGER);
          case BOOLEAN -> Optional.of(Shape.Primitive.BOOLEAN).filter(any -> !clock);
          default ->
              Symbols.enumOf(type)
                  .filter(any -> !clock)
                  .map(element -> StateReader.enumeration(context, element));
        };
    if (shape.isEmpty()) {
      context.report(
          argument,
          Problem.ARGUMENT_TYPE,
          argument.getSimpleName(),
          Symbols.describe(type),
          annotation.name(),
          clock ? "a double or an int" : "a double, an int, a boolean or an enum");
    }
    return shape;
  }

  private Optional<MethodArgument> locate(
      VariableElement argument, ModelAnnotation annotation, MethodArgument.Kind kind, Shape shape) {
    if (kind == MethodArgument.Kind.TIME || kind == MethodArgument.Kind.ELAPSED) {
      return Optional.of(new MethodArgument(kind, shape, -1));
    }
    String name =
        annotation.text("value").isEmpty() ? Symbols.name(argument) : annotation.text("value");
    OptionalInt column =
        kind == MethodArgument.Kind.COVARIATE
            ? OptionalInt.of(columns.covariate(name, shape, argument))
            : columns.observed(name, shape, argument);
    return column.stream().mapToObj(index -> new MethodArgument(kind, shape, index)).findFirst();
  }

  private Optional<MethodArgument> refuse(
      AnnotatedMethod method, VariableElement argument, String rule) {
    context.report(
        argument, Problem.ARGUMENT_NOT_ALLOWED, argument.getSimpleName(), method.name(), rule);
    return Optional.empty();
  }
}
