package dev.statecraft.internal.mcmc.start;

import dev.statecraft.DataException;
import dev.statecraft.ModelException;
import dev.statecraft.internal.mcmc.Likelihood.Obstacle;
import dev.statecraft.internal.mcmc.Target;
import dev.statecraft.internal.mcmc.Workers;
import dev.statecraft.internal.mcmc.start.Probe.Result;
import dev.statecraft.internal.mcmc.start.Probe.Trial;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Finds high ground from several independent guesses. Its effort is bounded by counting draws.
 *
 * @param <M> the model
 */
public final class StartFinder<M> {
  private static final String PHASE = "starting";
  private static final int CLIMBS = 4;
  private static final int MOST_ROUNDS = 3;
  private static final int FIRST_GRAINS = 8;
  private static final int MOST_PARTICLES = 32_768;
  private static final long LEAST_ALLOWANCE = 2_000_000;

  private final Target<M> target;
  private final Workers workers;
  private int particles;
  private long patience = 1;
  private Optional<ModelException> fault = Optional.empty();

  /** A finder that runs on these workers. */
  public StartFinder(Target<M> target, Workers workers) {
    this.target = target;
    this.workers = workers;
    this.particles = FIRST_GRAINS * target.grain();
  }

  /**
   * The ends of the climbs that could matter, best first. Climbs that disagree are a sign of
   * several modes, and bring more climbs.
   *
   * @throws StatecraftException if no guess is possible
   */
  public List<ModeEstimate<M>> find() {
    workers.progress(PHASE, 0);
    List<ModeEstimate<M>> all = new ArrayList<>(climb(firstStarts()));
    for (int round = 1; round < MOST_ROUNDS && ModeEstimate.distinct(all).size() > 1; round++) {
      workers.progress(PHASE, round / (double) MOST_ROUNDS);
      all.addAll(climb(search().starts()));
    }
    return contenders(all);
  }

  /** Climbs on with more particles, whose smaller noise may show higher ground. */
  public List<ModeEstimate<M>> refine(List<ModeEstimate<M>> modes, int count) {
    particles = count;
    List<Trial<M>> starts =
        workers.<ModeEstimate<M>, Trial<M>>map(
            ModeEstimate.distinct(modes),
            (mode, rng) -> probe().at(mode.point(), Long.MAX_VALUE, rng));
    List<ModeEstimate<M>> ends = climb(starts.stream().filter(Trial::possible).toList());
    return ends.isEmpty() ? modes : contenders(ends);
  }

  /** The number of particles that the latest climbs used. */
  public int particles() {
    return particles;
  }

  /** The first fault of the model that a guess or a climb met. */
  public Optional<ModelException> fault() {
    return fault;
  }

  /** What to tell the user of such a fault, given its message. */
  public static String warningOf(String fault) {
    return "The model failed at a guess made in the search for a start, though never in the chains: "
        + fault;
  }

  private List<Trial<M>> firstStarts() {
    while (true) {
      SearchRound<M> searches = search();
      if (!searches.starts().isEmpty()) {
        return searches.starts();
      }
      if (searches.trials() == 0) {
        throw searches.priorAllowsNothing();
      }
      if (searches.count(Result.FAULT) > searches.count(Result.IMPOSSIBLE)) {
        throw searches.fault().orElseThrow();
      }
      Optional<Obstacle> obstacle = searches.obstacle();
      boolean mostlySlow = 2 * searches.count(Result.TOO_SLOW) >= searches.trials();
      if (obstacle.isEmpty()
          || (mostlySlow && particles == FIRST_GRAINS * target.grain() && patience == 1)) {
        patience *= 8;
      } else if (!mostlySlow && moreParticlesAreAffordable()) {
        particles *= 8;
      } else {
        throw impossible(obstacle.get());
      }
    }
  }

  private boolean moreParticlesAreAffordable() {
    return !target.exact()
        && particles < MOST_PARTICLES
        && (long) particles * target.rows() <= LEAST_ALLOWANCE;
  }

  private DataException impossible(Obstacle obstacle) {
    return new DataException(
        obstacle.description()
            + "\n  The fit cannot start: no guess at the parameters got past this row. Check the"
            + " value, or let the model's observation allow it."
            + fault.map(f -> "\n  At some guesses the model failed: " + f.getMessage()).orElse(""));
  }

  private SearchRound<M> search() {
    long usual = Math.max(LEAST_ALLOWANCE, 4L * particles * target.rows());
    long allowance = patience * usual;
    long budget = Math.max(4 * usual, allowance / 2);
    SearchRound<M> searches =
        new SearchRound<>(
            workers.<Target<M>, RandomSearch<M>>map(
                Collections.nCopies(CLIMBS, target),
                (same, rng) -> RandomSearch.run(same, particles, allowance, budget, rng)));
    fault = fault.or(searches::fault);
    return searches;
  }

  private List<ModeEstimate<M>> climb(List<Trial<M>> starts) {
    List<HillClimb<M>> climbs =
        workers.<Trial<M>, HillClimb<M>>map(
            starts, (start, rng) -> new HillClimb<>(target.space(), probe(), start, rng).run());
    fault = fault.or(() -> climbs.stream().flatMap(climb -> climb.fault().stream()).findFirst());
    return climbs.stream().map(HillClimb::end).toList();
  }

  private Probe<M> probe() {
    return new Probe<>(target.likelihoods().apply(particles));
  }

  private static <M> List<ModeEstimate<M>> contenders(List<ModeEstimate<M>> modes) {
    return modes.stream()
        .filter(mode -> modes.stream().noneMatch(mode::hopelessBeside))
        .sorted(Comparator.comparingDouble(mode -> -mode.logDensity()))
        .toList();
  }
}
