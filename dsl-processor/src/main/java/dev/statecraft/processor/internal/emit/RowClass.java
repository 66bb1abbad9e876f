package dev.statecraft.processor.internal.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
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

/** Writes the class that holds one row of data, with a typed setter for each column. */
final class RowClass {
  private final GenerationContext generated;
  private final ClassName row;
  private final String cells;
  private final String value;
  private final String given;

  RowClass(GenerationContext generated) {
    this.generated = generated;
    this.row = generated.row;
    Names names = generated.names.inner(generated.series);
    this.cells = names.variable("cells");
    this.value = names.variable("value");
    this.given = names.variable("row");
  }

  /** The function from a row to its cells. */
  CodeBlock reader() {
    return CodeBlock.of("($T $L) -> $L.$L", row, given, given, cells);
  }

  /** A row in which nothing is set. */
  CodeBlock blank() {
    return CodeBlock.of(
        "new $T(new $T($L.structure()))", row, RuntimeTypes.UNCHECKED_ROW, generated.constant);
  }

  TypeSpec write() {
    TypeSpec.Builder type =
        TypeSpec.classBuilder(row)
            .addJavadoc(
                """
                One row of data. It is immutable: each setter returns a new row. An observation
                that is not set, or is set to null, is missing.
                """)
            .addModifiers(Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
            .addField(RuntimeTypes.UNCHECKED_ROW, cells, Modifier.PRIVATE, Modifier.FINAL)
            .addMethod(
                MethodSpec.constructorBuilder()
                    .addModifiers(Modifier.PRIVATE)
                    .addParameter(RuntimeTypes.UNCHECKED_ROW, cells)
                    .addStatement("this.$1L = $1L", cells)
                    .build());
    List<Shape.Named> columns = generated.model.variables().columns();
    List<String> setters = SetterNames.of(columns);
    for (int index = 0; index < columns.size(); index++) {
      Shape shape = columns.get(index).shape();
      String name = setters.get(index);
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
            .addJavadoc("This row with the column $L set.\n", Java.javadoc(column.name()))
            .returns(row)
            .addParameter(type, value)
            .addStatement("$1T $2L = new $1T($3L.copy())", row, given, cells)
            .addStatement("$L.$L.$L($L, $L)", given, cells, target, index, value)
            .addStatement("return $L", given);
    boolean visible = column.shape().javaTypes().allMatch(TypeRef::isPublic);
    return (visible ? method.addModifiers(Modifier.PUBLIC) : method).build();
  }
}
