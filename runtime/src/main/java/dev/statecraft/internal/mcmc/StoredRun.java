package dev.statecraft.internal.mcmc;

import static java.util.Objects.requireNonNull;

import dev.statecraft.internal.prior.Element;
import dev.statecraft.internal.store.StoreReader;
import dev.statecraft.internal.store.StoreWriter;
import dev.statecraft.internal.store.Transfer;
import dev.statecraft.spi.DrawBlock;
import dev.statecraft.spi.RandomStream;
import dev.statecraft.spi.RunStore;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a run in a store, and takes it up from there. The draws are the record of truth, and states
 * only save time: whichever is unusable is made again from the one before it, or from the seed.
 */
final class StoredRun implements Checkpointer {
  private static final String PHASE = "resuming";
  private static final int CHECKPOINTS = 2;

  private final RunStore store;
  private final long seed;
  private final List<Element> elements;
  private final Workers workers;
  private final StoredDraws storedDraws;
  private final int chainCount;

  /** For each chain, the step up to which its draws have been stored or checked. */
  private final long[] keptSteps;

  private List<? extends Chain> chains = List.of();
  private @Nullable SamplingPhase sampling;
  private Duration earlierTime = Duration.ZERO;

  StoredRun(RunStore store, long seed, List<Element> elements, int chains, Workers workers) {
    this.store = store;
    this.seed = seed;
    this.elements = elements;
    this.workers = workers;
    this.chainCount = chains;
    this.storedDraws = new StoredDraws(store.draws(), elements, chains);
    this.keptSteps = new long[chains];
  }

  @Override
  public List<? extends Chain> warmUp(Algorithm algorithm, Workers workers) {
    List<byte[]> records = store.tuning();
    Optional<Snapshot> tuning = Snapshot.open(records, seed, chainCount);
    if (tuning.isEmpty() && storedDraws.isEmpty()) {
      store.begin();
      chains = algorithm.warmUp(workers);
      store.keepTuning(tuningOf(algorithm));
      return chains;
    }
    // Otherwise a short limit could give a result with fewer draws than the run had before.
    workers.timeLimit().suspend();
    if (tuning.isPresent()) {
      chains = restoring(() -> restoreTuning(algorithm, tuning.get()));
    } else {
      store.note("the stored tuning is damaged or of another version, so the warm-up is repeated");
      chains = algorithm.warmUp(workers);
      records = tuningOf(algorithm);
    }

    repeatFirstDraws();
    // That check moved the chains, so put them back.
    Snapshot.open(records, seed, chainCount)
        .orElseThrow()
        .restoreChains(workers, (state, c) -> chains.get(c).transfer(state));
    store.begin();
    if (tuning.isEmpty()) {
      store.keepTuning(records);
    }
    return chains;
  }

  @Override
  public void resume(SamplingPhase fresh) {
    sampling = fresh;
    workers.timeLimit().allowGrace();
    for (int age = 0; age < CHECKPOINTS && !storedDraws.isEmpty(); age++) {
      Optional<Snapshot> checkpoint = Snapshot.open(store.checkpoint(age), seed, chainCount);
      if (checkpoint.isPresent() && restoring(() -> restoreCheckpoint(fresh, checkpoint.get()))) {
        return;
      }
      store.note(
          age == 0
              ? "the last checkpoint is missing or cannot be used, so some draws are made again"
              : "there is no earlier checkpoint to use, so that goes for all draws since the warm-up");
    }
  }

  @Override
  public boolean wantsPause() {
    return store.isDue() || workers.timeLimit().hasPassed();
  }

  @Override
  public void betweenSteps() {
    if (workers.timeLimit().hasPassed()) {
      keepCheckpoint();
      throw new Workers.OutOfTime();
    }
    if (store.isDue()) {
      keepCheckpoint();
    }
    if (IntStream.range(0, chainCount)
        .allMatch(c -> trace(c).lastKeptStep() >= storedDraws.lastStep(c))) {
      workers.timeLimit().restart();
    }
  }

  @Override
  public void keepDraws() {
    if (sampling == null) {
      return;
    }
    List<DrawBlock> blocks = new ArrayList<>();
    for (int c = 0; c < chainCount; c++) {
      DrawBlock drawn = trace(c).after(keptSteps[c], c, traces().stride(), storedDraws.names());
      blocks.add(storedDraws.newPartOf(drawn));
      keptSteps[c] = drawn.step(drawn.length() - 1);
    }
    store.append(blocks.stream().filter(block -> block.length() > 0).toList());
    if (IntStream.range(0, chainCount).allMatch(c -> keptSteps[c] >= storedDraws.lastStep(c))) {
      storedDraws.forget();
    }
  }

