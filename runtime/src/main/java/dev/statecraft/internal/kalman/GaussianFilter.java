package dev.statecraft.internal.kalman;

import dev.statecraft.DataException;
import dev.statecraft.StateMoments;
import dev.statecraft.StatecraftException;
import dev.statecraft.internal.path.ExactFilter;
import dev.statecraft.internal.path.ModelCalls;
import dev.statecraft.internal.path.Path;
import dev.statecraft.internal.path.Timeline;
import dev.statecraft.spi.Capabilities;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.LinearGaussian;
import dev.statecraft.spi.RandomStream;
import java.util.Arrays;
import java.util.function.ToDoubleBiFunction;
import org.jspecify.annotations.Nullable;

/**
 * The exact filter of a linear and Gaussian model.
 *
 * @param <M> the model
 */
public final class GaussianFilter<M> implements ExactFilter<M> {
  private final CompiledModel<M> compiled;
  private final Timeline timeline;
  private final ModelCalls<M> calls;
  private final Dynamics dynamics;
  private final ObservedRows rows;
  private final NodeCursor cursor;
  private final KalmanPasses looped;
  private final KalmanPasses fastest;
  private final GaussianSites sites;
  private @Nullable Obstacle obstacle;

  /** The passes that hold what was prepared, if it was possible, and its parameters. */
  private @Nullable KalmanPasses prepared;

  private double[] preparedValues = {};

  public GaussianFilter(CompiledModel<M> compiled, Timeline timeline) {
    compiled.capabilities().resolve(Capabilities.Kind.FILTER, "kalman");
    LinearGaussian pieces = compiled.linearGaussian().orElseThrow();
    this.compiled = compiled;
    this.timeline = timeline;
    this.calls = new ModelCalls<>(compiled, timeline);
    this.dynamics = new Dynamics(pieces.initial(), pieces.moves(), timeline);
    this.rows = new ObservedRows(pieces.rows(), timeline);
    this.cursor = new NodeCursor(dynamics, rows);
    this.looped = new KalmanPasses(cursor, new LoopedSteps(dynamics, rows.layout()));
    this.fastest = pieces.unrolled().map(steps -> new KalmanPasses(cursor, steps)).orElse(looped);
    this.sites = new GaussianSites(cursor, timeline);
  }

  @Override
  public double logLikelihood(M model, RandomStream rng) {
    return forward(model, false);
  }

  @Override
  public Obstacle obstacle() {
    if (obstacle == null) {
      throw new IllegalStateException("the last run did not find the data impossible");
    }
    return obstacle;
  }

  @Override
  public double prepare(M model) {
    return forward(model, true);
  }

  @Override
  public void drawPath(Path path, RandomStream rng) {
    if (prepared == null) {
      throw new IllegalStateException("no possible parameters have been prepared");
    }
    bindValues(preparedValues);
    double[][] components = new double[path.dimension()][];
    Arrays.setAll(components, path::component);
    prepared.backward(components, rng);
    for (double[] component : components) {
      requireFinite(GaussianMoments.endsAreFinite(component));
    }
  }

  @Override
  public double logJoint(M model, Path path) {
    bind(model);
    double logJoint = sites.logJoint(path);
    return Double.isFinite(logJoint) ? logJoint : diagnose();
  }

  @Override
  public void sweepSites(M model, Path path, RandomStream rng) {
    bind(model);
    if (!sites.sweep(path, rng)) {
      requirePossible(diagnose());
    }
  }

  /** The state at each node, given the data so far. */
  StateMoments filtered(M model) {
    return moments(model, fastest, KalmanPasses::filter);
  }

  /** The state at each node, given all the data. It discards what was prepared. */
  public StateMoments smoothed(M model) {
    prepared = null;
    GaussianMoments smoothed =
        moments(model, fastest.canSmooth() ? fastest : looped, KalmanPasses::smooth);
    requireFinite(smoothed.endsAreFinite());
    return smoothed;
  }

  private GaussianMoments moments(
      M model, KalmanPasses first, ToDoubleBiFunction<KalmanPasses, GaussianMoments> pass) {
    bind(model);
    GaussianMoments moments = new GaussianMoments(timeline);
    double logLikelihood = pass.applyAsDouble(first, moments);
    if (!(Double.isFinite(logLikelihood) && moments.endsAreFinite()) && !first.equals(looped)) {
      logLikelihood = pass.applyAsDouble(looped, moments);
    }
    if (!Double.isFinite(logLikelihood)) {
      requirePossible(diagnose());
    }
    return moments;
  }

  /** Whatever overflows after the last observation leaves the likelihood finite. */
  private static void requireFinite(boolean finite) {
    if (!finite) {
      throw new StatecraftException("the state is NaN or has overflowed by the last row");
    }
  }

  private void requirePossible(double logLikelihood) {
    if (logLikelihood == Double.NEGATIVE_INFINITY) {
      throw new DataException(obstacle().description());
    }
  }

  private double forward(M model, boolean keep) {
    if (keep) {
      prepared = null;
    }
    double[] values = bind(model);
    KalmanPasses passes = fastest;
    double logLikelihood = passes.forward(keep);
    if (!Double.isFinite(logLikelihood) && !passes.equals(looped)) {
      // The loops take any ratio of scales, and skip what is missing without multiplying by zero.
      passes = looped;
      logLikelihood = passes.forward(keep);
    }
    if (!Double.isFinite(logLikelihood)) {
      return diagnose();
    }
    if (keep) {
      prepared = passes;
      preparedValues = values;
    }
    return logLikelihood;
  }

  private double diagnose() {
    obstacle =
        Diagnosis.find(cursor, timeline, calls)
            .orElseGet(() -> new Obstacle(timeline.series().rows() - 1, "a number has overflowed"));
    return Double.NEGATIVE_INFINITY;
  }

  private double[] bind(M model) {
    obstacle = null;
    calls.bind(model);
    double[] values = compiled.valuesOf(model);
    bindValues(values);
    return values;
  }

  private void bindValues(double[] values) {
    dynamics.bind(values);
    rows.bind(values);
  }
}
