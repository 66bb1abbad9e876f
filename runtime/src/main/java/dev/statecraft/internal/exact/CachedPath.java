package dev.statecraft.internal.exact;

import dev.statecraft.internal.gibbs.Acceptance;
import dev.statecraft.internal.gibbs.ChainState;
import dev.statecraft.internal.gibbs.Update;
import dev.statecraft.internal.path.ExactFilter;
import dev.statecraft.internal.path.Path;
import dev.statecraft.internal.prior.Point;
import dev.statecraft.internal.store.Transfer;
import dev.statecraft.spi.RandomStream;
import java.util.Arrays;
import java.util.Optional;

/**
 * Proposes whole paths from one forward pass, made at the mean of the last round of warm-up. Until
 * there is such a mean, it draws them exactly.
 *
 * @param <M> the model
 */
final class CachedPath<M> implements Update {
  /** Paths that are impossible at the estimate are never proposed, so some draws are exact. */
  private static final int SWEEPS_PER_EXACT_DRAW = 32;

  private final ExactFilter<M> filter;
  private final ExactFilter<M> exact;
  private final ChainState<M> chain;
  private final Path proposal;
  private final Acceptance acceptance = new Acceptance();
  private final double[] sums;
  private long sweeps;
  private Optional<Point<M>> estimate = Optional.empty();

  CachedPath(ExactFilter<M> filter, ExactFilter<M> exact, ChainState<M> chain) {
    this.exact = exact;
    this.filter = filter;
    this.chain = chain;
    this.proposal = new Path(chain.path().timeline());
    this.sums = new double[chain.point().values().length];
  }

  @Override
  public String name() {
    return "path";
  }

  @Override
  public void apply(RandomStream rng) {
    double[] values = chain.point().values();
    Arrays.setAll(sums, i -> sums[i] + values[i]);
    sweeps++;
    if (estimate.isEmpty() || sweeps % SWEEPS_PER_EXACT_DRAW == 0) {
      ExactScheme.redraw(exact, chain, rng);
      return;
    }
    filter.drawPath(proposal, rng);
    M centre = estimate.get().model();
    if (acceptance.decide(logWeight(proposal, centre) - logWeight(chain.path(), centre), rng)) {
      chain.path().copyFrom(proposal);
    }
  }

  @Override
  public void transfer(Transfer state) {
    sweeps = state.whole(sweeps);
    estimate =
        state.optional(
            estimate,
            (point, out) -> out.reals(point.values()),
            in -> Point.restored(chain.prior().at(in.reals())));
    if (state.restores()) {
      estimate.map(Point::model).ifPresent(filter::prepare);
    }
  }

  @Override
  public void adapt() {
    double[] mean = chain.point().values().clone();
    Arrays.setAll(mean, i -> chain.prior().isSampled(i) && sweeps > 0 ? sums[i] / sweeps : mean[i]);
    Point<M> centre = chain.prior().at(mean);
    // Where the support is not convex, the mean may lie outside it.
    estimate =
        Optional.of(
            centre != null && filter.prepare(centre.model()) > Double.NEGATIVE_INFINITY
                ? centre
                : prepareAtCurrent());
    Arrays.fill(sums, 0);
    sweeps = 0;
    acceptance.reset();
  }

  @Override
  public Optional<Acceptance> acceptance() {
    return Optional.of(acceptance);
  }

  private Point<M> prepareAtCurrent() {
    filter.prepare(chain.point().model());
    return chain.point();
  }

  private double logWeight(Path path, M proposedAt) {
    return filter.logJoint(chain.point().model(), path) - filter.logJoint(proposedAt, path);
  }
}
