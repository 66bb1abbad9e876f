package dev.statecraft.internal.particlegibbs;

import dev.statecraft.PathUpdate;
import dev.statecraft.StatecraftException;
import dev.statecraft.internal.gibbs.ChainState;
import dev.statecraft.internal.gibbs.LogDensityTerms;
import dev.statecraft.internal.gibbs.ParameterUpdates;
import dev.statecraft.internal.gibbs.PathScheme;
import dev.statecraft.internal.gibbs.Update;
import dev.statecraft.internal.mcmc.Target;
import dev.statecraft.internal.path.Timeline;
import dev.statecraft.internal.prior.ParameterSpace;
import dev.statecraft.internal.sites.SiteScheme;
import dev.statecraft.spi.Capabilities;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.Conditionals;
import dev.statecraft.spi.Formula;
import dev.statecraft.spi.RandomStream;
import dev.statecraft.spi.Structure;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;

/**
 * Updates the path by a conditional filter. It remembers the updates that it makes, so it serves
 * one run.
 *
 * @param <M> the model
 */
public final class ParticleScheme<M> implements PathScheme<M> {
  private final CompiledModel<M> compiled;
  private final Timeline timeline;

  /** It starts a chain from a bootstrap filter, which suits any model. */
  private final PathScheme<M> starter;

  private final PathUpdate asked;
  private final OptionalInt particles;
  private final Set<Integer> augmented;
  private final ResamplingRule resampling;
  private final List<Passes> passes = new CopyOnWriteArrayList<>();

  /** One chain's passes. The first is the one whose update rates are reported. */
  record Passes(PathUpdate update, List<Pass> all) {}

  /**
   * A scheme for a path update that the model's capabilities allow.
   *
   * @param augmented the places, among all values, of the numbers to update inside a filter too
   */
  public ParticleScheme(
      CompiledModel<M> compiled,
      Timeline timeline,
      PathUpdate update,
      OptionalInt particles,
      Set<Integer> augmented) {
    this(compiled, timeline, update, particles, augmented, ResamplingRule.USUAL);
  }

  /** The same with another rule for the pass that updates only the path. */
  public ParticleScheme(
      CompiledModel<M> compiled,
      Timeline timeline,
      PathUpdate update,
      OptionalInt particles,
      Set<Integer> augmented,
      ResamplingRule resampling) {
    this.resampling = resampling;
    this.compiled = compiled;
    this.timeline = timeline;
    this.starter = new SiteScheme<>(compiled, timeline);
    this.asked = update;
    this.particles = particles;
    this.augmented = augmented;
  }

  @Override
  public Target<M> startTarget(ParameterSpace<M> space) {
    return starter.startTarget(space);
  }

  @Override
  public boolean start(ChainState<M> chain, RandomStream rng) {
    return starter.start(chain, rng);
  }

  /** The innovations, where a model has them, move a tied parameter at far less cost. */
  @Override
  public boolean movesTied() {
    return false;
  }

  /** A plain pass would add nothing to an augmented one, which is itself plain. */
  @Override
  public List<Update> updates(ChainState<M> chain, List<ParameterUpdates.Tied> tied) {
    PathUpdate update = resolve(chain);
    List<int[]> blocks = blocksInside(chain, tied);
    List<Pass> all = new ArrayList<>();
    if (update != PathUpdate.PLAIN || blocks.isEmpty()) {
      all.add(
          new PathPass<>(
              chain, update, particles, resampling, hasDensity(chain, Formula.Domain.INITIAL)));
    }
    if (!blocks.isEmpty()) {
      List<String> names = tied.stream().map(ParameterUpdates.Tied::name).toList();
      all.add(new AugmentedPass<>(chain, blocks, names, particles));
    }
    passes.add(new Passes(update, all));
    return List.copyOf(all);
  }

  /**
   * The particles that a sweep now uses in all its passes, on average over the chains. Before any
   * has started, it is those that one will start with.
   */
  public double particlesPerSweep() {
    return passes.stream()
        .mapToInt(chain -> chain.all().stream().mapToInt(Pass::particles).sum())
        .average()
        .orElse(particles.orElse(ParticleCount.LEAST));
  }

  /** Those of every chain, in no fixed order. */
  List<Passes> passes() {
    return passes;
  }

  Timeline timeline() {
    return timeline;
  }

  private PathUpdate resolve(ChainState<M> chain) {
    boolean dense =
        compiled
                .capabilities()
                .applicable(Capabilities.Kind.PATHS)
                .contains(Capabilities.spelling(PathUpdate.ANCESTOR))
            && hasDensity(chain, Formula.Domain.MOVES);
    if (asked == PathUpdate.AUTO) {
      return dense ? PathUpdate.ANCESTOR : PathUpdate.PLAIN;
    }
    if (asked != PathUpdate.PLAIN && !dense) {
      Structure structure = compiled.structure();
      throw new StatecraftException(
          "%s:%d: the path update %s needs a density, but with these data and the values held some noise of %s() is zero. Use the path update plain"
              .formatted(
                  structure.sourceFile(),
                  structure.transition().line(),
                  Capabilities.spelling(asked),
                  structure.transition().name()));
    }
    return asked;
  }

  /** The first path shows where a held value or a covariate has made some noise zero. */
  private boolean hasDensity(ChainState<M> chain, Formula.Domain domain) {
    List<Conditionals.Term> all = compiled.conditionals().orElseThrow().terms();
    LogDensityTerms<M> terms = new LogDensityTerms<>(compiled, timeline);
    List<Integer> within =
        terms.all().stream()
            .filter(term -> all.get(term).formula().filter(f -> f.domain() == domain).isPresent())
            .toList();
    return Double.isFinite(terms.sum(within, chain.point(), chain.path()));
  }

  private List<int[]> blocksInside(ChainState<M> chain, List<ParameterUpdates.Tied> tied) {
    Set<Integer> inside = new HashSet<>(augmented);
    tied.forEach(block -> IntStream.of(block.elements()).forEach(inside::add));
    return compiled.conditionals().orElseThrow().blocks().stream()
        .map(
            block ->
                block.elements().stream()
                    .filter(element -> inside.contains(element) && chain.prior().isSampled(element))
                    .mapToInt(element -> element)
                    .toArray())
        .filter(block -> block.length > 0)
        .toList();
  }
}
