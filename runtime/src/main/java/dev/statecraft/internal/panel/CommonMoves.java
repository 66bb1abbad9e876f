package dev.statecraft.internal.panel;

import dev.statecraft.internal.gibbs.Acceptance;
import dev.statecraft.internal.mcmc.proposal.Ellipsoid;
import dev.statecraft.spi.RandomStream;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Updates the shared coordinates that the likelihood reads. Following slopes keeps volume. */
final class CommonMoves<M> {
  private final PanelState<M> state;
  private final int[] common;
  private final StepLength alone = new StepLength();
  private final StepLength followed = new StepLength();
  private final Acceptance jumps = new Acceptance();

  CommonMoves(PanelState<M> state, int[] common) {
    this.state = state;
    this.common = common;
  }

  List<StepLength> stepLengths() {
    return List.of(alone, followed);
  }

  void apply(Ellipsoid shape, RidgeSlopes slopes, RandomStream rng) {
    walk(shape, alone, RidgeSlopes.NONE, rng);
    for (int step = 0; step < common.length; step++) {
      walk(shape, followed, slopes, rng);
    }
    StudentProposal jump = StudentProposal.from(current(), shape, rng);
    Optional<PanelState.Candidate<M>> candidate = at(jump.to(), slopes);
    if (jumps.decide(rise(candidate) + jump.logHastings(), rng)) {
      state.moveTo(candidate.orElseThrow());
    }
  }

  private void walk(Ellipsoid shape, StepLength stepLength, RidgeSlopes slopes, RandomStream rng) {
    Optional<PanelState.Candidate<M>> candidate =
        at(shape.step(current(), stepLength.length(), rng), slopes);
    if (stepLength.decide(rise(candidate), rng)) {
      state.moveTo(candidate.orElseThrow());
    }
  }

  private Optional<PanelState.Candidate<M>> at(double[] to, RidgeSlopes slopes) {
    double[] step = current();
    Arrays.setAll(step, c -> to[c] - step[c]);
    return state.edited(
        (series, position) -> {
          slopes.follow(step, series, position);
          Subvectors.write(to, position, common);
        });
  }

  private double[] current() {
    return Subvectors.read(state.place(0).point().position(), common);
  }

  private double rise(Optional<PanelState.Candidate<M>> candidate) {
    return candidate.map(PanelState.Candidate::rise).orElse(Double.NEGATIVE_INFINITY);
  }
}
