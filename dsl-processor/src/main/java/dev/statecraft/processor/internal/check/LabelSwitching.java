package dev.statecraft.processor.internal.check;

import static java.util.Objects.requireNonNull;

import dev.statecraft.processor.internal.family.Families;
import dev.statecraft.processor.internal.ir.Expr;
import dev.statecraft.processor.internal.ir.Input;
import dev.statecraft.processor.internal.ir.Op;
import dev.statecraft.processor.internal.ir.Walk;
import dev.statecraft.processor.internal.model.Body;
import dev.statecraft.processor.internal.model.Method;
import dev.statecraft.processor.internal.model.Model;
import dev.statecraft.processor.internal.model.Parameter;
import dev.statecraft.processor.internal.model.Prior;
import dev.statecraft.processor.internal.model.ReturnKind;
import dev.statecraft.processor.internal.source.Problem;
import dev.statecraft.processor.internal.source.Reporter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Warns of regimes that the model treats alike, so that the posterior has one mode for each naming
 * of them.
 */
record LabelSwitching(Model model, Reporter reporter) {
  void run() {
    List<Expr> start = probabilities(model.initial());
    List<Expr> move = probabilities(model.transition());
    if (start.size() < 2
        || start.size() != move.size()
        || model.parameters().stream().anyMatch(Parameter::ordered)
        || model.observations().stream().anyMatch(method -> method.understood().isEmpty())) {
      return;
    }
    List<Expr> emissions =
        model.observations().stream()
            .flatMap(
                method -> method.understood().orElseThrow().law().orElseThrow().operands().stream())
            .toList();
    Set<List<List<Integer>>> signatures = new HashSet<>();
    Map<Object, Integer> forms = new HashMap<>();
    for (int regime = 0; regime < start.size(); regime++) {
      List<Integer> leaving = new ArrayList<>(forms(inRegime(move, regime), forms));
      Integer staying = leaving.remove(regime);
      Collections.sort(leaving);
      signatures.add(
          List.of(
              forms(List.of(start.get(regime)), forms),
              List.of(staying),
              leaving,
              forms(inRegime(emissions, regime), forms)));
    }

    if (signatures.size() == 1) {
      model.parameters().stream()
          .filter(
              parameter -> !parameter.isFixed() && parameter.shape().equals(List.of(start.size())))
          .filter(parameter -> isReadByRegime(parameter, emissions))
          .findFirst()
          .ifPresent(
              parameter ->
                  reporter.report(
                      parameter.position(),
                      Problem.LABEL_SWITCHING,
                      start.size(),
                      parameter.name()));
    }
  }

  /** Whether each regime reads its own element, and no other. */
  private boolean isReadByRegime(Parameter parameter, List<Expr> emissions) {
    List<Expr> elements = parameter.elements();
    return IntStream.range(0, elements.size())
        .allMatch(
            regime ->
                Walk.find(inRegime(emissions, regime), elements::contains)
                    .equals(List.of(elements.get(regime))));
  }

  /** The probabilities of the categorical draw that a method returns; otherwise none. */
  private static List<Expr> probabilities(Method method) {
    return method
        .understood()
        .map(Body.Understood::values)
        .filter(values -> values.size() == 1)
        .map(values -> values.get(0))
        .filter(value -> value.op() == Op.DRAW && Families.of(value) == Families.CATEGORICAL)
        .map(Families::arguments)
        .orElse(List.of());
  }

  private List<Expr> inRegime(List<Expr> exprs, int regime) {
    return Walk.substitute(
        exprs, Map.of(model.variables().stateInputs().get(0), model.graph().integer(regime)));
  }

  /** Numbers expressions so that two are equal if they differ only in elements with one prior. */
  private List<Integer> forms(List<Expr> roots, Map<Object, Integer> numbers) {
    Map<Expr, Integer> forms =
        Walk.fold(
            roots,
            (expr, operands) -> {
              Object form =
                  expr.op() == Op.STATIONARY
                      ? Op.STATIONARY
                      : List.of(
                          expr.op(),
                          expr.isInput(Input.Kind.PARAMETER) ? priorOf(expr) : expr.detail(),
                          operands);
              return numbers.computeIfAbsent(form, key -> numbers.size());
            });
    return roots.stream().map(root -> requireNonNull(forms.get(root))).toList();
  }

  private Object priorOf(Expr element) {
    for (Parameter parameter : model.parameters()) {
      int index = parameter.elements().indexOf(element);
      if (index >= 0 && parameter.prior() instanceof Prior.Standard standard) {
        return List.of(parameter.name(), standard.argumentsAt(index));
      }
      if (index >= 0
          && parameter.prior() instanceof Prior.Computed computed
          && computed.method().returns() == ReturnKind.CONTINUOUS) {
        return parameter.name();
      }
    }
    return element;
  }
}
