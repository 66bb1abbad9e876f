package dev.statecraft.internal.filter;

import dev.statecraft.internal.data.ObservationOrder;
import dev.statecraft.internal.data.Walk;
import dev.statecraft.internal.kernel.GuardedKernel;
import dev.statecraft.internal.mcmc.Likelihood;
import dev.statecraft.internal.random.Streams;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.Particles;
import dev.statecraft.spi.RandomStream;
import dev.statecraft.spi.Series;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Particles that move and are weighed together, with a kernel, a guide and weights of their own.
 * One thread uses it at a time.
 *
 * @param <M> the model
 */
final class ParticleBlock<M> implements Population<M> {
  private final Series series;
  private final Walk walk;
  private final int[] order;
  private final int n;
  private final GuardedKernel<M> kernel;
  private final Guide<M> guide;
  private final Selection selection;
  private final double[] logDensities;
  private final int[] ancestors;
  private RandomStream rng = Streams.of(0);
  private Recorder recorder = Recorder.NONE;
  private Weights weights;
  private @Nullable Weights spareWeights;
  private Particles states;
  private Particles spare;
  private boolean weighed;
  private boolean holdsDeadStates;

  /** The place in the order of the last observation weighed, or -1 if the guide came last. */
  private int fatalPlace;

  ParticleBlock(
      CompiledModel<M> compiled,
      Series series,
      int particles,
      Guide.Factory<M> guide,
      IntFunction<Selection> selection) {
    this.series = series;
    this.walk = new Walk(series);
    this.order = ObservationOrder.of(series.structure());
    this.n = particles;
    this.kernel = new GuardedKernel<>(compiled, series, walk, n);
    this.states = new Particles(series.structure().state(), n);
    this.spare = new Particles(series.structure().state(), n);
    this.weights = new Weights(n);
    this.logDensities = new double[n];
    this.ancestors = new int[n + 1];
    this.guide = guide.create(kernel);
    this.selection = selection.apply(n);
  }

  @Override
  public void bind(M model, RandomStream rng, Recorder recorder) {
    this.rng = rng;
    this.recorder = recorder;
    holdsDeadStates = false;
    weighed = false;
    fatalPlace = -1;
    weights.reset();
    kernel.bind(model);
    if (series.rows() > 0) {
      guide.expect(recorder);
      guide.bind(model);
    }
  }

  @Override
  public boolean initialise() {
    guide.initialise(states, rng);
    selection.pin(0, states);
    recorder.drawn(0, states);
    return (!guide.weighInitial(states, logDensities) || correct())
        && (walk.moves(0) > 0 || observe(0));
  }

  /**
   * In place of {@link #initialise}, takes up the {@link #incoming} states, with these log weights.
   */
  void resume(double[] logWeights) {
    swap();
    weights.assign(0, logWeights);
    holdsDeadStates = weights.anyZero();
    weighed = true;
  }

  @Override
  public int nextBusyRow(int row) {
    return guide.nextBusyRow(row);
  }

  @Override
  public void select(int node, int row) {
    Weights chooser = lookAhead(row);
    if (selection.select(node, states, chooser, weighed || chooser != weights, rng, ancestors)) {
      gather();
      recorder.selected(ancestors);
      chooser.equalise();
      if (chooser != weights) {
        chooser.divide(logDensities, ancestors);
        spareWeights = weights;
        weights = chooser;
      }
      weighed = false;
    } else {
      carryOn();
    }
  }

  @Override
  public boolean advance(int node, int row, int move, boolean arrives) {
    guide.move(row, move, states, spare, rng);
    swap();
    selection.pin(node, states);
    recorder.drawn(node, states);
    return (!guide.weighMove(row, move, spare, states, logDensities) || correct())
        && (!arrives || observe(row));
  }

  @Override
  public double logMean() {
    return weights.logMean();
  }

  @Override
  public Weights weights() {
    return weights;
  }

  @Override
  public ParticleBlock<M> lastToDie() {
    return this;
  }

  @Override
  public void release() {
    recorder = Recorder.NONE;
  }

  Guide<M> guide() {
    return guide;
  }

  RandomStream rng() {
    return rng;
  }

  Particles states() {
    return states;
  }

  /** Where a caller puts the states that {@link #takeOffspring} and {@link #resume} take up. */
  Particles incoming() {
    return spare;
  }

  /** The logs of the first-stage weights, just after {@link #lookAhead} found some. */
  double[] firstStage() {
    return logDensities;
  }

