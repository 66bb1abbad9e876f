package dev.statecraft.processor.internal.emit.syntax;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.statecraft.processor.internal.ir.Expr;
import dev.statecraft.processor.internal.ir.Input;
import dev.statecraft.processor.internal.ir.Type;
import dev.statecraft.processor.internal.model.Shape;
import dev.statecraft.processor.internal.model.TypeRef;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** Types, literals and comments as Java writes them. */
public final class Java {
  private Java() {}

  public static ClassName type(TypeRef type) {
    return ClassName.get(
        type.packageName(),
        type.names().get(0),
        type.names().stream().skip(1).toArray(String[]::new));
  }

  public static TypeName type(Type type) {
    return switch (type) {
      case BOOLEAN -> TypeName.BOOLEAN;
      case INT -> TypeName.INT;
      case LONG -> TypeName.LONG;
      case DOUBLE -> TypeName.DOUBLE;
      case VOID -> TypeName.VOID;
    };
  }

  public static TypeName type(Shape shape) {
    if (shape instanceof Shape.Primitive primitive) {
      return type(primitive.type());
    }
    return shape instanceof Shape.Vector
        ? ArrayTypeName.of(double.class)
        : type(shape.javaTypes().findFirst().orElseThrow());
  }

  public static CodeBlock literal(double value) {
    if (Double.isFinite(value)) {
      return CodeBlock.of("$L", Double.toString(value));
    }
    return CodeBlock.of(
        "$T.$L",
        Double.class,
        Double.isNaN(value) ? "NaN" : value > 0 ? "POSITIVE_INFINITY" : "NEGATIVE_INFINITY");
  }

  public static CodeBlock literal(Expr constant) {
    return switch (constant.type()) {
      case DOUBLE -> literal(constant.number().doubleValue());
      case BOOLEAN -> CodeBlock.of("$L", constant.isTrue());
      default -> CodeBlock.of("$L$L", constant.number(), constant.type() == Type.LONG ? "L" : "");
    };
  }

  /** Arguments, on one line where they fit. */
  public static CodeBlock commas(Stream<CodeBlock> items) {
    return items.collect(CodeBlock.joining(",$W"));
  }

  /** Arguments, each on a line of its own. */
  public static CodeBlock lines(Stream<CodeBlock> items) {
    List<CodeBlock> all = items.toList();
    return all.isEmpty()
        ? CodeBlock.of("")
        : CodeBlock.of("$>$>\n$L$<$<", CodeBlock.join(all, ",\n"));
  }

  public static CodeBlock listOf(CodeBlock items) {
    return CodeBlock.of("$T.of($L)", List.class, items);
  }

  public static CodeBlock integers(List<Integer> values) {
    return commas(values.stream().map(value -> CodeBlock.of("$L", value)));
  }

  /** A list of the places of some inputs, such as numbers among the parameters. */
  public static CodeBlock indices(Collection<Expr> inputs) {
    return listOf(
        integers(inputs.stream().map(input -> ((Input) input.detail()).index()).toList()));
  }

  /** A number of the step, as a variable of a type holds it. */
  public static CodeBlock fromDouble(Type type, CodeBlock number) {
    return switch (type) {
      case INT -> CodeBlock.of("(int) $L", number);
      case BOOLEAN -> CodeBlock.of("$L != 0", number);
      default -> number;
    };
  }

  /** Text that stays text inside a Javadoc comment, whatever the file's encoding. */
  public static String javadoc(String text) {
    StringBuilder safe = new StringBuilder();
    int previous = ' ';
    for (int c : text.codePoints().toArray()) {
      if (Character.isISOControl(c)
          || !Character.isDefined(c)
          || Character.getType(c) == Character.SURROGATE) {
        safe.append(' ');
      } else if (c == '<' || c == '>' || c == '&') {
        safe.append(c == '<' ? "&lt;" : c == '>' ? "&gt;" : "&amp;");
      } else if (c > '~' || c == '@' || c == '\\' || (c == '/' && previous == '*')) {
        safe.append("&#").append(c).append(';');
      } else {
        safe.append((char) c);
      }
      previous = c;
    }
    return safe.toString();
  }

  public static MethodSpec.Builder override(String name) {
    return MethodSpec.methodBuilder(name)
        .addAnnotation(Override.class)
        .addModifiers(Modifier.PUBLIC);
  }

  public static CodeBlock optional(Optional<CodeBlock> value) {
    return value
        .map(code -> CodeBlock.of("$T.of($L)", Optional.class, code))
        .orElse(CodeBlock.of("$T.empty()", Optional.class));
  }

  public static CodeBlock optional(OptionalInt value) {
    return value.isPresent()
        ? CodeBlock.of("$T.of($L)", OptionalInt.class, value.getAsInt())
        : CodeBlock.of("$T.empty()", OptionalInt.class);
  }

  /** An override that returns an {@code Optional} of a new instance. */
  public static MethodSpec overridePresent(
      String name, ClassName type, Stream<CodeBlock> arguments) {
    return override(name)
        .returns(ParameterizedTypeName.get(ClassName.get(Optional.class), type))
        .addCode("return $T.of(new $T($L));\n", Optional.class, type, lines(arguments))
        .build();
  }

  /** Lines of Javadoc that keep their layout. */
  public static CodeBlock preformatted(Stream<String> lines) {
    CodeBlock.Builder text = CodeBlock.builder().add("<pre>\n");
    lines.forEach(line -> text.add("$L\n", javadoc(line)));
    return text.add("</pre>\n").build();
  }
}
