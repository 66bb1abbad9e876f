package dev.statecraft.processor.internal.explain;

import static java.util.stream.Collectors.joining;

import dev.statecraft.processor.internal.ir.Expr;
import dev.statecraft.processor.internal.ir.Notation;
import dev.statecraft.processor.internal.model.Body;
import dev.statecraft.processor.internal.model.Law;
import dev.statecraft.processor.internal.model.Method;
import dev.statecraft.processor.internal.model.MethodArgument;
import dev.statecraft.processor.internal.model.Model;
import dev.statecraft.processor.internal.model.ReturnKind;
import dev.statecraft.processor.internal.model.Role;
import dev.statecraft.processor.internal.model.Shape;
import dev.statecraft.processor.internal.model.Variables;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes one of a model's methods in mathematical notation. */
final class Equations {
  private final Model model;
  private final Method method;
  private final IndexedNotation notation;
  private final String now;
  private final String before;

  Equations(Model model, Method method) {
    this.model = model;
    this.method = method;
    this.now =
        method.role() != Role.INITIAL
            ? "t"
            : model.initialTime().isPresent()
                ? Notation.of(model.initialTime().getAsDouble())
                : "first";
    this.before = method.role() == Role.OBSERVATION ? "t" : "t-1";
    this.notation = new IndexedNotation(model, before, now);
  }

  List<String> lines() {
    if (!(method.briefBody() instanceof Body.Understood body)) {
      return List.of(call("as written in Java"));
    }
    return body.law()
        .map(this::ofLaw)
        .orElseGet(() -> ofValues(body.values()))
        .orElseGet(() -> List.of(call("which is too long to show")));
  }

  /** A distribution, such as {@code normal(x[t], sd)}. */
  String describe(Law law) {
    if (law instanceof Law.Branch branch) {
      String then = describe(branch.then());
      return (branch.then() instanceof Law.Branch ? "(" + then + ")" : then)
          + " if "
          + notation.write(branch.condition())
          + ", else "
          + describe(branch.otherwise());
    }
    if (law instanceof Law.Vector vector) {
      return "multivariateNormal("
          + notation.vector(vector.normal().mean())
          + ", "
          + notation.matrix(vector.normal().covariance())
          + ")";
    }
    Law.Scalar scalar = (Law.Scalar) law;
    return notation.write(scalar.family(), scalar.args());
  }

  String write(Expr expr) {
    return notation.write(expr);
  }

  private Optional<List<String>> ofLaw(Law law) {
    return new Definitions(model, notation, Map.of())
        .leadingTo(law.operands())
        .map(
            definitions ->
                Stream.concat(definitions.stream(), Stream.of(subject() + " ~ " + describe(law)))
                    .toList());
  }

  private Optional<List<String>> ofValues(List<Expr> values) {
    List<Shape.Named> subjects =
        method.role() == Role.LOOKAHEAD
            ? List.of(new Shape.Named(subject(), Shape.Primitive.REAL))
            : model.variables().components().stream()
                .map(part -> new Shape.Named(IndexedNotation.at(part.name(), now), part.shape()))
                .toList();
    Map<Expr, String> results = new HashMap<>();
    IntStream.range(0, values.size())
        .forEach(c -> results.putIfAbsent(values.get(c), subjects.get(c).name()));
    Optional<List<String>> definitions =
        new Definitions(model, notation, results).leadingTo(values);
    List<String> rest =
        IntStream.range(0, values.size())
            .filter(c -> !notation.isNamed(values.get(c)) || values.indexOf(values.get(c)) != c)
            .limit(definitions.isPresent() ? Definitions.MOST_LINES + 1 : 0)
            .mapToObj(
                c ->
                    subjects.get(c).name()
                        + " = "
                        + notation.write(values.get(c), subjects.get(c).shape()))
            .toList();
    return definitions
        .filter(shown -> rest.size() <= Definitions.MOST_LINES)
        .map(shown -> Stream.concat(shown.stream(), rest.stream()).toList());
  }

  /** The method by its name and arguments, where its equations cannot be given. */
  private String call(String why) {
    boolean random = method.returns() != ReturnKind.VALUE || method.takes(MethodArgument.Kind.RNG);
    return subject()
        + (random ? " ~ " : " = ")
        + method.name()
        + method.arguments().stream().flatMap(this::argument).collect(joining(", ", "(", "), "))
        + why;
  }

  private Stream<String> argument(MethodArgument supply) {
    Variables variables = model.variables();
    return switch (supply.kind()) {
      case STATE -> Stream.of(IndexedNotation.at(variables.stateName(), before));
      case RNG -> Stream.empty();
      case TIME -> Stream.of("t");
      case ELAPSED -> Stream.of(notation.write(variables.elapsed()));
      case COVARIATE, OBSERVED -> Stream.of(notation.write(variables.column(supply.column())));
    };
  }

  private String subject() {
    Variables variables = model.variables();
    return switch (method.role()) {
      case OBSERVATION ->
          method.observed().stream()
              .map(column -> IndexedNotation.at(variables.columns().get(column).name(), now))
              .collect(joining(", "));
      case LOOKAHEAD -> "first-stage log weight";
      default ->
          (method.role() == Role.PROPOSAL ? "proposed " : "")
              + IndexedNotation.at(variables.stateName(), now);
    };
  }
}
