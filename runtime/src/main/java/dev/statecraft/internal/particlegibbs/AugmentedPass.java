package dev.statecraft.internal.particlegibbs;

import dev.statecraft.StatecraftException;
import dev.statecraft.internal.gibbs.Acceptance;
import dev.statecraft.internal.gibbs.ChainState;
import dev.statecraft.internal.limits.Memory;
import dev.statecraft.internal.prior.Point;
import dev.statecraft.internal.store.Transfer;
import dev.statecraft.spi.RandomStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * Updates some parameters together with the path, as in Fearnhead and Meligkotsidou (2016),
 * "Augmentation schemes for particle MCMC". It draws a noisy pseudo-observation of them, and runs a
 * conditional filter given that alone. The other particles draw their values around the
 * pseudo-observation, which leaves the prior as their first weight.
 *
 * <p>The values are a part of the state that never changes, so ancestors cannot be sampled, and no
 * density of the transition is needed.
 *
 * @param <M> the model
 */
final class AugmentedPass<M> implements Pass {
  private static final int MOST_GROUPS = 8;

  /** A round so long, in which the parameters hardly moved, shows that they never will. */
  private static final int PATIENCE = 256;

  private static final double STUCK_RATE = 0.01;

  private final ChainState<M> chain;
  private final UnboundedCoordinates coordinates;
  private final List<String> tied;
  private final PseudoObservationNoise noise;
  private final ParticleCount count;
  private final UpdateCounts updateCounts;
  private final Acceptance acceptance = new Acceptance();
  private Workspace<M> workspace;
  private long renewed;
  private long moved;
  private boolean settled;

  private record Workspace<M>(int size, ParticleGroups<M> groups, ConditionalFilter<M> filter) {}

  /**
   * A pass for a chain that has a path.
   *
   * @param blocks the numbers to update, each block a whole simplex or on none
   * @param tied the names of those that no other update moves
   */
  AugmentedPass(ChainState<M> chain, List<int[]> blocks, List<String> tied, OptionalInt particles) {
    int nodes = chain.path().timeline().nodes();
    this.chain = chain;
    this.coordinates = new UnboundedCoordinates(chain.prior(), blocks);
    this.tied = tied;
    this.noise = new PseudoObservationNoise(coordinates.roughScales(chain.point().values()));
    this.count = new ParticleCount(particles, nodes);
    this.updateCounts = new UpdateCounts(nodes);
    this.workspace = newWorkspace();
  }

  @Override
  public String name() {
    return "augmented";
  }

  @Override
  public void apply(RandomStream rng) {
    ParticleGroups<M> groups = workspace.groups();
    Point<M> current = chain.point();
    double[] position = coordinates.of(current.values());
    double[] pseudoObservation = noise.around(position, rng);
    groups.deal(rng);
    List<Point<M>> points = new ArrayList<>();
    for (int group = 0; group < workspace.size(); group++) {
      boolean own = group == groups.groupOf(0);
      double[] values = current.values().clone();
      double logJacobian =
          coordinates.write(own ? position : noise.around(pseudoObservation, rng), values);
      Point<M> point = own ? current : chain.prior().at(values);
      points.add(point == null ? current : point);
      groups.assign(
          group,
          points.get(group).model(),
          point == null ? Double.NEGATIVE_INFINITY : point.logPrior() + logJacobian);
    }
    int own = groups.groupOf(0);
    int chosen = groups.groupOf(redraw(rng));
    chain.moveTo(points.get(chosen));
    acceptance.count(chosen != own);
    moved += chosen != own ? 1 : 0;
    noise.visit(coordinates.of(chain.point().values()));
  }

  @Override
  public void transfer(Transfer state) {
    workspace = count.transfer(state) ? newWorkspace() : workspace;
    updateCounts.transfer(state);
    noise.transfer(state);
  }

  @Override
  public void adapt() {
    if (!tied.isEmpty()
        && !count.canGrow()
        && updateCounts.sweeps() >= PATIENCE
        && renewed < STUCK_RATE * updateCounts.sweeps()) {
      throw new StatecraftException(
          "particle-gibbs cannot move %s, which can change only with the whole path: %d particles renewed the path's start in %d of %d sweeps. Use more particles, or the method pmmh"
              .formatted(String.join(", ", tied), count.get(), renewed, updateCounts.sweeps()));
    }
    double change = count.adapt(updateCounts);
    boolean sized = noise.adapt(renewed, moved);
    settled = change <= SETTLED_CHANGE && (sized || tied.isEmpty());
    workspace = change == 1 ? workspace : newWorkspace();
    updateCounts.reset();
    acceptance.reset();
    renewed = 0;
    moved = 0;
  }

  @Override
  public boolean isSettled() {
    return settled;
  }

  @Override
  public Optional<Acceptance> acceptance() {
    return Optional.of(acceptance);
  }

  @Override
  public UpdateCounts updateCounts() {
    return updateCounts;
  }

  @Override
  public int particles() {
    return count.get();
  }

  private int redraw(RandomStream rng) {
    updateCounts.startSweep();
    if (chain.path().timeline().nodes() == 0) {
      renewed++;
      return workspace.groups().drawByPrior(rng);
    }
    return workspace.filter().redraw(chain.point().model(), rng, this::renew);
  }

  private void renew(int node) {
    updateCounts.add(node);
    renewed += node == 0 ? 1 : 0;
  }

  private Workspace<M> newWorkspace() {
    int n = count.get();
    int size = Math.min(MOST_GROUPS, n);
    ParticleGroups<M> groups;
    try {
      groups = new ParticleGroups<>(chain.compiled(), chain.path().timeline(), n, size);
    } catch (OutOfMemoryError tooMany) {
      throw Memory.exceededBy(n + " particles");
    }
    return new Workspace<>(
        size,
        groups,
        new ConditionalFilter<>(
            chain.compiled(),
            chain.path(),
            n,
            Tracing.PLAIN,
            ResamplingRule.USUAL,
            kernel -> groups,
            groups::inherit));
  }
}
