package dev.statecraft.internal.filter;

import dev.statecraft.Resampling;
import dev.statecraft.internal.data.Walk;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.Particles;
import dev.statecraft.spi.RandomStream;
import dev.statecraft.spi.Series;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One row of a particle filter. A belief is each component of every particle, component after
 * component, and then the log weights, of which the largest is zero.
 *
 * @param <M> the model
 */
public final class ParticleRowFilter<M> implements RowFilter<M> {
  private final CompiledModel<M> compiled;
  private final Series series;
  private final Guide.Factory<M> guide;
  private final FilterOptions options;
  private final int n;
  private final int dimension;
  private final int moves;
  private @Nullable ParticleBlock<M> bootstrap;
  private @Nullable ParticleBlock<M> guided;

  /** The guide must look no further ahead than the row that it moves to. */
  public ParticleRowFilter(
      CompiledModel<M> compiled,
      Series series,
      Guide.Factory<M> guide,
      int particles,
      double resampleBelow) {
    this.compiled = compiled;
    this.series = series;
    this.guide = guide;
    this.options = new FilterOptions(particles, Resampling.SYSTEMATIC, resampleBelow);
    this.n = particles;
    this.dimension = series.structure().state().size();
    this.moves = new Walk(series).moves(0);
  }

  @Override
  public double[] predict(M model, double[] before, RandomStream rng) {
    ParticleBlock<M> block = bootstrap == null ? block(BootstrapGuide::new) : bootstrap;
    bootstrap = block;
    block.bind(model, rng, Recorder.NONE);
    if (series.continues()) {
      load(before, block);
    } else {
      block.guide().initialise(block.states(), rng);
    }
    for (int move = 0; move < moves; move++) {
      block.select(move, -1);
      block.advance(move + 1, 0, move, /* arrives= */ false);
    }
    return save(block);
  }

  @Override
  public Update update(M model, double[] before, RandomStream rng) {
    ParticleBlock<M> block = guided == null ? block(guide) : guided;
    guided = block;
    block.bind(model, rng, Recorder.NONE);
    double logMeanBefore = 0;
    boolean lives = true;
    if (series.continues()) {
      load(before, block);
      logMeanBefore = block.logMean();
    } else {
      lives = block.initialise();
    }
    for (int move = 0; lives && move < moves; move++) {
      boolean arrives = move + 1 == moves;
      block.select(move, arrives ? 0 : -1);
      lives = block.advance(move + 1, 0, move, arrives);
    }
    if (!lives) {
      return Update.impossible(block.whyImpossible(0, n));
    }
    return new Update(
        save(block),
        block.logMean() - logMeanBefore,
        block.weights().effectiveSize(),
        Optional.empty());
  }

  /** Writes the states of a belief about so many particles, and returns their log weights. */
  public static double[] unpack(double[] belief, int n, Particles into) {
    int dimension = belief.length / n - 1;
    for (int c = 0; c < dimension; c++) {
      for (int i = 0; i < n; i++) {
        into.set(c, i, belief[c * n + i]);
      }
    }
    return Arrays.copyOfRange(belief, dimension * n, belief.length);
  }

  private ParticleBlock<M> block(Guide.Factory<M> factory) {
    return new ParticleBlock<>(compiled, series, n, factory, options::selection);
  }

  private void load(double[] belief, ParticleBlock<M> block) {
    block.resume(unpack(belief, n, block.incoming()));
  }

  private double[] save(ParticleBlock<M> block) {
    double[] belief = new double[(dimension + 1) * n];
    Particles states = block.states();
    for (int c = 0; c < dimension; c++) {
      for (int i = 0; i < n; i++) {
        belief[c * n + i] = states.get(c, i);
      }
    }
    System.arraycopy(block.weights().logRelative(), 0, belief, dimension * n, n);
    return belief;
  }
}
