package dev.statecraft.internal.panel;

import dev.statecraft.internal.gibbs.Slice;
import dev.statecraft.internal.prior.Point;
import dev.statecraft.internal.prior.SplitSpace;
import dev.statecraft.internal.store.Transfer;
import dev.statecraft.spi.RandomStream;
import java.util.Optional;

/**
 * Updates a shared coordinate that only priors read, in two ways. Holding the series' own values
 * still suits data that pin them down. Carrying them along with their prior suits data that do not.
 */
final class HyperMove<M> {
  private final SplitSpace<M> split;
  private final PanelState<M> state;
  private final int coordinate;
  private final int[] own;
  private final Slice slice = new Slice();
  private final StepLength stepLength = new StepLength();
  private Optional<PanelState.Candidate<M>> lastTried = Optional.empty();

  HyperMove(SplitSpace<M> split, PanelState<M> state, int coordinate) {
    this.split = split;
    this.state = state;
    this.coordinate = coordinate;
    this.own = split.own();
  }

  StepLength stepLength() {
    return stepLength;
  }

  void holding(RandomStream rng) {
    double from = state.place(0).point().position()[coordinate];
    double to =
        slice.step(
            from,
            tried -> {
              lastTried = state.edited((series, position) -> position[coordinate] = tried);
              return lastTried.map(PanelState.Candidate::rise).orElse(Double.NEGATIVE_INFINITY);
            },
            rng);
    if (to != from) {
      state.moveTo(lastTried.orElseThrow());
    }
  }

  void carrying(RandomStream rng) {
    Point<M> start = state.place(0).point();
    double to = start.position()[coordinate] + stepLength.length() * rng.normal(0, 1);
    SplitSpace.Spread before = split.spread(start.values());
    double[] first = start.position().clone();
    first[coordinate] = to;
    Optional<SplitSpace.Spread> spread = split.spreadAt(first);
    Optional<PanelState.Candidate<M>> candidate =
        spread.flatMap(
            after -> state.edited((series, position) -> carry(position, to, before, after)));
    double logRatio =
        candidate
            .map(moved -> moved.rise() + state.size() * logStretch(before, spread.orElseThrow()))
            .orElse(Double.NEGATIVE_INFINITY);
    if (stepLength.decide(logRatio, rng)) {
      state.moveTo(candidate.orElseThrow());
    }
  }

  void adapt() {
    slice.adapt();
  }

  void transfer(Transfer stored) {
    slice.transfer(stored);
  }

  private void carry(
      double[] position, double to, SplitSpace.Spread before, SplitSpace.Spread after) {
    position[coordinate] = to;
    for (int j = 0; j < own.length; j++) {
      // Rounding must not cost a likelihood where the prior has not changed.
      if (after.centres()[j] != before.centres()[j] || after.scales()[j] != before.scales()[j]) {
        double standard = (position[own[j]] - before.centres()[j]) / before.scales()[j];
        position[own[j]] = after.centres()[j] + after.scales()[j] * standard;
      }
    }
  }

  /** The log Jacobian of carrying one series. */
  private double logStretch(SplitSpace.Spread before, SplitSpace.Spread after) {
    double sum = 0;
    for (int j = 0; j < own.length; j++) {
      sum += Math.log(after.scales()[j]) - Math.log(before.scales()[j]);
    }
    return sum;
  }
}
