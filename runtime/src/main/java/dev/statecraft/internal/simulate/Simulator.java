package dev.statecraft.internal.simulate;

import dev.statecraft.Simulation;
import dev.statecraft.StatecraftException;
import dev.statecraft.internal.data.CovariateChecks;
import dev.statecraft.internal.data.ObservationOrder;
import dev.statecraft.internal.data.Structures;
import dev.statecraft.internal.data.Walk;
import dev.statecraft.internal.kernel.GuardedKernel;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.Particles;
import dev.statecraft.spi.RandomStream;
import dev.statecraft.spi.Series;
import dev.statecraft.spi.Step;
import dev.statecraft.spi.Structure;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Runs a model forward as a single particle, and draws every observation in every row. */
public final class Simulator {
  private Simulator() {}

  /** One path at the design's times and covariates. Its observed values are ignored. */
  public static <M> Simulation simulate(
      CompiledModel<M> compiled, Series design, M model, RandomStream rng) {
    return simulate(compiled, design, model, rng, state -> {});
  }

  /** The same, which shows each state in turn, those between rows too, as the first particle. */
  public static <M> Simulation simulate(
      CompiledModel<M> compiled,
      Series design,
      M model,
      RandomStream rng,
      Consumer<Particles> watcher) {
    Structure structure = design.structure();
    Walk walk = new Walk(design);
    GuardedKernel<M> kernel = new GuardedKernel<>(compiled, design, walk, 1);
    int[] order = ObservationOrder.of(structure);
    requireDrawable(structure);
    CovariateChecks.checkDesign(design);
    kernel.bind(model);

    SimulatedPath path = new SimulatedPath(structure, design.rows());
    Particles state = new Particles(structure.state(), 1);
    Particles spare = new Particles(structure.state(), 1);
    if (design.rows() > 0) {
      kernel.initialise(state, 1, rng);
      watcher.accept(state);
    }
    for (int row = 0; row < design.rows(); row++) {
      for (int move = 0, moves = walk.moves(row); move < moves; move++) {
        kernel.move(row, move, state, spare, 1, rng);
        Particles next = spare;
        spare = state;
        state = next;
        watcher.accept(state);
      }
      Step step = walk.atRow(row);
      for (int observation : order) {
        kernel.observe(observation, step, state, 0, rng);
      }
      path.record(row, step, state);
    }
    return path;
  }

  /** Refuses a model in which a method needs an observation before that can be drawn. */
  public static void requireDrawable(Structure structure) {
    List<Structure.Method> calls =
        new ArrayList<>(List.of(structure.initial(), structure.transition()));
    IntStream.of(ObservationOrder.of(structure))
        .mapToObj(structure.observations()::get)
        .forEach(calls::add);
    Set<Integer> undrawn = new HashSet<>(Structures.observedColumns(structure));
    for (Structure.Method method : calls) {
      if (!Collections.disjoint(method.covariates(), undrawn)) {
        throw circular(structure, method, undrawn);
      }
      undrawn.removeAll(method.observed());
    }
  }

  private static StatecraftException circular(
      Structure structure, Structure.Method method, Set<Integer> undrawn) {
    int column = method.covariates().stream().filter(undrawn::contains).findFirst().orElseThrow();
    return new StatecraftException(
        "%s%s: %s cannot be simulated: %s() takes the covariate %s, which cannot be drawn before it"
            .formatted(
                structure.sourceFile(),
                method.line() > 0 ? ":" + method.line() : "",
                structure.name(),
                method.name(),
                structure.columns().get(column).name()));
  }
}
