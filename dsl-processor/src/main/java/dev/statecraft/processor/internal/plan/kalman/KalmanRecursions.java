package dev.statecraft.processor.internal.plan.kalman;

import dev.statecraft.processor.internal.ir.Expr;
import dev.statecraft.processor.internal.ir.Graph;
import dev.statecraft.processor.internal.ir.Input;
import dev.statecraft.processor.internal.ir.Stage;
import dev.statecraft.processor.internal.ir.Type;
import dev.statecraft.processor.internal.ir.Walk;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The steps of the runtime's {@code KalmanSteps}, as expressions in a graph of their own. Constant
 * entries of the matrices are folded in, and the others are inputs.
 */
public final class KalmanRecursions {
  /**
   * Beyond this, a step could be too long for the JIT compiler, and the loops are about as fast.
   */
  private static final int MOST_PARTS = 800;

  /** A part of the smoother's step takes about 7 bytes, and the JIT compiler stops at 8,000. */
  private static final int MOST_SMOOTHING_PARTS = 1_000;

  private static final int MOST_COMPONENTS = 6;

  /** The matrices that a step reads. */
  public enum Table {
    INITIAL,
    MOVES,
    ROWS
  }

  /** Where an entry is read from. An input of the stage of parameters is the same at all points. */
  public record Slot(Table table, int index) {}

  /**
   * A step forward. Its log density is {@code -(misfit + Σ log scales) / 2}.
   *
   * @param moments the filtered moments after it
   */
  public record Forward(List<Expr> moments, List<Expr> scales, Expr misfit) {
    public List<Expr> roots() {
      return Stream.of(scales, List.of(misfit), moments).flatMap(List::stream).toList();
    }
  }

  /** A draw of the state that has the given {@link #moments}. */
  public record Draw(List<Expr> deviation, List<Expr> state) {
    public List<Expr> roots() {
      return Stream.concat(deviation.stream(), state.stream()).toList();
    }
  }

  /**
   * The smoother's step back.
   *
   * @param ahead inputs: the moments of the deviation after the step, given all the data
   * @param atLast those moments at the last node
   * @param behind those moments before the step
   * @param state the smoothed moments of the state before the step
   */
  public record Smoothing(
      List<Expr> ahead, List<Expr> atLast, List<Expr> behind, List<Expr> state) {
    public List<Expr> roots() {
      return Stream.concat(behind.stream(), state.stream()).toList();
    }
  }

  private final Graph graph = new Graph();

  /** The inputs: entries, the moments before a step, the deviation after it, and its draws. */
  public final Map<Expr, Slot> slots = new LinkedHashMap<>();

  public final List<Expr> moments;
  public final List<Expr> deviation;
  public final List<Expr> noise;

  public final Forward start;
  public final Forward forward;
  public final Draw last;
  public final Draw backward;

  /** The means and covariances that the {@link #moments} stand for. */
  public final List<Expr> summary;

  /** Empty if the step is too long, as it can be when the others are not. */
  public final Optional<Smoothing> smoothing;

