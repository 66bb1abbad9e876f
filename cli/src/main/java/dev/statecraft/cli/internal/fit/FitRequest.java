package dev.statecraft.cli.internal.fit;

import dev.statecraft.BaseSampler;
import dev.statecraft.Pooled;
import dev.statecraft.Posterior;
import dev.statecraft.Sampler;
import dev.statecraft.cli.internal.options.FitOptions;
import dev.statecraft.cli.internal.parameters.Assignments;
import dev.statecraft.cli.internal.results.FitResult;
import dev.statecraft.cli.internal.results.Result;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.Series;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;

/**
 * What a command line asks of a fit, apart from its data.
 *
 * @param held the parameters that are not sampled
 * @param <M> the model
 */
public record FitRequest<M>(
    CompiledModel<M> model,
    FitOptions options,
    Assignments held,
    long seed,
    int threads,
    Optional<Destination> destination,
    Printer printer) {

  /** Prints a result in the form that was asked for. */
  public interface Printer {
    void print(Result result) throws IOException;
  }

  Sampler<M, ?> sampler(Series data) {
    return configured(options.create(model, data));
  }

  Pooled<M> pooledSampler(Map<String, Series> series) {
    return configured(options.pooled(model, series));
  }

  FitResult describe(Posterior<?> posterior) {
    return new FitResult(model.structure().name(), posterior, held.given());
  }

  private <S extends BaseSampler<?, S>> S configured(BaseSampler<?, S> plain) {
    return held.holdIn(plain.seed(seed).threads(threads));
  }
}
