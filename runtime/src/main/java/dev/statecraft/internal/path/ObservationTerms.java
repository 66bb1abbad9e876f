package dev.statecraft.internal.path;

import dev.statecraft.internal.data.Walk;
import dev.statecraft.internal.mcmc.Likelihood.Obstacle;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.Series;
import java.util.Arrays;

/**
 * The log density of the data along a path, node by node. One thread uses it at a time.
 *
 * @param <M> the model
 */
public final class ObservationTerms<M> {
  private final Timeline timeline;
  private final Series series;
  private final ModelCalls<M> calls;
  private final Evaluator[] formulas;
  private final boolean allWrittenOut;
  private int impossibleRow;

  public ObservationTerms(CompiledModel<M> compiled, Timeline timeline) {
    this.timeline = timeline;
    this.series = timeline.series();
    this.calls = new ModelCalls<>(compiled, timeline);
    this.formulas =
        compiled.conditionals().orElseThrow().terms().stream()
            .filter(term -> term.observation() >= 0)
            .flatMap(term -> term.formula().stream())
            .map(spec -> new Evaluator(spec, timeline))
            .toArray(Evaluator[]::new);
    this.allWrittenOut = formulas.length == series.structure().observations().size();
  }

  public void bind(M model, double[] values) {
    calls.bind(model);
    for (Evaluator formula : formulas) {
      formula.bind(values);
    }
  }

  /** The model's own methods, at the parameters that are bound. */
  public ModelCalls<M> calls() {
    return calls;
  }

  /** Writes each node's log density. Where that is NaN or positive infinity, {@link #ask}. */
  public void fill(Path path, double[] byNode) {
    Arrays.fill(byNode, allWrittenOut ? 0 : Double.NaN);
    for (Evaluator formula : formulas) {
      for (int first = 0; first < formula.points(); first += Evaluator.BLOCK) {
        for (int i = 0, n = formula.evaluate(first, path); i < n; i++) {
          byNode[timeline.nodeOf(first + i)] += formula.get(0, i);
        }
      }
    }
  }

  /** A node's log density by the model's own methods, which is never NaN or positive infinity. */
  public double ask(Path path, int node) {
    int row = timeline.rowAt(node);
    for (int c = 0; c < path.dimension(); c++) {
      if (!Double.isFinite(path.component(c)[node])) {
        return Double.NEGATIVE_INFINITY;
      }
    }
    calls.setState(path, node);
    double sum = 0;
    for (int o = 0; row >= 0 && o < series.structure().observations().size(); o++) {
      sum += calls.logDensity(o, row);
    }
    return sum;
  }

  /** The log density of some consecutive rows, which is never NaN or positive infinity. */
  public double sum(Path path, int firstRow, int rows) {
    int end = firstRow + rows;
    double sum = allWrittenOut ? 0 : Double.NaN;
    for (Evaluator formula : formulas) {
      for (int first = firstRow; first < end; first += Evaluator.BLOCK) {
        sum += formula.sumOfFirst(first, Math.min(Evaluator.BLOCK, end - first), path);
      }
    }
    if (Double.isFinite(sum)) {
      return sum;
    }
    sum = 0;
    for (int row = firstRow; row < end && sum > Double.NEGATIVE_INFINITY; row++) {
      sum += ask(path, timeline.nodeOf(row));
      impossibleRow = row;
    }
    return sum;
  }

  /** The row at which a {@link #sum} last became negative infinity. */
  public Obstacle obstacle() {
    Walk walk = new Walk(series);
    String cells = walk.describeObserved(impossibleRow);
    return new Obstacle(
        impossibleRow,
        walk.describeRow(impossibleRow)
            + ": "
            + (cells.isEmpty() ? "the state has overflowed" : cells + " is impossible")
            + " on every path that was tried");
  }
}
