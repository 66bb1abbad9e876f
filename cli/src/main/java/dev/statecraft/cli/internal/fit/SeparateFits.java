package dev.statecraft.cli.internal.fit;

import static java.util.Objects.requireNonNull;

import dev.statecraft.Posterior;
import dev.statecraft.Sampler;
import dev.statecraft.Seeds;
import dev.statecraft.StatecraftException;
import dev.statecraft.cli.internal.data.NamedSeries;
import dev.statecraft.cli.internal.io.Console;
import dev.statecraft.cli.internal.io.Failures;
import dev.statecraft.cli.internal.io.ProgressDisplay;
import dev.statecraft.cli.internal.results.FitResult;
import dev.statecraft.cli.internal.results.SeriesIndex;
import dev.statecraft.cli.internal.results.SeriesOutcome;
import dev.statecraft.cli.internal.results.SeriesResults;
import dev.statecraft.cli.internal.resume.DiskStore;
import dev.statecraft.cli.internal.resume.Interruption;
import dev.statecraft.cli.internal.resume.OpenStores;
import dev.statecraft.cli.internal.resume.SeriesStore;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * Fits each series of a file on its own. Only summaries outlast a series' fit.
 *
 * @param <M> the model
 */
public final class SeparateFits<M> {
  private final FitRequest<M> request;
  private final Console console;
  private final ProgressDisplay display;
  private final OpenStores stores = new OpenStores();
  private final Map<String, SeriesOutcome> outcomes = new HashMap<>();
  private final long started = System.nanoTime();

  /** Fits that have not begun. */
  public SeparateFits(FitRequest<M> request, Console console) {
    this.request = request;
    this.console = console;
    this.display = console.progress();
  }

  /** Prints the result, and tells whether every series gave one. */
  public boolean run(LongFormatData data) throws IOException {
    // An option that does not suit the model is refused once, and not for each series.
    request.sampler(data.sound.values().iterator().next());
    if (request.destination().isPresent()) {
      return runStored(data, request.destination().get());
    }
    SeriesResults results = fitAll(data, series -> Optional.empty(), this::inMemory);
    request.printer().print(results);
    return results.failed() == 0;
  }

  private boolean runStored(LongFormatData data, Destination destination) throws IOException {
    try (var stored = new StoredFit(destination, console)) {
      SeriesStore store = stored.seriesStore(data, stores);
      try (var interruption =
          new Interruption(stores, stored.folder(), display::close, console.messages())) {
        SeriesResults results =
            fitAll(
                data,
                series -> store.finished(series.id()),
                (series, sampler) ->
                    store.fit(series, sampler, posterior -> describe(series, posterior)));
        try {
          request.printer().print(results);
        } finally {
          SeriesIndex.save(destination.directory(), results, console.warnings());
          interruption.finish();
        }
        if (results.unconverged() > 0) {
          stored.sayHowToGoOn();
        }
        return results.failed() == 0;
      }
    }
  }

  private SeriesResults fitAll(
      LongFormatData data,
      Function<NamedSeries, Optional<SeriesOutcome>> earlier,
      BiFunction<NamedSeries, Sampler<M, ?>, SeriesOutcome> fit) {
    var progress = new SeriesProgress(data.all.size(), display, console);
    List<NamedSeries> pending = new ArrayList<>();
    for (NamedSeries series : data.all) {
      if (series.data() == null) {
        keep(SeriesOutcome.failure(series.id(), series.fault()), progress);
      } else {
        earlier
            .apply(series)
            .ifPresentOrElse(found -> keep(found, progress), () -> pending.add(series));
      }
    }
    int skipped = data.sound.size() - pending.size();
    progress.begin(skipped);
    // The longest go first, so that no processor is left with one of them at the end.
    pending.sort(Comparator.comparingInt(series -> -requireNonNull(series.data()).rows()));
    try (display) {
      SharedThreads.run(
          pending,
          request.threads(),
          (series, threads) -> attempt(series, threads, fit),
          outcome -> keep(outcome, progress),
          stores::requestStop);
    }
    var results =
        new SeriesResults(
            request.model().structure().name(),
            data.by,
            request.seed(),
            Duration.ofNanos(System.nanoTime() - started),
            skipped,
            data.all.stream().map(series -> requireNonNull(outcomes.get(series.id()))).toList());
    progress.end(results);
    return results;
  }

  private void keep(SeriesOutcome outcome, SeriesProgress progress) {
    outcomes.put(outcome.id(), outcome);
    progress.add(outcome);
  }

  private SeriesOutcome attempt(
      NamedSeries series, int threads, BiFunction<NamedSeries, Sampler<M, ?>, SeriesOutcome> fit) {
    try {
      return fit.apply(
          series,
          request
              .sampler(requireNonNull(series.data()))
              .seed(Seeds.forSeries(request.seed(), series.id()))
              .threads(threads));
    } catch (RuntimeException | Error fault) {
      if (endsTheRun(fault)) {
        throw fault;
      }
      Failures.trace(fault, console);
      return SeriesOutcome.failure(series.id(), Failures.describe(fault));
    }
  }

  /** Ctrl-C or a full disk is no fault of the series that meets it. */
  private boolean endsTheRun(Throwable fault) {
    return request.destination().isPresent()
        && (fault instanceof DiskStore.Stopped
            || (fault instanceof StatecraftException && fault.getCause() instanceof IOException));
  }

  private SeriesOutcome inMemory(NamedSeries series, Sampler<M, ?> sampler) {
    return SeriesOutcome.of(series.id(), describe(series, sampler.sample()), series.warnings());
  }

  private FitResult describe(NamedSeries series, Posterior<M> posterior) {
    return request.describe(posterior).ofSeries(series.id());
  }
}
