package dev.statecraft.processor.internal.check;

import static java.util.Objects.requireNonNull;

import dev.statecraft.processor.internal.analyse.Ranges;
import dev.statecraft.processor.internal.family.Argument;
import dev.statecraft.processor.internal.family.Families;
import dev.statecraft.processor.internal.ir.Detail;
import dev.statecraft.processor.internal.ir.Expr;
import dev.statecraft.processor.internal.ir.Interval;
import dev.statecraft.processor.internal.ir.Notation;
import dev.statecraft.processor.internal.model.Event;
import dev.statecraft.processor.internal.model.Method;
import dev.statecraft.processor.internal.model.Model;
import dev.statecraft.processor.internal.source.Position;
import dev.statecraft.processor.internal.source.Problem;
import dev.statecraft.processor.internal.source.Reporter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds arguments and indices that can be out of range. Intervals clear most of them, and for the
 * rest it looks for parameters and a state that show the fault.
 */
final class RangeChecks implements PriorSimulation.Visitor {
  /** What the runtime forgives in a sum of probabilities, and what rounding could explain. */
  private static final double SLACK = 1e-6;

  private final Model model;
  private final Ranges ranges;
  private final Reporter reporter;
  private final Set<Event> suspects = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Set<Position> reported = new HashSet<>();
  private final boolean stateMayBeNaN;

  RangeChecks(Model model, Ranges ranges, Reporter reporter) {
    this.model = model;
    this.ranges = ranges;
    this.reporter = reporter;
    List<Event> events =
        model.methods().stream().flatMap(method -> method.body().events().stream()).toList();
    this.stateMayBeNaN =
        events.stream().anyMatch(event -> event instanceof Event.Call call && mayGiveNaN(call));
    events.stream().filter(this::isSuspect).forEach(suspects::add);
  }

  void run() {
    new PriorSimulation(model, ranges).run(this);
  }

  @Override
  public boolean isDone() {
    return suspects.isEmpty() && !stateMayBeNaN;
  }

  @Override
  public void visit(Method method, TrialCall trial) {
    for (Event event : method.body().events()) {
      if (event instanceof Event.Throw && !trial.holds(event.guard().not())) {
        return;
      }
      if (suspects.contains(event) && trial.holds(event.guard())) {
        examine(event, method, trial);
      }
    }
    if (stateMayBeNaN) {
      method
          .understood()
          .ifPresent(
              body ->
                  body.values().stream()
                      .filter(trial::isNaN)
                      .forEach(value -> reportNaN(value, method, trial, method.position())));
    }
  }

  private boolean isSuspect(Event event) {
    if (event instanceof Event.Distribution made) {
      List<Argument> declared = made.family().arguments(made.args().size());
      return stateMayBeNaN
          || made.family() == Families.CATEGORICAL
          || made.family() == Families.UNIFORM
          || IntStream.range(0, declared.size())
              .anyMatch(
                  i ->
                      isNaN(made.args().get(i))
                          || !ranges.isWithin(
                              made.args().get(i), declared.get(i).domain().interval()));
    }
    if (event instanceof Event.Indexing indexing) {
      return !ranges.isWithin(indexing.index(), Interval.closed(0, indexing.length() - 1));
    }
    return event instanceof Event.WrongLength || event instanceof Event.NormalVector;
  }

  private static boolean isNaN(Expr expr) {
    return expr.isConstant() && Double.isNaN(expr.number().doubleValue());
  }

  private boolean mayGiveNaN(Event.Call call) {
    return !ranges.isWithin(call.args().get(0), Ranges.domain(call.function()));
  }

  private void examine(Event event, Method method, TrialCall trial) {
    if (event instanceof Event.Distribution made) {
      examineArguments(made, method, trial);
    } else if (event instanceof Event.NormalVector vector) {
      examineCovariance(vector, method, trial);
    } else if (event instanceof Event.WrongLength wrong) {
      report(wrong.position(), Problem.WRONG_LENGTH, wrong.what(), wrong.length(), wrong.wanted());
    } else if (event instanceof Event.Indexing indexing
        && trial.value(indexing.index()) instanceof Integer index
        && (index < 0 || index >= indexing.length())) {
      Counterexample example = new Counterexample(model, trial, List.of(indexing.index()));
      report(
          indexing.position(),
          Problem.INDEX_RANGE,
          indexing.array(),
          example.verb(indexing.guard()),
          index,
          example.circumstancesOf(indexing.position()),
          indexing.length() - 1);
    }
  }

