package dev.statecraft.processor.internal.analyse.gaussian;

import static dev.statecraft.processor.internal.analyse.gaussian.Linearity.isRandom;

import dev.statecraft.processor.internal.analyse.Bodies;
import dev.statecraft.processor.internal.family.Families;
import dev.statecraft.processor.internal.ir.Detail;
import dev.statecraft.processor.internal.ir.Expr;
import dev.statecraft.processor.internal.ir.Graph;
import dev.statecraft.processor.internal.ir.Input;
import dev.statecraft.processor.internal.ir.Op;
import dev.statecraft.processor.internal.ir.Walk;
import dev.statecraft.processor.internal.source.Finding;
import dev.statecraft.processor.internal.source.Obstacle;
import dev.statecraft.processor.internal.source.Position;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Turns a body's checks into one condition on the parameters and the data. */
final class Validity {
  private Validity() {}

  /** The condition that no check fails, or an obstacle if that depends on the state. */
  static Finding<Expr> of(Graph graph, List<Expr> checks, Position around) {
    Expr valid = graph.truth(true);
    List<Expr> conditions = checks.stream().map(Bodies::conditionOf).toList();
    List<Expr> tests = Walk.find(conditions, Validity::testsForNaN);
    List<Expr> linear =
        Stream.concat(
                tests.stream().map(test -> test.arg(0)),
                Walk.find(conditions, part -> part.op() == Op.LOOP).stream())
            .toList();
    Optional<Obstacle> obstacle = Linearity.obstacle(linear, around);
    if (obstacle.isPresent()) {
      return new Finding.Fails<>(obstacle.get());
    }
    // An affine form is NaN at zero exactly if one of its coefficients is not a finite number.
    List<Expr> atZero = Walk.rewrite(tests, Validity::atZero);
    Map<Expr, Expr> replacements = new HashMap<>();
    for (int t = 0; t < tests.size(); t++) {
      replacements.put(tests.get(t), atZero.get(t));
    }
    List<Expr> fixed = Walk.substitute(conditions, replacements);
    for (int c = 0; c < fixed.size(); c++) {
      if (isRandom(fixed.get(c))) {
        return Finding.blocked(
            checks.get(c).detail() instanceof Detail.Failure failure ? failure.position() : around,
            "whether it fails depends on " + Linearity.source(fixed.get(c)));
      }
      valid = valid.and(fixed.get(c));
    }
    return Finding.of(valid);
  }

  private static boolean testsForNaN(Expr expr) {
    return expr.op() == Op.EQUAL && isRandom(expr) && expr.arg(0).equals(expr.arg(1));
  }

  private static Expr atZero(Expr expr) {
    if (expr.op() == Op.DRAW) {
      return Families.arguments(expr).get(0);
    }
    return expr.isInput(Input.Kind.STATE) ? expr.real(0) : expr;
  }
}
