package dev.statecraft.processor.internal.explain;

import static java.util.stream.Collectors.joining;

import dev.statecraft.processor.internal.family.Families;
import dev.statecraft.processor.internal.ir.Interval;
import dev.statecraft.processor.internal.ir.Notation;
import dev.statecraft.processor.internal.model.Body;
import dev.statecraft.processor.internal.model.Law;
import dev.statecraft.processor.internal.model.Method;
import dev.statecraft.processor.internal.model.Model;
import dev.statecraft.processor.internal.model.Parameter;
import dev.statecraft.processor.internal.model.Prior;
import dev.statecraft.processor.internal.model.PriorFamily;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Lists each parameter's prior, its support, and the scale on which Metropolis steps are taken. */
final class ParameterTable {
  private ParameterTable() {}

  static List<String> lines(Model model) {
    if (model.parameters().isEmpty()) {
      return List.of("none");
    }
    TextTable table = new TextTable();
    table.add("name", "prior", "support", "transform");
    for (Parameter parameter : model.parameters()) {
      String name =
          parameter.name()
              + (parameter.shape().isEmpty() ? "" : parameter.shape().toString().replace(" ", ""))
              + (parameter.perSeries() ? ", for each series" : "");
      if (parameter.prior() instanceof Prior.Fixed fixed) {
        table.add(name, "fixed at " + numbers(fixed.values()));
      } else if (parameter.prior() instanceof Prior.Standard standard) {
        addStandard(table, name, parameter, standard);
      } else {
        addComputed(table, name, parameter, model);
      }
    }
    return table.lines();
  }

  private static void addComputed(TextTable table, String name, Parameter parameter, Model model) {
    Method method = ((Prior.Computed) parameter.prior()).method();
    Equations equations = new Equations(model, method);
    Optional<Law> law = method.understood().flatMap(Body.Understood::law);
    String prior = law.map(equations::describe).orElse(method.name() + "(), as written in Java");
    if (law.orElse(null) instanceof Law.Scalar scalar && scalar.family() == Families.UNIFORM) {
      String bounds = scalar.args().stream().map(equations::write).collect(joining(", ", "(", ")"));
      table.add(
          name, prior, bounds + order(parameter), transform(parameter, List.of(Interval.UNIT)));
    } else if (law.filter(known -> !(known instanceof Law.Branch)).isPresent()) {
      List<Interval> support = List.of(law.get().support());
      table.add(name, prior, support(parameter, support), transform(parameter, support));
    } else {
      table.add(name, prior, "that of its prior" + order(parameter), "by its prior's bounds");
    }
  }

  private static String order(Parameter parameter) {
    return parameter.ordered() ? ", increasing" : "";
  }

  private static void addStandard(
      TextTable table, String name, Parameter parameter, Prior.Standard standard) {
    PriorFamily family = standard.family();
    String arguments =
        IntStream.range(0, family.arguments().size())
            .mapToObj(
                i ->
                    (family == PriorFamily.DIRICHLET
                            ? ""
                            : family.arguments().get(i).name() + " = ")
                        + numbers(standard.arguments().get(i)))
            .collect(joining(", "));
    String prior =
        family.simpleName() + (arguments.isEmpty() ? ", improper" : "(" + arguments + ")");
    if (family == PriorFamily.DIRICHLET) {
      table.add(
          name,
          prior,
          (parameter.shape().size() == 2 ? "each row a simplex" : "simplex") + order(parameter),
          "stick-breaking logits");
    } else {
      List<Interval> supports =
          IntStream.range(0, parameter.elements().size())
              .mapToObj(i -> family.support(standard.argumentsAt(i)))
              .distinct()
              .toList();
      table.add(name, prior, support(parameter, supports), transform(parameter, supports));
    }
  }

  private static String support(Parameter parameter, List<Interval> supports) {
    return supports.stream()
            .map(support -> Interval.open(support.lower(), support.upper()).toString())
            .limit(4)
            .collect(joining(" "))
        + (supports.size() > 4 ? " ..." : "")
        + order(parameter);
  }

  private static String transform(Parameter parameter, List<Interval> supports) {
    Interval support = supports.get(0);
    String own =
        Double.isFinite(support.lower()) && Double.isFinite(support.upper())
            ? "logit"
            : Double.isFinite(support.lower()) ? "log" : "none";
    return !parameter.ordered()
        ? own
        : own.equals("logit")
            ? "logit of each share of the room left"
            : own.equals("log") ? "log, then log of each gap" : "the first, then log of each gap";
  }

  private static String numbers(List<Double> values) {
    String shown =
        values.stream().limit(6).map(Notation::of).collect(joining(", "))
            + (values.size() > 6 ? ", ..." : "");
    return values.size() == 1 ? shown : "[" + shown + "]";
  }
}
