package dev.statecraft.processor.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.ThreadMXBean;
import dev.statecraft.dist.Distributions;
import dev.statecraft.internal.random.Streams;
import dev.statecraft.spi.Kernel;
import dev.statecraft.spi.Particles;
import dev.statecraft.spi.RandomStream;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What kernels leave out, and that large models get them too. */
class EfficiencyTest {
  private static final List<String> MODELS =
      List.of(
          """
          @StateSpaceModel
          record Volatility(@Fixed(1) double beta, @Fixed(0.5) double phi, @Fixed(1) double variance) {
            @Initial Continuous start() { return normal(0, Math.sqrt(variance / (1 - phi * phi))); }
            @Transition Continuous next(double x) { return normal(phi * x, Math.sqrt(variance)); }
            @Observation Continuous y(double x) { return normal(0, beta * Math.exp(x / 2)); }
          }
          """,
          """
          @StateSpaceModel
          record Wide(@Fixed(1) double drift) {
            @Initial @Size(50) double[] start(Rng rng) {
              double[] x = new double[50];
              for (int i = 0; i < 50; i++) x[i] = rng.normal(i % 3, 1);
              return x;
            }
            @Transition double[] next(double[] x, Rng rng) {
              double[] next = new double[50];
              for (int i = 0; i < 50; i++) {
                double pull = (x[(i + 1) % 50] - x[(i + 48) % 50]) * x[(i + 49) % 50] - x[i] + drift;
                next[i] = x[i] + 0.01 * pull + 0.1 * rng.normal(0, 1);
              }
              return next;
            }
            @Observation Continuous y(double[] x) {
              double sum = 0;
              for (double one : x) sum += one;
              return normal(sum / 50, 1);
            }
          }
          """,
          """
          @StateSpaceModel
          record Substeps(@Fixed(1) double rate) {
            record State(double level, int events) {}
            @Initial State start() { return new State(1, 0); }
            State step(State x, Rng rng) {
              return new State(rng.normal(x.level() * (1 - rate / 1000), 0.01), x.events() + rng.poisson(0.01));
            }
            @Transition State next(State x, Rng rng) {
              if (x.level() > 100) return x;
              for (int i = 0; i < 1000; i++) x = step(x, rng);
              return x;
            }
            @Observation Discrete y(State x) { return negativeBinomial(Math.exp(x.level()), 5); }
          }
          """,
          """
          @StateSpaceModel
          record Regimes(@Fixed(1 / 30.0) @Size({30, 30}) double[][] p, @Fixed(1) @Size(30) double[] rate) {
            @Initial Discrete start() { return stationary(p); }
            @Transition Discrete next(int x) { return categorical(p[x]); }
            @Observation Discrete y(int x) { return poisson(rate[x]); }
          }
          """,
          """
          @StateSpaceModel
          record Seasonal(@Fixed(1) double variance) {
            double[][] noise(int varying) {
              double[][] q = new double[13][13];
              for (int i = 0; i < varying; i++) q[i][i] = variance / (i + 1);
              return q;
            }
            @Initial @Size(13) Multivariate start() { return multivariateNormal(new double[13], noise(13)); }
            @Transition Multivariate next(double[] x) {
              double[] mean = new double[13];
              mean[0] = x[0] + x[1];
              mean[1] = x[1];
              for (int i = 2; i < 13; i++) mean[2] -= x[i];
              System.arraycopy(x, 2, mean, 3, 10);
              return multivariateNormal(mean, noise(3));
            }
            @Observation Continuous y(double[] x) { return normal(x[0] + x[2], 1); }
          }
          """,
          """
          @StateSpaceModel
          record Epidemic(@Fixed(1) double rate) {
            record State(int well, int ill) {}
            @Initial State start(Rng rng) { return new State(300, (int) rng.uniform(0, 12)); }
            @Transition State next(State x, Rng rng) {
              int cases = rng.binomial(x.well(), -Math.expm1(-rate * x.ill() / 300));
              int cures = x.ill() > 5 ? rng.binomial(x.ill() - 5, rate) : -rng.poisson(6 - x.ill());
              return new State(x.well() - cases, x.ill() + cases - cures);
            }
            @Observation Discrete y(State x) { return binomial(40, (x.ill() + 1) / 400.0); }
          }
          """,
          """
          @StateSpaceModel
          record Forced(@Fixed(1) double pull) {
            @Initial Continuous start() { return normal(0, 1); }
            @Transition Continuous next(double x, @Time double t) {
              double drift = x < 0 || (x >= 0.5 && t < 3) ? pull * x : 0.3 - x;
              return normal(drift + Math.sin(t / 58.1), 1);
            }
            @Observation Continuous y(double x) { return logNormal(x > 1 ? Math.tanh(x) : x, 1); }
          }
          """);

  private static Twins twins;

  @BeforeAll
  static void compile() {
    twins = Twins.of(MODELS.toArray(String[]::new));
  }

