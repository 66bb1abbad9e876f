package dev.statecraft.processor.internal.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeSpec;
import dev.statecraft.processor.internal.analyse.finite.Emissions;
import dev.statecraft.processor.internal.analyse.finite.FiniteState;
import dev.statecraft.processor.internal.emit.recursion.FiniteStepsClass;
import dev.statecraft.processor.internal.emit.syntax.Java;
import dev.statecraft.processor.internal.emit.syntax.RuntimeTypes;
import dev.statecraft.processor.internal.ir.Expr;
import dev.statecraft.processor.internal.plan.Domain;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Describes a finite state to the runtime, and adds {@code forward()}. */
final class FiniteFeature implements Feature {
  private final GenerationContext generated;
  private final FiniteState finite;

  FiniteFeature(GenerationContext generated, FiniteState finite) {
    this.generated = generated;
    this.finite = finite;
  }

  @Override
  public void addTo(TypeSpec.Builder inference, TypeSpec.Builder compiled) {
    List<List<Integer>> successors =
        finite.transitions().stream().map(FiniteFeature::successors).toList();
    Optional<CodeBlock> unrolled = Optional.empty();
    if (FiniteStepsClass.suits(successors)) {
      ClassName name = generated.nested("Recursions");
      inference.addType(new FiniteStepsClass(generated.names, successors).write(name));
      unrolled = Optional.of(CodeBlock.of("new $T()", name));
    }
    Stream<CodeBlock> arguments =
        Stream.of(
            table(finite.states()),
            table(successors),
            initial(),
            moves(successors),
            Java.optional(Emissions.logDensities(generated.model, finite).map(this::emissions)),
            Java.optional(Emissions.soleColumn(generated.model)),
            Java.optional(unrolled));
    compiled.addMethod(Java.overridePresent("finiteChain", RuntimeTypes.FINITE_CHAIN, arguments));
    inference.addMethod(
        generated.algorithm(
            "forward",
            generated.of(RuntimeTypes.FORWARD_FILTER),
            "The exact filter, smoother and paths of the " + finite.size() + " states.",
            RuntimeTypes.FILTERS,
            "forward"));
  }

  /** A state from which the transition always fails needs one move, to hold the NaN. */
  private static List<Integer> successors(FiniteState.Row row) {
    return row.support().isEmpty() ? List.of(0) : row.support();
  }

  private CodeBlock initial() {
    Map<String, Expr> outputs = new LinkedHashMap<>();
    for (int k = 0; k < finite.size(); k++) {
      outputs.put("start in " + k, finite.initial().probabilities().get(k));
    }
    return generated.formulas.add(
        "initial probabilities", Domain.INITIAL, List.of(finite.initial().valid()), outputs);
  }

  private CodeBlock moves(List<List<Integer>> successors) {
    Map<String, Expr> outputs = new LinkedHashMap<>();
    for (int from = 0; from < finite.size(); from++) {
      FiniteState.Row row = finite.transitions().get(from);
      for (int to : successors.get(from)) {
        Expr p = row.probabilities().get(to);
        outputs.put(
            "move " + from + " to " + to,
            to == successors.get(from).get(0) ? row.valid().select(p, p.real(Double.NaN)) : p);
      }
    }
    return generated.formulas.add("transition probabilities", Domain.MOVES, List.of(), outputs);
  }

  private CodeBlock emissions(List<Expr> logDensities) {
    Map<String, Expr> outputs = new LinkedHashMap<>();
    logDensities.forEach(density -> outputs.put("log density in " + outputs.size(), density));
    return generated.formulas.add("emission densities", Domain.ROWS, List.of(), outputs);
  }

  private static CodeBlock table(List<List<Integer>> rows) {
    return Java.listOf(Java.commas(rows.stream().map(row -> Java.listOf(Java.integers(row)))));
  }
}
