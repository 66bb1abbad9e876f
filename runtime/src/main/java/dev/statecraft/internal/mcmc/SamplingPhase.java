package dev.statecraft.internal.mcmc;

import dev.statecraft.internal.prior.Element;
import dev.statecraft.internal.store.Transfer;
import dev.statecraft.spi.Goal;
import java.util.List;
import java.util.function.DoubleSupplier;

/** Draws from warm chains until each of a run's goals has been reached in turn. */
final class SamplingPhase {
  private static final String PHASE = "sampling";

  private final Traces traces;
  private final List<Element> elements;
  private final List<Goal> goals;
  private final Algorithm algorithm;
  private final Workers workers;
  private int current;
  private StoppingRule rule;

  SamplingPhase(
      Traces traces,
      List<Element> elements,
      List<Goal> goals,
      Algorithm algorithm,
      Workers workers) {
    this.traces = traces;
    this.elements = elements;
    this.goals = goals;
    this.algorithm = algorithm;
    this.workers = workers;
    this.rule = newRule();
  }

  /**
   * The steps that each chain takes on its first stream. A goal for the ESS starts a new round, so
   * they are fewer than usual if a few draws were asked for before it.
   */
  static int firstRoundLength(List<Goal> goals) {
    int drawsBefore =
        goals.stream().takeWhile(Goal::countsDraws).mapToInt(Goal::number).max().orElse(0);
    return drawsBefore == 0 ? Traces.SHORTEST_ROUND : Math.min(Traces.SHORTEST_ROUND, drawsBefore);
  }

  Traces traces() {
    return traces;
  }

  void run(Checkpointer checkpointer) {
    checkpointer.resume(this);
    workers.progress(PHASE, 0);
    reach(goals.get(current), checkpointer);
    while (current + 1 < goals.size()) {
      Goal next = goals.get(++current);
      if (!next.countsDraws()) {
        traces.endRound();
      }
      rule = newRule();
      reach(next, checkpointer);
    }
    checkpointer.keepCheckpoint();
    workers.progress(PHASE, 1);
  }

  /** Saves or restores how far it has got, apart from each chain's own state and draws. */
  void transfer(Transfer state) {
    workers.transfer(state);
    traces.transfer(state);
    current = state.integer(current);
    rule = state.restores() ? newRule() : rule;
    rule.transfer(state);
  }

  private StoppingRule newRule() {
    return new StoppingRule(traces, elements, goals.get(current).ess(), algorithm);
  }

  private void reach(Goal goal, Checkpointer checkpointer) {
    algorithm.aimAt(goal.ess());
    if (goal.countsDraws()) {
      extend(goal.number(), false, checkpointer, () -> traces.length() / (double) goal.number());
      return;
    }
    do {
      extend(rule.length(), true, checkpointer, rule::progress);
    } while (!rule.isMet(checkpointer::keepDraws));
  }

  private void extend(
      int length, boolean endsRound, Checkpointer checkpointer, DoubleSupplier progress) {
    while (traces.length() < length) {
      checkpointer.betweenSteps();
      traces.stepTowards(length, endsRound, workers, checkpointer::wantsPause);
      if (current + 1 == goals.size()) {
        workers.progress(PHASE, progress.getAsDouble());
      }
    }
  }
}
