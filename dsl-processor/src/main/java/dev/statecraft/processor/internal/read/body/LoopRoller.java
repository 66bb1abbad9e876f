package dev.statecraft.processor.internal.read.body;

import static java.util.Objects.requireNonNull;

import dev.statecraft.processor.internal.ir.Detail;
import dev.statecraft.processor.internal.ir.Expr;
import dev.statecraft.processor.internal.ir.Loop;
import dev.statecraft.processor.internal.ir.Op;
import dev.statecraft.processor.internal.ir.Stage;
import dev.statecraft.processor.internal.read.syntax.Symbols;
import dev.statecraft.processor.internal.source.Position;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a loop as a loop, if all particles go round it together. It reads a turn again and again,
 * until it knows which variables change, and which of those differ between particles.
 */
final class LoopRoller {
  /** A local variable, or an element of an array. */
  private record Slot(@Nullable Element local, int array, int index) {
    Value valueIn(Flow flow) {
      return local != null
          ? requireNonNull(flow.locals.get(local))
          : requireNonNull(flow.arrays.get(array)).get(index);
    }

    void set(Flow flow, Value value) {
      if (local != null) {
        flow.locals.put(local, value);
      } else {
        List<Value> elements = new ArrayList<>(requireNonNull(flow.arrays.get(array)));
        elements.set(index, value);
        flow.arrays.put(array, elements);
      }
    }
  }

  private final Interpreter interpreter;
  private final Position position;
  private final Loops.Parts parts;
  private final int id;
  private final Flow entry;

  /** What each slot that changes holds at the start of a turn. */
  private final Map<Slot, Value> carried = new LinkedHashMap<>();

  private final Map<Expr, Expr> starts = new LinkedHashMap<>();
  private final Map<Expr, Expr> nexts = new HashMap<>();
  private int variables;

  LoopRoller(Interpreter interpreter, Position position, Loops.Parts parts) {
    this.interpreter = interpreter;
    this.position = position;
    this.parts = parts;
    this.id = interpreter.graph.freshId();
    this.entry = interpreter.control.flow().copy();
  }

  static Unsupported uncounted() {
    return new Unsupported("the number of turns of this loop can differ between particles");
  }

  void roll() {
    List<Expr> path = entry.conjuncts();
    Expr guard =
        path.stream()
            .filter(part -> part.stage() != Stage.PARTICLE)
            .reduce(interpreter.graph.truth(true), Expr::and);
    // Particles that Java would not send here go round too, but draw nothing and fail no check.
    List<Expr> entering = path.stream().filter(part -> part.stage() == Stage.PARTICLE).toList();
    Journal.Mark start = interpreter.journal.mark();
    // The first test stands for the checks of all tests.
    if (parts.condition().get().stage() == Stage.PARTICLE) {
      throw uncounted();
    }
    Journal.Mark mark = interpreter.journal.mark();
    Optional<Expr> condition;
    do {
      interpreter.journal.rewind(mark);
      condition = readTurn(guard, entering, mark);
    } while (condition.isPresent() && !settle(interpreter.control.flow()));
    if (condition.isPresent()) {
      requireCopiesStayCurrent();
      finish(condition.get(), interpreter.journal.takeChecks(mark));
    } else {
      interpreter.journal.rewind(start);
      interpreter.control.resume(entry.copy());
      Loops.Parts rotated = withTestInTurn();
      new LoopRoller(interpreter, position, rotated).roll();
    }
  }

  /** The same loop, with the test made before it and at the end of each turn, into a variable. */
  private Loops.Parts withTestInTurn() {
    Value goesOn = interpreter.heap.allocateNumbers(List.of(parts.condition().get()));
    return new Loops.Parts(
        () -> interpreter.heap.numbers(goesOn).get(0),
        () -> {
          parts.turn().run();
          interpreter.heap.replace(goesOn, List.of(new Value.Scalar(parts.condition().get())));
        });
  }

