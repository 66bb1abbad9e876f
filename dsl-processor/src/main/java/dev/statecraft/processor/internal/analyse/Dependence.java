package dev.statecraft.processor.internal.analyse;

import dev.statecraft.processor.internal.ir.Expr;
import dev.statecraft.processor.internal.ir.Walk;
import dev.statecraft.processor.internal.model.Method;
import dev.statecraft.processor.internal.model.Model;
import dev.statecraft.processor.internal.model.Parameter;
import dev.statecraft.processor.internal.model.Role;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Which parameters a method reads. */
public final class Dependence {
  private Dependence() {}

  /** Those that its result depends on; or, if it is opaque, those that it mentions. */
  public static Set<String> parameters(Model model, Method method) {
    return method
        .understood()
        .map(body -> parameters(model, body.roots()))
        .orElse(method.footprint().parameters());
  }

  /** Those that surely no method reads but a prior's. A constructor could hand any value on. */
  public static List<String> readOnlyByPriors(Model model) {
    List<Method> others =
        model.methods().stream().filter(method -> method.role() != Role.PRIOR).toList();
    if (model.parameters().stream().anyMatch(Parameter::adjusted)
        || !others.stream().allMatch(method -> method.footprint().complete())) {
      return List.of();
    }
    return model.parameters().stream()
        .map(Parameter::name)
        .filter(
            name ->
                others.stream().noneMatch(method -> method.footprint().parameters().contains(name)))
        .toList();
  }

  /** Those that the expressions depend on, in the order declared. */
  public static Set<String> parameters(Model model, List<Expr> roots) {
    Set<Expr> used = new HashSet<>(Walk.postOrder(roots));
    return model.parameters().stream()
        .filter(parameter -> parameter.elements().stream().anyMatch(used::contains))
        .map(Parameter::name)
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }
}
