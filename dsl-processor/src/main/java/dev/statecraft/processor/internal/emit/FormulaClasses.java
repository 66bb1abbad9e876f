package dev.statecraft.processor.internal.emit;

import static java.util.stream.Collectors.joining;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeSpec;
import dev.statecraft.processor.internal.emit.kernel.KernelSignature;
import dev.statecraft.processor.internal.emit.kernel.KernelWriter;
import dev.statecraft.processor.internal.emit.syntax.Java;
import dev.statecraft.processor.internal.emit.syntax.Names;
import dev.statecraft.processor.internal.emit.syntax.RuntimeTypes;
import dev.statecraft.processor.internal.ir.Expr;
import dev.statecraft.processor.internal.ir.Input;
import dev.statecraft.processor.internal.ir.Stage;
import dev.statecraft.processor.internal.ir.Walk;
import dev.statecraft.processor.internal.plan.AlongTime;
import dev.statecraft.processor.internal.plan.DataTerms;
import dev.statecraft.processor.internal.plan.Domain;
import dev.statecraft.processor.internal.plan.Program;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Writes the classes that evaluate expressions along time. */
final class FormulaClasses {
  private static final int MOST_LINES_SHOWN = 24;

  private record Key(Domain domain, Program program) {}

  private final GenerationContext generated;
  private final List<TypeSpec> classes = new ArrayList<>();
  private final Map<Key, CodeBlock> written = new HashMap<>();

  FormulaClasses(GenerationContext generated) {
    this.generated = generated;
  }

  List<TypeSpec> classes() {
    return List.copyOf(classes);
  }

  /**
   * Writes a formula, unless it was written before, and returns the code for its {@code Spec}.
   *
   * @param checks checks or conditions; where one fails, the first output is NaN
   * @param outputs by what the comment calls them, in order; none may hold a draw or a loop
   */
  CodeBlock add(String title, Domain domain, List<Expr> checks, Map<String, Expr> outputs) {
    List<Expr> reals = AlongTime.checked(checks, List.copyOf(outputs.values()));
    List<Expr> terms = domain == Domain.INITIAL ? List.of() : DataTerms.largest(reals);
    CodeBlock spec =
        spec(
            title,
            domain,
            AlongTime.of(generated.model.variables(), domain, reals, terms),
            outputs);
    if (terms.isEmpty()) {
      return spec;
    }
    Map<String, Expr> named = new LinkedHashMap<>();
    terms.forEach(term -> named.put("term " + (named.size() + 1), term));
    Program preparation = AlongTime.of(generated.model.variables(), domain, terms, List.of());
    return CodeBlock.of(
        "$L$Z.after($L)", spec, spec(title + " data terms", domain, preparation, named));
  }

  private CodeBlock spec(String title, Domain domain, Program program, Map<String, Expr> outputs) {
    return written.computeIfAbsent(
        new Key(domain, program), key -> write(title, domain, program, outputs));
  }

  private CodeBlock write(String title, Domain domain, Program program, Map<String, Expr> outputs) {
    ClassName name = generated.nested(title);
    Stream<String> shown =
        outputs.entrySet().stream()
            .filter(output -> !output.getValue().is(0))
            .limit(MOST_LINES_SHOWN)
            .map(output -> output.getKey() + " = " + output.getValue());
    CodeBlock javadoc =
        CodeBlock.of("$L.\n\n$L", Java.javadoc(Names.capitalise(title)), Java.preformatted(shown));
    classes.add(
        new KernelWriter(
                program,
                KernelSignature.formula(List.copyOf(outputs.keySet())),
                name,
                generated.names)
            .write(javadoc).toBuilder().addSuperinterface(RuntimeTypes.FORMULA).build());
    List<Integer> inputs =
        Walk.find(program.outputs(), expr -> expr.isInput(Input.Kind.STATE)).stream()
            .map(expr -> ((Input) expr.detail()).index())
            .distinct()
            .sorted()
            .toList();
    String varying =
        program.outputs().stream()
            .map(output -> Stage.PARAMETERS.isBefore(output.stage()) ? "v" : ".")
            .collect(joining());
    return CodeBlock.of(
        "$T.of($T.$L, $L,$W$S, $T::new)",
        RuntimeTypes.FORMULA.nestedClass("Spec"),
        RuntimeTypes.FORMULA.nestedClass("Domain"),
        domain.name(),
        Java.listOf(Java.integers(inputs)),
        varying,
        name);
  }
}
