package dev.statecraft.processor.internal.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeSpec;
import dev.statecraft.processor.internal.emit.syntax.Java;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** Writes lists that grow with the model, and so can be more code than one method may hold. */
final class LongLists {
  /**
   * An argument takes about 10 bytes, the JVM allows a method 65,535, and two lists may share it.
   */
  private static final int MOST_ARGUMENTS = 2000;

  private LongLists() {}

  /** The list in place; or, if it is long, put together from methods that the owner is given. */
  static CodeBlock of(TypeSpec.Builder owner, String name, ClassName type, Stream<CodeBlock> code) {
    List<CodeBlock> items = code.toList();
    if (items.stream().mapToLong(LongLists::arguments).sum() <= MOST_ARGUMENTS) {
      return Java.listOf(Java.lines(items.stream()));
    }
    List<CodeBlock> calls = new ArrayList<>();
    for (List<CodeBlock> batch : batches(items)) {
      String method = name + (calls.size() + 1);
      owner.addMethod(
          MethodSpec.methodBuilder(method)
              .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
              .returns(ParameterizedTypeName.get(ClassName.get(List.class), type))
              .addCode("return $L;\n", Java.listOf(Java.lines(batch.stream())))
              .build());
      calls.add(CodeBlock.of("$L()", method));
    }
    return CodeBlock.of(
        "$T.of($L).flatMap($T::stream).toList()",
        Stream.class,
        Java.commas(calls.stream()),
        List.class);
  }

  private static List<List<CodeBlock>> batches(List<CodeBlock> items) {
    List<List<CodeBlock>> batches = new ArrayList<>();
    long room = 0;
    for (CodeBlock item : items) {
      long needed = arguments(item);
      if (needed > room) {
        batches.add(new ArrayList<>());
        room = MOST_ARGUMENTS;
      }
      batches.get(batches.size() - 1).add(item);
      room -= needed;
    }
    return batches;
  }

  /** Roughly, the item and the arguments within it. */
  private static long arguments(CodeBlock item) {
    return 1 + item.toString().chars().filter(c -> c == ',').count();
  }
}
