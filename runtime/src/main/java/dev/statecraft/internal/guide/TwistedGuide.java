package dev.statecraft.internal.guide;

import dev.statecraft.internal.filter.Guide;
import dev.statecraft.internal.filter.Recorder;
import dev.statecraft.internal.kernel.GuardedKernel;
import dev.statecraft.internal.laplace.Laplace;
import dev.statecraft.internal.laplace.RunningNormaliser;
import dev.statecraft.internal.limits.Interrupts;
import dev.statecraft.internal.mcmc.Likelihood;
import dev.statecraft.internal.path.Evaluator;
import dev.statecraft.internal.path.Timeline;
import dev.statecraft.spi.Particles;
import dev.statecraft.spi.RandomStream;
import java.util.Arrays;
import java.util.Optional;

/**
 * Draws from the Laplace approximation to the path, and weighs by the data's density over that of
 * its pseudo-observations: the twisted filter of Vihola, Helske and Franks (2020), "Importance
 * sampling type estimators based on approximate marginal Markov chain Monte Carlo".
 *
 * <p>Such weights change slowly, so particles go a {@link Stretch} of rows between chances to
 * resample. Its length follows from the weights of earlier stretches alone, which keeps the
 * estimate unbiased. The states of a stretch are drawn at its start, so no selection may pin one.
 */
final class TwistedGuide<M> implements Guide<M> {
  private static final int FIRST_ROWS = 8;
  private static final int MOST_ROWS = Evaluator.BLOCK;

  /** Bounds the memory of a stretch that is kept whole. */
  private static final int MOST_STATES = 1 << 20;

  /** The variance that the log weights should gain in a stretch. */
  private static final double TARGET_VARIANCE = 0.1;

  private final Timeline timeline;
  private final int rows;
  private final int n;
  private final Laplace<M> laplace;
  private final Stretch stretch;
  private boolean needsAnchor;
  private boolean defined;
  private boolean watched;
  private boolean reported;
  private int node;
  private double varianceSoFar;
  private int nextRows;

  // For reports, the weights of the stretch so far, and the normaliser row by row.
  private final double[] owed;
  private double[] normalisers = {};

  /**
   * A guide for the kernel's data.
   *
   * @param anchored whether every search for the mode starts from the mode at the first parameters.
   *     That is faster for a chain, and still one fixed function of the parameters.
   */
  TwistedGuide(GuardedKernel<M> kernel, boolean anchored) {
    this.needsAnchor = anchored;
    this.timeline = new Timeline(kernel.series());
    this.rows = kernel.series().rows();
    this.n = kernel.capacity();
    this.laplace = new Laplace<>(kernel.compiled(), timeline);
    this.stretch = new Stretch(laplace, n);
    this.owed = new double[n];
  }

  @Override
  public void expect(Recorder recorder) {
    watched = recorder != Recorder.NONE;
    reported = recorder.readsWeights();
  }

  @Override
  public void bind(M model) {
    if (needsAnchor && laplace.fit(model)) {
      laplace.freezeReference();
    }
    needsAnchor = false;
    defined = laplace.fit(model);
    if (defined && reported) {
      normalisers = RunningNormaliser.of(laplace);
    }
    varianceSoFar = 0;
    stretch.rewind();
    planStretch();
  }

  @Override
  public void initialise(Particles to, RandomStream rng) {
    node = 0;
    if (defined) {
      advance(to, rng);
      stretch.copy(node, to);
    }
  }

  @Override
  public int nextBusyRow(int row) {
    return watched ? row : Math.max(row, stretch.endRow - 1);
  }

  @Override
  public int pace() {
    return nextRows;
  }

  @Override
  public void keepPace(int rows) {
    nextRows = rows;
  }

  @Override
  public void move(int row, int move, Particles from, Particles to, RandomStream rng) {
    if (row == stretch.endRow) {
      advance(from, rng);
    }
    node = timeline.nodeAfter(row, move);
    stretch.copy(node, to);
  }

  @Override
  public boolean weighInitial(Particles states, double[] out) {
    if (!defined) {
      Arrays.fill(out, Double.NEGATIVE_INFINITY);
      return true;
    }
    return weighIfEnded(out);
  }

  @Override
  public boolean weighMove(int row, int move, Particles from, Particles to, double[] out) {
    return weighIfEnded(out);
  }

  @Override
  public boolean hasWeighed(int row) {
    return true;
  }

  @Override
  public boolean weighSoFar(int row, Particles states, double[] out) {
    if (row + 1 == stretch.endRow) {
      Arrays.fill(owed, 0);
    } else {
      stretch.addWeights(row, states, owed);
    }
    for (int p = 0; p < n; p++) {
      out[p] = owed[p] + normalisers[row];
    }
    return row + 1 < rows;
  }

  @Override
  public Optional<Likelihood.Obstacle> obstacle() {
    return Optional.of(laplace.obstacle());
  }

  private void advance(Particles from, RandomStream rng) {
    Interrupts.stopIfInterrupted();
    stretch.advance(nextRows, from, watched, rng);
    varianceSoFar += cappedVariance(stretch.logWeights);
    Arrays.fill(owed, 0);
    planStretch();
  }

  private void planStretch() {
    int done = stretch.endRow;
    double wanted =
        done == 0 ? FIRST_ROWS : Math.min(2.0 * done, TARGET_VARIANCE * done / varianceSoFar);
    int length = n == 1 ? MOST_ROWS : (int) Math.min(MOST_ROWS, wanted);
    length = Math.max(1, Math.min(length, MOST_STATES / n));
    nextRows = Math.min(length, rows - done);
  }

  private boolean weighIfEnded(double[] out) {
    if (node + 1 < stretch.endNode) {
      return false;
    }
    double normaliser = stretch.endRow == rows ? laplace.logNormaliser() : 0;
    for (int p = 0; p < n; p++) {
      out[p] = stretch.logWeights[p] + normaliser;
    }
    return true;
  }

  /** Their mean square about their mean, but at most 1, so that one outlier is soon forgotten. */
  private static double cappedVariance(double[] logWeights) {
    double sum = 0;
    double squares = 0;
    for (double logWeight : logWeights) {
      double gap = logWeight - logWeights[0];
      sum += gap;
      squares += gap * gap;
    }
    double variance = (squares - sum * sum / logWeights.length) / logWeights.length;
    return variance < 1 ? Math.max(0, variance) : 1;
  }
}
