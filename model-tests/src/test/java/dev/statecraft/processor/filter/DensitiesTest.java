package dev.statecraft.processor.filter;

import static dev.statecraft.dist.Distributions.binomial;
import static dev.statecraft.dist.Distributions.logNormal;
import static dev.statecraft.dist.Distributions.multivariateNormal;
import static dev.statecraft.dist.Distributions.normal;
import static java.lang.Double.NEGATIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.statecraft.ModelException;
import dev.statecraft.internal.data.Walk;
import dev.statecraft.internal.kernel.GuardedDensity;
import dev.statecraft.internal.kernel.GuardedKernel;
import dev.statecraft.processor.testing.Compilation;
import dev.statecraft.processor.testing.Javac;
import dev.statecraft.processor.testing.Source;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.Particles;
import dev.statecraft.spi.Series;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The generated densities of states, against the runtime's distributions. */
class DensitiesTest {
  private static Compilation compilation;

  private static Source model(String name, String extra, String methods) {
    return Source.model(
        "@StateSpaceModel record %s(@Prior.Beta(a = 2, b = 2) double s) {\n%s\n%s }"
            .formatted(name, extra, methods));
  }

  @BeforeAll
  static void compile() {
    String real =
        "@Initial Continuous start() { return normal(1, s); }"
            + " @Observation Continuous y(double x) { return normal(x, 1); }";
    compilation =
        Javac.compile(
                List.of(
                    model(
                        "Positive",
                        real,
                        "@Transition double next(double x, Rng r) { return Math.exp(x + s * r.normal(0, 1)); }"),
                    model(
                        "Opaque",
                        real,
                        "@Transition Continuous next(double x) { return normal(Double.parseDouble(\"\" + x), s); }"),
                    model(
                        "Summed",
                        real,
                        "@Transition double next(double x, Rng r) { return r.gamma(2, s) + r.normal(x, 1); }"),
                    model(
                        "Thinned",
                        "@Initial int start() { return 9; } @Observation Continuous y(int x) { return normal(x, 1); }",
                        "@Transition int next(int x, Rng r) { return x - r.binomial(x, s); }"),
                    model(
                        "Pair",
                        """
                    @Initial @Size(2) double[] start() { return new double[] {0, 0}; }
                    @Observation Continuous y(double[] x) { return normal(x[0], 1); }""",
                        """
                    @Transition Multivariate next(double[] x) {
                      return multivariateNormal(new double[] {x[1], x[0]}, new double[][] {{1, s}, {s, 2}});
                    }""")))
            .clean();
  }

  private static double density(String name, double s, double[] from, double... to) {
    CompiledModel<Object> compiled = compilation.model(name);
    Series series = Series.blank(compiled.structure(), 2);
    GuardedKernel<Object> kernel = new GuardedKernel<>(compiled, series, new Walk(series), 1);
    GuardedDensity<Object> density =
        (from.length == 0 ? GuardedDensity.ofInitial(kernel) : GuardedDensity.ofTransition(kernel))
            .orElseThrow();
    Object model = compiled.instantiate(new double[] {s});
    kernel.bind(model);
    density.bind(model);
    double[] out = new double[1];
    if (from.length == 0) {
      density.weighInitial(particle(compiled, to), 1, out);
    } else {
      density.weighMove(1, 0, particle(compiled, from), particle(compiled, to), 1, out);
    }
    return out[0];
  }

  private static Particles particle(CompiledModel<?> compiled, double[] state) {
    Particles particles = new Particles(compiled.structure().state(), 1);
    IntStream.range(0, state.length).forEach(c -> particles.set(c, 0, state[c]));
    return particles;
  }

  @Test
  void densitiesAgreeWithTheDistributions() {
    var close = within(1e-12);
    assertThat(density("Positive", 0.3, new double[0], 2))
        .isCloseTo(normal(1, 0.3).logDensity(2), close);
    assertThat(density("Positive", 0.3, new double[] {0.5}, 2))
        .isCloseTo(logNormal(0.5, 0.3).logDensity(2), close);
    assertThat(density("Opaque", 0.3, new double[] {0.5}, 2))
        .isCloseTo(normal(0.5, 0.3).logDensity(2), close);
    assertThat(density("Thinned", 0.3, new double[] {7}, 5))
        .isCloseTo(binomial(7, 0.3).logDensity(2), close);
    assertThat(density("Pair", 0.3, new double[] {1, 2}, 0.5, 0.1))
        .isCloseTo(
            multivariateNormal(new double[] {2, 1}, new double[][] {{1, 0.3}, {0.3, 2}})
                .logDensity(new double[] {0.5, 0.1}),
            close);
  }

  @Test
  void aStateOutOfReachHasDensityZero() {
    assertThat(density("Positive", 0.3, new double[] {0.5}, -2)).isEqualTo(NEGATIVE_INFINITY);
    assertThat(density("Thinned", 0.3, new double[] {7}, 8)).isEqualTo(NEGATIVE_INFINITY);
    assertThat(density("Thinned", 0.3, new double[] {7}, -1)).isEqualTo(NEGATIVE_INFINITY);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Positive", "Opaque"})
  void aDrawWithoutSpreadIsAnError(String name) {
    assertThatThrownBy(() -> density(name, 0, new double[] {0.5}, 2))
        .isInstanceOf(ModelException.class)
        .hasMessageContainingAll(name + ".java:3", "no spread", "x = 0.5");
  }

  @Test
  void noneIsOfferedWhereThereIsNone() {
    assertThat(compilation.model("Summed").newTransitionDensity(1)).isEmpty();
    assertThat(compilation.model("Pair").newInitialDensity(1)).isEmpty();
  }
}
