package dev.statecraft.processor.internal.emit.recursion;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.statecraft.processor.internal.emit.syntax.Java;
import dev.statecraft.processor.internal.emit.syntax.Names;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** One method of {@link FiniteStepsClass}, which holds each state's numbers in locals. */
final class FiniteMethod {
  final MethodSpec.Builder method;
  private final int size;
  private Names names;

  FiniteMethod(Names outer, int size, String name, String formula) {
    this.method = Java.override(name).returns(int.class).addJavadoc("$L\n", formula);
    this.names = outer.inner();
    this.size = size;
  }

  static String element(String array, String base, int offset) {
    return array + "[" + base + (offset == 0 ? "" : " + " + offset) + "]";
  }

  String parameter(Class<?> type, String wanted) {
    return parameter(TypeName.get(type), wanted);
  }

  String parameter(TypeName type, String wanted) {
    String name = names.variable(wanted);
    method.addParameter(type, name);
    return name;
  }

  /** The value is a string or a {@link CodeBlock}. */
  String local(Class<?> type, String wanted, Object value) {
    String name = names.variable(wanted);
    method.addStatement("$T $L = $L", type, name, value);
    return name;
  }

  /** A number for each state. */
  List<String> locals(String wanted, IntFunction<Object> value) {
    return IntStream.range(0, size)
        .mapToObj(k -> local(double.class, wanted + k, value.apply(k)))
        .toList();
  }

  /** An assignment for each state. */
  void assign(IntFunction<String> target, IntFunction<Object> value) {
    for (int k = 0; k < size; k++) {
      method.addStatement("$L = $L", target.apply(k), value.apply(k));
    }
  }

  /** Writes a block whose names are free again after it. */
  void scoped(Runnable block) {
    Names outer = names;
    names = outer.inner();
    block.run();
    names = outer;
  }

  /** Opens the loop over the steps, and returns its counter. */
  String loopUp(String from, String to) {
    String t = local(int.class, "t", from);
    method.beginControlFlow("for (; $L < $L; $L++)", t, to, t);
    return t;
  }

  String loopDown(String from, String downTo) {
    String t = local(int.class, "t", from);
    method.beginControlFlow("for (; $L >= $L; $L--)", t, downTo, t);
    return t;
  }

  /** Leaves a step to the runtime unless a condition holds, which NaN must fail. */
  void require(Object condition, String exit) {
    method.beginControlFlow("if (!($L))", condition).addStatement("$L", exit).endControlFlow();
  }

  MethodSpec returning(String t) {
    return method.addStatement("return $L", t).build();
  }
}
