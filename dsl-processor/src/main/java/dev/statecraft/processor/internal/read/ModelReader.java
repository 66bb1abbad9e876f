package dev.statecraft.processor.internal.read;

import dev.statecraft.processor.internal.ir.Graph;
import dev.statecraft.processor.internal.ir.Notation;
import dev.statecraft.processor.internal.model.Construction;
import dev.statecraft.processor.internal.model.Method;
import dev.statecraft.processor.internal.model.MethodArgument;
import dev.statecraft.processor.internal.model.Model;
import dev.statecraft.processor.internal.model.Parameter;
import dev.statecraft.processor.internal.model.Role;
import dev.statecraft.processor.internal.model.Shape;
import dev.statecraft.processor.internal.model.TypeRef;
import dev.statecraft.processor.internal.model.Variables;
import dev.statecraft.processor.internal.read.body.ModelScope;
import dev.statecraft.processor.internal.read.syntax.SourceFile;
import dev.statecraft.processor.internal.read.syntax.Symbols;
import dev.statecraft.processor.internal.source.Problem;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;

/** Reads one annotated type. */
public final class ModelReader {
  private final Context context;
  private final TypeElement type;
  private final Graph graph = new Graph();

  public ModelReader(Context context, TypeElement type) {
    this.context = context;
    this.type = type;
  }

  /**
   * As much of the model as is sound, so that its bodies can be checked in the same compilation. It
   * is whole if no error was reported, and empty if the state is unknown.
   *
   * @throws Unresolved if a declaration names something that does not exist yet
   */
  public Optional<Model> read() {
    if (!ConstructionReader.checkType(context, type)) {
      return Optional.empty();
    }
    int errors = context.reporter().errors();
    List<AnnotatedMethod> annotated = Roles.find(context, type);
    boolean hasEveryMethod = context.reporter().errors() == errors;
    PriorAssignment priors = new PriorAssignment(context, type, annotated);
    List<VariableElement> fields = priors.parameters();
    // How a class is built depends on what becomes of its other fields.
    Construction construction =
        fields.equals(Symbols.instanceFields(type))
            ? ConstructionReader.read(context, type)
            : new Construction.Fields();
    ParameterReader parameterReader = new ParameterReader(context, graph);
    List<DeclaredParameter> declared =
        fields.stream().flatMap(field -> parameterReader.read(field).stream()).toList();
    StateReader states = new StateReader(context, annotated);
    Optional<Shape> state = states.read();

    Columns columns =
        new Columns(
            context, context.annotation(type, "StateSpaceModel").orElseThrow().text("time"));
    SignatureReader signatures = new SignatureReader(context, columns);
    List<List<Integer>> observed = annotated.stream().map(signatures::readResult).toList();
    List<List<MethodArgument>> arguments =
        annotated.stream()
            .map(method -> signatures.readArguments(method, state.orElse(Shape.Primitive.REAL)))
            .toList();
    Variables variables =
        new Variables(
            graph, state.orElse(Shape.Primitive.REAL), stateName(annotated), columns.all());

    Optional<SourceFile> file = context.sources().fileOf(type);
    if (file.isEmpty()) {
      context.report(type, Problem.BODIES_UNREAD, type.getSimpleName());
    }
    Map<VariableElement, ModelScope.Numbers> numbers =
        declared.stream()
            .collect(Collectors.toMap(DeclaredParameter::field, DeclaredParameter::numbers));
    MethodReader bodies =
        new MethodReader(
            context,
            file.map(
                source -> new ModelScope(type, source, context.sources(), variables, numbers)));
    Map<AnnotatedMethod, Method> methods = new LinkedHashMap<>();
    for (int i = 0; i < annotated.size(); i++) {
      AnnotatedMethod method = annotated.get(i);
      methods.put(
          method, bodies.read(method, arguments.get(i), observed.get(i), states.fits(method)));
    }
    List<Parameter> parameters =
        declared.stream()
            .flatMap(parameter -> priors.complete(parameter, methods).stream())
            .toList();

    TypeRef reference = Context.reference(type);
    return state.map(
        known ->
            new Model(
                reference,
                file.map(SourceFile::name).orElse(reference.names().get(0) + ".java"),
                construction,
                parameters,
                variables,
                columns.time(),
                initialTime(annotated),
                List.copyOf(methods.values()),
                hasEveryMethod,
                context.positions().of(type)));
  }

  private static String stateName(List<AnnotatedMethod> methods) {
    return methods.stream()
        .filter(method -> method.role() == Role.TRANSITION)
        .flatMap(method -> method.stateArgument().stream())
        .map(Symbols::name)
        .findFirst()
        .orElse("x");
  }

  private OptionalDouble initialTime(List<AnnotatedMethod> methods) {
    for (AnnotatedMethod method : methods) {
      double time =
          method.role() == Role.INITIAL ? method.annotation().numbers("time").get(0) : Double.NaN;
      if (Double.isInfinite(time)) {
        context.report(
            method.annotation().position("time"), Problem.INITIAL_TIME, Notation.of(time));
      } else if (!Double.isNaN(time)) {
        return OptionalDouble.of(time);
      }
    }
    return OptionalDouble.empty();
  }
}
