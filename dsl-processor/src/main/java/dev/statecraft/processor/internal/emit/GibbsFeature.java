package dev.statecraft.processor.internal.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeSpec;
import dev.statecraft.processor.internal.analyse.conjugacy.Conditional;
import dev.statecraft.processor.internal.analyse.conjugacy.JointDensity;
import dev.statecraft.processor.internal.analyse.conjugacy.Term;
import dev.statecraft.processor.internal.emit.syntax.Java;
import dev.statecraft.processor.internal.emit.syntax.RuntimeTypes;
import dev.statecraft.processor.internal.ir.Expr;
import dev.statecraft.processor.internal.model.Method;
import dev.statecraft.processor.internal.model.Role;
import dev.statecraft.processor.internal.offer.Findings;
import dev.statecraft.processor.internal.offer.Offer;
import dev.statecraft.processor.internal.plan.Domain;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/**
 * Adds the samplers that update parameters and states in turn, and the code for their conditionals.
 */
final class GibbsFeature implements Feature {
  private static final ClassName TERM = RuntimeTypes.CONDITIONALS.nestedClass("Term");
  private static final ClassName BLOCK = RuntimeTypes.CONDITIONALS.nestedClass("Block");

  /** A block takes under 100 bytes for each element, and the JVM allows a method 65,535. */
  private static final int MOST_ELEMENTS_IN_A_METHOD = 500;

  private final GenerationContext generated;
  private final Findings findings;

  GibbsFeature(GenerationContext generated) {
    this.generated = generated;
    this.findings = generated.findings;
  }

  @Override
  public void addTo(TypeSpec.Builder inference, TypeSpec.Builder compiled) {
    if (findings.applies(Offer.Kind.SAMPLER, "marginal")) {
      inference.addMethod(
          generated.algorithm(
              "marginal",
              generated.of(RuntimeTypes.MARGINAL),
              "Metropolis-Hastings on the exact likelihood.",
              RuntimeTypes.SAMPLERS,
              "marginal"));
    }
    if (findings.applies(Offer.Kind.SAMPLER, "gibbs")) {
      inference.addMethod(
          generated.algorithm(
              "gibbs",
              generated.of(RuntimeTypes.GIBBS),
              "Updates the path and each parameter in turn.",
              RuntimeTypes.SAMPLERS,
              "gibbs"));
    }
    inference.addMethod(
        generated.algorithm(
            "particleGibbs",
            generated.of(RuntimeTypes.PARTICLE_GIBBS),
            "Updates the path by a conditional particle filter, and each parameter in turn.",
            RuntimeTypes.SAMPLERS,
            "particleGibbs"));
    JointDensity joint = findings.jointDensity();
    CodeBlock terms = Java.listOf(Java.lines(joint.terms().stream().map(this::term)));
    CodeBlock blocks = blocks(joint, compiled);
    compiled.addMethod(
        Java.overridePresent("conditionals", RuntimeTypes.CONDITIONALS, Stream.of(terms, blocks)));
  }

  /** The list of all blocks. A long one is put together from several methods. */
  private CodeBlock blocks(JointDensity joint, TypeSpec.Builder compiled) {
    List<CodeBlock> lists =
        batches().stream()
            .map(
                batch ->
                    Java.listOf(Java.lines(batch.stream().map(update -> block(joint, update)))))
            .toList();
    if (lists.size() == 1) {
      return lists.get(0);
    }
    List<CodeBlock> calls = new ArrayList<>();
    for (CodeBlock list : lists) {
      String name = "blocks" + (calls.size() + 1);
      compiled.addMethod(
          MethodSpec.methodBuilder(name)
              .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
              .returns(ParameterizedTypeName.get(ClassName.get(List.class), BLOCK))
              .addCode("return $L;\n", list)
              .build());
      calls.add(CodeBlock.of("$L()", name));
    }
    return CodeBlock.of(
        "$T.of($L).flatMap($T::stream).toList()",
        Stream.class,
        Java.commas(calls.stream()),
        List.class);
  }

  private List<List<Conditional>> batches() {
    List<List<Conditional>> batches = new ArrayList<>(List.of(new ArrayList<>()));
    int elements = 0;
    for (Conditional update : findings.conditionals()) {
      if (elements >= MOST_ELEMENTS_IN_A_METHOD) {
        batches.add(new ArrayList<>());
        elements = 0;
      }
      batches.get(batches.size() - 1).add(update);
      elements += update.elements().size();
    }
    return batches;
  }

  private CodeBlock term(Term term) {
    Method method = term.method();
    Optional<CodeBlock> formula =
        term.logDensity()
            .map(
                density ->
                    generated.formulas.add(
                        method.name() + " density",
                        Domain.of(method.role()),
                        term.checks(),
                        Map.of("log density", density)));
    return CodeBlock.of(
        "new $T($L, $L)",
        TERM,
        generated.model.observations().indexOf(method),
        Java.optional(formula));
  }

  private CodeBlock block(JointDensity joint, Conditional update) {
    Stream<CodeBlock> statistics =
        Stream.of(Role.INITIAL, Role.TRANSITION, Role.OBSERVATION)
            .flatMap(
                role ->
                    update
                        .statistics(joint, role)
                        .map(all -> statistics(update, role.annotation(), Domain.of(role), all))
                        .stream());
    Optional<CodeBlock> prior =
        Optional.of(update.priorStatistics())
            .filter(all -> all.stream().anyMatch(statistic -> !statistic.is(0)))
            .map(all -> statistics(update, "Prior", Domain.INITIAL, all));
    return CodeBlock.of(
        "new $T($L)",
        BLOCK,
        Java.lines(
            Stream.of(
                CodeBlock.of("$S, $L", update.name(), Java.indices(update.elements())),
                CodeBlock.of(
                    "$T.$L, /* power= */ $L",
                    RuntimeTypes.CONDITIONALS.nestedClass("Form"),
                    update.form().name(),
                    Java.literal(update.power())),
                Java.listOf(Java.lines(statistics)),
                Java.optional(prior),
                CodeBlock.of(
                    "/* covered= */ $L, /* rest= */ $L, /* exact= */ $L",
                    Java.listOf(Java.integers(List.copyOf(update.statistics().keySet()))),
                    Java.listOf(Java.integers(update.rest())),
                    update.exact()))));
  }

  private CodeBlock statistics(
      Conditional update, String source, Domain domain, List<Expr> coefficients) {
    List<String> bases = update.basisNames();
    Map<String, Expr> outputs = new LinkedHashMap<>();
    IntStream.range(0, bases.size())
        .forEach(j -> outputs.put("factor of " + bases.get(j), coefficients.get(j)));
    return generated.formulas.add(
        update.elements().get(0) + " " + source + " statistics", domain, List.of(), outputs);
  }
}
