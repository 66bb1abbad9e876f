package dev.statecraft.internal.path;

import dev.statecraft.StatePath;
import dev.statecraft.internal.data.Structures;
import dev.statecraft.internal.limits.Memory;
import dev.statecraft.internal.store.Transfer;
import java.util.List;

/**
 * A state at every node, which samplers change in place. Integers and enums are held as doubles.
 */
public final class Path implements StatePath {
  private final Timeline timeline;
  private final double[][] components;

  /** A path of zeros. */
  public Path(Timeline timeline) {
    this.timeline = timeline;
    try {
      components = new double[timeline.series().structure().state().size()][timeline.nodes()];
    } catch (OutOfMemoryError tooLong) {
      throw Memory.exceededBy("the " + timeline.nodes() + " states of a path");
    }
  }

  public Timeline timeline() {
    return timeline;
  }

  public int dimension() {
    return components.length;
  }

  /** One component at every node; the array itself. */
  public double[] component(int index) {
    return components[index];
  }

  public void copyFrom(Path source) {
    for (int c = 0; c < components.length; c++) {
      System.arraycopy(source.components[c], 0, components[c], 0, components[c].length);
    }
  }

  public void transfer(Transfer state) {
    for (double[] component : components) {
      state.fill(component);
    }
  }

  public Path copy() {
    Path copy = new Path(timeline);
    copy.copyFrom(this);
    return copy;
  }

  @Override
  public double[] times() {
    return timeline.times();
  }

  @Override
  public List<String> stateNames() {
    return Structures.stateNames(timeline.series().structure());
  }

  @Override
  public double[] state(String name) {
    return components[indexOf(stateNames(), name)].clone();
  }

  /** The place of a component among the state's, or an error that lists them. */
  public static int indexOf(List<String> stateNames, String name) {
    if (!stateNames.contains(name)) {
      throw new IllegalArgumentException(
          "the state has no component " + name + ", only " + String.join(", ", stateNames));
    }
    return stateNames.indexOf(name);
  }
}
