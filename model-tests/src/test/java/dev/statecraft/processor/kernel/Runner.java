package dev.statecraft.processor.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.Kernel;
import dev.statecraft.spi.Particles;
import dev.statecraft.spi.RandomStream;
import dev.statecraft.spi.Step;
import dev.statecraft.spi.Structure;
import dev.statecraft.spi.ValueType;
import java.util.Arrays;

/** Runs one compiled model on states given as rows of numbers. */
final class Runner {
  final Structure structure;
  final Step step;
  private final CompiledModel<Object> model;
  private final Object instance;
  private Kernel<Object> kernel;
  private int capacity = -1;

  Runner(CompiledModel<Object> model, double... parameters) {
    this.model = model;
    this.instance = model.instantiate(parameters);
    this.structure = model.structure();
    this.step = new Step(structure.columns().size());
    step.setTime(1, 1);
  }

  int column(String name) {
    return structure.columns().stream().map(Structure.Column::name).toList().indexOf(name);
  }

  int observation(String name) {
    return structure.observations().stream().map(Structure.Method::name).toList().indexOf(name);
  }

  double[][] initialise(int n, RandomStream rng) {
    Particles to = new Particles(structure.state(), n);
    kernel(n).initialise(step, to, n, rng);
    return rows(to, n);
  }

  double[][] move(double[][] states, RandomStream rng) {
    int n = states.length;
    Particles from = particles(states);
    Particles to = new Particles(structure.state(), n);
    kernel(n).move(step, from, to, n, rng);
    assertThat(Arrays.deepEquals(rows(from, n), states)).as("the old states are kept").isTrue();
    return rows(to, n);
  }

  double[] weigh(String observation, double[]... states) {
    double[] out = new double[states.length];
    kernel(out.length).weigh(observation(observation), step, particles(states), out.length, out);
    return out;
  }

  /** The same kernel serves many calls, so whatever one leaves behind meets the next. */
  Kernel<Object> kernel(int particles) {
    if (particles > capacity) {
      capacity = particles + 64;
      kernel = model.newKernel(capacity);
      kernel.bind(instance);
    }
    return kernel;
  }

  Particles particles(double[][] states) {
    Particles particles = new Particles(structure.state(), states.length);
    for (int c = 0; c < structure.state().size(); c++) {
      for (int i = 0; i < states.length; i++) {
        if (structure.state().get(c).type().equals(ValueType.REAL)) {
          particles.reals(c)[i] = states[i][c];
        } else {
          particles.integers(c)[i] = (int) states[i][c];
        }
      }
    }
    return particles;
  }

  private double[][] rows(Particles particles, int n) {
    double[][] rows = new double[n][structure.state().size()];
    for (int i = 0; i < n; i++) {
      for (int c = 0; c < rows[i].length; c++) {
        rows[i][c] = particles.get(c, i);
      }
    }
    return rows;
  }
}
