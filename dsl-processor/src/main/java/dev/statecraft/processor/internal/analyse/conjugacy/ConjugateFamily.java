package dev.statecraft.processor.internal.analyse.conjugacy;

import static java.util.Objects.requireNonNull;

import dev.statecraft.processor.internal.ir.Expr;
import dev.statecraft.processor.internal.ir.Graph;
import dev.statecraft.processor.internal.ir.Interval;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * A conjugate family that a conditional might belong to.
 *
 * @param support where the family's density is positive
 */
record ConjugateFamily(Conditional.Form form, double power, List<Basis> bases, Interval support) {
  static ConjugateFamily normal(List<Expr> elements) {
    List<Basis> bases =
        new ArrayList<>(elements.stream().map(element -> Basis.power(element, 1)).toList());
    for (int i = 0; i < elements.size(); i++) {
      for (int j = i; j < elements.size(); j++) {
        bases.add(requireNonNull(bases.get(i).times(bases.get(j))));
      }
    }
    return new ConjugateFamily(Conditional.Form.NORMAL, 0, bases, Interval.REALS);
  }

  static ConjugateFamily gamma(Expr element, double power) {
    return new ConjugateFamily(
        Conditional.Form.GAMMA,
        power,
        List.of(Basis.log(element), Basis.power(element, power)),
        Interval.POSITIVE);
  }

  static ConjugateFamily beta(Expr element) {
    return new ConjugateFamily(
        Conditional.Form.BETA,
        0,
        List.of(Basis.log(element), Basis.logComplement(element)),
        Interval.open(0, 1));
  }

  static ConjugateFamily dirichlet(List<Expr> row) {
    return new ConjugateFamily(
        Conditional.Form.DIRICHLET, 0, row.stream().map(Basis::log).toList(), Interval.open(0, 1));
  }

  boolean spans(Expansion expansion) {
    return Set.copyOf(bases).containsAll(expansion.coefficients().keySet());
  }

  List<Expr> coefficients(Expansion expansion, Graph graph) {
    return bases.stream()
        .map(basis -> expansion.coefficients().getOrDefault(basis, graph.real(0)))
        .toList();
  }
}
