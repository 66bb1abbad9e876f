package dev.statecraft.processor.internal.read.body;

import dev.statecraft.processor.internal.family.Requirement;
import dev.statecraft.processor.internal.ir.Detail;
import dev.statecraft.processor.internal.ir.Expr;
import dev.statecraft.processor.internal.ir.Graph;
import dev.statecraft.processor.internal.ir.Op;
import dev.statecraft.processor.internal.ir.Type;
import dev.statecraft.processor.internal.model.Event;
import dev.statecraft.processor.internal.source.Position;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** The checks and events of a body, in the order met. */
final class Journal {
  /** How much was recorded at some moment. */
  record Mark(int checks, int events, int trusted) {}

  /** Why a value goes without a check. */
  enum Trust {
    /** The runtime checks the arguments of this draw, if it is made. */
    DRAW,
    /** If this mean is NaN then so is the state, provided that nothing on the way hides it. */
    MEAN
  }

  private final Graph graph;
  private final ControlFlow control;
  private final List<Expr> checks = new ArrayList<>();
  private final List<Event> events = new ArrayList<>();
  private final List<Map.Entry<Trust, Expr>> trusted = new ArrayList<>();
  private final Deque<Integer> loops = new ArrayDeque<>();
  private final Deque<Expr> loopConditions = new ArrayDeque<>();

  Journal(Graph graph, ControlFlow control) {
    this.graph = graph;
    this.control = control;
  }

  List<Expr> checks() {
    return checks.stream().distinct().toList();
  }

  List<Event> events() {
    return List.copyOf(events);
  }

  /** The rolled loops around the code being read. */
  Set<Integer> loops() {
    return Set.copyOf(loops);
  }

  /** Reads code as a turn of a rolled loop, which is taken under a condition. */
  void inLoop(int id, Expr condition, Runnable turn) {
    loops.push(id);
    loopConditions.push(condition);
    try {
      turn.run();
    } finally {
      loops.pop();
      loopConditions.pop();
    }
  }

  /** Demands that a requirement holds wherever the current flow is taken. */
  void require(Requirement requirement, Position position) {
    Expr holds = control.guard().not().or(control.flow().decide(requirement.holds()));
    if (!holds.isTrue()) {
      checks.add(
          graph.make(
              Op.CHECK,
              Type.VOID,
              List.of(holds, requirement.value()),
              new Detail.Failure(requirement.message(), position, loops())));
    }
  }

  /** Adds a rolled loop that has to run for the sake of the checks in it. */
  void requireLoop(Expr loop) {
    checks.add(loop);
  }

  /** Notes an event, given the condition under which it is reached. */
  void note(Function<Expr, Event> event) {
    events.add(event.apply(loopConditions.stream().reduce(control.guard(), Expr::and)));
  }

  void trust(Trust why, Expr value) {
    trusted.add(Map.entry(why, value));
  }

  List<Expr> trusted(Trust why) {
    return trusted.stream()
        .filter(entry -> entry.getKey() == why)
        .map(Map.Entry::getValue)
        .toList();
  }

  Mark mark() {
    return new Mark(checks.size(), events.size(), trusted.size());
  }

  /** Removes and returns the checks made since a mark. */
  List<Expr> takeChecks(Mark mark) {
    List<Expr> since = checks.subList(mark.checks(), checks.size());
    List<Expr> taken = since.stream().distinct().toList();
    since.clear();
    return taken;
  }

  /** Forgets everything since a mark. */
  void rewind(Mark mark) {
    checks.subList(mark.checks(), checks.size()).clear();
    events.subList(mark.events(), events.size()).clear();
    trusted.subList(mark.trusted(), trusted.size()).clear();
  }
}
