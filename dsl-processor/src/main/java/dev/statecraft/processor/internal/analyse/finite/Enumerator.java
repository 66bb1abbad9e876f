package dev.statecraft.processor.internal.analyse.finite;

import dev.statecraft.processor.internal.ir.Expr;
import dev.statecraft.processor.internal.ir.Op;
import dev.statecraft.processor.internal.ir.Walk;
import dev.statecraft.processor.internal.model.Variables;
import dev.statecraft.processor.internal.source.Position;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Lists what a method can return, by giving each draw each of its values in turn and folding
 * constants. It splits in the same way on conditions on the parameters and the data.
 */
final class Enumerator {
  /** How many parts of expressions all methods may visit, so that a hopeless search is short. */
  private static final int BUDGET = 1_500_000;

  /** What a branch costs besides, in the same units. */
  private static final int BRANCH_COST = 50;

  private static final int DEEPEST = 200;

  private final Variables variables;
  private final int dimension;
  private int visited;

  Enumerator(Variables variables) {
    this.variables = variables;
    this.dimension = variables.components().size();
  }

  /**
   * @param roots the state's components, and then the conditions that must hold
   */
  Outcomes outcomes(List<Expr> roots, Position method) {
    Outcomes outcomes = new Outcomes(variables.graph());
    new Search(outcomes, method).follow(roots, Branch.whole(variables.graph()), 0);
    return outcomes;
  }

  private final class Search {
    private final Outcomes outcomes;
    private final Position method;

    Search(Outcomes outcomes, Position method) {
      this.outcomes = outcomes;
      this.method = method;
    }

    void follow(List<Expr> roots, Branch entered, int depth) {
      List<Expr> parts = Walk.postOrder(roots);
      visited += BRANCH_COST + parts.size();
      if (visited > BUDGET || depth > DEEPEST) {
        throw new NotFinite(method, "its draws have too many outcomes to list");
      }
      Set<Expr> random = new HashSet<>();
      for (Expr part : parts) {
        if (part.op() == Op.DRAW || part.args().stream().anyMatch(random::contains)) {
          random.add(part);
        }
      }
      List<Expr> rest = new ArrayList<>(roots.subList(0, dimension));
      Expr holds = variables.graph().truth(true);
      for (Expr condition : roots.subList(dimension, roots.size())) {
        if (random.contains(condition)) {
          rest.add(condition);
        } else {
          holds = holds.and(condition);
        }
      }
      Branch branch = require(entered, holds);
      if (branch.taken().isFalse()) {
        return;
      }
      if (rest.stream().allMatch(Expr::isConstant)) {
        outcomes.add(
            rest.stream().map(value -> value.number().intValue()).toList(), branch.probability());
        return;
      }
      Split split =
          rest.stream().noneMatch(random::contains)
              ? ConditionSplits.split(variables, rest, method)
              : DrawSplits.split(parts, random);
      Branch checked = require(branch, split.requirement());
      for (Split.Case each : split.cases()) {
        Branch narrower = each.narrow().apply(checked);
        if (!narrower.probability().is(0)) {
          follow(Walk.substitute(rest, Map.of(split.part(), each.value())), narrower, depth + 1);
        }
      }
    }

    /** A condition matters only where its branch has positive probability. */
    private Branch require(Branch branch, Expr holds) {
      Expr probability = branch.probability();
      outcomes.require(probability.real(0).lessThan(probability).not().or(holds));
      return probability.is(1) && !holds.isFalse() ? branch : branch.given(holds);
    }
  }
}