  private KalmanRecursions(SparseMatrix initial, SparseMatrix moves, SparseMatrix rows) {
    List<String> components = moves.rowNames();
    int n = components.size();
    moments = inputs(momentNames(components));
    deviation = inputs(components.stream().map(name -> name + " deviation"));
    noise = inputs(Stream.generate(() -> "draw").limit(moves.columnNames().size() - 1L));
    List<List<Expr>> measurements = read(Table.ROWS, rows);

    SymbolicBelief first =
        new SymbolicBelief(n, Collections.nCopies(moments.size(), graph.real(0)));
    first.move(read(Table.INITIAL, initial));
    measurements.forEach(first::observe);
    start = new Forward(first.moments(), first.scales, first.misfit);

    SymbolicBelief after = new SymbolicBelief(n, moments);
    LdlFactors move = after.move(read(Table.MOVES, moves));
    measurements.forEach(after::observe);
    forward = new Forward(after.moments(), after.scales, after.misfit);
    name(forward.moments(), "next ", moments);

    SymbolicBelief before = new SymbolicBelief(n, moments);
    List<Expr> fresh = before.scale(noise);
    last = new Draw(fresh.subList(0, n), before.state(fresh.subList(0, n)));
    List<Expr> back =
        move.condition(fresh, after.beforeMeasurements(deviation, true)).subList(0, n);
    backward = new Draw(back, before.state(back));

    summary = before.summary();
    for (int i = 0, next = n; i < n; i++) {
      for (int j = 0; j <= i; j++) {
        graph.noteName(summary.get(next++), components.get(i) + " with " + components.get(j));
      }
    }
    List<Expr> ahead = inputs(momentNames(components).map(name -> "z " + name));
    SymbolicBelief behind = after.smoothBack(move, new SymbolicBelief(n, ahead));
    List<Expr> smoothed = before.narrowedTo(behind).moments();
    name(behind.moments(), "earlier ", ahead);
    name(smoothed, "smoothed ", moments);
    Smoothing step = new Smoothing(ahead, before.deviation().moments(), behind.moments(), smoothed);
    smoothing =
        Optional.of(step).filter(it -> Walk.postOrder(it.roots()).size() <= MOST_SMOOTHING_PARTS);
  }

  private void name(List<Expr> values, String prefix, List<Expr> inputs) {
    for (int m = 0; m < values.size(); m++) {
      graph.noteName(values.get(m), prefix + inputs.get(m));
    }
  }

  /** The steps, if the model is small enough. */
  public static Optional<KalmanRecursions> of(
      SparseMatrix initial, SparseMatrix moves, SparseMatrix rows) {
    if (moves.rows().size() > MOST_COMPONENTS
        || Stream.of(initial, moves, rows)
            .anyMatch(matrix -> matrix.slots().size() > MOST_PARTS / 4)) {
      return Optional.empty();
    }
    KalmanRecursions steps = new KalmanRecursions(initial, moves, rows);
    return Stream.of(steps.start.roots(), steps.forward.roots(), steps.backward.roots())
            .allMatch(roots -> Walk.postOrder(roots).size() <= MOST_PARTS)
        ? Optional.of(steps)
        : Optional.empty();
  }

  private static Stream<String> momentNames(List<String> components) {
    List<String> names = new ArrayList<>(components.stream().map(name -> name + " mean").toList());
    for (int i = 0; i < components.size(); i++) {
      for (int j = 0; j <= i; j++) {
        names.add(components.get(i) + (j < i ? " along " + components.get(j) : " variance"));
      }
    }
    return names.stream();
  }

  private List<Expr> inputs(Stream<String> names) {
    return names.map(name -> input(Input.Kind.STATE, name)).toList();
  }

  private Expr input(Input.Kind kind, String name) {
    return graph.input(Type.DOUBLE, kind, graph.freshId(), name);
  }

  private List<List<Expr>> read(Table table, SparseMatrix matrix) {
    List<String> names = List.copyOf(matrix.slots().keySet());
    Map<Expr, Expr> seen = new HashMap<>();
    List<List<Expr>> rows = new ArrayList<>();
    int slot = 0;
    for (List<Expr> given : matrix.rows()) {
      List<Expr> row = new ArrayList<>();
      for (Expr entry : given) {
        slot += entry.is(0) ? 0 : 1;
        if (!entry.isConstant() && !seen.containsKey(entry)) {
          boolean varies = Stage.PARAMETERS.isBefore(entry.stage());
          Expr input = input(varies ? Input.Kind.COLUMN : Input.Kind.PARAMETER, names.get(slot));
          seen.put(entry, input);
          slots.put(input, new Slot(table, slot));
        }
        row.add(entry.isConstant() ? graph.real(entry.number().doubleValue()) : seen.get(entry));
      }
      rows.add(row);
    }
    return rows;
  }
}
