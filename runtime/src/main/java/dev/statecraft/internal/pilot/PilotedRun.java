package dev.statecraft.internal.pilot;

import static java.util.stream.Collectors.joining;

import dev.statecraft.UpdateRates;
import dev.statecraft.internal.mcmc.Algorithm;
import dev.statecraft.internal.mcmc.Chain;
import dev.statecraft.internal.mcmc.Settings;
import dev.statecraft.internal.mcmc.Workers;
import dev.statecraft.internal.mcmc.start.ModeEstimate;
import dev.statecraft.internal.mcmc.start.StartFinder;
import dev.statecraft.internal.prior.ParameterSpace;
import dev.statecraft.internal.prior.Point;
import dev.statecraft.internal.store.StoreReader;
import dev.statecraft.internal.store.StoreWriter;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.Series;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One run that finds a start, compares samplers near it, and then is the cheapest of them. The
 * choice is made before the first draw is kept, and so cannot bias the posterior.
 *
 * @param <M> the model
 */
public final class PilotedRun<M> implements Algorithm {
  /** Why a model is left to the particle filters. */
  public static final String NO_APPROXIMATION =
      "neither an exact likelihood nor the Laplace approximation applies";

  private static final String PHASE = "comparing samplers";
  private static final int POINTS = 8;

  private final CandidateSamplers<M> candidates;
  private final List<EstimatorTrial<M>> estimators;
  private Algorithm chosen;
  private Optional<String> reason = Optional.empty();

  public PilotedRun(
      CompiledModel<M> compiled, Series series, ParameterSpace<M> space, Settings<M> settings) {
    this.candidates = new CandidateSamplers<>(compiled, series, space, settings);
    this.estimators = candidates.estimators();
    this.chosen = estimators.get(0).run();
  }

  @Override
  public List<? extends Chain> warmUp(Workers workers) {
    EstimatorTrial<M> first = estimators.get(0);
    StartFinder<M> finder = new StartFinder<>(first.run().target(), workers);
    List<ModeEstimate<M>> modes = finder.find();
    workers.progress(PHASE, 0);
    EstimatorTrial<M> best =
        workers.aside(
            () ->
                new EstimatorRace<>(estimators, pointsNear(modes, workers), workers)
                    .winner(candidates.mayHideModes()));
    Optional<GibbsTrial<M>> trial = candidates.gibbs().filter(any -> !best.hasFailed());
    Optional<List<? extends Chain>> swept =
        trial.flatMap(gibbs -> workers.aside(() -> gibbs.beat(best.workPerDraw(), modes, workers)));
    String taken = swept.isPresent() ? trial.orElseThrow().algorithm().name() : best.label();
    reason = Optional.of(explain(taken, best, trial.flatMap(GibbsTrial::describe)));
    if (swept.isPresent()) {
      chosen = trial.orElseThrow().algorithm();
      return swept.get();
    }
    chosen = best.run();
    // An estimator that lost may have been too noisy to find the highest ground.
    return best.equals(first) ? first.run().warmUp(workers, finder, modes) : chosen.warmUp(workers);
  }

  /** The choice is stored as its place among the estimators, or -1 for the Gibbs sampler. */
  @Override
  public void save(StoreWriter out) {
    out.text(reason.orElseThrow());
    out.integer(estimators.stream().<Algorithm>map(EstimatorTrial::run).toList().indexOf(chosen));
    chosen.save(out);
  }

  @Override
  public List<? extends Chain> restore(StoreReader in, Workers workers) {
    reason = Optional.of(in.text());
    int place = in.integer();
    chosen = place < 0 ? candidates.gibbs().orElseThrow().algorithm() : estimators.get(place).run();
    return chosen.restore(in, workers);
  }

  @Override
  public void aimAt(int ess) {
    chosen.aimAt(ess);
  }

  private List<Point<M>> pointsNear(List<ModeEstimate<M>> modes, Workers workers) {
    return workers.<ModeEstimate<M>, Point<M>>map(
        IntStream.range(0, POINTS).mapToObj(i -> modes.get(i % modes.size())).toList(),
        (mode, rng) -> mode.near(candidates.space(), rng));
  }

  private String explain(String taken, EstimatorTrial<M> best, Optional<String> gibbs) {
    if (best.hasFailed()) {
      return candidates.structure()
          + ", and the pilot compared nothing, as the model failed at one of its points";
    }
    Stream<String> measured =
        estimators.stream()
            .filter(each -> each.isMeasured() || each.hasFailed())
            .sorted(Comparator.comparingDouble(EstimatorTrial::workPerDraw))
            .map(EstimatorTrial::describe);
    String first = estimators.get(0).label();
    return candidates.structure()
        + ", and a pilot found "
        + (taken.equals(first) ? "nothing clearly better" : taken + " better than " + first)
        + ". Operations a row for an effective draw: "
        + Stream.concat(measured, gibbs.stream()).collect(joining("; "));
  }

  @Override
  public Optional<String> reason() {
    return reason;
  }

  @Override
  public String name() {
    return chosen.name();
  }

  @Override
  public Map<String, Double> statistics() {
    return chosen.statistics();
  }

  @Override
  public List<String> warnings() {
    return chosen.warnings();
  }

  @Override
  public List<String> failures() {
    return chosen.failures();
  }

  @Override
  public double shortfall() {
    return chosen.shortfall();
  }

  @Override
  public Optional<UpdateRates> updateRates() {
    return chosen.updateRates();
  }
}
