package dev.statecraft.processor.internal.read;

import dev.statecraft.processor.internal.ir.Expr;
import dev.statecraft.processor.internal.ir.Graph;
import dev.statecraft.processor.internal.ir.Input;
import dev.statecraft.processor.internal.ir.Type;
import dev.statecraft.processor.internal.model.Prior;
import dev.statecraft.processor.internal.read.body.ModelScope;
import dev.statecraft.processor.internal.read.syntax.Symbols;
import dev.statecraft.processor.internal.source.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Reads a model's fields as parameters. */
final class ParameterReader {
  private final Context context;
  private final Graph graph;
  private int offset;

  ParameterReader(Context context, Graph graph) {
    this.context = context;
    this.graph = graph;
  }

  /** Empty once a fault in its type or shape is reported. */
  Optional<DeclaredParameter> read(VariableElement field) {
    TypeMirror type = Unresolved.throwIfIn(field.asType());
    String name = Symbols.name(field);
    List<ModelAnnotation> priors =
        context.annotations(field).stream()
            .filter(
                annotation ->
                    annotation.name().startsWith("Prior.") || annotation.name().equals("Fixed"))
            .toList();
    boolean whole =
        Symbols.elementKind(type) == TypeKind.INT && context.annotation(field, "Fixed").isPresent();
    if (Symbols.rank(type) > 2 || !(whole || Symbols.elementKind(type) == TypeKind.DOUBLE)) {
      context.report(field, Problem.PARAMETER_TYPE, name, Symbols.describe(type));
      return Optional.empty();
    }
    return Sizes.read(context, field, name, Symbols.rank(type), context.annotation(field, "Size"))
        .map(
            shape -> {
              Optional<ModelAnnotation> ordered = context.annotation(field, "Ordered");
              PriorReader reader = new PriorReader(context, name, shape, whole);
              Optional<Prior> prior = priors.stream().findFirst().flatMap(reader::read);
              ordered.ifPresent(annotation -> reader.checkOrdered(annotation, prior));
              return new DeclaredParameter(
                  field,
                  new ModelScope.Numbers(
                      shape, inputs(name, shape, whole ? Type.INT : Type.DOUBLE)),
                  ordered.isPresent(),
                  context.annotation(field, "PerSeries").isPresent(),
                  prior,
                  priors);
            });
  }

  private List<Expr> inputs(String name, List<Integer> shape, Type type) {
    List<Expr> inputs = new ArrayList<>();
    for (int i = 0; i < shape.stream().reduce(1, (a, b) -> a * b); i++) {
      String index =
          switch (shape.size()) {
            case 0 -> "";
            case 1 -> "[" + (i + 1) + "]";
            default -> "[" + (i / shape.get(1) + 1) + "," + (i % shape.get(1) + 1) + "]";
          };
      inputs.add(graph.input(type, Input.Kind.PARAMETER, offset++, name + index));
    }
    return inputs;
  }
}
