package dev.statecraft.internal.predictive;

import dev.statecraft.Predictive;
import dev.statecraft.Replicate;
import dev.statecraft.Simulation;
import dev.statecraft.StatecraftException;
import dev.statecraft.TimeSummary;
import dev.statecraft.internal.limits.OptionChecks;
import dev.statecraft.internal.prior.HeldValues;
import dev.statecraft.internal.prior.PriorDraws;
import dev.statecraft.internal.random.Streams;
import dev.statecraft.internal.summary.Accumulator;
import dev.statecraft.internal.summary.ParallelSum;
import dev.statecraft.internal.summary.TimeAxis;
import dev.statecraft.internal.summary.Variable;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.Series;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.BiFunction;
import java.util.function.Consumer;

/**
 * Predictive simulation as users hold it.
 *
 * @param <M> the model
 */
public final class ConfiguredPredictive<M> implements Predictive<M> {
  private static final String PRIOR_ADVICE =
      " Its parameters came from the prior, which may be wider than the model can bear.";

  /** The options, which are never changed once a simulation has them. */
  private static final class Options<M> {
    /** The values of each draw, which the caller cannot change. Empty for the prior. */
    List<double[]> draws = List.of();

    HeldValues<M> held;
    int replicates = 1000;
    OptionalLong seed = OptionalLong.empty();
    int threads = Runtime.getRuntime().availableProcessors();

    Options(HeldValues<M> held) {
      this.held = held;
    }
  }

  private final CompiledModel<M> compiled;
  private final Series design;
  private final Options<M> options;

  /** Simulation from the prior, with the default options. */
  public ConfiguredPredictive(CompiledModel<M> compiled, Series design) {
    this(compiled, design, new Options<>(new HeldValues<>(compiled.parameters())));
  }

  private ConfiguredPredictive(CompiledModel<M> compiled, Series design, Options<M> options) {
    this.compiled = compiled;
    this.design = design;
    this.options = options;
  }

  @Override
  public Predictive<M> over(List<M> draws) {
    OptionChecks.positive("the number of draws", draws.size());
    return edit(changed -> changed.draws = draws.stream().map(compiled::valuesOf).toList());
  }

  @Override
  public Predictive<M> fix(String parameter, double... values) {
    return edit(changed -> changed.held = changed.held.with(parameter, values));
  }

  @Override
  public Predictive<M> replicates(int count) {
    return edit(
        changed -> changed.replicates = OptionChecks.positive("the number of replicates", count));
  }

  @Override
  public Predictive<M> seed(long seed) {
    return edit(changed -> changed.seed = OptionalLong.of(seed));
  }

  @Override
  public Predictive<M> threads(int count) {
    return edit(changed -> changed.threads = OptionChecks.positive("the number of threads", count));
  }

  @Override
  public List<Replicate<M>> simulate() {
    long seed = options.seed.orElseGet(Streams::freshSeed);
    int count = options.replicates;
    List<double[]> draws = options.draws;
    if (draws.isEmpty()) {
      PriorDraws<M> prior =
          new PriorDraws<>(
              compiled, options.held, "Set its value, give it a proper prior, or use a posterior");
      return new Replicates<>(
          compiled, design, (index, rng) -> prior.draw(rng), PRIOR_ADVICE, count, seed);
    }
    Replicates.Source<M> spaced =
        (index, rng) -> {
          double[] draw = draws.get((int) ((long) index * draws.size() / count));
          return compiled.instantiate(options.held.override(draw.clone()));
        };
    return new Replicates<>(compiled, design, spaced, "", count, seed);
  }

  @Override
  public TimeSummary observations() {
    return summarise(
        TimeSummary.Subject.OBSERVATION,
        Variable.ofObservations(design.structure()),
        Simulation::observation);
  }

  @Override
  public TimeSummary states() {
    return summarise(TimeSummary.Subject.STATE, Variable.ofState(compiled), Simulation::state);
  }

  private TimeSummary summarise(
      TimeSummary.Subject subject,
      List<Variable> variables,
      BiFunction<Simulation, String, double[]> read) {
    List<Replicate<M>> replicates = simulate();
    TimeAxis axis = TimeAxis.ofRows(design);
    ParallelSum.Work<Accumulator> work =
        (from, to) -> {
          var summary = new Accumulator(subject, variables, axis);
          for (int index = from; index < to; index++) {
            Simulation series = replicates.get(index).simulation();
            for (int v = 0; v < variables.size(); v++) {
              add(summary, v, variables.get(v), read.apply(series, variables.get(v).name()), index);
            }
          }
          return summary;
        };
    return ParallelSum.total(replicates.size(), options.threads, work, Accumulator::merge)
        .summary(TimeSummary.Kind.PREDICTIVE, List.of());
  }

  private void add(
      Accumulator summary, int index, Variable variable, double[] values, int replicate) {
    for (int row = 0; row < values.length; row++) {
      if (Double.isNaN(values[row])) {
        throw new StatecraftException(
            "%s: %s is NaN in replicate %s, so it cannot be summarised"
                .formatted(design.locate(row), variable.name(), replicate + 1));
      }
      summary.add(index, row, values[row], 1);
    }
  }

  private Predictive<M> edit(Consumer<Options<M>> change) {
    Options<M> copy = new Options<>(options.held);
    copy.draws = options.draws;
    copy.replicates = options.replicates;
    copy.seed = options.seed;
    copy.threads = options.threads;
    change.accept(copy);
    return new ConfiguredPredictive<>(compiled, design, copy);
  }
}
