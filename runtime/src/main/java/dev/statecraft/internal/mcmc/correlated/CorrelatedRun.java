package dev.statecraft.internal.mcmc.correlated;

import dev.statecraft.FilterKind;
import dev.statecraft.internal.mcmc.Algorithm;
import dev.statecraft.internal.mcmc.Chain;
import dev.statecraft.internal.mcmc.Settings;
import dev.statecraft.internal.mcmc.Target;
import dev.statecraft.internal.mcmc.Workers;
import dev.statecraft.internal.mcmc.metropolis.MetropolisRun;
import dev.statecraft.internal.mcmc.pmmh.FilterLikelihood;
import dev.statecraft.internal.prior.ParameterSpace;
import dev.statecraft.internal.store.StoreReader;
import dev.statecraft.internal.store.StoreWriter;
import dev.statecraft.internal.store.Transfer;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.Series;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * One run: Metropolis-Hastings, with a longer warm-up and a further test for the noise's sake.
 *
 * @param <M> the model
 */
public final class CorrelatedRun<M> implements Algorithm {
  private final Function<Workers, CorrelatedTuning<M>> newTuning;
  private final Settings<M> settings;
  private final MetropolisRun<M> metropolis;
  private Optional<CorrelatedTuning<M>> tuning = Optional.empty();
  private Optional<NoiseRenewals> renewals = Optional.empty();
  private long furtherSteps;

  public CorrelatedRun(
      CompiledModel<M> compiled, Series series, ParameterSpace<M> space, Settings<M> settings) {
    Target<M> target =
        new Target<>(
            space,
            count -> FilterLikelihood.of(compiled, series, FilterKind.BOOTSTRAP, count),
            /* exact= */ false,
            series.rows());
    this.newTuning = workers -> new CorrelatedTuning<>(compiled, series, target, settings, workers);
    this.settings = settings;
    metropolis =
        new MetropolisRun<>("correlated-pmmh", target, settings, any -> tuning.orElseThrow());
  }

  @Override
  public String name() {
    return metropolis.name();
  }

  @Override
  public List<? extends Chain> warmUp(Workers workers) {
    CorrelatedTuning<M> tuned = newTuning.apply(workers);
    tuning = Optional.of(tuned);
    List<? extends Chain> chains = metropolis.warmUp(workers);
    workers.progress("renewing the noise", 0);
    double step = tuned.choice().step();
    furtherSteps =
        Collections.max(
            workers.<Long>mapIndices(
                chains.size(),
                (c, rng) ->
                    NoiseRenewals.warmUp(chains.get(c), () -> tuned.renewals(c), step, rng)));
    workers.progress("renewing the noise", 1);
    startCounting(tuned);
    return chains;
  }

  @Override
  public void save(StoreWriter out) {
    metropolis.save(out);
    renewals.orElseThrow().transfer(Transfer.into(out.whole(furtherSteps)));
  }

  @Override
  public List<? extends Chain> restore(StoreReader in, Workers workers) {
    tuning = Optional.of(newTuning.apply(workers));
    List<? extends Chain> chains = metropolis.restore(in, workers);
    furtherSteps = in.whole();
    startCounting(tuning.get());
    renewals.orElseThrow().transfer(Transfer.from(in));
    return chains;
  }

  @Override
  public void aimAt(int ess) {
    renewals.orElseThrow().aimAt(ess);
  }

  @Override
  public double shortfall() {
    return renewals.orElseThrow().shortfall();
  }

  @Override
  public List<String> failures() {
    return renewals.orElseThrow().failures();
  }

  @Override
  public Map<String, Double> statistics() {
    Map<String, Double> statistics = new LinkedHashMap<>(metropolis.statistics());
    statistics.remove("logLikelihoodVariance");
    statistics.merge("warmUpSteps", (double) furtherSteps, Double::sum);
    CorrelatedTuning<M> tuned = tuning.orElseThrow();
    statistics.put("correlation", tuned.choice().correlation());
    statistics.put("logRatioVariance", 2 * tuned.expectedVariance());
    statistics.put("slowShare", tuned.slowShare());
    statistics.put("noiseRenewals", renewals.orElseThrow().fewest());
    return statistics;
  }

  @Override
  public List<String> warnings() {
    return metropolis.warnings();
  }

  private void startCounting(CorrelatedTuning<M> tuned) {
    renewals =
        Optional.of(
            new NoiseRenewals(
                tuned::renewals, settings.chains(), tuned.slowShare(), settings.ess()));
  }
}
