package dev.statecraft.processor.internal.emit;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.WildcardTypeName;
import dev.statecraft.processor.internal.emit.syntax.Java;
import dev.statecraft.processor.internal.emit.syntax.Names;
import dev.statecraft.processor.internal.emit.syntax.RuntimeTypes;
import dev.statecraft.processor.internal.model.Shape;
import dev.statecraft.processor.internal.model.TypeRef;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import javax.lang.model.element.Modifier;

/**
 * Writes the class that holds a model's data, and its builder with a typed setter for each column.
 */
final class DataClass {
  private final GenerationContext generated;
  private final List<String> setters;
  private final String series;
  private final String values;

  DataClass(GenerationContext generated) {
    this.generated = generated;
    this.setters = SetterNames.of(generated.model.variables().columns());
    Names names = generated.names.inner();
    this.series = names.variable("series");
    this.values = names.variable("values");
  }

  /** The field of the data that holds its series. */
  String seriesField() {
    return series;
  }

  TypeSpec write() {
    return TypeSpec.classBuilder(generated.data)
        .addJavadoc("Data that were checked against the model. They are immutable.\n")
        .addModifiers(Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
        .addField(RuntimeTypes.SERIES, series, Modifier.PRIVATE, Modifier.FINAL)
        .addMethod(
            MethodSpec.constructorBuilder()
                .addModifiers(Modifier.PRIVATE)
                .addParameter(RuntimeTypes.SERIES, series)
                .addStatement("this.$L = $L", series, series)
                .build())
        .addType(builder())
        .build();
  }

  private TypeSpec builder() {
    TypeSpec.Builder type =
        TypeSpec.classBuilder(generated.builder)
            .addJavadoc(
                "Collects the columns. Each setter copies its input, and changes this builder.\n")
            .addModifiers(Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
            .addField(
                FieldSpec.builder(
                        RuntimeTypes.SERIES.nestedClass("Builder"),
                        series,
                        Modifier.PRIVATE,
                        Modifier.FINAL)
                    .initializer(
                        "$T.builder($L.structure())", RuntimeTypes.SERIES, generated.constant)
                    .build())
            .addMethod(MethodSpec.constructorBuilder().addModifiers(Modifier.PRIVATE).build());
    IntStream.range(0, generated.model.variables().columns().size())
        .forEach(column -> type.addMethods(new Column(column).setters()));
    Names names = generated.names.inner(series);
    String parameters = names.variable("parameters");
    String seed = names.variable("seed");
    return type.addMethod(
            MethodSpec.methodBuilder("build")
                .addJavadoc(
                    "Checks the data, and throws a {@code DataException} if they do not suit the model.\n")
                .addModifiers(Modifier.PUBLIC)
                .returns(generated.data)
                .addStatement("return new $T($L.build())", generated.data, series)
                .build())
        .addMethod(
            MethodSpec.methodBuilder("simulate")
                .addJavadoc(
                    "Draws states and observations at the times and covariates given so far.\n")
                .addModifiers(Modifier.PUBLIC)
                .returns(RuntimeTypes.SIMULATION)
                .addParameter(generated.modelType, parameters)
                .addParameter(long.class, seed)
                .addStatement(
                    "return $T.simulate($L, $L.buildDesign(), $L, $L)",
                    RuntimeTypes.SIMULATIONS,
                    generated.constant,
                    series,
                    parameters,
                    seed)
                .build())
        .addMethod(
            MethodSpec.methodBuilder("predictive")
                .addJavadoc("New series from the prior or a posterior, at the same rows.\n")
                .addModifiers(Modifier.PUBLIC)
                .returns(generated.of(RuntimeTypes.PREDICTIVE))
                .addStatement(
                    "return $T.predictive($L, $L.buildDesign())",
                    RuntimeTypes.SIMULATIONS,
                    generated.constant,
                    series)
                .build())
        .build();
  }

  private final class Column {
    private final int index;
    private final Shape.Named column;
    private final String name;

    Column(int index) {
      this.index = index;
      this.column = generated.model.variables().columns().get(index);
      this.name = setters.get(index);
    }

    List<MethodSpec> setters() {
      Shape shape = column.shape();
      TypeName array = ArrayTypeName.of(Java.type(shape));
      CodeBlock given = CodeBlock.of("$L", values);
      CodeBlock asList = CodeBlock.of("$T.asList($L)", Arrays.class, values);
      List<MethodSpec> methods = new ArrayList<>();
      if (shape instanceof Shape.Enumeration) {
        methods.add(setter(array, "enums", asList, "").varargs().build());
        methods.add(withGaps(Java.type(shape), "enums", given));
      } else if (shape.equals(Shape.Primitive.BOOLEAN)) {
        methods.add(setter(array, "booleans", given, "").varargs().build());
      } else if (shape.equals(Shape.Primitive.INTEGER)) {
        methods.add(setter(array, "integers", given, "").varargs().build());
        methods.add(withGaps(ClassName.get(Integer.class), "numbers", given));
      } else {
        methods.add(setter(array, "reals", given, "").varargs().build());
        methods.add(
            setter(ArrayTypeName.of(int.class), "integers", given, " from whole numbers").build());
        methods.add(withGaps(WildcardTypeName.subtypeOf(Number.class), "numbers", given));
      }
      if (isTime()) {
        methods.add(
            setter(
                    ArrayTypeName.of(LocalDate.class),
                    "dates",
                    asList,
                    " from dates, which count in days")
                .varargs()
                .build());
      }
      return methods;
    }

    private boolean isTime() {
      return generated.model.timeColumn().equals(OptionalInt.of(index));
    }

    private MethodSpec withGaps(TypeName element, String target, CodeBlock argument) {
      return setter(
              ParameterizedTypeName.get(ClassName.get(List.class), element),
              target,
              argument,
              isTime() ? "" : ", in which null is a missing value")
          .build();
    }

    private MethodSpec.Builder setter(
        TypeName type, String target, CodeBlock argument, String remark) {
      MethodSpec.Builder method =
          MethodSpec.methodBuilder(name)
              .addJavadoc("Sets the column $L$L.\n", Java.javadoc(column.name()), remark)
              .returns(generated.builder)
              .addParameter(type, values)
              .addStatement("$L.$L($L, $L)", series, target, index, argument)
              .addStatement("return this");
      return column.shape().javaTypes().allMatch(TypeRef::isPublic)
          ? method.addModifiers(Modifier.PUBLIC)
          : method;
    }
  }
}