  @Test
  void stochasticVolatilityCostsOneExpAndNoLogForEachParticle() {
    assertThat(runMethod("Volatility", "YKernel"))
        .containsOnlyOnce("Bulk.exp(")
        .doesNotContain(".log(", "Math.exp(", " / ");
    assertThat(runMethod("Volatility", "NextKernel"))
        .containsOnlyOnce("for (")
        .doesNotContain("Math.", "isNaN");
  }

  @Test
  void logsOfARegimesRateAreTakenOnceForEachRegime() {
    assertThat(runMethod("Regimes", "YKernel")).doesNotContain(".log(");
  }

  @Test
  void countsAreDrawnAndWeighedForWholeArrays() {
    assertThat(runMethod("Epidemic", "NextKernel"))
        .contains("Bulk.expm1(", "rng.binomials(", "rng.poissons(")
        .doesNotContain("forParticle", "Math.expm1(");
    assertThat(runMethod("Epidemic", "YKernel")).contains("Bulk.log1p(");
  }

  @Test
  void conditionalsAreBlendedUnlessTheySpareACostlyCall() {
    assertThat(runMethod("Forced", "NextKernel")).contains("Bulk.ifLess(", "Bulk.ifAtMost(");
    assertThat(runMethod("Forced", "YKernel")).contains("Math.tanh(").doesNotContain("Bulk.if");
  }

  @Test
  void callsOnTheDataAloneAreRemembered() {
    assertThat(runMethod("Forced", "NextKernel")).contains("memo.keep(Math.sin(");
    assertThat(runMethod("Forced", "YKernel")).contains("memo.keep(Math.log(y))");
    Runner runner = new Runner(twins.compiled.model("Forced"), 0.7);
    Kernel<Object> kernel = runner.kernel(1);
    Particles state = runner.particles(new double[][] {{0}});
    double[] weight = new double[1];
    for (double y : new double[] {2, 2, 2, 3, 3, 2}) {
      kernel.bind(twins.compiled.model("Forced").instantiate(new double[] {0.7}));
      runner.step.setValue(runner.column("y"), y);
      kernel.weigh(0, runner.step, state, 1, weight);
      assertThat(weight[0]).isCloseTo(Distributions.logNormal(0, 1).logDensity(y), within(1e-14));
    }
  }

  @Test
  void formulasAreGivenTheirTermsOfTheDataAlone() {
    assertThat(twins.compiled.generated("Regimes")).contains(".after(", "term 1 = ");
    assertThat(twins.compiled.generated("Volatility")).doesNotContain(".after(");
  }

  @Test
  void longLoopsStayLoops() {
    assertThat(runMethod("Substeps", "NextKernel")).containsOnlyOnce("standardNormals");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"Volatility", "Wide", "Substeps", "Regimes", "Seasonal", "Epidemic", "Forced"})
  void kernelsAgreeWithTheMethods(String name) {
    assertThat(twins.kernels(name)).isEqualTo(3);
    Comparison model = twins.at(name, parameters(name)).rounded().column("y", 2);
    model.weigh("y", model.move(model.move(model.initialise(10))));
    assertThat(model.returned - model.deferred).isEqualTo(40);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"Volatility", "Wide", "Substeps", "Regimes", "Seasonal", "Epidemic", "Forced"})
  void aStepAllocatesNothing(String name) {
    Runner runner = new Runner(twins.compiled.model(name), parameters(name));
    int n = 20;
    Kernel<Object> kernel = runner.kernel(n);
    RandomStream rng = Streams.of(1);
    Particles from = runner.particles(runner.initialise(n, rng));
    Particles to = new Particles(runner.structure.state(), n);
    double[] weights = new double[n];
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    // The first steps load classes, and the JIT compiler may allocate during any one step.
    long least = Long.MAX_VALUE;
    for (int step = 0; step < 5; step++) {
      long before = threads.getCurrentThreadAllocatedBytes();
      kernel.move(runner.step, from, to, n, rng);
      kernel.weigh(0, runner.step, to, n, weights);
      least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
    }
    assertThat(least).isZero();
  }

  private static double[] parameters(String name) {
    if (name.equals("Regimes")) {
      // Each row of the matrix is a rotation of 1 to 30, over their sum.
      return IntStream.range(0, 930)
          .mapToDouble(i -> i < 900 ? ((i + 7 * (i / 30)) % 30 + 1) / 465.0 : i - 899)
          .toArray();
    }
    return name.equals("Volatility") ? new double[] {0.6, 0.9, 0.04} : new double[] {0.7};
  }

  /** The text of a kernel's class from its first method that runs at every step. */
  private static String runMethod(String model, String kernel) {
    String source = twins.compiled.generated(model);
    assertThat(source).contains("class " + kernel);
    int start = source.indexOf("void run", source.indexOf("class " + kernel));
    return source.substring(start, source.indexOf("\n  }\n", start));
  }
}
