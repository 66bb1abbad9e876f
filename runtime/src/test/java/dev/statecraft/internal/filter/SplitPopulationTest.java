package dev.statecraft.internal.filter;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.statecraft.FilterResult;
import dev.statecraft.ModelException;
import dev.statecraft.ParticleFilter;
import dev.statecraft.Resampling;
import dev.statecraft.dist.Rng;
import dev.statecraft.internal.random.Metered;
import dev.statecraft.internal.random.Streams;
import dev.statecraft.spi.RandomStream;
import dev.statecraft.spi.Step;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SplitPopulationTest {
  private static final int MANY = 9001;
  private static final Theta THETA = new Theta(0.7);
  private static final double[] Y = {0.9, -0.4, NaN, 2.6, 1.1, -2, 0.3};

  @ParameterizedTest
  @EnumSource
  void theThreadsLeaveNoMark(Resampling scheme) {
    var filter = new Toy(Shape.counted()).filter(Y).particles(MANY).resampling(scheme);
    double alone = filter.threads(1).logLikelihood(THETA);
    assertThat(filter.threads(2).logLikelihood(THETA)).isEqualTo(alone);
    assertThat(filter.threads(3).logLikelihood(THETA)).isEqualTo(alone);
    assertThat(filter.threads(1000).trace(THETA).logLikelihood()).isEqualTo(alone);
    assertThat(filter.seed(2).logLikelihood(THETA)).isNotEqualTo(alone);
  }

  @Test
  void aFaultIsTheSameOnAnyThreadsAndLeavesNoneBehind() {
    Toy faulty =
        new Toy(Shape.counted()) {
          @Override
          double next(double theta, double x, Step step, Rng rng) {
            return rng.normal(x, x > 3 ? -x : theta);
          }
        };
    ParticleFilter<Theta> filter = faulty.filter(Y).particles(MANY);
    Throwable alone = catchThrowable(() -> filter.threads(1).run(THETA));
    assertThat(alone).isInstanceOf(ModelException.class).hasMessageContaining("from state x = 3.");
    for (int threads = 2; threads <= 8; threads++) {
      ParticleFilter<Theta> shared = filter.threads(threads);
      assertThatThrownBy(() -> shared.run(THETA)).hasMessage(alone.getMessage());
    }
    assertThat(Thread.getAllStackTraces().keySet())
        .noneMatch(thread -> thread.getName().equals("statecraft-block"));
  }

  /** Of the two observations, the first kills most blocks and the second the rest. */
  @Test
  void theObservationThatKillsTheLastBlockIsNamed() {
    Toy model =
        new Toy(new Shape("a", "b").observing("a").observing("b")) {
          @Override
          double logDensity(int observation, double x, Step step) {
            return observation == 0 && x > 1.5 ? 0 : Double.NEGATIVE_INFINITY;
          }
        };
    var filter =
        new FilterLoop<>(
            model,
            model.series(Toy.cells(1), Toy.cells(2)),
            BootstrapGuide::new,
            new FilterOptions(400, Resampling.SYSTEMATIC, 0.5),
            new Partition(400, 200));
    assertThat(filter.logLikelihood(THETA, Streams.of(1))).isEqualTo(Double.NEGATIVE_INFINITY);
    assertThat(filter.whyImpossible()).endsWith("b = 2 is impossible for all 400 particles");
  }

  @Test
  void aLikelihoodTooSmallForItsLogarithmIsZero() {
    Toy model =
        new Toy(Shape.counted()) {
          @Override
          double logDensity(int observation, double x, Step step) {
            return -1e308;
          }
        };
    FilterResult result = model.filter(Y).particles(MANY).resampleBelow(1).run(THETA);
    assertThat(result.logLikelihood()).isEqualTo(Double.NEGATIVE_INFINITY);
    assertThat(result.whyImpossible().orElseThrow()).startsWith("toy.csv:3");
  }

  @Test
  void anInterruptStopsTheRun() {
    ParticleFilter<Theta> filter = new Toy(Shape.counted()).filter(Y).particles(MANY).threads(2);
    Thread.currentThread().interrupt();
    assertThatThrownBy(() -> filter.run(THETA)).isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
  }

  /** The search for a start gives up on a slow simulator by counting its draws. */
  @Test
  void aMeteredStreamSeesEveryDrawOnTheCallingThread() {
    RandomStream source = Streams.of(1);
    Map<Thread, Integer> normals = new ConcurrentHashMap<>();
    InvocationHandler counter =
        (proxy, method, arguments) -> {
          if (method.getName().equals("normal")) {
            normals.merge(Thread.currentThread(), 1, Integer::sum);
          }
          return method.invoke(source, arguments);
        };
    Object meter =
        Proxy.newProxyInstance(
            Metered.class.getClassLoader(), new Class<?>[] {Metered.class}, counter);
    Toy model = new Toy(Shape.counted());
    var filter = FilterLoop.bootstrap(model, model.series(Y), MANY, Resampling.SYSTEMATIC, 1);
    filter.useThreads(2);
    filter.logLikelihood(THETA, (Metered) meter);
    assertThat(normals).containsExactly(Map.entry(Thread.currentThread(), MANY * Y.length));
  }

  @Test
  void thereIsAtLeastOneThread() {
    assertThatThrownBy(() -> new Toy(Shape.counted()).filter(Y).threads(0))
        .hasMessage("the number of threads must be at least 1, but is 0");
  }

  @Test
  void blocksThatHoldEveryRowAreFewerOnLongerSeries() {
    assertThat(
            IntStream.of(0, 1000, 300_000, 1_000_000).map(r -> Partition.of(100_000, r).blocks()))
        .containsExactly(52, 8, 2, 1);
  }
}
