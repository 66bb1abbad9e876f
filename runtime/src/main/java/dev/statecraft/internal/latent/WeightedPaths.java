package dev.statecraft.internal.latent;

import static java.util.Objects.requireNonNull;

import dev.statecraft.Resampling;
import dev.statecraft.StatePath;
import dev.statecraft.internal.filter.Resampler;
import dev.statecraft.internal.filter.Weights;
import dev.statecraft.internal.laplace.Laplace;
import dev.statecraft.internal.limits.Interrupts;
import dev.statecraft.internal.limits.Memory;
import dev.statecraft.internal.mcmc.Likelihood;
import dev.statecraft.internal.path.Evaluator;
import dev.statecraft.internal.path.Path;
import dev.statecraft.internal.path.Timeline;
import dev.statecraft.internal.random.Streams;
import dev.statecraft.spi.RandomStream;
import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * An unbiased likelihood from several paths of the Laplace approximation, in antithetic pairs. They
 * are drawn a stretch at a time and resampled between stretches, so the number that a series needs
 * grows as its length does, and not exponentially. One thread uses it at a time.
 *
 * @param <M> the model
 */
public final class WeightedPaths<M> implements Likelihood<M> {
  /**
   * Long stretches are faster. A need for many paths shows that shorter ones are worth their cost.
   */
  private static final int SHORT_STRETCH = 32;

  private static final int MOST_FOR_LONG_STRETCHES = 16;

  private final Laplace<M> laplace;
  private final Timeline timeline;
  private final int count;
  private final int stretch;
  private final Weights weights;
  private final Resampler resampler;
  private final Path work;
  private final double[] noise;
  private final double[] logWeights;

  /**
   * For each stretch, which of its paths each later one continues. The last row is a final choice.
   */
  private final int[][] ancestors;

  private double[][] ends;
  private double[][] nextEnds;
  private @Nullable M lastModel;
  private long lastSeed;

  public WeightedPaths(Laplace<M> laplace, int count) {
    this.laplace = laplace;
    this.timeline = laplace.mean().timeline();
    this.count = count;
    this.stretch = count <= MOST_FOR_LONG_STRETCHES ? Evaluator.BLOCK : SHORT_STRETCH;
    this.work = new Path(timeline);
    this.noise = laplace.newNoise();
    try {
      this.weights = new Weights(count);
      this.resampler = new Resampler(Resampling.SYSTEMATIC, count);
      this.logWeights = new double[count];
      this.ancestors = new int[-Math.floorDiv(-timeline.series().rows(), stretch)][count + 1];
      this.ends = new double[work.dimension()][count];
      this.nextEnds = new double[work.dimension()][count];
    } catch (OutOfMemoryError | NegativeArraySizeException tooMany) {
      throw Memory.exceededBy(count + " paths");
    }
  }

  @Override
  public double logLikelihood(M model, RandomStream rng) {
    lastModel = model;
    lastSeed = Streams.seedFrom(rng);
    return laplace.fit(model) ? run(Streams.of(lastSeed), null, work) : Double.NEGATIVE_INFINITY;
  }

  @Override
  public Obstacle obstacle() {
    return laplace.obstacle();
  }

  /** Few paths are ever asked for, so none is stored: the run is repeated from its seed. */
  @Override
  public Supplier<StatePath> lastPath() {
    M model = requireNonNull(lastModel);
    long seed = lastSeed;
    return () -> replay(model, seed);
  }

  private Path replay(M model, long seed) {
    laplace.fit(model);
    RandomStream rng = Streams.of(seed);
    run(rng, null, work);
    int[] lineage = new int[ancestors.length];
    int chosen = Math.min(count - 1, (int) rng.uniform(0, count));
    for (int s = lineage.length - 1; s >= 0; s--) {
      chosen = ancestors[s][chosen];
      lineage[s] = chosen;
    }
    Path path = new Path(timeline);
    run(Streams.of(seed), lineage, path);
    return path;
  }

  /** Returns the log of the estimate, and copies each stretch of a lineage into {@code kept}. */
  private double run(RandomStream rng, int @Nullable [] lineage, Path kept) {
    weights.reset();
    int rows = timeline.series().rows();
    for (int s = 0, from = 0; s < ancestors.length; s++) {
      Interrupts.stopIfInterrupted();
      int firstRow = s * stretch;
      int length = Math.min(stretch, rows - firstRow);
      int to = timeline.nodeOf(firstRow + length - 1) + 1;
      for (int p = 0; p < count; p++) {
        extend(p, s, from, to, rng);
        logWeights[p] = laplace.logWeight(work, firstRow, length);
        for (int c = 0; lineage != null && lineage[s] == p && c < work.dimension(); c++) {
          System.arraycopy(work.component(c), from, kept.component(c), from, to - from);
        }
      }
      if (!weights.multiplyAllowingZeros(logWeights)) {
        return Double.NEGATIVE_INFINITY;
      }
      select(s, rng);
      from = to;
    }
    double estimate = laplace.logNormaliser() + weights.logMean();
    return Double.isFinite(estimate) ? estimate : Double.NEGATIVE_INFINITY;
  }

  private void extend(int p, int s, int from, int to, RandomStream rng) {
    int draws = (to - from) * laplace.recursion().shocks();
    if (p % 2 == 0) {
      rng.standardNormals(noise, draws);
    } else {
      for (int i = 0; i < draws; i++) {
        noise[i] = -noise[i];
      }
    }
    for (int c = 0; s > 0 && c < ends.length; c++) {
      work.component(c)[from - 1] = ends[c][ancestors[s - 1][p]];
    }
    laplace.recursion().forward(from, to, noise, work);
    for (int c = 0; c < ends.length; c++) {
      nextEnds[c][p] = work.component(c)[to - 1];
    }
  }

  private void select(int s, RandomStream rng) {
    double[][] used = ends;
    ends = nextEnds;
    nextEnds = used;
    if (s == ancestors.length - 1 || weights.effectiveSize() < 0.75 * count) {
      resampler.resample(weights.relative(), weights.sumOfRelative(), rng, ancestors[s]);
      weights.equalise();
    } else {
      Arrays.setAll(ancestors[s], p -> p);
    }
  }
}
