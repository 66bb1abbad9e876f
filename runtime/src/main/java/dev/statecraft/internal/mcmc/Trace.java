package dev.statecraft.internal.mcmc;

import dev.statecraft.internal.limits.Interrupts;
import dev.statecraft.internal.prior.Element;
import dev.statecraft.internal.random.Streams;
import dev.statecraft.internal.store.Transfer;
import dev.statecraft.spi.DrawBlock;
import dev.statecraft.spi.RandomStream;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * A chain and the draws kept from it. They are guarded by a lock that is never held while the model
 * runs, so they can be read at the time limit even if the chain is stuck.
 */
final class Trace {
  private final Chain chain;
  private final int[] indices;
  private final double[][] byElement;
  private final KeptPaths paths;
  private RandomStream rng = Streams.of(0);
  private int length;
  private long lastKeptStep;
  private long stepsSinceKept;

  Trace(Chain chain, List<Element> elements, int paths) {
    this.paths = new KeptPaths(paths);
    this.chain = chain;
    indices = elements.stream().mapToInt(Element::index).toArray();
    byElement = new double[indices.length][0];
  }

  /** Whether it runs this very chain, and not something that is wrapped around it. */
  boolean runs(Chain other) {
    return chain.equals(other);
  }

  void startRound(RandomStream stream) {
    rng = stream;
  }

  /**
   * Keeps every {@code stride}-th draw until there are {@code goal}. A pause can come between any
   * two steps, and the next call goes on as if there had been none.
   */
  void extendTo(int goal, long stride, BooleanSupplier pause) {
    reserve(goal);
    for (int kept = length(); kept < goal && !pause.getAsBoolean(); ) {
      Interrupts.stopIfInterrupted();
      double[] values = chain.advance(rng);
      if (++stepsSinceKept == stride) {
        append(values, stride);
        paths.offer(values, chain);
        stepsSinceKept = 0;
        kept++;
      }
    }
  }

  /** Saves or restores all but the draws, which are stored as they come. */
  void transfer(Transfer state) {
    chain.transfer(state);
    rng = state.value(rng, Streams::write, Streams::read);
    stepsSinceKept = state.whole(stepsSinceKept);
  }

  /** The step after warm-up that made the last draw kept; 0 if there is none. */
  synchronized long lastKeptStep() {
    return lastKeptStep;
  }

  /** The draws that are kept from steps after a given one. */
  synchronized DrawBlock after(long step, int chainIndex, long stride, List<String> names) {
    int count = (int) Math.max(0, Math.min(length, -Math.floorDiv(step - lastKeptStep, stride)));
    List<double[]> columns =
        Arrays.stream(byElement)
            .map(draws -> Arrays.copyOfRange(draws, length - count, length))
            .toList();
    return new DrawBlock(chainIndex, lastKeptStep - (count - 1) * stride, stride, names, columns);
  }

  /** Takes over the draws of a stored run. */
  synchronized void load(DrawBlock draws) {
    Arrays.setAll(byElement, draws.columns()::get);
    length = draws.length();
    lastKeptStep = draws.step(length - 1);
  }

  List<KeptPaths.Kept> paths() {
    return paths.spread();
  }

  synchronized int length() {
    return length;
  }

  synchronized double[] draws(int element, int count) {
    return Arrays.copyOf(byElement[element], count);
  }

  /** Drops every other draw, and keeps the last. */
  synchronized void halve() {
    int first = 1 + length % 2;
    length /= 2;
    for (double[] draws : byElement) {
      for (int i = 0; i < length; i++) {
        draws[i] = draws[first + 2 * i];
      }
    }
  }

  private synchronized void reserve(int goal) {
    if (byElement.length > 0 && byElement[0].length < goal) {
      Arrays.setAll(byElement, e -> Arrays.copyOf(byElement[e], goal + goal / 4));
    }
  }

  private synchronized void append(double[] values, long stride) {
    for (int e = 0; e < indices.length; e++) {
      byElement[e][length] = values[indices[e]];
    }
    length++;
    lastKeptStep += stride;
  }
}
