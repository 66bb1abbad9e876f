package dev.statecraft.internal.sites;

import dev.statecraft.ModelException;
import dev.statecraft.StatecraftException;
import dev.statecraft.internal.data.Walk;
import dev.statecraft.internal.gibbs.Acceptance;
import dev.statecraft.internal.gibbs.ChainState;
import dev.statecraft.internal.gibbs.Update;
import dev.statecraft.internal.path.ObservationTerms;
import dev.statecraft.internal.path.Path;
import dev.statecraft.internal.store.Transfer;
import dev.statecraft.spi.RandomStream;
import dev.statecraft.spi.ValueType;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Random-walk Metropolis on each node. All the even nodes are independent given the odd ones, so
 * they are proposed at once and weighed by formulas along time; and then all the odd ones.
 *
 * @param <M> the model
 */
final class SiteWalk<M> implements Update {
  /**
   * A proposal whose prior falls by more than this is one that the model need not be able to take.
   */
  private static final double ABSURD = -100;

  private final ChainState<M> chain;
  private final Path path;
  private final Path proposal;
  private final int nodes;
  private final NodeDensities nodeDensities;
  private final ObservationTerms<M> observations;
  private final List<SiteProposal> siteProposals = new ArrayList<>();
  private final Acceptance acceptance = new Acceptance();
  private final Acceptance uncounted = new Acceptance();
  private final double[] moveTerms;
  private final double[] dataTerms;
  private final double[] newMoveTerms;
  private final double[] newDataTerms;
  private final double[] logHastings;

  /** The compiler's proof that any state can follow any other does not cover such a value. */
  private final boolean heldOnBound;

  /** Whether the initial state has no density, so that it is proposed from its own distribution. */
  private boolean drawsInitial;

  SiteWalk(ChainState<M> chain) {
    this.chain = chain;
    this.path = chain.path();
    this.proposal = new Path(path.timeline());
    this.nodes = path.timeline().nodes();
    this.nodeDensities = new NodeDensities(chain.compiled(), path.timeline());
    this.observations = new ObservationTerms<>(chain.compiled(), path.timeline());
    this.moveTerms = new double[nodes];
    this.dataTerms = new double[nodes];
    this.newMoveTerms = new double[nodes];
    this.newDataTerms = new double[nodes];
    this.logHastings = new double[nodes];
    this.heldOnBound = chain.prior().holdsOnAnyBound(chain.point().values());
    for (int c = 0; c < path.dimension(); c++) {
      boolean real =
          chain.compiled().structure().state().get(c).type().kind() == ValueType.Kind.REAL;
      for (SiteProposal.Kind kind :
          real
              ? List.of(SiteProposal.Kind.ADDS, SiteProposal.Kind.MULTIPLIES)
              : List.of(SiteProposal.Kind.COUNTS)) {
        siteProposals.add(new SiteProposal(c, kind, path.component(c)));
      }
    }
  }

  @Override
  public String name() {
    return "path";
  }

  @Override
  public void apply(RandomStream rng) {
    if (nodes == 0) {
      return;
    }
    weighCurrent();
    for (int first = 0; first < 2; first++) {
      for (SiteProposal siteProposal : siteProposals) {
        walk(first, siteProposal, rng);
      }
      if (path.dimension() > 1) {
        walk(first, null, rng);
      }
    }
  }

  @Override
  public void transfer(Transfer state) {
    siteProposals.forEach(siteProposal -> siteProposal.transfer(state));
  }

  @Override
  public void adapt() {
    siteProposals.forEach(SiteProposal::adapt);
    acceptance.reset();
  }

  @Override
  public Optional<Acceptance> acceptance() {
    return Optional.of(acceptance);
  }

