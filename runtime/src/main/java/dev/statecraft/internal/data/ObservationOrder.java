package dev.statecraft.internal.data;

import dev.statecraft.spi.Structure;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The order in which a row's observations are weighed or drawn. An observation that takes another
 * as a covariate may make sense only for states under which that other is possible.
 */
public final class ObservationOrder {
  private ObservationOrder() {}

  /** Each comes after those that observe its covariates. A cycle keeps the order declared. */
  public static int[] of(Structure structure) {
    List<Structure.Method> methods = structure.observations();
    Set<Integer> unseen = new HashSet<>(Structures.observedColumns(structure));
    List<Integer> waiting = new ArrayList<>(IntStream.range(0, methods.size()).boxed().toList());
    int[] order = new int[methods.size()];
    for (int place = 0; place < order.length; place++) {
      Integer next =
          waiting.stream()
              .filter(o -> Collections.disjoint(methods.get(o).covariates(), unseen))
              .findFirst()
              .orElse(waiting.get(0));
      waiting.remove(next);
      unseen.removeAll(methods.get(next).observed());
      order[place] = next;
    }
    return order;
  }
}
