package dev.statecraft.internal.finite;

import dev.statecraft.StateProbabilities;
import dev.statecraft.StatecraftException;
import dev.statecraft.internal.path.ExactFilter;
import dev.statecraft.internal.path.Path;
import dev.statecraft.internal.path.Timeline;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.FiniteChain;
import dev.statecraft.spi.RandomStream;
import org.jspecify.annotations.Nullable;

/**
 * The exact filter of a finite state. Only {@link #prepare} takes memory that grows with the
 * series, and no other method disturbs what it keeps.
 *
 * @param <M> the model
 */
public final class FiniteFilter<M> implements ExactFilter<M> {
  private record Prepared<M>(HiddenChain<M> chain, ForwardPass forward, BackwardPass backward) {}

  private final CompiledModel<M> compiled;
  private final FiniteChain description;
  private final HiddenChain<M> chain;
  private final ForwardPass forward;
  private final FiniteSites sites;
  private @Nullable Prepared<M> prepared;
  private boolean isReady;
  private int impossibleNode = -1;

  /**
   * A workspace for one thread.
   *
   * @throws StatecraftException if the model's state is not finite
   */
  public FiniteFilter(CompiledModel<M> compiled, Timeline timeline) {
    this.compiled = compiled;
    this.description =
        compiled
            .finiteChain()
            .orElseThrow(() -> new StatecraftException("the forward filter needs a finite state"));
    this.chain = new HiddenChain<>(compiled, description, timeline, new States(description));
    this.forward = new ForwardPass(chain, description.unrolled(), false);
    this.sites = new FiniteSites(chain);
  }

  @Override
  public double logLikelihood(M model, RandomStream rng) {
    return logLikelihood(model);
  }

  double logLikelihood(M model) {
    chain.bind(model);
    return run(forward);
  }

  @Override
  public Obstacle obstacle() {
    if (impossibleNode < 0) {
      throw new IllegalStateException("the last run did not find the data impossible");
    }
    return chain.impossibleAt(impossibleNode);
  }

  @Override
  public double prepare(M model) {
    isReady = false;
    if (prepared == null) {
      HiddenChain<M> own = new HiddenChain<>(compiled, description, chain.timeline, chain.states);
      ForwardPass keeping = new ForwardPass(own, description.unrolled(), true);
      prepared =
          new Prepared<>(own, keeping, new BackwardPass(own, keeping, description.unrolled()));
    }
    prepared.chain().bind(model);
    double logLikelihood = run(prepared.forward());
    isReady = logLikelihood > Double.NEGATIVE_INFINITY;
    return logLikelihood;
  }

  @Override
  public void drawPath(Path path, RandomStream rng) {
    backward().draw(path, rng);
  }

  @Override
  public double logJoint(M model, Path path) {
    chain.bind(model);
    return sites.logJoint(path);
  }

  @Override
  public void sweepSites(M model, Path path, RandomStream rng) {
    chain.bind(model);
    sites.sweep(path, rng);
  }

  @Override
  public boolean allowsEveryMove(M model) {
    chain.bind(model);
    return sites.allowsEveryMove();
  }

  StateProbabilities filtered() {
    return new Marginals(chain.timeline, description.states(), backward().filtered());
  }

  public StateProbabilities smoothed() {
    return new Marginals(chain.timeline, description.states(), backward().smoothed());
  }

  Path viterbi(M model) {
    chain.bind(model);
    return new Viterbi(chain, description.unrolled()).path();
  }

  private double run(ForwardPass pass) {
    double logLikelihood = pass.run();
    impossibleNode = logLikelihood == Double.NEGATIVE_INFINITY ? pass.lastNode() : -1;
    return logLikelihood;
  }

  private BackwardPass backward() {
    if (prepared == null || !isReady) {
      throw new IllegalStateException(
          "no parameters under which the data are possible were prepared");
    }
    return prepared.backward();
  }
}
