package dev.statecraft.processor.internal.analyse;

import dev.statecraft.processor.internal.family.Family;
import dev.statecraft.processor.internal.family.Requirement;
import dev.statecraft.processor.internal.ir.Expr;
import dev.statecraft.processor.internal.ir.Interval;
import dev.statecraft.processor.internal.model.Body;
import dev.statecraft.processor.internal.model.Law;
import dev.statecraft.processor.internal.model.Method;
import dev.statecraft.processor.internal.model.Variables;
import dev.statecraft.processor.internal.source.Finding;
import java.util.List;

/** Log densities as expressions. */
public final class Densities {
  private Densities() {}

  /**
   * The log density of an observation's columns, given the law that it returns. The data are taken
   * to be within the law's support.
   */
  public static Finding<Expr> ofObservation(Variables variables, Method observation, Law law) {
    List<Expr> values = observation.observed().stream().map(variables::column).toList();
    if (law.leaves().anyMatch(leaf -> leaf.dimension() != values.size())) {
      return Finding.blocked(
          observation.position(), "its dimension is not the number of its columns");
    }
    List<Expr> present =
        observation.observed().stream()
            .map(
                column ->
                    values.size() == 1 ? variables.graph().truth(true) : variables.present(column))
            .toList();
    return Finding.of(logDensity(law, values, present, support(observation)));
  }

  /**
   * The support of the distribution that a method returns; all reals if its body is opaque. An
   * observation's data are checked against it before any density is computed.
   */
  public static Interval support(Method method) {
    return method
        .understood()
        .flatMap(Body.Understood::law)
        .map(Law::support)
        .orElse(Interval.REALS);
  }

  /** Whether a row has a value in any of an observation's columns. */
  public static Expr isPresent(Variables variables, Method observation) {
    return observation.observed().stream().map(variables::present).reduce(Expr::or).orElseThrow();
  }

  /**
   * A family's log density at any value. Outside its support that is minus infinity whatever the
   * arguments, since they may come from a state that a sampler has only proposed.
   */
  public static Expr anywhere(Family family, Expr x, List<Expr> args) {
    Interval support = family.support(args);
    Expr inside = family.logDensity(x, args);
    return support.equals(Interval.REALS)
        ? inside
        : guarded(support, x, inside, x.real(Double.NEGATIVE_INFINITY));
  }

  /** The log density at values that are known to lie within an interval. */
  private static Expr logDensity(Law law, List<Expr> values, List<Expr> present, Interval known) {
    if (law instanceof Law.Branch branch) {
      return branch
          .condition()
          .select(
              logDensity(branch.then(), values, present, known),
              logDensity(branch.otherwise(), values, present, known));
    }
    if (law instanceof Law.Vector vector) {
      return vector.normal().logDensity(values, present);
    }
    Law.Scalar scalar = (Law.Scalar) law;
    Expr x = values.get(0);
    Expr inside = scalar.family().logDensity(x, scalar.args());
    Interval support = law.support();
    Expr valid =
        scalar.family().requirements(scalar.args()).stream()
            .map(Requirement::holds)
            .reduce(Expr::and)
            .orElseThrow();
    return support.equals(known)
        ? inside
        : guarded(
            support, x, inside, valid.select(x.real(Double.NEGATIVE_INFINITY), x.real(Double.NaN)));
  }

  private static Expr guarded(Interval support, Expr x, Expr inside, Expr outside) {
    return Interval.closed(support.lower(), support.upper()).holds(x).select(inside, outside);
  }
}
