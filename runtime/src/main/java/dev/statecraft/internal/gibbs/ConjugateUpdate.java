package dev.statecraft.internal.gibbs;

import static java.util.Objects.requireNonNull;

import dev.statecraft.internal.path.Evaluator;
import dev.statecraft.internal.path.Timeline;
import dev.statecraft.internal.prior.Point;
import dev.statecraft.internal.store.Transfer;
import dev.statecraft.spi.Conditionals;
import dev.statecraft.spi.RandomStream;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Draws parameters from the conjugate part of their conditional. If that is not all of it, the draw
 * is an independence proposal, and a slice step follows, which still moves where the rest disagrees
 * strongly with the proposal.
 *
 * @param <M> the model
 */
final class ConjugateUpdate<M> implements Update {
  private final Conditionals.Block block;
  private final ChainState<M> chain;
  private final LogDensityTerms<M> terms;
  private final Conjugate family;
  private final boolean exact;
  private final List<Evaluator> formulas;
  private final Optional<Evaluator> priorFormula;
  private final SliceSweep<M> slices;
  private final Acceptance acceptance = new Acceptance();
  private final double[] fromData;
  private final double[] fromPrior;
  private final double[] statistics;

  ConjugateUpdate(
      Conditionals.Block block, int[] sampled, ChainState<M> chain, LogDensityTerms<M> terms) {
    Timeline timeline = chain.path().timeline();
    this.block = block;
    this.chain = chain;
    this.terms = terms;
    this.family = Conjugate.of(block, element -> IntStream.of(sampled).anyMatch(e -> e == element));
    this.exact = block.exact() && !chain.prior().holdsOnBound(chain.point().values());
    this.formulas = block.statistics().stream().map(spec -> new Evaluator(spec, timeline)).toList();
    this.priorFormula = block.prior().map(spec -> new Evaluator(spec, timeline));
    this.slices = new SliceSweep<>(chain, sampled);
    this.fromData = new double[family.size()];
    this.fromPrior = new double[family.size()];
    this.statistics = new double[family.size()];
  }

  @Override
  public String name() {
    return block.name();
  }

  @Override
  public void apply(RandomStream rng) {
    Point<M> start = chain.point();
    gather(start.values());
    if (!Arrays.stream(fromData).allMatch(Double::isFinite)) {
      // A statistic overflowed, which the terms themselves need not.
      List<Integer> all = Stream.concat(block.covered().stream(), block.rest().stream()).toList();
      slices.run(point -> terms.sum(all, point, chain.path()), rng);
      return;
    }
    double[] values = start.values().clone();
    boolean proper = family.draw(statistics, values, rng);
    Point<M> proposal = proper ? chain.prior().at(values) : null;
    if (exact && proper) {
      // Only a draw that rounds onto a bound is refused.
      chain.moveTo(proposal == null ? start : proposal);
      return;
    }
    if (proper
        && acceptance.decide(
            proposal == null ? Double.NEGATIVE_INFINITY : correction(start, proposal), rng)) {
      chain.moveTo(requireNonNull(proposal));
    }
    slices.run(point -> family.rise(fromData, start.values(), point.values()) + rest(point), rng);
  }

  @Override
  public void transfer(Transfer state) {
    slices.transfer(state);
  }

  @Override
  public void adapt() {
    slices.adapt();
    acceptance.reset();
  }

  @Override
  public Optional<Acceptance> acceptance() {
    return exact ? Optional.empty() : Optional.of(acceptance);
  }

  /** The data's statistics are in both the target and the proposal, and cancel. */
  private double correction(Point<M> from, Point<M> to) {
    return to.logPrior()
        - from.logPrior()
        - family.rise(fromPrior, from.values(), to.values())
        + (rest(to) - rest(from));
  }

  private double rest(Point<M> point) {
    return terms.sum(block.rest(), point, chain.path());
  }

  private void gather(double[] values) {
    Arrays.fill(fromData, 0);
    for (Evaluator formula : formulas) {
      formula.bind(values);
      formula.addSums(chain.path(), fromData);
    }
    priorFormula.ifPresent(
        formula -> {
          formula.bind(values);
          Arrays.setAll(fromPrior, j -> formula.get(j, 0));
        });
    Arrays.setAll(statistics, j -> fromData[j] + fromPrior[j]);
  }
}