  /** The condition for a turn; empty if testing it writes to a variable or can fail. */
  private Optional<Expr> readTurn(Expr guard, List<Expr> entering, Journal.Mark mark) {
    Flow start = withCarried(UnaryOperator.identity());
    start.path = entering;
    interpreter.control.resume(start.copy());
    Expr condition = guard.and(parts.condition().get());
    Flow tested = interpreter.control.flow();
    boolean plainTest =
        tested.locals.equals(start.locals)
            && tested.arrays.entrySet().containsAll(start.arrays.entrySet())
            && interpreter.journal.takeChecks(mark).stream()
                .allMatch(check -> check.op() == Op.CHECK && check.arg(0).loop() != id);
    if (condition.stage() == Stage.PARTICLE) {
      throw uncounted();
    }
    if (!plainTest) {
      return Optional.empty();
    }
    int waiting = interpreter.control.waiting();
    try {
      interpreter.journal.inLoop(id, condition, parts.turn());
    } catch (ControlFlow.Jumped neverEnds) {
      throw new Unsupported("no turn of this loop reaches its end");
    }
    if (interpreter.control.waiting() != waiting) {
      throw new Unsupported("it jumps out of a loop whose length is not a constant");
    }
    return Optional.of(condition);
  }

  /** Whether the turn just read changed only what was carried, in the way that was assumed. */
  private boolean settle(Flow end) {
    boolean settled = true;
    for (Slot slot : slots()) {
      Value assumed = carried.get(slot);
      Value first = slot.valueIn(entry);
      if (first == Value.Unique.NOTHING || (assumed == null && first.equals(slot.valueIn(end)))) {
        continue;
      }
      Value start = interpreter.merger.freeze(first, entry);
      Value next = interpreter.merger.freeze(slot.valueIn(end), end);
      Value variable =
          Merger.combine(
              assumed == null ? List.of(start, next) : List.of(start, next, assumed),
              values -> carry(slot, values));
      if (!Merger.isNumeric(variable)) {
        throw new Unsupported(
            "a variable changes its shape from one turn of this loop to the next");
      }
      settled &= variable.equals(assumed);
      carried.put(slot, variable);
    }
    return settled;
  }

  /**
   * An array that is carried is a frozen copy. A write early in a turn is read before the choice
   * that seals its array, but in the next turn it comes after, and would not show in the copy.
   */
  private void requireCopiesStayCurrent() {
    boolean carriesArray = !carried.values().stream().allMatch(Merger::isImmutable);
    if (carriesArray && carried.keySet().stream().anyMatch(this::isInSealedArray)) {
      throw Heap.unwritable();
    }
  }

  private boolean isInSealedArray(Slot slot) {
    return slot.local() == null && interpreter.merger.isSealed(new Value.Allocated(slot.array()));
  }

  /** The variable for a number, given its start, its next value and the variable assumed so far. */
  private Expr carry(Slot slot, List<Expr> values) {
    boolean varying = values.stream().anyMatch(value -> value.stage() == Stage.PARTICLE);
    Expr variable = values.get(values.size() - 1);
    if (values.size() == 2 || varying != (variable.stage() == Stage.PARTICLE)) {
      if (values.size() == 3) {
        starts.remove(variable);
      }
      Element local = slot.local();
      String name = local == null ? "element" : Symbols.name(local);
      variable =
          interpreter.graph.make(
              Op.CARRIED,
              values.get(0).type(),
              List.of(),
              new Detail.Variable(id, variables++, name, varying));
    }
    starts.put(variable, values.get(0));
    nexts.put(variable, values.get(1));
    return variable;
  }

  private void finish(Expr condition, List<Expr> checks) {
    List<Expr> all = List.copyOf(starts.keySet());
    Expr loop =
        new Loop(
                new Detail.Rolled(id, all.size(), position, interpreter.journal.loops()),
                List.copyOf(starts.values()),
                all,
                condition,
                checks,
                all.stream().map(variable -> requireNonNull(nexts.get(variable))).toList())
            .toExpr();
    if (!checks.isEmpty()) {
      interpreter.journal.requireLoop(loop);
    }
    interpreter.control.resume(
        withCarried(
            variable ->
                interpreter.graph.make(
                    Op.AFTER_LOOP, variable.type(), List.of(loop, variable), Detail.None.NONE)));
  }

  private Flow withCarried(UnaryOperator<Expr> view) {
    Flow flow = entry.copy();
    carried.forEach(
        (slot, value) ->
            slot.set(
                flow, Merger.combine(List.of(value), variable -> view.apply(variable.get(0)))));
    return flow;
  }

  private List<Slot> slots() {
    List<Slot> slots = new ArrayList<>();
    entry.locals.keySet().forEach(local -> slots.add(new Slot(local, 0, 0)));
    entry.arrays.forEach(
        (array, elements) ->
            IntStream.range(0, elements.size()).forEach(i -> slots.add(new Slot(null, array, i))));
    return slots;
  }
}
