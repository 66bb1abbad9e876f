package dev.statecraft.internal.mcmc;

import dev.statecraft.internal.prior.Element;
import dev.statecraft.spi.DrawBlock;
import dev.statecraft.spi.RunStore;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The draws that a store held when a run began. None is ever replaced: a step that is taken again
 * must give the same draw, bit for bit.
 */
final class StoredDraws {
  private final List<String> names;
  private final List<NavigableMap<Long, DrawBlock>> blocks;
  private final long[] lastSteps;

  StoredDraws(List<DrawBlock> stored, List<Element> elements, int chains) {
    names = elements.stream().map(Element::name).toList();
    blocks = Stream.<NavigableMap<Long, DrawBlock>>generate(TreeMap::new).limit(chains).toList();
    lastSteps = new long[chains];
    for (DrawBlock block : stored) {
      if (!block.names().equals(names) || block.chain() >= chains) {
        throw new RunStore.Diverged("the stored draws are of other parameters or chains", null);
      }
      blocks.get(block.chain()).put(block.firstStep(), block);
      lastSteps[block.chain()] = block.step(block.length() - 1);
    }
  }

  List<String> names() {
    return names;
  }

  /** The step of a chain's last stored draw; 0 if it has none. */
  long lastStep(int chain) {
    return lastSteps[chain];
  }

  boolean isEmpty() {
    return Arrays.stream(lastSteps).allMatch(step -> step == 0);
  }

  /** Frees the draws, once every chain has passed them. */
  void forget() {
    blocks.forEach(Map::clear);
  }

  /** Evenly spaced draws of a chain, if all of them are stored. */
  Optional<DrawBlock> find(int chain, long firstStep, long stride, int count) {
    List<double[]> columns = Stream.generate(() -> new double[count]).limit(names.size()).toList();
    for (int i = 0; i < count; i++) {
      long step = firstStep + i * stride;
      Map.Entry<Long, DrawBlock> entry = blocks.get(chain).floorEntry(step);
      if (entry == null) {
        return Optional.empty();
      }
      DrawBlock block = entry.getValue();
      long index = (step - block.firstStep()) / block.stride();
      if (index >= block.length() || block.step((int) index) != step) {
        return Optional.empty();
      }
      for (int e = 0; e < columns.size(); e++) {
        columns.get(e)[i] = block.columns().get(e)[(int) index];
      }
    }
    return Optional.of(new DrawBlock(chain, firstStep, stride, names, columns));
  }

  /** Checks the draws that were stored already, and returns the rest. */
  DrawBlock newPartOf(DrawBlock drawn) {
    long span = lastSteps[drawn.chain()] - drawn.firstStep();
    int known = span < 0 ? 0 : (int) Math.min(drawn.length(), span / drawn.stride() + 1);
    Optional<DrawBlock> stored = find(drawn.chain(), drawn.firstStep(), drawn.stride(), known);
    List<double[]> rest = new ArrayList<>();
    for (int e = 0; e < names.size(); e++) {
      double[] column = drawn.columns().get(e);
      if (stored.isEmpty()
          || !Arrays.equals(stored.get().columns().get(e), 0, known, column, 0, known)) {
        throw new RunStore.Diverged(
            "chain %d did not repeat its stored draws of %s"
                .formatted(drawn.chain() + 1, names.get(e)),
            null);
      }
      rest.add(Arrays.copyOfRange(column, known, column.length));
    }
    return new DrawBlock(drawn.chain(), drawn.step(known), drawn.stride(), names, rest);
  }
}
