package dev.statecraft.internal.gibbs;

import dev.statecraft.Move;
import dev.statecraft.Parameterisation;
import dev.statecraft.StatePath;
import dev.statecraft.internal.mcmc.Chain;
import dev.statecraft.internal.path.Path;
import dev.statecraft.internal.prior.Point;
import dev.statecraft.internal.store.Transfer;
import dev.statecraft.spi.RandomStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;

/**
 * One chain, whose step is a sweep: the path, each parameter in each of its forms, and then the
 * user's moves.
 *
 * @param <M> the model
 */
public final class GibbsChain<M> implements Chain {
  private final ChainState<M> state;
  private final FormPlan<M> plan;
  private final StepStatistics<M> stepStatistics;
  private final List<Update> updates = new ArrayList<>();

  /**
   * A chain from a state that already has a path.
   *
   * @param parameterisation empty for only the form in which the model is written
   */
  public GibbsChain(
      ChainState<M> state,
      PathScheme<M> scheme,
      Map<String, Move<M>> moves,
      Optional<Parameterisation> parameterisation) {
    this.state = state;
    LogDensityTerms<M> terms = new LogDensityTerms<>(state.compiled(), state.path().timeline());
    ParameterUpdates<M> parameters = new ParameterUpdates<>(state, terms);
    this.plan = new FormPlan<>(state, terms, parameters, parameterisation);
    this.stepStatistics = new StepStatistics<>(state.prior(), state.point().values().length);
    updates.addAll(
        scheme.updates(
            state,
            parameters.tied().stream().filter(block -> !plan.frees(block, scheme)).toList()));
    updates.addAll(parameters.updates(element -> plan.uses(Form.WRITTEN, element), stepStatistics));
    updates.addAll(plan.updates(stepStatistics));
    moves.forEach(
        (name, move) -> updates.add(new UserMove<>(name, move, state, terms, parameters)));
  }

  @Override
  public double[] advance(RandomStream rng) {
    for (Update update : updates) {
      update.apply(rng);
    }
    stepStatistics.visit(state.point().values());
    return state.point().values();
  }

  @Override
  public StatePath path() {
    return state.path().copy();
  }

  @Override
  public boolean movesPathApart() {
    return true;
  }

  @Override
  public void jumpTo(double[] values, StatePath path, RandomStream rng) {
    state.moveTo(Point.drawn(state.prior().at(values)));
    state.path().copyFrom((Path) path);
  }

  @Override
  public Map<String, Chain> userMoves() {
    Map<String, Chain> moves = new LinkedHashMap<>();
    for (Update update : updates) {
      if (update instanceof UserMove) {
        moves.put(
            update.name(),
            rng -> {
              update.apply(rng);
              return state.point().values();
            });
      }
    }
    return moves;
  }

  @Override
  public void transfer(Transfer stored) {
    state.transfer(stored);
    stepStatistics.transfer(stored);
    stored.require(updates.size());
    for (Update update : updates) {
      update.transfer(stored);
      update.acceptance().ifPresent(counts -> counts.transfer(stored));
    }
  }

  /** Tunes every update. It is called only during warm-up. */
  public void adapt() {
    updates.forEach(Update::adapt);
  }

  /** Gives up the other forms wherever they do not help. It is called only during warm-up. */
  void retain(BiPredicate<Form, Integer> helps) {
    updates.removeIf(update -> update instanceof FormUpdate<?> other && !other.retain(helps));
  }

  FormPlan<M> plan() {
    return plan;
  }

  StepStatistics<M> stepStatistics() {
    return stepStatistics;
  }

  List<Update> updates() {
    return updates;
  }
}