  private void examineArguments(Event.Distribution made, Method method, TrialCall trial) {
    List<Argument> declared = made.family().arguments(made.args().size());
    boolean valid = true;
    for (int i = 0; i < declared.size(); i++) {
      Expr arg = made.args().get(i);
      Number value = trial.value(arg);
      Argument.Domain domain = declared.get(i).domain();
      Position written = made.written().get(i);
      if (value == null) {
        valid = false;
      } else if (trial.isNaN(arg)) {
        valid = false;
        reportNaN(arg, method, trial, written);
      } else if (isOutside(value.doubleValue(), domain.interval(), arg.isConstant())) {
        valid = false;
        Counterexample example = new Counterexample(model, trial, List.of(arg));
        report(
            written,
            Problem.ARGUMENT_RANGE,
            declared.get(i).name(),
            made.family().name(),
            quoted(written),
            example.verb(made.guard()),
            Notation.of(value.doubleValue()),
            example.circumstancesOf(written),
            domain.phrase(),
            example.remedy(transform(domain, arg)));
        // The probabilities of one distribution are one thing to mend.
        if (made.family() == Families.CATEGORICAL) {
          reported.addAll(made.written());
          reported.add(made.position());
        }
      }
    }
    if (valid) {
      examineTogether(made, trial);
    }
  }

  /** An argument's code between commas, unless it is a number, which the message gives anyway. */
  private static String quoted(Position written) {
    return written.text().matches("-?[\\d.]+") ? "" : ", " + written.text() + ",";
  }

  private static String transform(Argument.Domain domain, Expr arg) {
    return domain == Argument.Domain.PROBABILITY
        ? "1 / (1 + exp(-x))"
        : arg.type().isWhole() ? "max(0, n)" : "exp(x)";
  }

  private void examineTogether(Event.Distribution made, TrialCall trial) {
    double[] values =
        made.args().stream()
            .mapToDouble(arg -> requireNonNull(trial.value(arg)).doubleValue())
            .toArray();
    double total = Arrays.stream(values).sum();
    Counterexample example = new Counterexample(model, trial, made.args());
    if (made.family() == Families.CATEGORICAL && Math.abs(total - 1) > SLACK) {
      report(
          made.position(),
          Problem.PROBABILITY_SUM,
          new BigDecimal(total).round(new MathContext(7)).stripTrailingZeros().toPlainString(),
          example.circumstances());
      reported.addAll(made.written());
    } else if (made.family() == Families.UNIFORM && values[1] < values[0] - SLACK) {
      Position written = made.written().get(1);
      report(
          written,
          Problem.ARGUMENT_RANGE,
          "upper bound",
          "uniform",
          quoted(written),
          example.verb(made.guard()),
          Notation.of(values[1]),
          example.circumstancesOf(written),
          "at least the lower, which is " + Notation.of(values[0]),
          "change the bounds");
    }
  }

  /** Looks at each pair of components, which is where the usual mistakes show. */
  private void examineCovariance(Event.NormalVector made, Method method, TrialCall trial) {
    List<List<Expr>> matrix = made.normal().covariance();
    for (int i = 0; i < matrix.size(); i++) {
      for (int j = i; j >= 0; j--) {
        List<Expr> block =
            List.of(
                matrix.get(i).get(i),
                matrix.get(j).get(j),
                matrix.get(i).get(j),
                matrix.get(j).get(i));
        Stream.concat(block.stream(), Stream.of(made.normal().mean().get(i)))
            .filter(trial::isNaN)
            .forEach(entry -> reportNaN(entry, method, trial, made.position()));
        if (block.stream().allMatch(entry -> trial.value(entry) != null)) {
          Counterexample example = new Counterexample(model, trial, block);
          Covariances.fault(
                  block.stream()
                      .mapToDouble(entry -> requireNonNull(trial.value(entry)).doubleValue())
                      .toArray())
              .ifPresent(
                  fault ->
                      report(made.position(), Problem.COVARIANCE, fault, example.circumstances()));
        }
      }
    }
  }

  private static boolean isOutside(double value, Interval allowed, boolean exact) {
    if (exact && Double.isFinite(value)) {
      return !allowed.contains(value);
    }
    return value < allowed.lower() - SLACK || value > allowed.upper() + SLACK;
  }

  /** A NaN is a fault only once it is used, but the place to mend it is where it arose. */
  private void reportNaN(Expr used, Method method, TrialCall trial, Position use) {
    Expr source = trial.sourceOfNaN(used);
    for (Event event : method.body().events()) {
      if (event instanceof Event.Call call
          && source.equals(
              model
                  .graph()
                  .make(
                      call.function(),
                      source.type(),
                      call.args(),
                      source.isConstant() ? Detail.None.NONE : source.detail()))
          && trial.holds(call.guard())) {
        Expr operand = call.args().get(0);
        Counterexample example = new Counterexample(model, trial, List.of(operand));
        report(
            call.position(),
            Problem.NOT_A_NUMBER,
            call.position().text(),
            example.verb(call.guard()),
            Notation.of(requireNonNull(trial.value(operand)).doubleValue()),
            example.circumstancesOf(call.position()),
            Ranges.domain(call.function()),
            example.remedy(""));
        return;
      }
    }
    if (source.isConstant() && used.equals(source) && use != method.position()) {
      report(
          use,
          Problem.ARGUMENT_RANGE,
          "argument",
          "this distribution",
          quoted(use),
          "is",
          "NaN",
          "",
          "a number",
          "change it");
    }
  }

  private void report(Position position, Problem problem, Object... details) {
    if (reported.add(position)) {
      reporter.report(position, problem, details);
    }
  }
}
