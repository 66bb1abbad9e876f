package dev.statecraft.internal.online;

import dev.statecraft.internal.online.FilterState.Draw;
import dev.statecraft.internal.online.FilterState.Purpose;
import dev.statecraft.internal.summary.Accumulator;
import dev.statecraft.spi.Series;
import java.util.List;

/**
 * The state and the observations at one time, mixed over the draws of the parameters.
 *
 * @param <M> the model
 */
final class MixtureOverDraws<M> {
  /** More points than this, over all the draws, would cost more to summarise than to filter. */
  private static final int POINTS = 20_000;

  private final FilterState<M> filterState;
  private final int pointsEach;

  MixtureOverDraws(FilterState<M> filterState) {
    this.filterState = filterState;
    int points = Math.max(POINTS, filterState.engine().particles());
    this.pointsEach = -Math.floorDiv(-points, filterState.draws().size());
  }

  void addStatesTo(Accumulator summary, int time) {
    for (Draw<M> draw : filterState.draws()) {
      stateOf(draw).addTo(summary, time, draw.weight());
    }
  }

  /**
   * The distribution of each observed column at the row that was last predicted.
   *
   * @param onlyPresent whether to leave empty those whose method has nothing to observe in the row
   */
  List<PredictiveMixture> observations(Series row, boolean onlyPresent) {
    ObservationPredictor<M> predictor =
        new ObservationPredictor<>(filterState.engine().compiled(), row, onlyPresent);
    for (Draw<M> draw : filterState.draws()) {
      predictor.add(
          draw.parameters(),
          stateOf(draw),
          draw.weight(),
          pointsEach,
          filterState.stream(Purpose.OBSERVE, draw.index()));
    }
    return predictor.mixtures();
  }

  private StateDistribution stateOf(Draw<M> draw) {
    StateDistribution state = filterState.engine().distributions().apply(draw.belief());
    return state instanceof WeightedStates weighted
            && !weighted.exact
            && weighted.size() > pointsEach
        ? weighted.sample(pointsEach, filterState.stream(Purpose.THIN, draw.index()))
        : state;
  }
}
