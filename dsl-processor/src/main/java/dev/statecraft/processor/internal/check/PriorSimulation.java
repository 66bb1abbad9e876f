package dev.statecraft.processor.internal.check;

import dev.statecraft.processor.internal.analyse.PriorOrder;
import dev.statecraft.processor.internal.analyse.Ranges;
import dev.statecraft.processor.internal.ir.Expr;
import dev.statecraft.processor.internal.ir.Interval;
import dev.statecraft.processor.internal.ir.Type;
import dev.statecraft.processor.internal.ir.Walk;
import dev.statecraft.processor.internal.model.Body;
import dev.statecraft.processor.internal.model.Event;
import dev.statecraft.processor.internal.model.Law;
import dev.statecraft.processor.internal.model.Method;
import dev.statecraft.processor.internal.model.Model;
import dev.statecraft.processor.internal.model.Parameter;
import dev.statecraft.processor.internal.model.Prior;
import dev.statecraft.processor.internal.model.PriorFamily;
import dev.statecraft.processor.internal.model.Role;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Runs a model forward from points of its prior, and shows each call to a visitor. Every such call
 * has positive probability, so a fault in one is certain to be reachable.
 */
final class PriorSimulation {
  /** What is told of each call. */
  interface Visitor {
    void visit(Method method, TrialCall trial);

    /** Whether nothing is left to look for. */
    boolean isDone();
  }

  private static final int MOST_RUNS = 400;
  private static final int MOST_WORK = 400_000;

  /** A fault that takes more moves may lie beyond the end of every series that the model is for. */
  private static final int MOVES = 2;

  /** A state with few values is meant to take them all, however long that needs. */
  private static final int MOVES_AMONG_FEW_STATES = 24;

  private final Model model;
  private final int moves;
  private final SupportPoints points = new SupportPoints();
  private final List<Parameter> parameters;
  private final IdentityHashMap<Method, Integer> sizes = new IdentityHashMap<>();
  private final Map<Expr, Number> tables = new HashMap<>();
  private long work;

  PriorSimulation(Model model, Ranges ranges) {
    this.model = model;
    boolean few =
        model.variables().stateInputs().stream()
            .allMatch(
                input ->
                    input.type() == Type.INT
                        && ranges.of(input).upper() - ranges.of(input).lower()
                            < MOVES_AMONG_FEW_STATES);
    // A state without noise may be a clock, which is only meant to last as long as the data.
    boolean random =
        model.methods(Role.TRANSITION).stream()
            .flatMap(method -> method.body().events().stream())
            .anyMatch(Event.Distribution.class::isInstance);
    this.moves = few ? MOVES_AMONG_FEW_STATES : random ? MOVES : 1;
    for (Method method : model.methods()) {
      for (Event event : method.body().events()) {
        // One that holds only zeros is waiting for another class to fill it.
        if (event instanceof Event.Table table
            && table.declared().values().stream()
                .anyMatch(value -> Math.abs(value.number().doubleValue()) > 0)) {
          table.declared().forEach((input, value) -> tables.put(input, value.number()));
        }
      }
    }
    PriorOrder order = new PriorOrder(model);
    this.parameters =
        model.parameters().stream()
            .sorted(Comparator.comparingInt(parameter -> order.rank(parameter.name())))
            .toList();
  }

  void run(Visitor visitor) {
    for (int run = 0; run < MOST_RUNS && work < MOST_WORK && !visitor.isDone(); run++) {
      Map<Expr, Number> inputs = new HashMap<>(tables);
      if (parameters.stream().allMatch(parameter -> choose(parameter, inputs, visitor))) {
        runOnce(inputs, visitor);
      }
    }
  }

  private void runOnce(Map<Expr, Number> parameterValues, Visitor visitor) {
    Optional<Map<Expr, Number>> inputs = move(Role.INITIAL, parameterValues, visitor);
    for (int move = 0; inputs.isPresent(); move++) {
      Map<Expr, Number> now = inputs.get();
      if (move > 0 || model.initialTime().isEmpty()) {
        model.observations().forEach(method -> call(method, now, visitor));
      }
      if (move == moves) {
        return;
      }
      Stream.of(Role.PROPOSAL, Role.LOOKAHEAD)
          .flatMap(role -> model.methods(role).stream())
          .forEach(method -> call(method, now, visitor));
      inputs = move(Role.TRANSITION, now, visitor);
    }
  }

