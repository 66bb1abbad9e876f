package dev.statecraft.processor.internal.explain;

import static java.util.stream.Collectors.joining;

import dev.statecraft.processor.internal.analyse.gaussian.GaussianState;
import dev.statecraft.processor.internal.model.Body;
import dev.statecraft.processor.internal.model.Method;
import dev.statecraft.processor.internal.model.MethodArgument;
import dev.statecraft.processor.internal.model.Model;
import dev.statecraft.processor.internal.model.Role;
import dev.statecraft.processor.internal.model.Shape;
import dev.statecraft.processor.internal.offer.Findings;
import dev.statecraft.processor.internal.offer.Offer;
import dev.statecraft.processor.internal.plan.Program;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The account of a model that {@code explain} prints, and that is its generated class's Javadoc.
 */
public final class Explanation {
  private static final Pattern UNPRINTABLE =
      Pattern.compile("[\\p{Cc}\\p{Cs}\\p{Cn}\\p{Zl}\\p{Zp}]");

  private final Findings findings;
  private final Model model;
  private final List<String> lines = new ArrayList<>();

  private Explanation(Findings findings) {
    this.findings = findings;
    this.model = findings.model;
  }

  public static List<String> of(Findings findings) {
    return new Explanation(findings).write();
  }

  private List<String> write() {
    lines.add(model.javaType().simpleName());
    section(
        "Model",
        Stream.of(Role.INITIAL, Role.TRANSITION, Role.OBSERVATION, Role.PROPOSAL, Role.LOOKAHEAD)
            .flatMap(role -> model.methods(role).stream())
            .flatMap(method -> new Equations(model, method).lines().stream())
            .toList());
    section("Parameters", ParameterTable.lines(model));
    section("Structure", structure());
    for (Offer.Kind kind : Offer.Kind.values()) {
      section(heading(kind), offers(kind));
    }
    section(
        "Updates for gibbs, each given the path and the other parameters",
        findings.conditionals().stream()
            .flatMap(
                update ->
                    new ConditionalText(model, findings.jointDensity(), update).lines().stream())
            .toList());
    if (findings.applies(Offer.Kind.PARAMETERISATION, "centred")) {
      section(
          "Other forms for gibbs, in which the path moves with the parameter",
          new FormText(model, findings.forms().fact().orElseThrow()).lines());
    }
    return lines.stream().map(Explanation::printable).toList();
  }

  /** A column's name is the user's text, which must not break a line or steer a terminal. */
  private static String printable(String line) {
    return UNPRINTABLE
        .matcher(line)
        .replaceAll(found -> "<U+%04X>".formatted(found.group().codePointAt(0)));
  }

  private void section(String heading, List<String> body) {
    if (!body.isEmpty()) {
      lines.addAll(List.of("", heading));
      body.forEach(line -> lines.add("  " + line));
    }
  }

  private List<String> structure() {
    TextTable table = new TextTable();
    table.add("state", describe(model.variables().state(), model.variables().stateName()));
    table.add(
        "data",
        model.variables().columns().stream()
            .map(column -> describe(column.shape(), column.name()))
            .collect(joining(", ")));
    table.add("time", time());
    if (model.parameters().stream().anyMatch(parameter -> !parameter.shape().isEmpty())
        || model.variables().components().stream().anyMatch(part -> part.name().endsWith("]"))) {
      table.add("arrays", "indexed from 1 here, as in results, and from 0 in Java");
    }
    findings.finiteState.fact().ifPresent(finite -> table.add("finite", finite.describe()));
    findings.gaussianState.fact().ifPresent(state -> table.add("form", gaussian(state)));
    for (Method method : model.methods()) {
      if (method.role() != Role.PRIOR) {
        table.add(
            method.name() + "()",
            Program.of(model, method)
                .obstacle()
                .map(
                    obstacle ->
                        "called as written, once for each particle (" + obstacle.describe() + ")")
                .orElse("compiled to array code"));
      } else if (method.body() instanceof Body.Opaque opaque) {
        table.add(method.name() + "()", "called as written (" + opaque.obstacle().describe() + ")");
      }
    }
    table.add(
        "pmmh", "runs on the " + findings.preferredFilter() + " filter, unless told otherwise");
    return table.lines();
  }

  private String gaussian(GaussianState state) {
    return (findings.linearGaussian.fact().isPresent()
            ? "the state and the observations are"
            : "the state alone is")
        + " linear and Gaussian"
        + state
            .withDensity()
            .obstacle()
            .map(obstacle -> ", with singular noise (" + obstacle.describe() + ")")
            .orElse("");
  }

  private String time() {
    String source =
        model.timeColumn().isEmpty()
            ? "rows count from 1"
            : "from the column "
                + model.variables().columns().get(model.timeColumn().getAsInt()).name();
    return source
        + "; the transition runs "
        + (model.transition().takes(MethodArgument.Kind.ELAPSED)
            ? "once between rows"
            : "once for each unit");
  }

  private static String describe(Shape shape, String name) {
    if (shape instanceof Shape.Composite composite) {
      return name
          + " ("
          + composite.fields().stream()
              .map(field -> describe(field.shape(), field.name()))
              .collect(joining(", "))
          + ")";
    }
    if (shape instanceof Shape.Vector vector) {
      return name + ": double[" + vector.length() + "]";
    }
    return name
        + ": "
        + (shape instanceof Shape.Enumeration enumeration
            ? enumeration.javaType().simpleName()
                + " {"
                + IndexedNotation.abbreviate(enumeration.levels())
                + "}"
            : ((Shape.Primitive) shape).type().name().toLowerCase(Locale.ROOT));
  }

  private static String heading(Offer.Kind kind) {
    return switch (kind) {
      case FILTER -> "Filters (--filter)";
      case SAMPLER -> "Samplers (--method)";
      case STATES -> "State updates for gibbs (--states)";
      case PARAMETERISATION -> "Parameterisations for gibbs (--parameterisation)";
      case PATHS -> "Path updates for particle-gibbs (--paths)";
    };
  }

  private List<String> offers(Offer.Kind kind) {
    List<Offer> offers = findings.offers().stream().filter(offer -> offer.kind() == kind).toList();
    Optional<Offer> auto = offers.stream().filter(Offer::applies).findFirst();
    TextTable table = new TextTable();
    if (auto.isPresent()) {
      offers.forEach(offer -> table.add(offer.name(), verdict(offer, offer.equals(auto.get()))));
    }
    return table.lines();
  }

  private static String verdict(Offer offer, boolean first) {
    if (!offer.applies()) {
      return "no: " + offer.refusal();
    }
    if (first) {
      return "applies, and auto takes it"
          + (offer.piloted() ? " unless a pilot finds a cheaper sampler or filter" : "");
    }
    return offer.piloted() ? "applies, and auto's pilot may take it" : "applies";
  }
}
