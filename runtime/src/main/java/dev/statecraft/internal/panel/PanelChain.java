package dev.statecraft.internal.panel;

import dev.statecraft.internal.gibbs.Acceptance;
import dev.statecraft.internal.mcmc.Chain;
import dev.statecraft.internal.prior.SplitSpace;
import dev.statecraft.internal.store.Transfer;
import dev.statecraft.spi.RandomStream;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One chain, whose step is a sweep: the priors' parameters, each series, and then the rest. */
final class PanelChain<M> implements Chain {
  private final SplitSpace<M> split;
  private final PanelState<M> state;
  private final List<HyperMove<M>> hyper;
  private final SeriesMoves<M> series;
  private final CommonMoves<M> common;
  private PanelShapes shapes;

  PanelChain(SplitSpace<M> split, PanelState<M> state, PanelShapes shapes) {
    this.split = split;
    this.state = state;
    this.shapes = shapes;
    this.hyper =
        IntStream.of(split.hyper()).mapToObj(j -> new HyperMove<>(split, state, j)).toList();
    this.series = new SeriesMoves<>(split, state);
    this.common = new CommonMoves<>(state, split.common());
  }

  @Override
  public double[] advance(RandomStream rng) {
    hyper.forEach(move -> move.holding(rng));
    series.apply(shapes, rng);
    split.requireShared(
        state.place(0).point(), state.place((int) rng.uniform(0, state.size())).point());
    hyper.forEach(move -> move.carrying(rng));
    shapes.common().ifPresent(shape -> common.apply(shape, shapes.slopes(), rng));
    return state.values();
  }

  @Override
  public void transfer(Transfer stored) {
    state.transfer(stored);
    hyper.forEach(move -> move.transfer(stored));
    series.acceptance().transfer(stored);
    stepLengths().forEach(stepLength -> stepLength.transfer(stored));
  }

  PanelState<M> state() {
    return state;
  }

  /** Starts another round of the warm-up. */
  void adapt(PanelShapes learnt) {
    shapes = learnt;
    hyper.forEach(HyperMove::adapt);
    stepLengths().forEach(StepLength::startRound);
  }

  void endWarmUp() {
    series.acceptance().reset();
    stepLengths().forEach(StepLength::freeze);
  }

  Acceptance ofSeries() {
    return series.acceptance();
  }

  List<Acceptance> ofShared() {
    return stepLengths().map(StepLength::acceptance).toList();
  }

  private Stream<StepLength> stepLengths() {
    return Stream.concat(hyper.stream().map(HyperMove::stepLength), common.stepLengths().stream());
  }
}