  /** The inputs with the state drawn anew, as far as it is known; empty if the run ends here. */
  private Optional<Map<Expr, Number>> move(Role role, Map<Expr, Number> inputs, Visitor visitor) {
    List<Expr> state = model.variables().stateInputs();
    Map<Expr, Number> next = new HashMap<>(inputs);
    state.forEach(next::remove);
    for (Method method : model.methods(role)) {
      TrialCall trial = call(method, inputs, visitor);
      if (method.body().events().stream()
          .anyMatch(event -> event instanceof Event.Throw && trial.holds(event.guard()))) {
        return Optional.empty();
      }
      boolean sure = method.understood().isPresent() && trial.completes(method);
      for (int c = 0; sure && c < state.size(); c++) {
        Expr value = method.understood().orElseThrow().values().get(c);
        if (!trial.isNaN(value) && value.type() == state.get(c).type()) {
          put(next, state.get(c), trial.value(value));
        }
      }
    }
    return Optional.of(next);
  }

  private TrialCall call(Method method, Map<Expr, Number> inputs, Visitor visitor) {
    work +=
        sizes.computeIfAbsent(
            method,
            key ->
                10 * method.body().events().size()
                    + method
                        .understood()
                        .map(body -> Walk.postOrder(body.roots()).size())
                        .orElse(1));
    TrialCall trial = new TrialCall(method, inputs, points);
    visitor.visit(method, trial);
    return trial;
  }

  /** False if the values picked are not in the prior's support after all. */
  private boolean choose(Parameter parameter, Map<Expr, Number> inputs, Visitor visitor) {
    List<Expr> elements = parameter.elements();
    work += elements.size();
    if (parameter.adjusted()) {
      return true;
    }
    if (parameter.prior() instanceof Prior.Fixed fixed) {
      for (int i = 0; i < elements.size(); i++) {
        inputs.put(
            elements.get(i),
            model
                .graph()
                .constant(parameter.type(), fixed.values().get(i % fixed.values().size()))
                .number());
      }
    } else if (parameter.prior() instanceof Prior.Standard standard) {
      return choose(parameter, standard, inputs);
    } else {
      Method method = ((Prior.Computed) parameter.prior()).method();
      TrialCall trial = call(method, inputs, visitor);
      if (!parameter.ordered()
          && method.understood().flatMap(Body.Understood::law).orElse(null)
              instanceof Law.Scalar law) {
        List<@Nullable Number> args = trial.values(law.args());
        elements.forEach(element -> put(inputs, element, points.draw(law.family(), args)));
      }
    }
    return true;
  }

  private boolean choose(Parameter parameter, Prior.Standard prior, Map<Expr, Number> inputs) {
    List<Interval> supports =
        IntStream.range(0, parameter.elements().size())
            .mapToObj(i -> prior.family().support(prior.argumentsAt(i)))
            .toList();
    double[] values = supports.stream().mapToDouble(points::within).toArray();
    if (prior.family() == PriorFamily.DIRICHLET) {
      int length = parameter.shape().get(parameter.shape().size() - 1);
      for (int from = 0; from < values.length; from += length) {
        double total = Arrays.stream(values, from, from + length).sum();
        IntStream.range(from, from + length).forEach(i -> values[i] /= total);
      }
    }
    if (parameter.ordered()) {
      Arrays.sort(values);
    }
    IntStream.range(0, values.length)
        .forEach(i -> inputs.put(parameter.elements().get(i), values[i]));
    return IntStream.range(0, values.length)
        .allMatch(
            i ->
                supports.get(i).contains(values[i])
                    && !(parameter.ordered() && i > 0 && values[i] == values[i - 1]));
  }

  private static void put(Map<Expr, Number> inputs, Expr input, @Nullable Number value) {
    if (value != null) {
      inputs.put(input, value);
    }
  }
}
