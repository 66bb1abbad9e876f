package dev.statecraft.processor.internal.emit.kernel;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.statecraft.processor.internal.emit.syntax.Java;
import java.util.List;
import javax.lang.model.element.Modifier;

/** Adds a method to a class, in parts if it is too long for the JIT compiler to do well. */
final class MethodSplitter {
  private static final int HEAVIEST_METHOD = 160;

  private final TypeSpec.Builder owner;
  private final String name;
  private final List<ParameterSpec> parameters;
  private boolean split;
  private int parts;

  MethodSplitter(TypeSpec.Builder owner, String name, List<ParameterSpec> parameters) {
    this.owner = owner;
    this.name = name;
    this.parameters = parameters;
  }

  void add(List<Statement> statements) {
    split = Statement.weight(statements) > HEAVIEST_METHOD;
    CodeBlock code = render(statements);
    owner.addMethod(
        MethodSpec.methodBuilder(name)
            .addModifiers(Modifier.PUBLIC)
            .addParameters(parameters)
            .addCode(code)
            .build());
  }

  private CodeBlock render(List<Statement> statements) {
    CodeBlock.Builder code = CodeBlock.builder();
    if (Statement.weight(statements) <= HEAVIEST_METHOD || statements.size() == 1) {
      statements.forEach(statement -> code.add(render(statement)));
      return code.build();
    }
    for (int from = 0, to = 0; from < statements.size(); from = to) {
      int weight = statements.get(to++).weight();
      while (to < statements.size() && weight + statements.get(to).weight() <= HEAVIEST_METHOD) {
        weight += statements.get(to++).weight();
      }
      String part = name + "Part" + ++parts;
      CodeBlock body = render(statements.subList(from, to));
      owner.addMethod(
          MethodSpec.methodBuilder(part)
              .addModifiers(Modifier.PRIVATE)
              .addParameters(parameters)
              .addCode(body)
              .build());
      code.addStatement(
          "$L($L)",
          part,
          Java.commas(parameters.stream().map(parameter -> CodeBlock.of("$N", parameter))));
    }
    return code.build();
  }

  private CodeBlock render(Statement statement) {
    CodeBlock.Builder code = CodeBlock.builder();
    if (statement instanceof Statement.Local local) {
      declare(code, local);
    } else if (statement instanceof Statement.Turns turns) {
      declare(code, new Statement.Local(TypeName.INT, turns.counter(), CodeBlock.of("0")));
      if (turns.head().isEmpty()) {
        code.beginControlFlow("while ($L)", turns.test());
      } else {
        code.beginControlFlow("while (true)").add(render(turns.head()));
        code.beginControlFlow("if (!($L))", turns.test()).addStatement("break").endControlFlow();
      }
      code.add(render(turns.body())).endControlFlow();
    } else {
      code.add(((Statement.Plain) statement).code());
    }
    return code.build();
  }

  private void declare(CodeBlock.Builder code, Statement.Local local) {
    if (split) {
      owner.addField(local.type(), local.name(), Modifier.PRIVATE);
      code.addStatement("$L = $L", local.name(), local.value());
    } else {
      code.addStatement("$T $L = $L", local.type(), local.name(), local.value());
    }
  }
}
