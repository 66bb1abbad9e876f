package dev.statecraft.internal.simulate;

import dev.statecraft.Simulation;
import dev.statecraft.internal.data.Structures;
import dev.statecraft.internal.limits.Memory;
import dev.statecraft.spi.Particles;
import dev.statecraft.spi.Step;
import dev.statecraft.spi.Structure;
import java.util.List;

/** The values that the simulator drew. Readers get copies. */
final class SimulatedPath implements Simulation {
  private final List<Integer> columns;
  private final List<String> observationNames;
  private final List<String> stateNames;
  private final double[] times;
  private final double[][] observations;
  private final double[][] states;

  SimulatedPath(Structure structure, int rows) {
    columns = Structures.observedColumns(structure);
    observationNames = columns.stream().map(c -> structure.columns().get(c).name()).toList();
    stateNames = Structures.stateNames(structure);
    try {
      times = new double[rows];
      observations = new double[columns.size()][rows];
      states = new double[stateNames.size()][rows];
    } catch (OutOfMemoryError e) {
      throw Memory.exceededBy(rows + " rows");
    }
  }

  void record(int row, Step step, Particles state) {
    times[row] = step.time();
    for (int o = 0; o < observations.length; o++) {
      observations[o][row] = step.value(columns.get(o));
    }
    for (int c = 0; c < states.length; c++) {
      states[c][row] = state.get(c, 0);
    }
  }

  @Override
  public double[] times() {
    return times.clone();
  }

  @Override
  public List<String> observationNames() {
    return observationNames;
  }

  @Override
  public double[] observation(String name) {
    return find("observation", name, observationNames, observations);
  }

  @Override
  public List<String> stateNames() {
    return stateNames;
  }

  @Override
  public double[] state(String name) {
    return find("state component", name, stateNames, states);
  }

  private static double[] find(String kind, String name, List<String> names, double[][] values) {
    int index = names.indexOf(name);
    if (index < 0) {
      throw new IllegalArgumentException(
          "there is no "
              + kind
              + " called "
              + name
              + "; the names are "
              + String.join(", ", names));
    }
    return values[index].clone();
  }
}
