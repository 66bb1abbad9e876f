package dev.statecraft.internal.filter;

import dev.statecraft.ParticleFilter;
import dev.statecraft.dist.Distributions;
import dev.statecraft.dist.Rng;
import dev.statecraft.spi.Capabilities;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.Filters;
import dev.statecraft.spi.Kernel;
import dev.statecraft.spi.KernelFault;
import dev.statecraft.spi.Parameter;
import dev.statecraft.spi.Particles;
import dev.statecraft.spi.PriorSpec;
import dev.statecraft.spi.RandomStream;
import dev.statecraft.spi.Series;
import dev.statecraft.spi.Step;
import dev.statecraft.spi.Structure;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * A hand-written compiled model, called one particle at a time. As it stands, x is a random walk
 * from a standard normal with steps of sd theta, seen through unit noise. Tests override its parts.
 */
class Toy implements CompiledModel<Theta> {
  private final Structure structure;

  Toy(Shape shape) {
    structure = shape.build();
  }

  double start(double theta, Step step, Rng rng) {
    return rng.normal(0, 1);
  }

  double next(double theta, double x, Step step, Rng rng) {
    return rng.normal(x, theta * Math.sqrt(step.elapsed()));
  }

  double logDensity(int observation, double x, Step step) {
    return Distributions.normal(x, 1).logDensity(step.value(column(observation)));
  }

  /** What the array kernel gives in place of {@link #logDensity}. */
  double simplified(int observation, double x, Step step) {
    return logDensity(observation, x, step);
  }

  double draw(int observation, double x, Step step, Rng rng) {
    return rng.normal(x, 1);
  }

  /** Data from a file toy.csv with a header, in which NaN is a blank cell. */
  final Series series(double[]... columns) {
    Series.Builder builder = Series.builder(structure).locateRowsWith(r -> "toy.csv:" + (r + 2));
    for (int c = 0; c < columns.length; c++) {
      builder.cells(c, columns[c]);
    }
    return builder.build();
  }

  final ParticleFilter<Theta> filter(double[]... columns) {
    return Filters.bootstrap(this, series(columns)).seed(1);
  }

  static double[] cells(double... values) {
    return values;
  }

  @Override
  public Class<Theta> type() {
    return Theta.class;
  }

  @Override
  public List<Parameter<Theta>> parameters() {
    var flat = new PriorSpec.Standard<Theta>(PriorSpec.Family.FLAT, List.of(), /* line= */ 0);
    return List.of(new Parameter<>("theta", List.of(), false, false, flat));
  }

  @Override
  public Capabilities capabilities() {
    return new Capabilities(List.of(), List.of());
  }

  @Override
  public Structure structure() {
    return structure;
  }

  @Override
  public Theta instantiate(double[] values) {
    return new Theta(values[0]);
  }

  @Override
  public double[] valuesOf(Theta model) {
    return new double[] {model.value};
  }

  @Override
  public Kernel<Theta> newKernel(int capacity) {
    return new Loops();
  }

  private int column(int observation) {
    return structure.observations().get(observation).observed().get(0);
  }

  class Loops implements Kernel<Theta> {
    double theta;

    @Override
    public void bind(Theta model) {
      theta = model.value;
    }

    @Override
    public void initialise(Step step, Particles to, int n, RandomStream rng) {
      fill(to.reals(0), n, i -> start(theta, step, rng));
    }

    @Override
    public void move(Step step, Particles from, Particles to, int n, RandomStream rng) {
      fill(to.reals(0), n, i -> next(theta, from.get(0, i), step, rng));
    }

    @Override
    public void weigh(int observation, Step step, Particles states, int n, double[] out) {
      fill(out, n, i -> simplified(observation, states.get(0, i), step));
    }

    @Override
    public double weighAsWritten(int observation, Step step, Particles states, int particle) {
      return logDensity(observation, states.get(0, particle), step);
    }

    @Override
    public void observe(int observation, Step step, Particles states, int i, RandomStream rng) {
      step.setValue(column(observation), draw(observation, states.get(0, i), step, rng));
    }

    private static void fill(double[] out, int n, IntToDoubleFunction value) {
      for (int i = 0; i < n; i++) {
        try {
          out[i] = value.applyAsDouble(i);
        } catch (RuntimeException e) {
          throw new KernelFault(0, i, e);
        }
      }
    }
  }
}
