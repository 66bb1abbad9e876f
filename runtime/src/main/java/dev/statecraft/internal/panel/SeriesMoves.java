package dev.statecraft.internal.panel;

import dev.statecraft.internal.gibbs.Acceptance;
import dev.statecraft.internal.mcmc.proposal.Ellipsoid;
import dev.statecraft.internal.prior.Point;
import dev.statecraft.internal.prior.SplitSpace;
import dev.statecraft.internal.random.Streams;
import dev.statecraft.spi.RandomStream;
import java.util.List;
import java.util.stream.DoubleStream;

/** Updates each series' own parameters, together with its seed, given the shared ones. */
final class SeriesMoves<M> {
  /** The prior's spread is only roughly known. */
  private static final double WIDENING = 1.3;

  private final SplitSpace<M> split;
  private final PanelState<M> state;
  private final int[] own;
  private final Acceptance acceptance = new Acceptance();

  SeriesMoves(SplitSpace<M> split, PanelState<M> state) {
    this.split = split;
    this.state = state;
    this.own = split.own();
  }

  Acceptance acceptance() {
    return acceptance;
  }

  void apply(PanelShapes shapes, RandomStream rng) {
    SplitSpace.Spread spread = split.spread(state.place(0).point().values());
    double[] priorScales = spread.scales();
    Ellipsoid prior =
        Ellipsoid.upright(
            spread.centres(),
            DoubleStream.of(priorScales).map(scale -> WIDENING * scale).boxed().toList());
    for (int s = 0; s < state.size(); s++) {
      Ellipsoid shape = shapes.own().get(s);
      // Among many series, some have a mode that their climbs missed. Draws like the prior's find
      // it.
      for (Ellipsoid proposal : List.of(prior, shape)) {
        StudentProposal jump = StudentProposal.from(current(s), proposal, rng);
        consider(s, jump.to(), jump.logHastings(), rng);
      }
      for (int step = 0; step < own.length; step++) {
        consider(s, walk(current(s), shape, priorScales, rng), 0, rng);
      }
    }
  }

  /** A step of a random length, which shortens where the prior has drawn the series together. */
  private double[] walk(double[] from, Ellipsoid shape, double[] priorScales, RandomStream rng) {
    double length = 2 / Math.sqrt(own.length) * Math.exp(rng.normal(-0.2, 0.6));
    double[] to = shape.step(new double[own.length], length, rng);
    for (int j = 0; j < to.length; j++) {
      to[j] = from[j] + to[j] * Math.min(1, priorScales[j] / shape.deviation(j));
    }
    return to;
  }

  private double[] current(int series) {
    return Subvectors.read(state.place(series).point().position(), own);
  }

  private void consider(int series, double[] to, double logHastings, RandomStream rng) {
    PanelState.Place<M> old = state.place(series);
    double[] position = old.point().position().clone();
    Subvectors.write(to, position, own);
    Point<M> point = split.whole().at(position);
    if (point == null) {
      acceptance.count(false);
      return;
    }
    PanelState.Place<M> proposed = state.evaluate(series, point, Streams.seedFrom(rng));
    if (acceptance.decide(proposed.logDensity() - old.logDensity() + logHastings, rng)) {
      state.moveTo(series, proposed);
    }
  }
}