  /** Whether the weights have changed since the last selection. */
  boolean isWeighed() {
    return weighed;
  }

  /** The weights to resample by before a move: its own, unless the guide has a first stage. */
  Weights lookAhead(int row) {
    if (!guide.looksAhead()) {
      return weights;
    }
    if (holdsDeadStates) {
      replaceDeadStates();
    }
    return row >= 0 && guide.lookAhead(row, states, weights, logDensities) ? product() : weights;
  }

  /** Readies the particles for a move without resampling. */
  void carryOn() {
    if (holdsDeadStates) {
      replaceDeadStates();
    }
    weighed = false;
  }

  /**
   * Replaces the particles by the {@link #incoming} ones, with these finite log weights or else 0.
   */
  void takeOffspring(double @Nullable [] logWeights) {
    swap();
    holdsDeadStates = false;
    weighed = false;
    weights.reset();
    if (logWeights != null) {
      weights.tryMultiplyLazily(logWeights);
    }
  }

  /** Whether, of two blocks that died in the same step, this one lasted longer. */
  boolean outlived(ParticleBlock<M> other) {
    return fatalPlace > other.fatalPlace;
  }

  /** The row to blame, when the last particle died at this one. */
  int blamedRow(int row) {
    return guide.obstacle().map(Likelihood.Obstacle::row).orElse(row);
  }

  /** Names what left none of a filter's particles alive at a row. */
  String whyImpossible(int row, int particles) {
    if (guide.obstacle().isPresent()) {
      return guide.obstacle().get().description();
    }
    int[] observations = fatalPlace < 0 ? order : new int[] {order[fatalPlace]};
    boolean proposed = fatalPlace < 0 && !guide.hasWeighed(row);
    return "%s: %s is impossible for %s"
        .formatted(
            walk.describeRow(row),
            proposed ? "the proposed state" : walk.describeObserved(row, observations),
            particles == 1 ? "the only particle" : "all " + particles + " particles");
  }

  /** Weighs a row's observations, and says whether any particle survives. */
  private boolean observe(int row) {
    if (!guide.hasWeighed(row)) {
      for (int place = 0; place < order.length; place++) {
        if (walk.isPresent(order[place], row) && !weigh(place, row)) {
          return false;
        }
      }
    }
    boolean owed = recorder.readsWeights() && guide.weighSoFar(row, states, logDensities);
    recorder.weighed(row, states, owed ? product() : weights);
    return true;
  }

  /**
   * The weights times those that the guide last wrote, or the weights alone if that leaves nothing.
   */
  private Weights product() {
    Weights product = spareWeights == null ? new Weights(n) : spareWeights;
    spareWeights = product;
    product.copyFrom(weights);
    return product.tryMultiply(logDensities) || product.multiplyAllowingZeros(logDensities)
        ? product
        : weights;
  }

  /** Applies the guide's weights, and says whether any particle survives. */
  private boolean correct() {
    weighed = true;
    fatalPlace = -1;
    return (weights.tryMultiplyLazily(logDensities) || multiplyAllowingZeros())
        && !weights.hasVanished();
  }

  /** Whether any particle survives. */
  private boolean weigh(int place, int row) {
    int observation = order[place];
    weighed = true;
    fatalPlace = place;
    if (holdsDeadStates) {
      replaceDeadStates();
    }
    kernel.weigh(observation, row, states, n, logDensities);
    if (!weights.tryMultiply(logDensities)) {
      kernel.repair(observation, row, states, n, logDensities);
      if (!multiplyAllowingZeros()) {
        return false;
      }
    }
    return !weights.hasVanished();
  }

  private boolean multiplyAllowingZeros() {
    boolean survives = weights.multiplyAllowingZeros(logDensities);
    holdsDeadStates = weights.anyZero();
    return survives;
  }

  /**
   * A state that the data rule out may be one that the model can neither move nor weigh again. Such
   * a particle takes a living one's state and keeps its zero weight, so the estimate's distribution
   * is unchanged.
   */
  private void replaceDeadStates() {
    int living = 0;
    while (weights.isZero(living)) {
      living++;
    }
    for (int i = 0; i < n; i++) {
      ancestors[i] = weights.isZero(i) ? living : i;
    }
    gather();
  }

  private void gather() {
    spare.gather(states, ancestors, n);
    swap();
    holdsDeadStates = false;
  }

  private void swap() {
    Particles next = spare;
    spare = states;
    states = next;
  }
}
