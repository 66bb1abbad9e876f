package dev.statecraft.processor.internal.check;

import dev.statecraft.processor.internal.analyse.Dependence;
import dev.statecraft.processor.internal.analyse.PriorOrder;
import dev.statecraft.processor.internal.model.Method;
import dev.statecraft.processor.internal.model.Model;
import dev.statecraft.processor.internal.model.Parameter;
import dev.statecraft.processor.internal.model.Prior;
import dev.statecraft.processor.internal.source.Problem;
import dev.statecraft.processor.internal.source.Reporter;
import java.util.List;
import java.util.Set;

/** Finds parameters that nothing uses, and priors that read what they may not. */
record ParameterChecks(Model model, Reporter reporter) {
  void run() {
    model.parameters().forEach(this::checkSharing);
    if (model.hasEveryMethod()
        && model.methods().stream().allMatch(method -> method.footprint().complete())) {
      for (Parameter parameter : model.parameters()) {
        if (model.methods().stream()
            .noneMatch(method -> method.footprint().parameters().contains(parameter.name()))) {
          reporter.report(
              parameter.position(),
              parameter.isFixed() ? Problem.UNUSED_CONSTANT : Problem.UNUSED_PARAMETER,
              parameter.name());
        }
      }
    }
    for (List<String> cycle : new PriorOrder(model).cycles()) {
      List<Method> methods =
          model.parameters().stream()
              .filter(parameter -> cycle.contains(parameter.name()))
              .map(parameter -> ((Prior.Computed) parameter.prior()).method())
              .toList();
      // An opaque method may mention a parameter only for its length.
      if (methods.stream().allMatch(method -> method.understood().isPresent())) {
        reporter.report(
            methods.get(0).position(),
            Problem.PRIOR_CYCLE,
            String.join(" reads ", cycle) + " reads " + cycle.get(0));
      }
    }
  }

  private void checkSharing(Parameter parameter) {
    if (parameter.perSeries() && parameter.isFixed()) {
      reporter.report(parameter.position(), Problem.PER_SERIES_CONSTANT, parameter.name());
    } else if (!parameter.perSeries()
        && parameter.prior() instanceof Prior.Computed computed
        && computed.method().understood().isPresent()) {
      Set<String> read = Dependence.parameters(model, computed.method());
      model.parameters().stream()
          .filter(other -> other.perSeries() && read.contains(other.name()))
          .findFirst()
          .ifPresent(
              other ->
                  reporter.report(
                      computed.method().position(),
                      Problem.SHARED_READS_SERIES,
                      parameter.name(),
                      other.name()));
    }
  }
}
