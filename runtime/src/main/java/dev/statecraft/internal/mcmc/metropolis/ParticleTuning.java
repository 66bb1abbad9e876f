package dev.statecraft.internal.mcmc.metropolis;

import static dev.statecraft.internal.diagnostics.NumberText.rounded;

import dev.statecraft.internal.mcmc.Likelihood;
import dev.statecraft.internal.mcmc.Target;
import dev.statecraft.internal.mcmc.Workers;
import dev.statecraft.internal.mcmc.start.ModeEstimate;
import dev.statecraft.internal.mcmc.start.StartFinder;
import dev.statecraft.internal.prior.Point;
import dev.statecraft.internal.store.Transfer;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** Chooses the number of particles, unless the user has, and knows how noisy they are. */
public final class ParticleTuning<M> implements LikelihoodTuning<M> {
  private static final String PHASE = "choosing particles";
  private static final int FIRST_POINTS = 4;
  private static final int MOST_REVISIONS = 3;

  /** Above this variance, noise may have hidden higher ground, where fewer particles would do. */
  private static final double BLINDING = 16;

  private static final double STICKY = 4;

  private final Target<M> target;
  private final Workers workers;
  private final OptionalInt given;
  private LikelihoodNoise measured = new LikelihoodNoise(1, 0);
  private int particles = 1;

  public ParticleTuning(Target<M> target, Workers workers, OptionalInt given) {
    this.target = target;
    this.workers = workers;
    this.given = given;
  }

  @Override
  public List<ModeEstimate<M>> chooseAt(List<ModeEstimate<M>> found, StartFinder<M> finder) {
    if (target.exact()) {
      return found;
    }
    workers.progress(PHASE, 0);
    List<ModeEstimate<M>> modes = found;
    particles = given.orElse(finder.particles());
    measure(Collections.nCopies(FIRST_POINTS, modes.get(0).point()));
    while (given.isEmpty() && measured.variance() > BLINDING && suggestion() > particles) {
      particles = suggestion();
      modes = finder.refine(modes, particles);
      measure(Collections.nCopies(FIRST_POINTS, modes.get(0).point()));
    }
    particles = given.orElse(suggestion());
    return modes;
  }

  @Override
  public boolean reviseOver(List<Point<M>> points) {
    if (target.exact()) {
      return false;
    }
    int before = particles;
    measure(points);
    for (int revision = 0; revision < MOST_REVISIONS && improvable(); revision++) {
      particles = suggestion();
      measure(points);
    }
    return particles != before;
  }

  @Override
  public Likelihood<M> likelihood(int chain) {
    return target.likelihoods().apply(particles);
  }

  @Override
  public int particles() {
    return particles;
  }

  @Override
  public double expectedVariance() {
    return measured.variance() * measured.particles() / particles;
  }

  @Override
  public Optional<String> warning() {
    if (measured.variance() <= STICKY) {
      return Optional.empty();
    }
    return Optional.of(
        "With "
            + measured.particles()
            + (measured.particles() == 1 ? " particle" : " particles")
            + " the log-likelihood estimate has a variance of "
            + rounded(measured.variance())
            + (measured.variance() < LikelihoodNoise.LARGEST_VARIANCE ? "" : " or more")
            + ", and chains stick when it is far above 1. "
            + adviceOnSticking(given));
  }

  /** What to tell a user whose chains stick, who may have given the number of particles. */
  public static String adviceOnSticking(OptionalInt given) {
    return given.isPresent()
        ? "Use more particles, or leave their number to the sampler."
        : "Look for outliers, or for observations far more precise than the state's moves.";
  }

  @Override
  public void transfer(Transfer state) {
    particles = state.integer(particles);
    measured =
        new LikelihoodNoise(state.integer(measured.particles()), state.real(measured.variance()));
  }

  private boolean improvable() {
    return given.isEmpty() && !measured.nearOne() && suggestion() != particles;
  }

  private int suggestion() {
    return measured.suggestion(target.rows(), target.grain());
  }

  private void measure(List<Point<M>> points) {
    measured = LikelihoodNoise.measure(target, particles, points, workers);
  }
}
