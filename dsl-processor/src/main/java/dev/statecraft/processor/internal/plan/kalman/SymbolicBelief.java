package dev.statecraft.processor.internal.plan.kalman;

import static dev.statecraft.processor.internal.ir.Algebra.add;
import static dev.statecraft.processor.internal.ir.Algebra.difference;
import static dev.statecraft.processor.internal.ir.Algebra.multiply;

import dev.statecraft.processor.internal.ir.Algebra;
import dev.statecraft.processor.internal.ir.Expr;
import dev.statecraft.processor.internal.ir.Op;
import dev.statecraft.processor.internal.ir.Stage;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The state as {@code mean + L · deviation}, where L is unit lower triangular and the deviations
 * are independent with variances D. It is taken through one move and its measurements.
 */
final class SymbolicBelief {
  /** How one deviation shares in one measurement's innovation. */
  private record Link(int component, Expr loading, Expr slope, Expr kept) {}

  private record Update(Expr innovation, List<Link> links) {}

  private final int n;
  private final Expr zero;
  private final Expr one;
  private final Deque<Update> updates = new ArrayDeque<>();
  private List<Expr> mean;
  private List<List<Expr>> triangle = new ArrayList<>();

  /** Each measurement's variance times 2π, or one where it is missing. */
  final List<Expr> scales = new ArrayList<>();

  /** The sum of the squares of the standardised innovations. */
  Expr misfit;

  /** Takes the mean, and then the triangle row by row, with D on its diagonal. */
  SymbolicBelief(int n, List<Expr> moments) {
    this.n = n;
    this.zero = moments.get(0).real(0);
    this.one = zero.real(1);
    this.misfit = zero;
    this.mean = new ArrayList<>(moments.subList(0, n));
    for (int i = 0, next = n; i < n; next += ++i) {
      triangle.add(new ArrayList<>(moments.subList(next, next + i + 1)));
    }
  }

  List<Expr> moments() {
    return Stream.concat(mean.stream(), triangle.stream().flatMap(List::stream)).toList();
  }

  /** The state that has a deviation. */
  List<Expr> state(List<Expr> deviation) {
    return IntStream.range(0, n)
        .mapToObj(i -> LdlFactors.dot(mean.get(i), unitRow(i), deviation))
        .toList();
  }

  /** Standard normal draws, of which the first are scaled to be draws of the deviation. */
  List<Expr> scale(List<Expr> noise) {
    return IntStream.range(0, noise.size())
        .mapToObj(j -> j < n ? multiply(variance(j).apply(Op.SQRT), noise.get(j)) : noise.get(j))
        .toList();
  }

  /** Applies rows of offsets, transition matrix and loadings. */
  LdlFactors move(List<List<Expr>> rows) {
    List<Expr> weights =
        IntStream.range(0, rows.get(0).size() - 1)
            .mapToObj(j -> j < n ? variance(j) : one)
            .toList();
    List<List<Expr>> spread = new ArrayList<>();
    List<Expr> moved = new ArrayList<>();
    for (List<Expr> row : rows) {
      List<Expr> onState = row.subList(1, n + 1);
      moved.add(name(LdlFactors.dot(row.get(0), onState, mean), "predicted mean"));
      spread.add(Stream.concat(onDeviation(onState).stream(), row.stream().skip(n + 1L)).toList());
    }
    LdlFactors factored = new LdlFactors(zero.graph(), spread, weights).named();
    mean = moved;
    triangle = factored.triangle;
    IntStream.range(0, n).forEach(j -> name(variance(j), "predicted variance"));
    return factored;
  }

  /** Bierman's update, on a row of offset, loadings, sd and value. It multiplies variances only. */
  void observe(List<Expr> row) {
    Expr value = row.get(n + 2);
    Expr present = name(value.equalTo(value), "present");
    List<Expr> onState =
        row.subList(1, n + 1).stream()
            .map(entry -> entry.stage().isBefore(Stage.STEP) ? entry : present.select(entry, zero))
            .toList();
    Expr surprise = difference(difference(value, row.get(0)), LdlFactors.dot(zero, onState, mean));
    Expr innovation = name(present.select(surprise, zero), "innovation");
    List<Expr> loadings = onDeviation(onState);
    List<Expr> gain = new ArrayList<>(Collections.nCopies(n, zero));
    List<Link> links = new ArrayList<>();
    Expr total = multiply(row.get(n + 1), row.get(n + 1));
    for (int j = n - 1; j >= 0; j--) {
      Expr loading = loadings.get(j);
      Expr covariance = multiply(variance(j), loading);
      if (covariance.is(0)) {
        links.add(0, new Link(j, loading, zero, one));
        continue;
      }
      Expr wider = name(add(total, multiply(covariance, loading)), "variance");
      Expr informs = name(present.and(wider.equalTo(zero).not()), "informs");
      Expr kept = name(informs.select(total.over(wider), one), "kept");
      Expr slope = name(informs.select(covariance.over(wider), zero), "slope");
      for (int i = j + 1; i < n; i++) {
        Expr old = triangle.get(i).get(j);
        triangle.get(i).set(j, difference(old, multiply(loading, gain.get(i))));
        gain.set(i, add(multiply(gain.get(i), kept), multiply(old, slope)));
      }
      gain.set(j, slope);
      triangle.get(j).set(j, multiply(variance(j), kept));
      links.add(0, new Link(j, loading, slope, kept));
      total = wider;
    }
    for (int i = 0; i < n; i++) {
      mean.set(i, add(mean.get(i), multiply(gain.get(i), innovation)));
    }
    updates.push(new Update(innovation, links));
    scales.add(name(present.select(multiply(zero.real(2 * Math.PI), total), one), "scale"));
    Expr square = present.select(innovation.times(innovation).over(total), zero);
    misfit = name(add(misfit, square), "misfit");
  }

