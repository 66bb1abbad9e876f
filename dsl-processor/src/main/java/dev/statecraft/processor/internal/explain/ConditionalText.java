package dev.statecraft.processor.internal.explain;

import dev.statecraft.processor.internal.analyse.conjugacy.Conditional;
import dev.statecraft.processor.internal.analyse.conjugacy.JointDensity;
import dev.statecraft.processor.internal.ir.Algebra;
import dev.statecraft.processor.internal.ir.Expr;
import dev.statecraft.processor.internal.ir.Notation;
import dev.statecraft.processor.internal.model.Model;
import dev.statecraft.processor.internal.model.Role;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes a derived conditional as a formula. */
final class ConditionalText {
  private static final int MOST_ENTRIES = 9;

  private final Model model;
  private final JointDensity joint;
  private final Conditional update;

  ConditionalText(Model model, JointDensity joint, Conditional update) {
    this.model = model;
    this.joint = joint;
    this.update = update;
  }

  List<String> lines() {
    List<String> lines =
        new ArrayList<>(
            switch (update.form()) {
              case NORMAL -> normal();
              case GAMMA -> gamma();
              case BETA ->
                  List.of(
                      update.name() + " ~ beta(a, b)",
                      "  a = " + total(0, 1, 1),
                      "  b = " + total(1, 1, 1));
              case DIRICHLET ->
                  entries(
                      update.name() + " ~ dirichlet(a)",
                      IntStream.range(0, update.elements().size())
                          .mapToObj(j -> "a[" + (j + 1) + "] = " + total(j, 1, 1)));
              case SLICE ->
                  List.of(
                      update.name() + ": slice sampling on " + String.join(" and ", remainder()));
              case TIED ->
                  List.of(
                      update.name()
                          + ": the path leaves it no freedom or has no density in it, so the two move together");
            });
    if (!update.exact() && !update.priorStatistics().isEmpty()) {
      lines.add(
          "  as a proposal, corrected for "
              + String.join(" and ", remainder())
              + "; then a slice step");
    }
    return lines;
  }

  private List<String> remainder() {
    return Stream.concat(
            Stream.of("the prior"),
            update.rest().stream()
                .map(term -> joint.terms().get(term).method().name() + "()")
                .distinct())
        .toList();
  }

  private List<String> normal() {
    int n = update.elements().size();
    List<String> entries = new ArrayList<>();
    int statistic = n;
    for (int i = 0; i < n; i++) {
      entries.add("b" + (n == 1 ? "" : "[" + (i + 1) + "]") + " = " + total(i, 1, 0));
      for (int j = i; j < n; j++) {
        entries.add(
            "Q"
                + (n == 1 ? "" : "[" + (i + 1) + "," + (j + 1) + "]")
                + " = "
                + total(statistic++, i == j ? -2 : -1, 0));
      }
    }
    return entries(
        update.name()
            + (n == 1
                ? " ~ normal(b / Q, 1 / sqrt(Q))"
                : " ~ multivariateNormal(inverse(Q) * b, inverse(Q))"),
        entries.stream());
  }

  private List<String> gamma() {
    double power = update.power();
    String subject =
        update.name() + (Math.abs(power) == 1 ? "" : "^" + Notation.of(Math.abs(power)));
    String second = power > 0 ? "rate" : "scale";
    return List.of(
        subject + " ~ " + (power > 0 ? "gamma" : "inverseGamma") + "(shape, " + second + ")",
        "  shape = " + total(0, 1 / power, 1 / power),
        "  " + second + " = " + total(1, -1, 0));
  }

  private static List<String> entries(String heading, Stream<String> entries) {
    List<String> all = entries.toList();
    return Stream.of(
            Stream.of(heading),
            all.stream().limit(MOST_ENTRIES).map(entry -> "  " + entry),
            Stream.of("  and so on").filter(any -> all.size() > MOST_ENTRIES))
        .flatMap(lines -> lines)
        .toList();
  }

  /** A statistic over the prior and the whole series, times a factor, plus an offset. */
  private String total(int statistic, double factor, double offset) {
    List<String> terms = new ArrayList<>();
    Expr prior =
        Algebra.sum(
            model.graph().real(offset),
            Algebra.scale(factor, update.priorStatistics().get(statistic)));
    if (!prior.is(0)) {
      terms.add(write(prior, "", ""));
    }
    for (Role role : List.of(Role.INITIAL, Role.TRANSITION, Role.OBSERVATION)) {
      update
          .statistics(joint, role)
          .map(all -> scaled(factor, all.get(statistic)))
          .filter(summand -> !summand.is(0))
          .ifPresent(
              summand ->
                  terms.add(
                      switch (role) {
                        case INITIAL -> "(" + write(summand, "first", "first") + ")";
                        case TRANSITION -> "sum over moves of (" + write(summand, "t-1", "t") + ")";
                        default -> "sum over rows of (" + write(summand, "t", "t") + ")";
                      }));
    }
    return terms.isEmpty() ? "0" : String.join(" + ", terms);
  }

  private String write(Expr expr, String before, String now) {
    return new IndexedNotation(model, before, now).write(expr);
  }

  /** The factor goes inside each case, where it usually cancels a constant. */
  private static Expr scaled(double factor, Expr summand) {
    return switch (summand.op()) {
      case SELECT ->
          summand.arg(0).select(scaled(factor, summand.arg(1)), scaled(factor, summand.arg(2)));
      case ADD ->
          summand.arg(0).equals(summand.arg(1))
              ? scaled(2 * factor, summand.arg(0))
              : Algebra.add(scaled(factor, summand.arg(0)), scaled(factor, summand.arg(1)));
      default -> Algebra.scale(factor, summand);
    };
  }
}
