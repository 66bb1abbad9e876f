package dev.statecraft.processor.internal.analyse.conjugacy;

import dev.statecraft.processor.internal.analyse.Bodies;
import dev.statecraft.processor.internal.family.Families;
import dev.statecraft.processor.internal.ir.Algebra;
import dev.statecraft.processor.internal.ir.Expr;
import dev.statecraft.processor.internal.ir.Interval;
import dev.statecraft.processor.internal.model.Body;
import dev.statecraft.processor.internal.model.Law;
import dev.statecraft.processor.internal.model.Method;
import dev.statecraft.processor.internal.model.Model;
import dev.statecraft.processor.internal.model.Parameter;
import dev.statecraft.processor.internal.model.Prior;
import dev.statecraft.processor.internal.model.PriorFamily;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The log prior as expressions, up to constants and without the bounds of its support. */
final class PriorTerms {
  private final List<Expr> terms = new ArrayList<>();
  private final Set<Expr> unknown = new HashSet<>();
  private final Map<Expr, Interval> supports = new HashMap<>();

  PriorTerms(Model model) {
    for (Parameter parameter : model.parameters()) {
      List<Expr> elements = parameter.elements();
      if (parameter.prior() instanceof Prior.Standard standard) {
        for (int i = 0; i < elements.size(); i++) {
          terms.add(
              kernel(
                  standard.family(),
                  elements.get(i),
                  standard.argumentsAt(i).stream().map(model.graph()::real).toList()));
          supports.put(elements.get(i), standard.family().support(standard.argumentsAt(i)));
        }
      } else if (parameter.prior() instanceof Prior.Computed computed) {
        addComputed(model, parameter, computed.method());
      }
    }
  }

  List<Expr> terms() {
    return terms;
  }

  /** Whether every term that involves an element is among {@link #terms}. */
  boolean isKnown(Expr element) {
    return !unknown.contains(element);
  }

  /** An interval that holds the element, without its ends. */
  Interval support(Expr element) {
    Interval support = supports.getOrDefault(element, Interval.REALS);
    return Interval.open(support.lower(), support.upper());
  }

  private void addComputed(Model model, Parameter parameter, Method method) {
    Law law = Bodies.withoutLoops(method).fact().flatMap(Body.Understood::law).orElse(null);
    List<Expr> elements = parameter.elements();
    if (law instanceof Law.Scalar scalar) {
      elements.forEach(element -> terms.add(scalar.family().logDensity(element, scalar.args())));
      elements.forEach(element -> supports.put(element, law.support()));
    } else if (law instanceof Law.Vector vector) {
      int length = vector.dimension();
      for (int from = 0; from < elements.size(); from += length) {
        terms.add(
            vector
                .normal()
                .logDensity(
                    elements.subList(from, from + length),
                    Collections.nCopies(length, model.graph().truth(true))));
      }
    } else {
      unknown.addAll(elements);
      unknown.addAll(JointDensity.readBy(model, method));
    }
  }

  private static Expr kernel(PriorFamily family, Expr x, List<Expr> args) {
    return switch (family) {
      case NORMAL -> Families.NORMAL.logDensity(x, args);
      case HALF_NORMAL -> Families.NORMAL.logDensity(x, List.of(x.real(0), args.get(0)));
      case LOG_NORMAL -> named("logNormal", x, args);
      case STUDENT_T -> named("studentT", x, args);
      case HALF_CAUCHY -> named("studentT", x, List.of(x.real(1), x.real(0), args.get(0)));
      case BETA ->
          named(
              "beta",
              x.minus(args.get(2)).over(args.get(3).minus(args.get(2))),
              args.subList(0, 2));
      case GAMMA -> named("gamma", x, args);
      case INVERSE_GAMMA -> named("inverseGamma", x, args);
      case EXPONENTIAL -> named("exponential", x, args);
      case DIRICHLET -> Algebra.multiply(args.get(0).minus(x.real(1)), Algebra.log(x));
      case LOG_UNIFORM -> Algebra.negate(Algebra.log(x));
      case UNIFORM, FLAT -> x.real(0);
    };
  }

  private static Expr named(String family, Expr x, List<Expr> args) {
    return Families.named(family).orElseThrow().logDensity(x, args);
  }
}
