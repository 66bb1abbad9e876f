package dev.statecraft.internal.mcmc.start;

import dev.statecraft.ModelException;
import dev.statecraft.internal.mcmc.start.Probe.Trial;
import dev.statecraft.internal.prior.ParameterSpace;
import dev.statecraft.internal.prior.Point;
import dev.statecraft.spi.RandomStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * A pattern search after Hooke and Jeeves (1961), made to bear a noisy objective. Each coordinate's
 * step grows or shrinks geometrically until it changes the log density by about as much as the
 * noise does, so any scale is found in a few dozen sweeps. Small losses are accepted as Metropolis
 * would accept them, so that climbs end spread over the typical set and not together at its mode.
 */
final class HillClimb<M> {
  private static final int MOST_SWEEPS = 200;
  private static final int MEMORY = 3;
  private static final double GROWTH = 2.5;

  /** The longest step in a logarithm or logit. A longer one can land far out on a plateau. */
  private static final double LONGEST_LOG_STEP = 2.5;

  private final ParameterSpace<M> space;
  private final Probe<M> probe;
  private final RandomStream rng;
  private final boolean[] linear;
  private final double[] steps;
  private final List<ModeEstimate<M>> path = new ArrayList<>();
  private Trial<M> here;
  private double noise;

  HillClimb(ParameterSpace<M> space, Probe<M> probe, Trial<M> start, RandomStream rng) {
    this.space = space;
    this.probe = probe;
    this.rng = rng;
    here = start;
    linear = space.linearCoordinates(start.point());
    steps = new double[linear.length];
    Arrays.setAll(steps, j -> linear[j] ? Math.max(1, 0.1 * Math.abs(position()[j])) : 1);
  }

  HillClimb<M> run() {
    path.add(reassess());
    while (path.size() < MOST_SWEEPS && !settled() && !space.isExtreme(here.point())) {
      for (int j = 0; j < steps.length; j++) {
        stepAlong(j);
      }
      pressOnFrom(path.get(Math.max(0, path.size() - 2)).point().position());
      path.add(reassess());
    }
    return this;
  }

  ModeEstimate<M> end() {
    return path.get(path.size() - 1);
  }

  Optional<ModelException> fault() {
    return probe.fault();
  }

  /** Estimates the density afresh, which sheds a lucky estimate and measures the noise. */
  private ModeEstimate<M> reassess() {
    Trial<M> again = probe.at(here.point(), allowance(), rng);
    if (again.possible()) {
      double change = Math.abs(again.logDensity() - here.logDensity());
      // Far from the mode the noise is huge, and it falls too fast for a plain average to follow.
      noise = Math.min((noise + change) / 2, 3 * change + 3);
      here = again;
    }
    double stepsPerSd = Math.sqrt(2 * tolerance());
    List<Double> scales = Arrays.stream(steps).mapToObj(s -> Math.abs(s) / stepsPerSd).toList();
    return new ModeEstimate<>(here.point(), here.logDensity(), noise, scales);
  }

  private boolean settled() {
    if (path.size() <= MEMORY) {
      return false;
    }
    ModeEstimate<M> now = end();
    ModeEstimate<M> before = path.get(path.size() - 1 - MEMORY);
    for (int j = 0; j < steps.length; j++) {
      double ratio = now.scales().get(j) / before.scales().get(j);
      if (ratio > 10 || ratio < 0.1) {
        return false;
      }
    }
    return now.logDensity() - before.logDensity() < tolerance();
  }

  private void stepAlong(int j) {
    double smallestLoss = Double.POSITIVE_INFINITY;
    for (int side = 0; side < 2 && smallestLoss > tolerance(); side++) {
      double[] position = position().clone();
      position[j] += steps[j] * rng.uniform(0.6, 1.4);
      double gain = moveIfAbove(position, Math.log(rng.uniform(0, 1)));
      smallestLoss = Math.min(smallestLoss, -gain);
      steps[j] = gain > 0 ? steps[j] : -steps[j];
    }
    double factor =
        smallestLoss <= tolerance()
            ? GROWTH
            : Math.max(0.1, 0.6 * Math.sqrt(tolerance() / smallestLoss));
    double longest = linear[j] ? Double.MAX_VALUE : LONGEST_LOG_STEP;
    double shortest = 1e3 * Math.ulp(Math.max(1e-100, Math.abs(position()[j])));
    double length = Math.max(shortest, Math.min(longest, factor * Math.abs(steps[j])));
    steps[j] = Math.copySign(length, steps[j]);
  }

  /** Carries on along the way just come, in ever longer strides, which follows a narrow ridge. */
  private void pressOnFrom(double[] origin) {
    double[] next = new double[origin.length];
    do {
      double share = 1;
      for (int j = 0; j < next.length; j++) {
        next[j] = position()[j] - origin[j];
        share = linear[j] ? share : Math.min(share, LONGEST_LOG_STEP / Math.abs(next[j]));
      }
      for (int j = 0; j < next.length; j++) {
        next[j] = position()[j] + share * next[j];
      }
    } while (moveIfAbove(next.clone(), 0) > noise && !space.isExtreme(here.point()));
  }

  /** Moves to a position if the gain in log density is above a threshold, and returns that gain. */
  private double moveIfAbove(double[] position, double threshold) {
    Optional<Trial<M>> trial =
        Optional.<Point<M>>ofNullable(space.at(position))
            .map(point -> probe.at(point, allowance(), rng))
            .filter(Trial::possible);
    double gain =
        trial.map(t -> t.logDensity() - here.logDensity()).orElse(Double.NEGATIVE_INFINITY);
    if (gain > threshold) {
      here = trial.orElseThrow();
    }
    return gain;
  }

  private double[] position() {
    return here.point().position();
  }

  /** The largest change in log density that is no clear gain or loss. */
  private double tolerance() {
    return 2 + 1.5 * noise;
  }

  private long allowance() {
    return 20 * here.draws() + 1_000_000;
  }
}
