package dev.statecraft.internal.online;

import dev.statecraft.internal.online.Knowledge.Draw;
import dev.statecraft.internal.online.Knowledge.Purpose;
import dev.statecraft.internal.summary.Accumulator;
import dev.statecraft.spi.Series;
import java.util.List;

/**
 * The state and the observations at one time, mixed over the draws of the parameters.
 *
 * @param <M> the model
 */
final class Outlook<M> {
  /** More points than this, over all the draws, would cost more to summarise than to filter. */
  private static final int POINTS = 20_000;

  private final Knowledge<M> knowledge;
  private final int pointsEach;

  Outlook(Knowledge<M> knowledge) {
    this.knowledge = knowledge;
    int points = Math.max(POINTS, knowledge.engine().particles());
    this.pointsEach = -Math.floorDiv(-points, knowledge.draws().size());
  }

  void addStatesTo(Accumulator summary, int time) {
    for (Draw<M> draw : knowledge.draws()) {
      lawOf(draw).addTo(summary, time, draw.weight());
    }
  }

  /**
   * The distribution of each observed column at the row that was last predicted.
   *
   * @param onlyPresent whether to leave empty those whose method has nothing to observe in the row
   */
  List<Mixture> observations(Series row, boolean onlyPresent) {
    Observer<M> observer = new Observer<>(knowledge.engine().compiled(), row, onlyPresent);
    for (Draw<M> draw : knowledge.draws()) {
      observer.add(
          draw.parameters(),
          lawOf(draw),
          draw.weight(),
          pointsEach,
          knowledge.stream(Purpose.OBSERVE, draw.index()));
    }
    return observer.mixtures();
  }

  private StateLaw lawOf(Draw<M> draw) {
    StateLaw law = knowledge.engine().laws().apply(draw.belief());
    return law instanceof Cloud cloud && !cloud.exact && cloud.size() > pointsEach
        ? cloud.sample(pointsEach, knowledge.stream(Purpose.THIN, draw.index()))
        : law;
  }
}
