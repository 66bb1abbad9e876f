package dev.statecraft.internal.online;

import dev.statecraft.StatecraftException;
import dev.statecraft.internal.online.FilterState.Draw;
import dev.statecraft.internal.store.StoreReader;
import dev.statecraft.internal.store.StoreWriter;
import dev.statecraft.internal.store.StoredFormat;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.Parameter;
import java.util.ArrayList;
import java.util.List;

/** The stored form of an online filter, which docs/formats.md describes. */
final class SavedFilter {
  private static final StoredFormat FORMAT = new StoredFormat("saved filter", "SCFILTER", 1);

  private SavedFilter() {}

  static <M> byte[] write(FilterState<M> filterState) {
    FilterEngine<M> engine = filterState.engine();
    RowClock clock = filterState.clock();
    FilterHealth health = filterState.health();
    StoreWriter out = FORMAT.writer();
    ModelSignature.of(engine.compiled(), engine.name()).write(out);
    out.text(engine.name()).integer(engine.particles()).whole(filterState.seed());
    out.whole(clock.rows()).real(clock.time()).real(clock.spacing()).integer(clock.dates() ? 1 : 0);
    out.whole(filterState.fittedRows()).real(filterState.logLikelihood());
    out.integer(health.draws()).integer(health.lostDraws());
    out.whole(health.thinRows()).text(health.firstThinRow());
    out.integer(filterState.draws().size());
    for (Draw<M> draw : filterState.draws()) {
      out.integer(draw.index()).reals(engine.compiled().valuesOf(draw.parameters()));
      out.real(draw.logWeight()).reals(draw.belief());
    }
    return out.finish();
  }

  static <M> FilterState<M> read(CompiledModel<M> compiled, byte[] saved) {
    StoreReader in = FORMAT.reader(saved);
    ModelSignature signature = ModelSignature.read(in);
    String filter = in.text();
    signature.requireSame(compiled, filter);
    FilterEngine<M> engine = FilterEngine.named(compiled, filter, in.integer());
    long seed = in.whole();
    RowClock clock = new RowClock(in.whole(), in.real(), in.real(), in.integer() == 1);
    long fittedRows = in.whole();
    double logLikelihood = in.real();
    FilterHealth health = new FilterHealth(in.integer(), in.integer(), in.whole(), in.text());
    int values = compiled.parameters().stream().mapToInt(Parameter::size).sum();
    List<Draw<M>> draws = new ArrayList<>();
    for (int left = in.integer(); left > 0; left--) {
      draws.add(
          new Draw<>(
              in.integer(),
              compiled.instantiate(sized(in.reals(), values)),
              in.real(),
              sized(in.reals(), clock.rows() == 0 ? 0 : engine.size())));
    }
    in.finish();
    return new FilterState<>(
        engine, seed, fittedRows, clock, List.copyOf(draws), logLikelihood, health);
  }

  private static double[] sized(double[] numbers, int length) {
    if (numbers.length != length) {
      throw new StatecraftException(
          "this saved filter holds %s numbers where the model has %s"
              .formatted(numbers.length, length));
    }
    return numbers;
  }
}
