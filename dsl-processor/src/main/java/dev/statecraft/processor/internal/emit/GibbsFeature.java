package dev.statecraft.processor.internal.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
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
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Adds the samplers that update parameters and states in turn, and the code for their conditionals.
 */
final class GibbsFeature implements Feature {
  private static final ClassName TERM = RuntimeTypes.CONDITIONALS.nestedClass("Term");
  private static final ClassName BLOCK = RuntimeTypes.CONDITIONALS.nestedClass("Block");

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
    CodeBlock terms = LongLists.of(compiled, "terms", TERM, joint.terms().stream().map(this::term));
    CodeBlock blocks =
        LongLists.of(
            compiled,
            "blocks",
            BLOCK,
            findings.conditionals().stream().map(update -> block(joint, update)));
    compiled.addMethod(
        Java.overridePresent("conditionals", RuntimeTypes.CONDITIONALS, Stream.of(terms, blocks)));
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
