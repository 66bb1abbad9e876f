package dev.statecraft.internal.mcmc.correlated;

import static java.util.Objects.requireNonNull;

import dev.statecraft.internal.mcmc.Likelihood;
import dev.statecraft.internal.mcmc.Settings;
import dev.statecraft.internal.mcmc.Target;
import dev.statecraft.internal.mcmc.Workers;
import dev.statecraft.internal.mcmc.metropolis.LikelihoodTuning;
import dev.statecraft.internal.mcmc.metropolis.ParticleTuning;
import dev.statecraft.internal.mcmc.start.ModeEstimate;
import dev.statecraft.internal.mcmc.start.StartFinder;
import dev.statecraft.internal.prior.Point;
import dev.statecraft.internal.store.Transfer;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.Series;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/** Chooses when to resample, the correlation, and the number of particles unless the user has. */
final class CorrelatedTuning<M> implements LikelihoodTuning<M> {
  private static final int FIRST_POINTS = 8;
  private static final int PILOTS = 4;
  private static final int PILOT_PARTICLES = 128;
  private static final int MOST_REVISIONS = 4;
  private static final double STICKY = 4;

  private final CompiledModel<M> compiled;
  private final Series series;
  private final Target<M> target;
  private final Workers workers;
  private final OptionalInt given;
  private final Settings<M> settings;
  private final Map<Integer, CorrelatedFilter<M>> filters = new ConcurrentHashMap<>();
  private ResamplingSchedule schedule;
  private ParticlesAndStep choice = new ParticlesAndStep(1, 1);
  private ErrorSensitivity measured = new ErrorSensitivity(0, 0, 0);

  CorrelatedTuning(
      CompiledModel<M> compiled,
      Series series,
      Target<M> target,
      Settings<M> settings,
      Workers workers) {
    this.compiled = compiled;
    this.series = series;
    this.target = target;
    this.workers = workers;
    this.given = settings.particles();
    this.settings = settings;
    schedule = new ResamplingSchedule(series, List.of());
  }

  @Override
  public List<ModeEstimate<M>> chooseAt(List<ModeEstimate<M>> found, StartFinder<M> finder) {
    ParticleTuning<M> independent = new ParticleTuning<>(target, workers, OptionalInt.empty());
    List<ModeEstimate<M>> modes = independent.chooseAt(found, finder);
    int particles = given.orElse((int) (4 * Math.sqrt(independent.particles())));
    choice =
        new ParticlesAndStep(particles, Math.min(1, 0.5 * particles / independent.particles()));
    tune(
        workers.<ModeEstimate<M>, Point<M>>map(
            Collections.nCopies(FIRST_POINTS, modes.get(0)),
            (mode, rng) -> mode.near(target.space(), rng)),
        MOST_REVISIONS / 2);
    return modes;
  }

  @Override
  public boolean reviseOver(List<Point<M>> points) {
    tune(points, MOST_REVISIONS);
    return true;
  }

  /** Tuning tends to stop on a flattering measurement, so the verdict rests on a new one. */
  @Override
  public void finish(List<Point<M>> points) {
    measured = ErrorSensitivity.measure(this::newFilter, points, workers);
  }

  @Override
  public Likelihood<M> likelihood(int chain) {
    filters.remove(chain);
    return filters.computeIfAbsent(chain, any -> newFilter());
  }

  @Override
  public int particles() {
    return choice.particles();
  }

  @Override
  public double expectedVariance() {
    return measured.toNoise();
  }

  @Override
  public Optional<String> warning() {
    if (Math.max(measured.toNoise(), measured.toParameters() / 2) <= STICKY) {
      return Optional.empty();
    }
    return Optional.of(
        "With "
            + (particles() == 1 ? "1 particle" : particles() + " particles")
            + " the log-likelihood estimates do not stay correlated, and chains stick. "
            + ParticleTuning.adviceOnSticking(given));
  }

  @Override
  public void transfer(Transfer state) {
    schedule.transfer(state);
    choice = new ParticlesAndStep(state.integer(choice.particles()), state.real(choice.step()));
    measured =
        new ErrorSensitivity(
            state.real(measured.toNoise()),
            state.real(measured.toParameters()),
            state.whole(measured.size()));
  }

  ParticlesAndStep choice() {
    return choice;
  }

  /** At most this share of a parameter's posterior variance mixes only as fast as the noise. */
  double slowShare() {
    return Math.min(1, measured.toParameters());
  }

  /** How often a chain has renewed its noise. */
  double renewals(int chain) {
    return requireNonNull(filters.get(chain)).renewals();
  }

  private void tune(List<Point<M>> points, int revisions) {
    List<double[]> pilots =
        workers.<Point<M>, double[]>map(
            IntStream.range(0, PILOTS)
                .mapToObj(i -> points.get(i * points.size() / PILOTS))
                .toList(),
            (point, rng) ->
                ResamplingSchedule.losses(
                    compiled, series, Math.max(PILOT_PARTICLES, particles()), point.model(), rng));
    schedule = new ResamplingSchedule(series, pilots);
    measured = ErrorSensitivity.measure(this::newFilter, points, workers);
    for (int revision = 0; revision < revisions && !choice.isNear(suggestion()); revision++) {
      choice = suggestion();
      measured = ErrorSensitivity.measure(this::newFilter, points, workers);
    }
  }

  private ParticlesAndStep suggestion() {
    return given.isPresent()
        ? choice.withBetterStep(measured, target.space().dimension())
        : choice.better(measured, target.space().dimension(), this::leastStep);
  }

  /** The step at which the noise has mixed by the time that the parameters have. */
  private double leastStep(double slowShare) {
    double acceptedMoves = (1 + 1.5 * target.space().dimension()) * settings.ess();
    return NoiseRenewals.needed(settings.chains(), slowShare, settings.ess()) / acceptedMoves;
  }

  private CorrelatedFilter<M> newFilter() {
    return new CorrelatedFilter<>(compiled, series, schedule, particles(), choice.correlation());
  }
}
