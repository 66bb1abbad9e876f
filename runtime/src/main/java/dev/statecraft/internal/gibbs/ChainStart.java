package dev.statecraft.internal.gibbs;

import dev.statecraft.internal.mcmc.start.ModeEstimate;
import dev.statecraft.internal.random.Streams;
import dev.statecraft.internal.store.StoreReader;
import dev.statecraft.internal.store.StoreWriter;
import dev.statecraft.spi.RandomStream;
import java.util.List;
import java.util.function.Supplier;

/**
 * All that a chain's start depends on. Its first parameters and path decide which updates it has,
 * so a stored chain is started in the same way again before it is restored.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
record ChainStart(double[] position, List<Double> scales, Supplier<RandomStream> stream) {
  static ChainStart around(ModeEstimate<?> mode, RandomStream rng) {
    return new ChainStart(
        mode.point().position(), mode.scales(), Streams.bookmark(rng).orElseThrow());
  }

  void write(StoreWriter out) {
    out.reals(position).list(scales, (scale, same) -> same.real(scale));
    Streams.write(stream.get(), out);
  }

  static ChainStart read(StoreReader in) {
    return new ChainStart(
        in.reals(), in.list(StoreReader::real), Streams.bookmark(Streams.read(in)).orElseThrow());
  }
}
