package dev.statecraft.internal.kalman;

import dev.statecraft.StatecraftException;
import dev.statecraft.internal.filter.RowFilter;
import dev.statecraft.internal.mcmc.Likelihood.Obstacle;
import dev.statecraft.internal.path.ModelCalls;
import dev.statecraft.internal.path.Timeline;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.LinearGaussian;
import dev.statecraft.spi.RandomStream;
import dev.statecraft.spi.Series;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;

/**
 * One row of the Kalman filter. A belief is the mean, and then each column of the covariance's
 * lower triangular root from the diagonal down.
 *
 * @param <M> the model
 */
public final class GaussianRowFilter<M> implements RowFilter<M> {
  private final CompiledModel<M> compiled;
  private final Timeline timeline;
  private final ObservedRows rows;
  private final NodeCursor cursor;
  private final SquareRootBelief belief;

  private GaussianRowFilter(CompiledModel<M> compiled, LinearGaussian pieces, Series series) {
    this.compiled = compiled;
    this.timeline = new Timeline(series);
    this.rows = new ObservedRows(pieces.rows(), timeline);
    this.cursor = new NodeCursor(new Dynamics(pieces.initial(), pieces.moves(), timeline), rows);
    this.belief = new SquareRootBelief(cursor.dynamics, rows.layout());
  }

  /** Makes the filter of each row, for a model that is linear and Gaussian. */
  public static <M> Function<Series, RowFilter<M>> factory(CompiledModel<M> compiled) {
    LinearGaussian pieces = compiled.linearGaussian().orElseThrow();
    return series -> new GaussianRowFilter<>(compiled, pieces, series);
  }

  /** The length of a belief about so many components. */
  public static int size(int dimension) {
    return SquareRootBelief.size(dimension);
  }

  /** The columns of a belief's root, in full. */
  public static double[][] root(double[] belief, int dimension) {
    double[][] columns = new double[dimension][dimension];
    for (int j = 0, next = dimension; j < dimension; next += dimension - j, j++) {
      System.arraycopy(belief, next, columns[j], j, dimension - j);
    }
    return columns;
  }

  @Override
  public double[] predict(M model, double[] before, RandomStream rng) {
    double terms = arrive(model, before);
    double[] predicted = moments();
    if (!Double.isFinite(terms) || !isFinite(predicted)) {
      throw new StatecraftException(diagnose(model, before));
    }
    return predicted;
  }

  @Override
  public Update update(M model, double[] before, RandomStream rng) {
    double logDensity = arrive(model, before);
    logDensity +=
        cursor.rows.get(SparseLayout.TERM, cursor.index)
            + belief.observe(cursor.rows, cursor.index);
    double[] filtered = moments();
    return Double.isFinite(logDensity) && isFinite(filtered)
        ? Update.exact(filtered, logDensity)
        : Update.impossible(diagnose(model, before));
  }

  /** Makes every move up to the row, and returns their terms of the log likelihood. */
  private double arrive(M model, double[] before) {
    double[] values = compiled.valuesOf(model);
    cursor.dynamics.bind(values);
    rows.bind(values);
    cursor.reset();
    boolean continues = timeline.series().continues();
    if (continues) {
      belief.load(before, 0);
    }
    double terms = 0;
    for (int node = continues ? 1 : 0; node < timeline.nodes(); node++) {
      cursor.visit(node);
      belief.arrive(cursor);
      terms += cursor.arrivalTerm();
    }
    return terms;
  }

  private double[] moments() {
    double[] moments = new double[SquareRootBelief.size(belief.n)];
    belief.save(moments, 0);
    return moments;
  }

  private static boolean isFinite(double[] moments) {
    return Arrays.stream(moments).allMatch(Double::isFinite);
  }

  private String diagnose(M model, double[] before) {
    ModelCalls<M> calls = new ModelCalls<>(compiled, timeline);
    calls.bind(model);
    Optional<Obstacle> found =
        timeline.series().continues()
            ? Diagnosis.findAfter(before, cursor, timeline, calls)
            : Diagnosis.find(cursor, timeline, calls);
    return found
        .map(Obstacle::description)
        .orElse(timeline.series().locate(0) + ": the state is NaN or has overflowed");
  }
}
