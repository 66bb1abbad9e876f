package dev.statecraft.processor.testing;

import dev.statecraft.Simulation;
import dev.statecraft.dist.Rng;
import dev.statecraft.internal.path.Path;
import dev.statecraft.internal.path.Timeline;
import dev.statecraft.internal.prior.HeldValues;
import dev.statecraft.internal.prior.ParameterSpace;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.RandomStream;
import dev.statecraft.spi.Series;
import dev.statecraft.spi.Simulations;
import java.util.stream.IntStream;

/**
 * A compiled model with one column, {@code y}, which also states its own meaning: a static {@code
 * draw(Rng)} samples its prior, and {@code joint(path, y)} is its log density.
 */
public record Subject(CompiledModel<Object> compiled) {
  /** Parameters, a path and data from the joint distribution. */
  public record Draw(Object parameters, Path path) {
    public Series series() {
      return path.timeline().series();
    }
  }

  /** One from the joint distribution, in which the second row is missing. */
  public Draw draw(int rows, RandomStream rng) {
    Object parameters = call(null, "draw", new Class<?>[] {Rng.class}, rng);
    long seed = (long) rng.uniform(0, 1e15);
    Simulation simulation =
        Simulations.simulate(compiled, Series.blank(compiled.structure(), rows), parameters, seed);
    double[] y = simulation.observation("y");
    if (rows > 2) {
      y[1] = Double.NaN;
    }
    Path path = new Path(new Timeline(series(y)));
    for (int c = 0; c < path.dimension(); c++) {
      System.arraycopy(simulation.state(path.stateNames().get(c)), 0, path.component(c), 0, rows);
    }
    return new Draw(parameters, path);
  }

  /** Data in which NaN is missing. */
  public Series series(double... y) {
    return Series.builder(compiled.structure()).cells(0, y).build();
  }

  /** The model's own statement of its joint log density. */
  public double joint(double[] values, Path path) {
    double[][] x =
        IntStream.range(0, path.dimension()).mapToObj(path::component).toArray(double[][]::new);
    Series series = path.timeline().series();
    double[] y =
        IntStream.range(0, series.rows()).mapToDouble(row -> series.value(0, row)).toArray();
    return (Double)
        call(
            compiled.instantiate(values),
            "joint",
            new Class<?>[] {double[][].class, double[].class},
            x,
            y);
  }

  public ParameterSpace<Object> space() {
    return new ParameterSpace<>(compiled, new HeldValues<>(compiled.parameters()));
  }

  private Object call(Object target, String name, Class<?>[] types, Object... arguments) {
    try {
      var method = compiled.type().getDeclaredMethod(name, types);
      method.setAccessible(true);
      return method.invoke(target, arguments);
    } catch (ReflectiveOperationException failure) {
      throw new LinkageError(name + " failed", failure);
    }
  }
}
