package dev.statecraft.internal.mcmc;

import dev.statecraft.StatecraftException;
import dev.statecraft.internal.store.StoreReader;
import dev.statecraft.internal.store.StoreWriter;
import dev.statecraft.internal.store.StoredFormat;
import dev.statecraft.internal.store.Transfer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;

/**
 * A run's state at one moment, opened for reading: a record for the run, and one for each chain.
 *
 * @param elapsed the time that the run had taken
 */
record Snapshot(Duration elapsed, StoreReader head, List<StoreReader> chains) {
  /**
   * Raise the version with any change to what a sampler transfers. Other versions are then passed
   * over, and their runs are repeated from the seed and checked against their draws.
   */
  private static final StoredFormat FORMAT = new StoredFormat("checkpoint", "SCSTATE", 1);

  static List<byte[]> take(
      long seed,
      Duration elapsed,
      Consumer<StoreWriter> head,
      int chains,
      ObjIntConsumer<Transfer> chain) {
    StoreWriter out = FORMAT.writer().whole(seed).whole(elapsed.toNanos());
    head.accept(out);
    List<byte[]> records = new ArrayList<>(List.of(out.finish()));
    for (int c = 0; c < chains; c++) {
      out = FORMAT.writer();
      chain.accept(Transfer.into(out), c);
      records.add(out.finish());
    }
    return records;
  }

  /** Empty unless the records are whole, of this version, and of a run with this seed. */
  static Optional<Snapshot> open(List<byte[]> records, long seed, int chains) {
    if (records.size() != chains + 1) {
      return Optional.empty();
    }
    try {
      List<StoreReader> readers = records.stream().map(FORMAT::reader).toList();
      StoreReader head = readers.get(0);
      return head.version() == FORMAT.version() && head.whole() == seed
          ? Optional.of(
              new Snapshot(Duration.ofNanos(head.whole()), head, readers.subList(1, chains + 1)))
          : Optional.empty();
    } catch (StatecraftException unreadable) {
      return Optional.empty();
    }
  }

  /** It is done on the workers, since it runs the model's code. */
  void restoreChains(Workers workers, ObjIntConsumer<Transfer> chain) {
    workers.forEachIndex(
        chains.size(),
        c -> {
          chain.accept(Transfer.from(chains.get(c)), c);
          chains.get(c).finish();
        });
  }
}
