package dev.statecraft.internal.gibbs;

import dev.statecraft.spi.Conditionals;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * One chain's updates of the parameters that are sampled, given its path.
 *
 * @param <M> the model
 */
public final class ParameterUpdates<M> {
  /** Sampled numbers that cannot be updated with the path held still. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
  public record Tied(String name, int[] elements) {}

  private final ChainState<M> chain;
  private final LogDensityTerms<M> terms;
  private final List<Conditionals.Block> free = new ArrayList<>();
  private final List<Tied> tied = new ArrayList<>();
  private final List<Integer> regularTerms;

  /** The chain must have a path, which shows where a held value has made some noise zero. */
  public ParameterUpdates(ChainState<M> chain, LogDensityTerms<M> terms) {
    this.chain = chain;
    this.terms = terms;
    this.regularTerms =
        terms.all().stream()
            .filter(term -> terms.isRegular(term, chain.point(), chain.path()))
            .toList();
    for (Conditionals.Block block : chain.compiled().conditionals().orElseThrow().blocks()) {
      int[] sampled = sampled(block);
      if (sampled.length == 0) {
        continue;
      }
      if (block.form() == Conditionals.Form.TIED
          || !regularTerms.containsAll(block.covered())
          || !regularTerms.containsAll(block.rest())) {
        tied.add(new Tied(block.name(), sampled));
      } else {
        free.add(block);
      }
    }
  }

  /** The updates of those sampled numbers that pass a test, each of which notes its steps. */
  List<Update> updates(IntPredicate wanted, StepStatistics<M> stepStatistics) {
    List<Update> updates = new ArrayList<>();
    for (Conditionals.Block block : free) {
      int[] elements = IntStream.of(sampled(block)).filter(wanted).toArray();
      if (elements.length > 0) {
        updates.add(new MeasuredUpdate<>(update(block, elements), elements, chain, stepStatistics));
      }
    }
    return updates;
  }

  /** The blocks that are left for the path's own update to move. */
  public List<Tied> tied() {
    return List.copyOf(tied);
  }

  /** The terms of the joint density whose noise is not zero. */
  List<Integer> regularTerms() {
    return regularTerms;
  }

  private Update update(Conditionals.Block block, int[] elements) {
    return block.form() == Conditionals.Form.SLICE
        ? new SliceUpdate<>(
            block.name(),
            new SliceSweep<>(chain, elements),
            point -> terms.sum(block.rest(), point, chain.path()))
        : new ConjugateUpdate<>(block, elements, chain, terms);
  }

  private int[] sampled(Conditionals.Block block) {
    return block.elements().stream()
        .mapToInt(element -> element)
        .filter(chain.prior()::isSampled)
        .toArray();
  }
}
