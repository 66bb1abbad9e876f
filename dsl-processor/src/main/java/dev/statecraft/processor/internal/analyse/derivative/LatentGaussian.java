package dev.statecraft.processor.internal.analyse.derivative;

import dev.statecraft.processor.internal.analyse.Bodies;
import dev.statecraft.processor.internal.analyse.conjugacy.JointDensity;
import dev.statecraft.processor.internal.analyse.conjugacy.Term;
import dev.statecraft.processor.internal.analyse.gaussian.GaussianState;
import dev.statecraft.processor.internal.ir.Algebra;
import dev.statecraft.processor.internal.ir.Expr;
import dev.statecraft.processor.internal.ir.Walk;
import dev.statecraft.processor.internal.model.Method;
import dev.statecraft.processor.internal.model.Model;
import dev.statecraft.processor.internal.model.Role;
import dev.statecraft.processor.internal.source.Finding;
import dev.statecraft.processor.internal.source.Obstacle;
import dev.statecraft.processor.internal.source.Position;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A linear and Gaussian state whose observations have a smooth log density.
 *
 * @param seen the components that the observations depend on
 * @param logDensity that of all of a row's observations
 * @param gradient its derivative in each component that is seen
 * @param curvature minus its second derivatives in those, as a lower triangle row by row
 */
public record LatentGaussian(
    GaussianState state,
    List<Integer> seen,
    Expr logDensity,
    List<Expr> gradient,
    List<Expr> curvature) {
  /** Keeps the formula small enough for a class file. */
  private static final int MOST_PARTS = 6_000;

  private static final int MOST_SEEN = 32;

  public static Finding<LatentGaussian> of(Model model, GaussianState state, JointDensity joint) {
    List<Term> terms =
        joint.terms().stream().filter(term -> term.method().role() == Role.OBSERVATION).toList();
    for (Term term : terms) {
      if (term.logDensity().isEmpty()) {
        return new Finding.Fails<>(whyUnknown(term.method()));
      }
    }
    List<Expr> densities = terms.stream().map(term -> term.logDensity().orElseThrow()).toList();
    Set<Expr> used = new HashSet<>(Walk.postOrder(densities));
    List<Expr> inputs = model.variables().stateInputs();
    List<Expr> seen = inputs.stream().filter(used::contains).toList();
    if (seen.size() > MOST_SEEN) {
      return tooLong(model);
    }
    List<Expr> gradient = new ArrayList<>();
    List<Expr> curvature = new ArrayList<>();
    for (int i = 0; i < seen.size(); i++) {
      for (int j = -1; j <= i; j++) {
        Finding<Expr> sum = derivative(terms, seen.get(i), j < 0 ? null : seen.get(j));
        if (sum instanceof Finding.Fails<Expr> fails) {
          return new Finding.Fails<>(fails.reason());
        }
        Expr found = sum.fact().orElseThrow();
        (j < 0 ? gradient : curvature).add(j < 0 ? found : Algebra.negate(found));
      }
    }
    if (Walk.postOrder(curvature).size() > MOST_PARTS) {
      return tooLong(model);
    }
    return Finding.of(
        new LatentGaussian(
            state,
            seen.stream().map(inputs::indexOf).toList(),
            densities.stream().reduce(model.graph().real(0), Algebra::add),
            gradient,
            curvature));
  }

  /** A first or second derivative of the sum of the terms. */
  private static Finding<Expr> derivative(List<Term> terms, Expr first, @Nullable Expr second) {
    Finding<Expr> total = Finding.of(first.real(0));
    for (Term term : terms) {
      Position around = term.method().position();
      Finding<Expr> part =
          Derivatives.of(term.logDensity().orElseThrow(), first, around)
              .then(
                  once -> second == null ? Finding.of(once) : Derivatives.of(once, second, around));
      total = total.then(sum -> part.map(more -> Algebra.add(sum, more)));
    }
    return total;
  }

  private static Obstacle whyUnknown(Method method) {
    return Bodies.withoutLoops(method)
        .obstacle()
        .orElse(
            new Obstacle(method.position(), "the density of " + method.name() + "() is unknown"));
  }

  private static Finding<LatentGaussian> tooLong(Model model) {
    return Finding.blocked(model.position(), "written out, its derivatives are too long");
  }
}
