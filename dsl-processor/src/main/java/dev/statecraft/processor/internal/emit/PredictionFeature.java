package dev.statecraft.processor.internal.emit;

import static dev.statecraft.processor.internal.emit.GenerationContext.method;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.statecraft.processor.internal.emit.syntax.Java;
import dev.statecraft.processor.internal.emit.syntax.Names;
import dev.statecraft.processor.internal.emit.syntax.RuntimeTypes;
import dev.statecraft.processor.internal.model.Shape;
import dev.statecraft.processor.internal.model.TypeRef;
import java.time.LocalDate;
import java.util.List;
import java.util.OptionalInt;
import javax.lang.model.element.Modifier;

/** Gives every model a typed row, and the predictors and online filters that take it. */
final class PredictionFeature implements Feature {
  private final GenerationContext generated;
  private final ClassName row;
  private final Names names;
  private final String cells;
  private final String value;
  private final String parameters;

  /** The function from a row to its cells. */
  private final CodeBlock reader;

  PredictionFeature(GenerationContext generated) {
    this.generated = generated;
    this.row = generated.nested("Row");
    this.names = generated.names.inner(generated.series);
    this.cells = names.variable("cells");
    this.value = names.variable("value");
    this.parameters = names.variable("parameters");
    String given = names.variable("row");
    this.reader = CodeBlock.of("($T $L) -> $L.$L", row, given, given, cells);
  }

  @Override
  public void addTo(TypeSpec.Builder inference, TypeSpec.Builder compiled) {
    inference
        .addMethods(predictors())
        .addMethods(onlineFilters())
        .addMethod(
            method("row", row, "Starts a row for an online filter or a forecast.")
                .addModifiers(Modifier.STATIC)
                .addStatement("return new $T()", row)
                .build())
        .addType(rowClass());
  }

  private List<MethodSpec> predictors() {
    TypeName forecaster = ParameterizedTypeName.get(RuntimeTypes.FORECASTER, row);
    String posterior = names.variable("posterior");
    String draws = names.variable("draws");
    String call = "return $T.$L($L, $L, $L, $L)";
    return List.of(
        method("forecaster", forecaster, "Filters, forecasts and scores at fixed parameters.")
            .addParameter(generated.modelType, parameters)
            .addStatement(
                call,
                RuntimeTypes.FORECASTERS,
                "at",
                generated.constant,
                generated.series,
                parameters,
                reader)
            .build(),
        method(
                "forecaster",
                forecaster,
                "Filters, forecasts and scores over draws of equal weight.")
            .addParameter(generated.of(ClassName.get(List.class)), draws)
            .addStatement(
                call,
                RuntimeTypes.FORECASTERS,
                "over",
                generated.constant,
                generated.series,
                draws,
                reader)
            .build(),
        method("forecaster", forecaster, "Filters, forecasts and scores over a posterior.")
            .addParameter(generated.of(RuntimeTypes.POSTERIOR), posterior)
            .addStatement("return forecaster($L.draws())", posterior)
            .build());
  }

  private List<MethodSpec> onlineFilters() {
    TypeName filter = ParameterizedTypeName.get(RuntimeTypes.ONLINE_FILTER, row);
    String particles = names.variable("particles");
    String seed = names.variable("seed");
    String saved = names.variable("saved");
    CodeBlock fresh =
        CodeBlock.of(
            "$T.at($L, $L, $L)", RuntimeTypes.FORECASTERS, generated.constant, parameters, reader);
    return List.of(
        method("online", filter, "A filter that takes one row at a time, and has taken none.")
            .addModifiers(Modifier.STATIC)
            .addParameter(generated.modelType, parameters)
            .addStatement("return $L.online()", fresh)
            .build(),
        method("online", filter, "The same, with a seed and the particles to use if it needs any.")
            .addModifiers(Modifier.STATIC)
            .addParameter(generated.modelType, parameters)
            .addParameter(int.class, particles)
            .addParameter(long.class, seed)
            .addStatement("return $L.particles($L).seed($L).online()", fresh, particles, seed)
            .build(),
        method("restore", filter, "The online filter that saved these bytes.")
            .addModifiers(Modifier.STATIC)
            .addParameter(byte[].class, saved)
            .addStatement(
                "return $T.restore($L, $L, $L)",
                RuntimeTypes.FORECASTERS,
                generated.constant,
                saved,
                reader)
            .build());
  }

  private TypeSpec rowClass() {
    TypeSpec.Builder type =
        TypeSpec.classBuilder(row)
            .addJavadoc(
                "One row of data. A column that is not set, or is set to null, is missing.\n")
            .addModifiers(Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
            .addField(
                FieldSpec.builder(
                        RuntimeTypes.UNCHECKED_ROW, cells, Modifier.PRIVATE, Modifier.FINAL)
                    .initializer(
                        "new $T($L.structure())", RuntimeTypes.UNCHECKED_ROW, generated.constant)
                    .build())
            .addMethod(MethodSpec.constructorBuilder().addModifiers(Modifier.PRIVATE).build());
    Names setters = DataClass.setterNames();
    List<Shape.Named> columns = generated.model.variables().columns();
    for (int index = 0; index < columns.size(); index++) {
      Shape shape = columns.get(index).shape();
      String name = setters.exact(columns.get(index).name());
      TypeName plain = Java.type(shape);
      if (shape instanceof Shape.Enumeration) {
        type.addMethod(setter(name, index, plain, "constant"));
      } else if (shape.equals(Shape.Primitive.BOOLEAN)) {
        type.addMethod(setter(name, index, plain, "truth"));
      } else if (generated.model.timeColumn().equals(OptionalInt.of(index))) {
        type.addMethod(setter(name, index, plain, "number"))
            .addMethod(setter(name, index, ClassName.get(LocalDate.class), "date"));
      } else {
        type.addMethod(setter(name, index, plain, "number"))
            .addMethod(setter(name, index, plain.box(), "number"));
      }
    }
    return type.build();
  }

  private MethodSpec setter(String name, int index, TypeName type, String target) {
    Shape.Named column = generated.model.variables().columns().get(index);
    MethodSpec.Builder method =
        MethodSpec.methodBuilder(name)
            .addJavadoc("Sets the column $L.\n", Java.javadoc(column.name()))
            .returns(row)
            .addParameter(type, value)
            .addStatement("$L.$L($L, $L)", cells, target, index, value)
            .addStatement("return this");
    boolean visible = column.shape().javaTypes().allMatch(TypeRef::isPublic);
    return (visible ? method.addModifiers(Modifier.PUBLIC) : method).build();
  }
}