  /**
   * The deviation before the measurements, from that after them.
   *
   * @param withData false to leave out what the data add, which leaves a linear map
   */
  List<Expr> beforeMeasurements(List<Expr> after, boolean withData) {
    List<Expr> deviation = new ArrayList<>(after);
    for (Update update : updates) {
      Expr unexplained = withData ? update.innovation : zero;
      for (Link link : update.links) {
        Expr own = deviation.get(link.component);
        deviation.set(link.component, add(own, multiply(link.slope, unexplained)));
        unexplained = difference(multiply(link.kept, unexplained), multiply(link.loading, own));
      }
    }
    return deviation;
  }

  /** The means, and then the covariance's lower triangle row by row. */
  List<Expr> summary() {
    List<Expr> summary = new ArrayList<>(mean);
    for (int i = 0; i < n; i++) {
      List<Expr> weighted = LdlFactors.zip(unitRow(i), variances(), Algebra::multiply);
      for (int j = 0; j <= i; j++) {
        summary.add(LdlFactors.dot(zero, weighted, unitRow(j)));
      }
    }
    return summary;
  }

  /** The distribution of the deviation itself. */
  SymbolicBelief deviation() {
    return of(Collections.nCopies(n, zero), (i, j) -> i.equals(j) ? variance(i) : zero);
  }

  /**
   * The distribution of the deviation before the move, given one of the deviation now. It is a
   * regression on the moved deviation plus an independent residual, so no variance is subtracted.
   */
  SymbolicBelief smoothBack(LdlFactors move, SymbolicBelief now) {
    List<Expr> centre = beforeMeasurements(now.mean, true);
    List<List<Expr>> columns =
        IntStream.range(0, n).mapToObj(j -> beforeMeasurements(now.unitColumn(j), false)).toList();
    List<Expr> means = new ArrayList<>();
    List<List<Expr>> rows = new ArrayList<>();
    for (int i = 0; i < n; i++) {
      List<Expr> own = new ArrayList<>(Collections.nCopies(move.weights.size(), zero));
      own.set(i, one);
      LdlFactors.Regression back = move.regress(own);
      back.slopes().forEach(slope -> name(slope, "back slope"));
      back.residual().forEach(residual -> name(residual, "residual"));
      means.add(LdlFactors.dot(zero, back.slopes(), centre));
      Stream<Expr> inherited =
          columns.stream().map(c -> name(LdlFactors.dot(zero, back.slopes(), c), "inherited"));
      rows.add(Stream.concat(inherited, back.residual().stream()).toList());
    }
    List<Expr> weights = Stream.concat(now.variances().stream(), move.weights.stream()).toList();
    LdlFactors merged = new LdlFactors(zero.graph(), rows, weights).named();
    return of(means, (i, j) -> merged.triangle.get(i).get(j));
  }

  /** The distribution of the state whose deviation has the given one. */
  SymbolicBelief narrowedTo(SymbolicBelief deviation) {
    return of(
        state(deviation.mean),
        (i, j) ->
            i.equals(j)
                ? deviation.variance(i)
                : LdlFactors.dot(zero, unitRow(i), deviation.unitColumn(j)));
  }

  private SymbolicBelief of(List<Expr> means, BiFunction<Integer, Integer, Expr> entry) {
    List<Expr> moments = new ArrayList<>(means);
    for (int i = 0; i < n; i++) {
      for (int j = 0; j <= i; j++) {
        moments.add(entry.apply(i, j));
      }
    }
    return new SymbolicBelief(n, moments);
  }

  private List<Expr> variances() {
    return IntStream.range(0, n).mapToObj(this::variance).toList();
  }

  private List<Expr> unitColumn(int j) {
    return IntStream.range(0, n).mapToObj(i -> LdlFactors.unit(triangle, i, j)).toList();
  }

  private Expr variance(int component) {
    return triangle.get(component).get(component);
  }

  private List<Expr> unitRow(int i) {
    return IntStream.range(0, n).mapToObj(j -> LdlFactors.unit(triangle, i, j)).toList();
  }

  /** Loadings on the state, times L. */
  private List<Expr> onDeviation(List<Expr> onState) {
    return IntStream.range(0, n)
        .mapToObj(j -> LdlFactors.dot(zero, onState, unitColumn(j)))
        .toList();
  }

  private static Expr name(Expr expr, String name) {
    expr.graph().noteName(expr, name);
    return expr;
  }
}
