package dev.statecraft.internal.latent;

import dev.statecraft.internal.laplace.Laplace;
import dev.statecraft.internal.mcmc.Likelihood;
import dev.statecraft.internal.mcmc.metropolis.LikelihoodTuning;
import dev.statecraft.internal.mcmc.metropolis.ParticleTuning;
import dev.statecraft.internal.mcmc.start.ModeEstimate;
import dev.statecraft.internal.mcmc.start.StartFinder;
import dev.statecraft.internal.prior.ParameterSpace;
import dev.statecraft.internal.prior.Point;
import dev.statecraft.internal.store.Transfer;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Chooses the number of paths, and a central value of the parameters from whose mode every Newton
 * climb starts. Each likelihood keeps the one that it was made with.
 */
final class AnchoredTuning<M> implements LikelihoodTuning<M> {
  private final ParticleTuning<M> paths;
  private final Supplier<Laplace<M>> approximations;
  private final ParameterSpace<M> space;
  private Optional<Point<M>> anchor = Optional.empty();

  AnchoredTuning(
      ParticleTuning<M> paths, Supplier<Laplace<M>> approximations, ParameterSpace<M> space) {
    this.space = space;
    this.paths = paths;
    this.approximations = approximations;
  }

  @Override
  public List<ModeEstimate<M>> chooseAt(List<ModeEstimate<M>> found, StartFinder<M> finder) {
    List<ModeEstimate<M>> modes = paths.chooseAt(found, finder);
    // The path of one mode would be a misleading start at another.
    if (ModeEstimate.distinct(modes).size() == 1) {
      anchor = Optional.of(modes.get(0).point());
    }
    return modes;
  }

  @Override
  public boolean reviseOver(List<Point<M>> points) {
    return paths.reviseOver(points);
  }

  @Override
  public Likelihood<M> likelihood(int chain) {
    Laplace<M> laplace = approximations.get();
    anchor.map(Point::model).ifPresent(laplace::freezeReferenceAt);
    return new WeightedPaths<>(laplace, paths.particles());
  }

  @Override
  public int particles() {
    return paths.particles();
  }

  @Override
  public double expectedVariance() {
    return paths.expectedVariance();
  }

  @Override
  public Optional<String> warning() {
    return paths.warning();
  }

  @Override
  public void transfer(Transfer state) {
    paths.transfer(state);
    anchor =
        state.optional(
            anchor,
            (point, out) -> out.reals(point.position()),
            in -> Point.restored(space.at(in.reals())));
  }
}
