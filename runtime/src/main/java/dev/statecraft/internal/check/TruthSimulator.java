package dev.statecraft.internal.check;

import dev.statecraft.Simulation;
import dev.statecraft.StatecraftException;
import dev.statecraft.internal.data.Structures;
import dev.statecraft.internal.path.Path;
import dev.statecraft.internal.path.Timeline;
import dev.statecraft.internal.prior.HeldValues;
import dev.statecraft.internal.prior.ParameterSpace;
import dev.statecraft.internal.prior.PriorDraws;
import dev.statecraft.internal.random.Streams;
import dev.statecraft.internal.simulate.Simulator;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.RandomStream;
import dev.statecraft.spi.Series;
import dev.statecraft.spi.Structure;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;

/** Draws from the model's joint distribution at one design. It is immutable. */
final class TruthSimulator<M> {
  private static final String REMEDY =
      "A check simulates from the prior, so it needs a proper one, or a value from --set or fix()";
  private static final int TRIAL_DRAWS = 32;

  private final CompiledModel<M> compiled;
  private final Timeline design;
  private final PriorDraws<M> prior;

  TruthSimulator(
      CompiledModel<M> compiled, Series design, HeldValues<M> held, ParameterSpace<M> space) {
    this.compiled = compiled;
    this.design = new Timeline(design);
    this.prior = new PriorDraws<>(compiled, held, REMEDY);
    Simulator.requireDrawable(compiled.structure());
    requireUninformed(space);
  }

  Truth draw(RandomStream rng) {
    M model = prior.draw(rng);
    Path states = new Path(design);
    int[] node = {0};
    Simulation simulation =
        Simulator.simulate(
            compiled,
            design.series(),
            model,
            rng,
            state -> {
              for (int c = 0; c < states.dimension(); c++) {
                states.component(c)[node[0]] = state.get(c, 0);
              }
              node[0]++;
            });
    Path path = new Path(new Timeline(observed(simulation)));
    path.copyFrom(states);
    return new Truth(compiled.valuesOf(model), path);
  }

  /** A column with no value at all is filled. Any other keeps its gaps. */
  private Series observed(Simulation simulation) {
    Series given = design.series();
    Structure structure = compiled.structure();
    Series data = given;
    for (int column : Structures.observedColumns(structure)) {
      double[] cells = simulation.observation(structure.columns().get(column).name());
      if (!Arrays.stream(cells).allMatch(Double::isFinite)) {
        throw new StatecraftException(
            "a simulated value of " + structure.columns().get(column).name() + " is not finite");
      }
      if (IntStream.range(0, cells.length).anyMatch(row -> given.has(column, row))) {
        Arrays.setAll(cells, row -> given.has(column, row) ? cells[row] : Double.NaN);
      }
      data = data.withColumn(column, cells);
    }
    return data;
  }

  /** A sampler learns from a held value about what its prior reads. Draws from the prior do not. */
  private void requireUninformed(ParameterSpace<M> space) {
    RandomStream rng = Streams.of(0);
    Map<String, Double> first = space.heldLogPriors(compiled.valuesOf(prior.draw(rng)));
    for (int trial = 0; trial < TRIAL_DRAWS; trial++) {
      space
          .heldLogPriors(compiled.valuesOf(prior.draw(rng)))
          .forEach(
              (name, density) -> {
                if (!density.equals(first.get(name))) {
                  throw new StatecraftException(
                      "%s: %s is held, but its prior reads parameters that are not, which a check cannot simulate. Hold those too, or let it vary"
                          .formatted(compiled.structure().sourceFile(), name));
                }
              });
    }
  }
}