  private void weighCurrent() {
    nodeDensities.bind(chain.point().values());
    observations.bind(chain.point().model(), chain.point().values());
    nodeDensities.fill(path, moveTerms);
    observations.fill(path, dataTerms);
    drawsInitial = !Double.isFinite(moveTerms[0]);
    moveTerms[0] = drawsInitial ? 0 : moveTerms[0];
    for (int node = 0; node < nodes; node++) {
      if (!Double.isFinite(moveTerms[node])) {
        throw noDensity(path, node);
      }
      if (!(dataTerms[node] < Double.POSITIVE_INFINITY)) {
        dataTerms[node] = observations.ask(path, node);
      }
    }
  }

  /**
   * Moves every other node.
   *
   * @param only null to move a random set of components together, which the data may demand
   */
  private void walk(int first, @Nullable SiteProposal only, RandomStream rng) {
    proposal.copyFrom(path);
    for (int node = first; node < nodes; node += 2) {
      logHastings[node] = propose(node, only, rng);
    }
    nodeDensities.fill(proposal, newMoveTerms);
    newMoveTerms[0] = drawsInitial ? 0 : newMoveTerms[0];
    observations.fill(proposal, newDataTerms);
    for (int node = first; node < nodes; node += 2) {
      boolean accepted = (only == null ? uncounted : acceptance).decide(logRatio(node), rng);
      if (only != null) {
        only.acceptance.count(accepted);
      }
      if (accepted) {
        accept(node);
      }
    }
  }

  private double propose(int node, @Nullable SiteProposal only, RandomStream rng) {
    if (node == 0 && drawsInitial) {
      observations.calls().drawInitial(proposal, rng);
      return 0;
    }
    if (only != null) {
      return only.propose(proposal.component(only.component), node, rng);
    }
    double sum = 0;
    int moved = -1;
    for (SiteProposal siteProposal : siteProposals) {
      // Two proposals of one component would not commute, so each makes at most one.
      if (siteProposal.component != moved && rng.uniform(0, 1) < 0.5) {
        sum += siteProposal.propose(proposal.component(siteProposal.component), node, rng);
        moved = siteProposal.component;
      }
    }
    return sum;
  }

  /** A node's own density is NaN only outside its support, since the node before has not moved. */
  private double logRatio(int node) {
    double ratio = logHastings[node] + newMoveTerms[node] - moveTerms[node];
    if (!Double.isFinite(ratio)) {
      return Double.NEGATIVE_INFINITY;
    }
    boolean absurd = ratio < ABSURD;
    if (!(newDataTerms[node] < Double.POSITIVE_INFINITY)) {
      try {
        newDataTerms[node] = observations.ask(proposal, node);
      } catch (ModelException fault) {
        if (absurd) {
          return Double.NEGATIVE_INFINITY;
        }
        throw fault;
      }
    }
    ratio += newDataTerms[node] - dataTerms[node];
    if (node + 1 == nodes) {
      return ratio;
    }
    if (heldOnBound && !absurd && newMoveTerms[node + 1] == Double.NEGATIVE_INFINITY) {
      throw new StatecraftException(
          "the method gibbs needs every move to be possible, or it could not reach every path, but"
              + " at the values held some are not. Use the method pmmh");
    }
    if (newMoveTerms[node + 1] < Double.POSITIVE_INFINITY) {
      return ratio + newMoveTerms[node + 1] - moveTerms[node + 1];
    }
    if (ratio < ABSURD) {
      return Double.NEGATIVE_INFINITY;
    }
    throw noDensity(proposal, node + 1);
  }

  private void accept(int node) {
    for (int c = 0; c < path.dimension(); c++) {
      path.component(c)[node] = proposal.component(c)[node];
    }
    dataTerms[node] = newDataTerms[node];
    System.arraycopy(newMoveTerms, node, moveTerms, node, Math.min(2, nodes - node));
  }

  /** The model's own fault is thrown first, if it has one. */
  private StatecraftException noDensity(Path at, int node) {
    observations.calls().setState(at, node - 1);
    observations.calls().rehearse(node);
    Walk walk = new Walk(path.timeline().series());
    path.timeline().visit(walk, node);
    return new StatecraftException(
        walk.describe()
            + ": the transition has no density here, since its noise is zero or a number has"
            + " overflowed, so gibbs cannot go on. Use the method pmmh");
  }
}
