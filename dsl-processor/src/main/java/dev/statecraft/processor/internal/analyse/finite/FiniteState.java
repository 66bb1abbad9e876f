package dev.statecraft.processor.internal.analyse.finite;

import dev.statecraft.processor.internal.analyse.Bodies;
import dev.statecraft.processor.internal.analyse.Components;
import dev.statecraft.processor.internal.ir.Expr;
import dev.statecraft.processor.internal.ir.Stage;
import dev.statecraft.processor.internal.ir.Walk;
import dev.statecraft.processor.internal.model.Body;
import dev.statecraft.processor.internal.model.Method;
import dev.statecraft.processor.internal.model.Model;
import dev.statecraft.processor.internal.model.Variables;
import dev.statecraft.processor.internal.source.Finding;
import dev.statecraft.processor.internal.source.Position;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A state that takes finitely many values.
 *
 * @param states each value that can be reached, as its components, in lexicographic order
 * @param transitions the row of moves from each state
 */
public record FiniteState(List<List<Integer>> states, Row initial, List<Row> transitions) {
  private static final int MOST_STATES = 256;

  /** These two keep the generated code within the limits of a class file. */
  private static final int MOST_MOVES = 4096;

  private static final int MOST_PARTS = 14_000;

  /**
   * A distribution over the states, as expressions of the parameters and the data.
   *
   * @param probabilities one for each state; the constant zero where it is never reached
   * @param valid false where the method can fail, and then the probabilities mean nothing
   */
  public record Row(List<Expr> probabilities, Expr valid) {
    /** The states whose probability is not the constant zero. */
    public List<Integer> support() {
      return IntStream.range(0, probabilities.size())
          .filter(k -> !probabilities.get(k).is(0))
          .boxed()
          .toList();
    }
  }

  /** The states that the initial distribution and the transition can reach, if they are few. */
  public static Finding<FiniteState> of(Model model) {
    Optional<String> real = Components.firstReal(model);
    if (real.isPresent()) {
      return Finding.blocked(model.transition().position(), real.get() + " is a real number");
    }
    try {
      return Finding.of(explore(model));
    } catch (NotFinite refusal) {
      return new Finding.Fails<>(refusal.obstacle());
    }
  }

  public int size() {
    return states.size();
  }

  /** Its size in words. */
  public String describe() {
    int moves = transitions.stream().mapToInt(row -> row.support().size()).sum();
    boolean varies =
        transitions.stream()
            .flatMap(row -> row.probabilities().stream())
            .anyMatch(p -> Stage.PARAMETERS.isBefore(p.stage()));
    return "%s %s; %s of %s moves can be made, with probabilities that %s"
        .formatted(
            size(),
            size() == 1 ? "state" : "states",
            moves,
            size() * size(),
            varies ? "change over time" : "stay the same");
  }

  /** Expressions with the state's inputs replaced by one of its values. */
  public static List<Expr> at(Variables variables, List<Integer> state, List<Expr> roots) {
    List<Expr> inputs = variables.stateInputs();
    Map<Expr, Expr> constants = new HashMap<>();
    for (int c = 0; c < inputs.size(); c++) {
      constants.put(inputs.get(c), variables.graph().constant(inputs.get(c).type(), state.get(c)));
    }
    return Walk.substitute(roots, constants);
  }

  private static FiniteState explore(Model model) {
    Position position = model.transition().position();
    List<Expr> start = roots(model.initial());
    List<Expr> move = roots(model.transition());
    Enumerator enumerator = new Enumerator(model.variables());
    Outcomes initial = enumerator.outcomes(start, model.initial().position());
    Map<List<Integer>, Outcomes> moves = new TreeMap<>(FiniteState::compare);
    Deque<List<Integer>> waiting = new ArrayDeque<>(initial.probabilities().keySet());
    Set<List<Integer>> seen = new HashSet<>(waiting);
    int moveCount = 0;
    while (!waiting.isEmpty()) {
      if (seen.size() > MOST_STATES) {
        throw new NotFinite(position, "the state can take more than " + MOST_STATES + " values");
      }
      List<Integer> state = waiting.remove();
      Outcomes next = enumerator.outcomes(at(model.variables(), state, move), position);
      moves.put(state, next);
      moveCount += next.probabilities().size();
      if (moveCount > MOST_MOVES) {
        throw new NotFinite(position, "it can make more than " + MOST_MOVES + " different moves");
      }
      next.probabilities().keySet().stream().filter(seen::add).forEach(waiting::add);
    }
    if (moves.isEmpty()) {
      throw new NotFinite(model.initial().position(), "it never gives a state");
    }
    List<List<Integer>> states = List.copyOf(moves.keySet());
    FiniteState found =
        new FiniteState(
            states,
            initial.over(states),
            moves.values().stream().map(outcomes -> outcomes.over(states)).toList());
    if (isTooLong(found.transitions) || isTooLong(List.of(found.initial))) {
      throw new NotFinite(
          position, "the matrix of its " + states.size() + " states is too long to write out");
    }
    return found;
  }

  /** The state's components, and then the conditions that must hold. */
  private static List<Expr> roots(Method method) {
    Finding<Body.Understood> body = Bodies.withoutLoops(method);
    if (body instanceof Finding.Fails<Body.Understood> fails) {
      throw new NotFinite(fails.reason().position(), fails.reason().reason());
    }
    Body.Understood understood = body.fact().orElseThrow();
    return Stream.concat(
            understood.values().stream(), understood.checks().stream().map(check -> check.arg(0)))
        .toList();
  }

  private static boolean isTooLong(List<Row> rows) {
    List<Expr> roots =
        rows.stream()
            .flatMap(row -> Stream.concat(Stream.of(row.valid()), row.probabilities().stream()))
            .toList();
    return Walk.postOrder(roots).size() > MOST_PARTS;
  }

  private static int compare(List<Integer> a, List<Integer> b) {
    return IntStream.range(0, a.size())
        .map(c -> Integer.compare(a.get(c), b.get(c)))
        .filter(order -> order != 0)
        .findFirst()
        .orElse(0);
  }
}
