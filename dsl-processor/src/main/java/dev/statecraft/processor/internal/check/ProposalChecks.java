package dev.statecraft.processor.internal.check;

import dev.statecraft.processor.internal.analyse.Ranges;
import dev.statecraft.processor.internal.family.Argument;
import dev.statecraft.processor.internal.family.Families;
import dev.statecraft.processor.internal.ir.Expr;
import dev.statecraft.processor.internal.ir.Interval;
import dev.statecraft.processor.internal.ir.Notation;
import dev.statecraft.processor.internal.ir.Op;
import dev.statecraft.processor.internal.ir.Stage;
import dev.statecraft.processor.internal.ir.Type;
import dev.statecraft.processor.internal.ir.Walk;
import dev.statecraft.processor.internal.model.Body;
import dev.statecraft.processor.internal.model.Law;
import dev.statecraft.processor.internal.model.Method;
import dev.statecraft.processor.internal.model.Model;
import dev.statecraft.processor.internal.model.Role;
import dev.statecraft.processor.internal.source.Problem;
import dev.statecraft.processor.internal.source.Reporter;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds a proposal that never reaches states which the transition can. */
final class ProposalChecks implements PriorSimulation.Visitor {
  private final Model model;
  private final Ranges ranges;
  private final Reporter reporter;
  private final Optional<Law.Scalar> proposal;
  private boolean found;

  ProposalChecks(Model model, Ranges ranges, Reporter reporter) {
    this.model = model;
    this.ranges = ranges;
    this.reporter = reporter;
    this.proposal =
        model.methods(Role.PROPOSAL).stream().findFirst().flatMap(ProposalChecks::scalarLaw);
  }

  void run() {
    if (proposal.isEmpty() || model.transition().understood().isEmpty()) {
      return;
    }
    if (proposal.get().family() == Families.UNIFORM && isUnbounded(next())) {
      report("values of any size", "stays within a bounded interval");
    } else if (proposal.get().family() == Families.UNIFORM
        || !ranges.of(proposal.get()).equals(Interval.REALS)) {
      new PriorSimulation(model, ranges).run(this);
    }
  }

  @Override
  public boolean isDone() {
    return found;
  }

  @Override
  public void visit(Method method, TrialCall trial) {
    Law.Scalar law = proposal.orElseThrow();
    Number next =
        method.role() == Role.TRANSITION && !found && trial.completes(method)
            ? trial.value(next())
            : null;
    if (next == null || trial.isNaN(next())) {
      return;
    }
    Interval support = ranges.of(law);
    String missed = Notation.of(next.doubleValue());
    List<@Nullable Number> args = trial.values(law.args());
    if (next.doubleValue() < support.lower() || next.doubleValue() > support.upper()) {
      report(missed, "stays within " + support);
    } else if ((law.family().type() == Type.INT || law.family() == Families.UNIFORM)
        && SupportPoints.rulesOut(law.family(), args, next)) {
      report(missed + new Counterexample(model, trial, law.args()).circumstances(), "cannot");
    }
  }

  private Expr next() {
    return model.transition().understood().orElseThrow().values().get(0);
  }

  /**
   * Whether it is a continuous draw without an upper bound, perhaps shifted, scaled or
   * exponentiated.
   */
  private boolean isUnbounded(Expr value) {
    List<Expr> random =
        value.args().stream()
            .filter(arg -> Walk.contains(arg, part -> part.op() == Op.DRAW))
            .toList();
    return switch (value.op()) {
      case DRAW ->
          Families.of(value) != Families.UNIFORM && Double.isInfinite(ranges.of(value).upper());
      case ADD, SUBTRACT, MULTIPLY -> random.size() == 1 && isUnbounded(random.get(0));
      case EXP -> value.arg(0).op() == Op.DRAW && isUnbounded(value.arg(0));
      default -> false;
    };
  }

  /** Leaving out a state is harmless if the data rule it out, which only some observations can. */
  private void report(String missed, String proposed) {
    found = true;
    boolean certain =
        model.observations().stream()
            .allMatch(method -> scalarLaw(method).filter(this::isNeverZero).isPresent());
    reporter.report(
        proposal.orElseThrow().position(),
        certain ? Problem.PROPOSAL_SUPPORT : Problem.NARROW_PROPOSAL,
        missed,
        proposed);
  }

  private boolean isNeverZero(Law.Scalar law) {
    List<Argument> declared = law.family().arguments(law.args().size());
    return law.family() != Families.UNIFORM
        && law.family() != Families.BINOMIAL
        && IntStream.range(0, declared.size())
            .allMatch(
                i -> {
                  Interval domain = declared.get(i).domain().interval();
                  Expr arg = law.args().get(i);
                  return arg.stage() != Stage.PARTICLE || ranges.isWithin(arg, domain.interior());
                });
  }

  private static Optional<Law.Scalar> scalarLaw(Method method) {
    return method
        .understood()
        .flatMap(Body.Understood::law)
        .filter(Law.Scalar.class::isInstance)
        .map(Law.Scalar.class::cast);
  }
}