  @Override
  public void keepCheckpoint() {
    keepDraws();
    store.keepCheckpoint(
        Snapshot.take(
            seed, elapsed(), this::writeHead, chainCount, (state, c) -> trace(c).transfer(state)));
  }

  @Override
  public Duration earlierTime() {
    return earlierTime;
  }

  private List<byte[]> tuningOf(Algorithm algorithm) {
    return Snapshot.take(
        seed,
        elapsed(),
        out -> {
          algorithm.save(out);
          workers.transfer(Transfer.into(out));
        },
        chainCount,
        (state, c) -> chains.get(c).transfer(state));
  }

  private List<? extends Chain> restoreTuning(Algorithm algorithm, Snapshot tuning) {
    workers.progress(PHASE, 0);
    List<? extends Chain> tuned = algorithm.restore(tuning.head(), workers);
    workers.transfer(Transfer.from(tuning.head()));
    tuning.head().finish();
    tuning.restoreChains(workers, (state, c) -> tuned.get(c).transfer(state));
    earlierTime = tuning.elapsed();
    return tuned;
  }

  /**
   * Shows that this release, on this machine, draws as the one that began the run. A version number
   * could not: nobody raises it for a processor that rounds differently.
   */
  private void repeatFirstDraws() {
    List<RandomStream> streams = workers.nextStreams(chainCount);
    int steps = SamplingPhase.firstRoundLength(store.goals());
    workers.forEachIndex(
        chainCount,
        c -> {
          for (int step = 1; step <= Math.min(steps, storedDraws.lastStep(c)); step++) {
            double[] values = chains.get(c).advance(streams.get(c));
            List<double[]> draw =
                elements.stream().map(element -> new double[] {values[element.index()]}).toList();
            storedDraws.newPartOf(new DrawBlock(c, step, 1, storedDraws.names(), draw));
          }
        });
  }

  /**
   * Says which draws each chain holds. The last of them ties the checkpoint to the stored draws.
   */
  private void writeHead(StoreWriter out) {
    out.integer(watched());
    long stride = traces().stride();
    for (int c = 0; c < chainCount; c++) {
      DrawBlock last = trace(c).after(keptSteps[c] - 1, c, stride, storedDraws.names());
      int length = trace(c).length();
      out.whole(keptSteps[c] - (length - 1) * stride).whole(stride).integer(length);
      out.reals(lastOf(last));
    }
    requireNonNull(sampling).transfer(Transfer.into(out));
  }

  /**
   * Changes nothing, and returns false, if the checkpoint does not suit the stored draws or the
   * run.
   */
  private boolean restoreCheckpoint(SamplingPhase fresh, Snapshot checkpoint) {
    StoreReader in = checkpoint.head();
    if (in.integer() != watched()) {
      return false;
    }
    List<DrawBlock> draws = new ArrayList<>();
    for (int c = 0; c < chainCount; c++) {
      Optional<DrawBlock> found = storedDraws.find(c, in.whole(), in.whole(), in.integer());
      if (found.isEmpty() || !Arrays.equals(lastOf(found.get()), in.reals())) {
        return false;
      }
      draws.add(found.get());
    }
    for (int c = 0; c < chainCount; c++) {
      trace(c).load(draws.get(c));
      keptSteps[c] = trace(c).lastKeptStep();
    }
    fresh.transfer(Transfer.from(in));
    in.finish();
    checkpoint.restoreChains(workers, (state, c) -> trace(c).transfer(state));
    earlierTime = checkpoint.elapsed();
    return true;
  }

  /** Whether states are summarised can depend on the memory at hand, so it may have changed. */
  private int watched() {
    return trace(0).runs(chains.get(0)) ? 0 : 1;
  }

  private static double[] lastOf(DrawBlock block) {
    return block.columns().stream()
        .filter(column -> column.length > 0)
        .mapToDouble(column -> column[column.length - 1])
        .toArray();
  }

  /** A record whose checksum holds can only fail to fit a sampler that has changed. */
  private static <R> R restoring(Supplier<R> work) {
    try {
      return work.get();
    } catch (CancellationException interrupted) {
      throw interrupted;
    } catch (RuntimeException misfit) {
      throw new RunStore.Diverged(
          "the stored state does not fit the sampler: "
              + Objects.toString(misfit.getMessage(), misfit.toString()),
          misfit);
    }
  }

  private Duration elapsed() {
    return earlierTime.plus(workers.elapsed());
  }

  private Traces traces() {
    return requireNonNull(sampling).traces();
  }

  private Trace trace(int chain) {
    return traces().byChain().get(chain);
  }
}
