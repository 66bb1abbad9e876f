package dev.statecraft.internal.mcmc;

import dev.statecraft.Pmmh;
import dev.statecraft.dist.Rng;
import dev.statecraft.internal.prior.HeldValues;
import dev.statecraft.spi.Capabilities;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.Kernel;
import dev.statecraft.spi.Parameter;
import dev.statecraft.spi.Particles;
import dev.statecraft.spi.RandomStream;
import dev.statecraft.spi.Samplers;
import dev.statecraft.spi.Series;
import dev.statecraft.spi.Step;
import dev.statecraft.spi.Structure;
import dev.statecraft.spi.Support;
import dev.statecraft.spi.ValueType;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;

/**
 * A hand-written compiled model with any parameters, one real state and one column. As it stands,
 * the state stays at 0 and says nothing about the parameters. Tests override its parts.
 */
public class HandWrittenModel implements CompiledModel<Values> {
  private static final Structure STRUCTURE =
      new Structure(
          "Declared",
          "Declared.java",
          List.of(new Structure.Component("x", ValueType.REAL)),
          List.of(new Structure.Column("y", ValueType.REAL, Support.ALL)),
          OptionalInt.empty(),
          OptionalDouble.empty(),
          false,
          new Structure.Method("start", 10, List.of(), List.of(), false),
          new Structure.Method("next", 20, List.of(), List.of(), false),
          List.of(new Structure.Method("y", 30, List.of(), List.of(0), false)));

  private final List<Parameter<Values>> parameters;

  public HandWrittenModel(List<Parameter<Values>> parameters) {
    this.parameters = parameters;
  }

  protected double start(Values values, Rng rng) {
    return 0;
  }

  protected double next(Values values, double x, Rng rng) {
    return x;
  }

  protected double logDensity(Values values, double x, double y) {
    return 0;
  }

  /** A seeded sampler on data from a file with a header. */
  public final Pmmh<Values> pmmh(double... y) {
    Series.Builder data = Series.builder(STRUCTURE).locateRowsWith(row -> "y.csv:" + (row + 2));
    return Samplers.pmmh(this, data.cells(0, y).build()).seed(1);
  }

  /** Seeded settings, for a run that does not go through a sampler. */
  final Settings<Values> settings(int chains, int ess, OptionalInt draws) {
    return new Settings<>(
        chains,
        OptionalLong.of(1),
        2,
        ess,
        draws,
        /* particles= */ OptionalInt.empty(),
        /* paths= */ 0,
        Duration.ofMinutes(5),
        new HeldValues<>(parameters),
        (phase, done) -> {},
        Optional.empty(),
        /* smoothing= */ 0,
        (settings, seed) -> StateSummariser.NONE,
        /* store= */ Optional.empty());
  }

  @Override
  public Class<Values> type() {
    return Values.class;
  }

  @Override
  public List<Parameter<Values>> parameters() {
    return parameters;
  }

  @Override
  public Capabilities capabilities() {
    return new Capabilities(List.of(), List.of());
  }

  @Override
  public Structure structure() {
    return STRUCTURE;
  }

  @Override
  public Values instantiate(double[] values) {
    return new Values(values);
  }

  @Override
  public double[] valuesOf(Values model) {
    return model.all();
  }

  @Override
  public Kernel<Values> newKernel(int capacity) {
    return new OneByOne();
  }

  protected class OneByOne implements Kernel<Values> {
    protected Values values;

    public OneByOne() {}

    @Override
    public void bind(Values model) {
      values = model;
    }

    @Override
    public void initialise(Step step, Particles to, int n, RandomStream rng) {
      for (int i = 0; i < n; i++) {
        to.reals(0)[i] = start(values, rng);
      }
    }

    @Override
    public void move(Step step, Particles from, Particles to, int n, RandomStream rng) {
      for (int i = 0; i < n; i++) {
        to.reals(0)[i] = next(values, from.reals(0)[i], rng);
      }
    }

    @Override
    public void weigh(int observation, Step step, Particles states, int n, double[] out) {
      for (int i = 0; i < n; i++) {
        out[i] = weighAsWritten(observation, step, states, i);
      }
    }

    @Override
    public double weighAsWritten(int observation, Step step, Particles states, int particle) {
      return logDensity(values, states.reals(0)[particle], step.value(0));
    }

    @Override
    public void observe(int observation, Step step, Particles states, int i, RandomStream rng) {
      throw new UnsupportedOperationException("samplers do not simulate data");
    }
  }
}
