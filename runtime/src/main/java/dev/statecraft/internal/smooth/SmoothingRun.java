package dev.statecraft.internal.smooth;

import dev.statecraft.FilterKind;
import dev.statecraft.TimeSummary;
import dev.statecraft.internal.guide.Guides;
import dev.statecraft.internal.limits.Memory;
import dev.statecraft.internal.limits.OptionChecks;
import dev.statecraft.internal.random.Streams;
import dev.statecraft.internal.summary.Accumulator;
import dev.statecraft.internal.summary.ParallelSum;
import dev.statecraft.spi.RandomStream;
import java.util.List;

/** One call of a smoother: a task or several for each draw of the parameters, all of one weight. */
final class SmoothingRun<M> {
  private static final long STREAM = -2;
  private static final long PILOT = -1;

  /** Independent filters can run side by side, and their ancestries collapse apart. */
  private static final int FEWEST_TASKS = 4;

  private static final int FEWEST_PATHS = 8;

  /** A twisted filter is kept if its ancestry keeps this share of the particles. */
  private static final double HEALTHY = 0.05;

  private record Part(Accumulator summary, Coverage coverage) {
    void add(Part other) {
      summary.merge(other.summary);
      coverage.add(other.coverage);
    }
  }

  private final SmoothingProblem<M> problem;
  private final List<M> draws;
  private final int particles;
  private final long seed;
  private final int threads;
  private final int tasks;
  private final int paths;

  SmoothingRun(SmoothingProblem<M> problem, List<M> draws, int particles, long seed, int threads) {
    OptionChecks.positive("the number of draws", draws.size());
    this.problem = problem;
    this.draws = draws;
    this.particles = particles;
    this.seed = seed;
    this.threads = threads;
    this.tasks = draws.size() * -Math.floorDiv(-FEWEST_TASKS, draws.size());
    this.paths = (int) Math.max(FEWEST_PATHS, (long) FEWEST_TASKS * particles / tasks);
  }

  TimeSummary exactStates() {
    ParallelSum.Work<Accumulator> work =
        (from, to) -> {
          ExactSmoother<M> exact = new ExactSmoother<>(problem);
          Accumulator states = problem.newStates();
          draws.subList(from, to).forEach(model -> exact.marginals(model).accept(states, 1));
          return states;
        };
    return total(draws.size(), work).summary(TimeSummary.Kind.SMOOTHED, List.of());
  }

  TimeSummary exactObservations() {
    ParallelSum.Work<Accumulator> work =
        (from, to) -> {
          ExactSmoother<M> exact = new ExactSmoother<>(problem);
          ObservationSampler<M> observationSampler = new ObservationSampler<>(problem);
          Accumulator observations = problem.newObservations();
          for (int task = from; task < to; task++) {
            RandomStream rng = Streams.of(seed, STREAM, task);
            M model = modelOf(task);
            observationSampler.bind(model);
            exact.drawPaths(
                model,
                paths,
                rng,
                path ->
                    observationSampler.add(observationSampler.along(path, rng), observations, 1));
          }
          return observations;
        };
    return total(tasks, work).summary(TimeSummary.Kind.PREDICTIVE, List.of());
  }

  /** Either summary from a particle filter. */
  TimeSummary byParticles(FilterKind asked, TimeSummary.Kind kind) {
    int nodes = problem.timeline().nodes();
    long fitting =
        Runtime.getRuntime().maxMemory()
            * 2
            / 3
            / (1 + ParticleHistory.bytes(problem.dimension(), nodes, particles));
    if (fitting == 0) {
      throw Memory.exceededBy(particles + " particles at each of " + nodes + " times");
    }
    FilterKind filter = asked == FilterKind.AUTO ? chooseFilter() : asked;
    Part all =
        ParallelSum.total(
            tasks,
            (int) Math.min(threads, fitting),
            (from, to) -> trace(filter, kind == TimeSummary.Kind.SMOOTHED, from, to),
            Part::add);
    return all.summary().summary(kind, all.coverage().warnings(problem.timeline()));
  }

  private Part trace(FilterKind filter, boolean ofStates, int from, int to) {
    ParticleSmoother<M> smoother = new ParticleSmoother<>(problem, filter, particles, paths);
    ObservationSampler<M> observationSampler = new ObservationSampler<>(problem);
    Accumulator summary = ofStates ? problem.newStates() : problem.newObservations();
    int dimension = problem.dimension();
    for (int task = from; task < to; task++) {
      RandomStream rng = Streams.of(seed, STREAM, task);
      M model = modelOf(task);
      observationSampler.bind(model);
      ParticleSmoother.Visitor addState =
          (node, states, particle, count) -> {
            for (int c = 0; c < dimension; c++) {
              summary.add(c, node, states.get(c, particle), count);
            }
          };
      ParticleSmoother.Visitor addObservations =
          (node, states, particle, count) -> {
            int row = problem.timeline().rowAt(node);
            for (int i = 0; row >= 0 && i < count; i++) {
              observationSampler.add(row, states, particle, rng, summary, 1);
            }
          };
      smoother.run(model, rng, ofStates ? addState : addObservations);
    }
    return new Part(summary, smoother.coverage);
  }

  /**
   * The filter that suits a sampler. A twisted one can only follow ancestors, which on a long
   * series may be worse than backward steps through the bootstrap filter's particles, so pilot runs
   * decide.
   */
  private FilterKind chooseFilter() {
    FilterKind preferred = Guides.resolve(problem.compiled(), FilterKind.AUTO);
    if (preferred != FilterKind.TWISTED || !ParticleSmoother.hasDensity(problem)) {
      return preferred;
    }
    double twisted = pilot(preferred);
    return twisted >= HEALTHY * particles || twisted >= pilot(FilterKind.BOOTSTRAP)
        ? preferred
        : FilterKind.BOOTSTRAP;
  }

  private double pilot(FilterKind filter) {
    ParticleSmoother<M> smoother = new ParticleSmoother<>(problem, filter, particles, particles);
    smoother.run(
        modelOf(0), Streams.of(seed, STREAM, PILOT), (node, states, particle, count) -> {});
    return smoother.coverage.fewest();
  }

  private Accumulator total(int count, ParallelSum.Work<Accumulator> work) {
    return ParallelSum.total(count, threads, work, Accumulator::merge);
  }

  private M modelOf(int task) {
    return draws.get(task % draws.size());
  }
}
