package dev.statecraft.benchmarks;

import dev.statecraft.ParticleFilter;
import dev.statecraft.examples.StochasticVolatility;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Nanoseconds to move, weigh and resample one particle in the bootstrap filter that is generated
 * for stochastic volatility, through the public API.
 */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(ParticleStepBenchmark.ROWS * ParticleStepBenchmark.PARTICLES_IN_ALL)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@State(Scope.Thread)
public class ParticleStepBenchmark {
  static final int ROWS = 1000;

  /** Smaller filters are run several times, so that every invocation does the same work. */
  static final int PARTICLES_IN_ALL = 1000;

  @Param({"1000", "100"})
  int particles;

  /** At 1 the filter resamples at every step, as most other libraries do. */
  @Param({"0.5", "1"})
  double resampleBelow;

  private final ParticleFilter<StochasticVolatility> filter =
      SimulatedData.volatility(ROWS).bootstrapFilter();
  private long seed;

  /** As the command line runs it. */
  @Benchmark
  @Fork(value = 1, jvmArgsAppend = "--add-modules=jdk.incubator.vector")
  public double vectorApi() {
    return run();
  }

  /** As a library runs it with no flag. */
  @Benchmark
  @Fork(1)
  public double portable() {
    return run();
  }

  private double run() {
    double total = 0;
    for (int done = 0; done < PARTICLES_IN_ALL; done += particles) {
      total +=
          filter
              .particles(particles)
              .resampleBelow(resampleBelow)
              .seed(seed++)
              .logLikelihood(SimulatedData.VOLATILITY);
    }
    return total;
  }
}
