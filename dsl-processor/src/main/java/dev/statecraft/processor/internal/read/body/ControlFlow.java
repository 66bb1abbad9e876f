package dev.statecraft.processor.internal.read.body;

import dev.statecraft.processor.internal.ir.Expr;
import dev.statecraft.processor.internal.ir.Graph;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.lang.model.element.Element;

/** The current {@link Flow}, and how flows part and meet again. */
final class ControlFlow {
  /** A point where flows meet, such as the end of a loop or of a method. */
  static final class Exit {
    private final List<Arrival> arrivals = new ArrayList<>();

    boolean isReached() {
      return !arrivals.isEmpty();
    }
  }

  private record Arrival(Flow flow, Value value) {}

  /** Unwinds a flow that has jumped elsewhere. */
  static final class Jumped extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Jumped() {
      super(null, null, false, false);
    }
  }

  private final Graph graph;
  private final Merger merger;
  private Flow flow = new Flow();
  private int waiting;

  ControlFlow(Graph graph, Merger merger) {
    this.graph = graph;
    this.merger = merger;
  }

  Flow flow() {
    return flow;
  }

  void resume(Flow next) {
    flow = next;
  }

  /** How many flows wait at an exit. */
  int waiting() {
    return waiting;
  }

  /** The condition under which the current flow is taken. */
  Expr guard() {
    return all(flow.path);
  }

  /** Sends the current flow to an exit. The caller throws the result. */
  Jumped jump(Exit exit, Value value) {
    send(flow, exit, value);
    return new Jumped();
  }

  void send(Flow leaving, Exit exit, Value value) {
    if (!leaving.isImpossible()) {
      exit.arrivals.add(new Arrival(leaving, value));
      waiting++;
    }
  }

  /** Runs code on a flow, which goes on to the exit unless it jumps elsewhere. */
  void run(Flow start, Exit exit, Supplier<Value> code) {
    if (start.isImpossible()) {
      return;
    }
    flow = start;
    try {
      Value value = code.get();
      send(flow, exit, value);
    } catch (Jumped elsewhere) {
      // It waits at the exit that it jumped to.
    }
  }

  /** Runs code, and goes on with all the flows that reach its end or jump to its exit. */
  Value within(Function<Exit, Value> code) {
    List<Expr> entry = flow.path;
    Set<Element> inScope = Set.copyOf(flow.locals.keySet());
    int waitingBefore = waiting;
    Exit exit = new Exit();
    try {
      run(flow, exit, () -> code.apply(exit));
    } catch (Unsupported unsupported) {
      waiting -= exit.arrivals.size();
      throw unsupported;
    }
    exit.arrivals.forEach(arrival -> arrival.flow().locals.keySet().retainAll(inScope));
    Value result = join(exit);
    if (waiting == waitingBefore) {
      // Every flow came back or threw, and what throws ends the run.
      flow.path = entry;
    }
    return result;
  }

  Value branch(Expr test, Supplier<Value> then, Supplier<Value> otherwise) {
    Expr condition = flow.decide(test);
    if (condition.isConstant()) {
      return (condition.isTrue() ? then : otherwise).get();
    }
    return within(
        exit -> {
          Flow rest = flow.where(condition.not());
          run(flow.where(condition), exit, then);
          flow = rest;
          return otherwise.get();
        });
  }

  /** Goes on with the flows that wait at an exit, as one. */
  Value join(Exit exit) {
    List<Arrival> arrivals = exit.arrivals;
    if (arrivals.isEmpty()) {
      throw new Jumped();
    }
    waiting -= arrivals.size();
    // Later arrivals share longer paths, so merging from the last nests the conditions.
    Arrival merged = arrivals.get(arrivals.size() - 1);
    for (int i = arrivals.size() - 2; i >= 0; i--) {
      merged = merge(arrivals.get(i), merged);
    }
    arrivals.clear();
    flow = merged.flow();
    return merged.value();
  }

  private Arrival merge(Arrival first, Arrival second) {
    List<Expr> a = first.flow().path;
    List<Expr> b = second.flow().path;
    int shared = 0;
    while (shared < Math.min(a.size(), b.size()) && a.get(shared).equals(b.get(shared))) {
      shared++;
    }
    Expr isFirst = all(a.subList(shared, a.size()));
    Expr isEither = isFirst.or(all(b.subList(shared, b.size())));
    Flow both = merger.merge(isFirst, first.flow(), second.flow());
    both.path = List.copyOf(a.subList(0, shared));
    return new Arrival(
        both.where(isEither),
        merger.select(isFirst, first.value(), first.flow(), second.value(), second.flow()));
  }

  private Expr all(List<Expr> conditions) {
    return conditions.stream().reduce(graph.truth(true), Expr::and);
  }
}
