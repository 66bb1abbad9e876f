package dev.statecraft.internal.filter;

import dev.statecraft.internal.kernel.GuardedKernel;
import dev.statecraft.internal.mcmc.Likelihood;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.Particles;
import dev.statecraft.spi.RandomStream;
import java.util.Optional;

/**
 * How a filter draws its particles, and what it owes for not drawing them as the model does. One
 * thread uses it at a time. Its arrays hold a logarithm for each particle.
 *
 * @param <M> the model
 */
public interface Guide<M> {
  /**
   * Makes a guide that works with a filter's kernel, for as many particles as that has room for.
   */
  @FunctionalInterface
  interface Factory<M> {
    Guide<M> create(GuardedKernel<M> kernel);

    /** Whether each guide holds numbers for every row, so that a filter can afford few of them. */
    default boolean holdsRows(CompiledModel<M> compiled) {
      return false;
    }
  }

  /** Hears, before each run, who will watch it. */
  default void expect(Recorder recorder) {}

  /** Takes up the parameters, after the kernel has. */
  default void bind(M model) {}

  /** Draws the initial states. */
  void initialise(Particles to, RandomStream rng);

  /** Makes one of the moves to a row. */
  void move(int row, int move, Particles from, Particles to, RandomStream rng);

  /**
   * Writes the model's density of the initial states over that of their draw, unless it is 1. None
   * may be NaN or positive infinity.
   */
  default boolean weighInitial(Particles states, double[] out) {
    return false;
  }

  /** The same for the move just made. */
  default boolean weighMove(int row, int move, Particles from, Particles to, double[] out) {
    return false;
  }

  /** Whether the last weights that it wrote hold the densities of this row's observations too. */
  default boolean hasWeighed(int row) {
    return false;
  }

  /** Whether {@link #lookAhead} is worth calling. */
  default boolean looksAhead() {
    return false;
  }

  /**
   * Before the last move to a row, writes first-stage weights if it has any. Resampling favours
   * particles by them, so one may be zero only if the row is impossible from that particle.
   */
  default boolean lookAhead(int row, Particles states, Weights weights, double[] out) {
    return false;
  }

  /** For a guide that draws many rows at once, the first from this one on that needs a visit. */
  default int nextBusyRow(int row) {
    return row;
  }

  /** For a guide that draws many rows at once, how many it will draw next. */
  default int pace() {
    return 1;
  }

  /** Takes another's {@link #pace}, since the blocks of a filter must resample at the same rows. */
  default void keepPace(int rows) {}

  /**
   * For a recorder, writes the part of the weights up to a row that it has yet to apply, if any.
   */
  default boolean weighSoFar(int row, Particles states, double[] out) {
    return false;
  }

  /** Why its own weights left no particle alive, if it knows better than the row that showed it. */
  default Optional<Likelihood.Obstacle> obstacle() {
    return Optional.empty();
  }
}
