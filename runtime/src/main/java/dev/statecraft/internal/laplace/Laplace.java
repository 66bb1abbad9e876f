package dev.statecraft.internal.laplace;

import dev.statecraft.internal.limits.Memory;
import dev.statecraft.internal.mcmc.Likelihood;
import dev.statecraft.internal.path.ObservationTerms;
import dev.statecraft.internal.path.Path;
import dev.statecraft.internal.path.Timeline;
import dev.statecraft.internal.store.Transfer;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.LatentGaussian;
import dev.statecraft.spi.RandomStream;
import org.jspecify.annotations.Nullable;

/**
 * The Laplace approximation to the path, given the data: the prior times Gaussian
 * pseudo-observations that match the log density at its mode (Shephard and Pitt, 1997; Durbin and
 * Koopman, 1997). It depends on the parameters, the data and the reference alone, never on earlier
 * fits. One thread uses it at a time.
 *
 * <p>As a {@link Likelihood} it is approximate, and fit only for finding starts and for screening.
 * For a path that it draws, {@code logNormaliser() + logWeight(path)} is the log of an unbiased
 * estimate.
 *
 * @param <M> the model
 */
public final class Laplace<M> implements Likelihood<M> {
  private final CompiledModel<M> compiled;
  private final LatentGaussian pieces;
  private final Timeline timeline;
  private final StateEquation equation;
  private final ObservationTerms<M> observations;
  private final PseudoObservations pseudo;
  private final Recursion recursion;
  private final NewtonSearch newton;
  private @Nullable Path reference;
  private int undefinedNode = -1;
  private boolean foundMode;

  public Laplace(CompiledModel<M> compiled, Timeline timeline) {
    this.compiled = compiled;
    this.pieces = compiled.latentGaussian().orElseThrow();
    this.timeline = timeline;
    this.observations = new ObservationTerms<>(compiled, timeline);
    try {
      this.equation = new StateEquation(pieces, timeline);
      this.pseudo = new PseudoObservations(pieces, timeline);
      this.recursion = Recursion.of(equation);
      this.newton = new NewtonSearch(pseudo, recursion);
    } catch (OutOfMemoryError | ArithmeticException tooLong) {
      throw Memory.exceededBy("the approximations to " + timeline.nodes() + " states");
    }
  }

  /**
   * Takes up the parameters without fitting; false if they make the state infinite.
   *
   * @throws dev.statecraft.ModelException if the model fails at them
   */
  public boolean bind(M model) {
    double[] values = compiled.valuesOf(model);
    observations.bind(model, values);
    pseudo.bind(values);
    undefinedNode = equation.bind(values);
    if (undefinedNode >= 0) {
      for (int c = 0; c < equation.dimension; c++) {
        observations.calls().setState(c, 0);
      }
      observations.calls().rehearse(undefinedNode);
    }
    return undefinedNode < 0;
  }

  /** Binds and fits. Where no mode is found, the approximation is the prior. */
  public boolean fit(M model) {
    boolean defined = bind(model);
    foundMode = defined && newton.climb(reference);
    return defined;
  }

  /**
   * Starts every later fit from the last one's mode, which saves steps. Only warm-up may call it.
   */
  public void freezeReference() {
    reference = foundMode ? newton.mean().copy() : null;
  }

  /** Starts every later fit from the mode at these parameters. Only warm-up may call it. */
  public void freezeReferenceAt(M model) {
    fit(model);
    freezeReference();
  }

  /** The reference is all that outlives a fit. */
  @Override
  public void transfer(Transfer state) {
    if (state.flag(reference != null)) {
      reference = reference == null ? new Path(timeline) : reference;
      reference.transfer(state);
    } else {
      reference = null;
    }
  }

  @Override
  public double logLikelihood(M model, RandomStream rng) {
    if (!fit(model)) {
      return Double.NEGATIVE_INFINITY;
    }
    return foundMode
        ? newton.logLikelihood()
        : observations.sum(mean(), 0, timeline.series().rows());
  }

  @Override
  public Obstacle obstacle() {
    return undefinedNode < 0
        ? observations.obstacle()
        : observations.calls().infiniteStateAt(undefinedNode);
  }

  /** The approximation's mean; the path itself. */
  public Path mean() {
    return newton.mean();
  }

  /** Room for a path, which is the caller's until the next fit. */
  public Path scratch() {
    return newton.scratch();
  }

  /** The pseudo-observations of the last fit. */
  public PseudoObservations pseudoObservations() {
    return pseudo;
  }

  /** The log of the integral of the prior times the pseudo-observations. */
  public double logNormaliser() {
    return newton.logNormaliser();
  }

  /** The recursion, which is prepared to draw the whole path or any part of it. */
  public Recursion recursion() {
    return recursion;
  }

  /**
   * Makes a whole path from standard normal noise, and returns the log of its unbiased estimate.
   */
  public double draw(double[] noise, Path path) {
    recursion.forward(0, timeline.nodes(), noise, path);
    double estimate = logNormaliser() + logWeight(path, 0, timeline.series().rows());
    return Double.isFinite(estimate) ? estimate : Double.NEGATIVE_INFINITY;
  }

  /** Room for the noise of a whole path. */
  public double[] newNoise() {
    return new double[timeline.nodes() * recursion.shocks()];
  }

  /**
   * The log of the data's density over that of the pseudo-observations, at some consecutive rows.
   */
  public double logWeight(Path path, int firstRow, int rows) {
    if (rows == 0) {
      return 0;
    }
    double logWeight =
        observations.sum(path, firstRow, rows)
            - pseudo.logPotential(
                path, timeline.nodeOf(firstRow), timeline.nodeOf(firstRow + rows - 1) + 1);
    return Double.isFinite(logWeight) ? logWeight : Double.NEGATIVE_INFINITY;
  }

  /**
   * Draws the noise that would give this path, which is unique unless some shocks have no effect.
   */
  public void noiseOf(Path path, double[] noise, RandomStream rng) {
    rng.standardNormals(noise, noise.length);
    equation.drawShocksGiven(path, noise);
    recursion.standardise(path, noise);
  }

  /** The state's equation, at the parameters that are bound. */
  public StateEquation equation() {
    return equation;
  }

  /** The data's density, at the parameters that are bound. */
  public ObservationTerms<M> observations() {
    return observations;
  }

  /** Pseudo-observations that are the caller's to expand. */
  public PseudoObservations newPseudoObservations() {
    return new PseudoObservations(pieces, timeline);
  }
}
