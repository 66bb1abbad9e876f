package dev.statecraft.cli.internal.fit;

import dev.statecraft.BaseSampler;
import dev.statecraft.Pooled;
import dev.statecraft.Posterior;
import dev.statecraft.Sampler;
import dev.statecraft.cli.internal.io.Console;
import dev.statecraft.cli.internal.io.Digests;
import dev.statecraft.cli.internal.io.ProgressDisplay;
import dev.statecraft.cli.internal.report.Bands;
import dev.statecraft.cli.internal.report.ReportFile;
import dev.statecraft.cli.internal.results.FitResult;
import dev.statecraft.cli.internal.resume.DiskStore;
import dev.statecraft.cli.internal.resume.Interruption;
import dev.statecraft.cli.internal.resume.OpenStores;
import dev.statecraft.cli.internal.resume.SeriesDigests;
import dev.statecraft.spi.RunStore;
import dev.statecraft.spi.Samplers;
import dev.statecraft.spi.Series;
import dev.statecraft.spi.StoredSeries;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;

/**
 * A fit with one posterior, whether of one series or of several pooled.
 *
 * @param <M> the model
 */
public final class SingleFit<M> {
  private final FitRequest<M> request;
  private final Console console;
  private final ProgressDisplay progress;

  /** A fit that has not begun. */
  public SingleFit(FitRequest<M> request, Console console) {
    this.request = request;
    this.console = console;
    this.progress = console.progress();
  }

  /** Fits one series, prints the result, and saves it with its report if that was asked for. */
  public void run(Series data) throws IOException {
    Sampler<M, ?> sampler = request.sampler(data);
    Destination destination = request.destination().orElse(null);
    if (destination == null) {
      request.printer().print(request.describe(sample(sampler)));
      return;
    }
    var report =
        new ReportFile<>(
            request.model(),
            destination.modelFile(),
            data,
            destination.dataFile(),
            request.threads(),
            console);
    byte[] cells = StoredSeries.toBytes(data);
    try (var stored = new StoredFit(destination, console)) {
      runStored(
          stored,
          stored.store(Digests.of(cells), cells),
          Bands.watching(sampler, data),
          request::describe,
          (file, posterior) -> report.attempt(file, posterior, request.held().given()));
    }
  }

  /** The same for all the series together, which have no report. */
  public void runPooled(LongFormatData data) throws IOException {
    Map<String, Series> series = data.requireAll(console);
    Pooled<M> sampler = request.pooledSampler(series);
    Function<Posterior<Map<String, M>>, FitResult> describe =
        posterior -> request.describe(posterior).pooled(data.by, List.copyOf(series.keySet()));
    Destination destination = request.destination().orElse(null);
    if (destination == null) {
      request.printer().print(describe.apply(sample(sampler)));
      return;
    }
    try (var stored = new StoredFit(destination, console)) {
      runStored(
          stored,
          stored.store(SeriesDigests.of(series).ofAll(), data.copy),
          sampler,
          describe,
          (file, posterior) -> {});
    }
  }

  private <D> void runStored(
      StoredFit stored,
      DiskStore store,
      BaseSampler<D, ?> sampler,
      Function<Posterior<D>, FitResult> describe,
      BiConsumer<Path, Posterior<D>> writeReport)
      throws IOException {
    var stores = new OpenStores();
    stores.add(store);
    try (var interruption =
        new Interruption(stores, stored.folder(), progress::close, console.messages())) {
      Posterior<D> posterior = sample(Samplers.stored(sampler, store));
      FitResult result = describe.apply(posterior);
      // Neither a closed pipe nor a full disk may cost the other form of the result.
      try {
        request.printer().print(result);
      } finally {
        stored.directory().save(result, console.warnings());
        stored.folder().resultIsSaved();
        interruption.finish();
        writeReport.accept(stored.directory().report(), posterior);
      }
      if (!posterior.converged()) {
        stored.sayHowToGoOn();
      }
    } catch (RunStore.Diverged diverged) {
      throw stored.folder().cannotGoOn(diverged);
    }
  }

  private <D> Posterior<D> sample(BaseSampler<D, ?> sampler) {
    Posterior<D> posterior;
    try (progress) {
      posterior = sampler.onProgress(progress).sample();
    }
    if (!posterior.converged()) {
      console.warn("the fit did not converge, so it cannot be trusted. The result says why");
    }
    return posterior;
  }
}
