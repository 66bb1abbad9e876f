package dev.statecraft.internal.path;

import dev.statecraft.internal.filter.Recorder;
import dev.statecraft.internal.limits.Memory;
import dev.statecraft.spi.Particles;
import dev.statecraft.spi.Structure;
import dev.statecraft.spi.ValueType;
import java.util.Arrays;
import java.util.function.IntConsumer;

/**
 * The tree of the living particles' ancestors. Jacob, Murray and Rubenthaler (2015), "Path storage
 * in the particle filter", show that it has about T + N log N states.
 *
 * <p>Generations are appended whole. When the arrays are full, states without living descendants
 * are swept out, and the arrays grow until at least half is free, so the time is linear in T.
 */
public final class Ancestry implements Recorder {
  private static final int LEAST_FREE_GENERATIONS = 8;
  private static final int MOST_STATES = Integer.MAX_VALUE - 16;
  private static final int NONE = -1;

  private final int n;
  private final boolean[] real;
  private final double[][] values;

  /** The parent of each stored state, which comes before it. */
  private int[] parents = {};

  /** Which stored states were the first of their generation. */
  private boolean[] firsts = {};

  private int[] places = {};
  private int size;

  /** Where each particle's state is stored. */
  private int[] leaves;

  private int[] spare;

  /** An empty tree for this many particles. */
  public Ancestry(Structure structure, int n) {
    this.n = n;
    this.real = new boolean[structure.state().size()];
    for (int c = 0; c < real.length; c++) {
      real[c] = structure.state().get(c).type().kind() == ValueType.Kind.REAL;
    }
    this.values = new double[real.length][0];
    this.leaves = new int[n];
    this.spare = new int[n];
  }

  @Override
  public void drawn(int node, Particles states) {
    if (node == 0) {
      size = 0;
      Arrays.fill(leaves, NONE);
    }
    if (parents.length - size < n) {
      prune();
      reserve(2L * size + (long) LEAST_FREE_GENERATIONS * n);
    }
    for (int c = 0; c < real.length; c++) {
      if (real[c]) {
        System.arraycopy(states.reals(c), 0, values[c], size, n);
      } else {
        int[] integers = states.integers(c);
        for (int i = 0; i < n; i++) {
          values[c][size + i] = integers[i];
        }
      }
    }
    System.arraycopy(leaves, 0, parents, size, n);
    Arrays.fill(firsts, size, size + n, false);
    firsts[size] = true;
    for (int i = 0; i < n; i++) {
      leaves[i] = size + i;
    }
    size += n;
  }

  @Override
  public void selected(int[] ancestors) {
    int[] chosen = spare;
    for (int i = 0; i < n; i++) {
      chosen[i] = leaves[ancestors[i]];
    }
    spare = leaves;
    leaves = chosen;
  }

  /** After a whole run, writes the path that leads to a particle. */
  public void trace(int particle, Path into) {
    trace(particle, into, node -> {});
  }

  /** The same, and tells each node at which that path does not go through the first particle. */
  public void trace(int particle, Path into, IntConsumer awayFromFirst) {
    int at = leaves[particle];
    for (int node = into.timeline().nodes() - 1; node >= 0; node--) {
      for (int c = 0; c < values.length; c++) {
        into.component(c)[node] = values[c][at];
      }
      if (!firsts[at]) {
        awayFromFirst.accept(node);
      }
      at = parents[at];
    }
  }

  /** How many states it has room for, which is the most that it has ever needed. */
  public int capacity() {
    return parents.length;
  }

  private void prune() {
    if (size == 0) {
      return;
    }
    Arrays.fill(places, 0, size, NONE);
    for (int leaf : leaves) {
      for (int at = leaf; at != NONE && places[at] == NONE; at = parents[at]) {
        places[at] = at;
      }
    }
    int kept = 0;
    for (int at = 0; at < size; at++) {
      if (places[at] != NONE) {
        parents[kept] = parents[at] == NONE ? NONE : places[parents[at]];
        for (double[] component : values) {
          component[kept] = component[at];
        }
        firsts[kept] = firsts[at];
        places[at] = kept++;
      }
    }
    for (int i = 0; i < n; i++) {
      leaves[i] = places[leaves[i]];
    }
    size = kept;
  }

  private void reserve(long wanted) {
    if (wanted <= parents.length) {
      return;
    }
    long length = wanted + wanted / 4;
    String what = "the ancestors of " + n + " particles";
    if (length > MOST_STATES) {
      throw Memory.exceededBy(what);
    }
    try {
      for (int c = 0; c < values.length; c++) {
        values[c] = Arrays.copyOf(values[c], (int) length);
      }
      firsts = Arrays.copyOf(firsts, (int) length);
      places = new int[(int) length];
      parents = Arrays.copyOf(parents, (int) length);
    } catch (OutOfMemoryError tooMany) {
      throw Memory.exceededBy(what);
    }
  }
}
