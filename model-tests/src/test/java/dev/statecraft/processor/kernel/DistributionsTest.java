package dev.statecraft.processor.kernel;

import static dev.statecraft.processor.kernel.Comparison.grid;
import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.NaN;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every distribution as an observation and as a draw, with its arguments taken from the state. */
class DistributionsTest {
  private static final double[] ORDINARY = {0.03, 0.4, 0.75, 3, 250};
  private static final double[] ANY = {
    NaN, NEGATIVE_INFINITY, -2, -0.0, 0, 1e-9, 0.4, 0.6, 1, 3, 250, POSITIVE_INFINITY
  };
  private static final double[] REAL_DATA = {-2.5, 0, 1e-6, 0.4, 1, 3, 700};
  private static final double[] COUNTS = {-1, 0, 1, 2, 3, 250, 4000};

  private static final List<String> CONTINUOUS =
      List.of(
          "normal(a, b)",
          "normal(0, b * Math.sqrt(a) / 2)",
          "normal(a - b, -Math.exp(a / 50) * -b)",
          "logNormal(a / 50, b / 50)",
          "studentT(a, 0.5, b)",
          "studentT(4, a, Math.sqrt(b))",
          "gamma(a, b)",
          "gamma(1, a / b)",
          "inverseGamma(a, b)",
          "exponential(a * b)",
          "beta(a, b)",
          "uniform(-a, b)",
          "uniform(0, b)");
  private static final List<String> DISCRETE =
      List.of(
          "poisson(a)",
          "poisson(b * Math.exp(a / 50))",
          "binomial((int) Math.min(b, 1e3), a)",
          "binomial(3, 1 / (1 + Math.exp(-a / 50)))",
          "bernoulli(a)",
          "negativeBinomial(a, b)",
          "categorical(a, b)",
          "categorical(a / 2, 1 - a, a / 2, 0)",
          "stationary(new double[][] {{1 - p, p}, {0.25, 0.75}})");
  private static final List<String> CONTINUOUS_BRANCHES =
      List.of(
          "a < 1 ? gamma(b, 2) : normal(a, b)",
          "a < 0.5 ? beta(b, 2) : a < 2 ? exponential(b) : uniform(-1, 1)",
          "a < 1 ? logNormal(0, b) : inverseGamma(b, 1)",
          "a < 1 ? beta(2, b) : uniform(0.5, 3)");
  private static final List<String> DISCRETE_BRANCHES =
      List.of(
          "a < 1 ? bernoulli(b) : poisson(b)",
          "a < 0.5 ? categorical(0.5, 0.5) : a < 1 ? categorical(b, 0, 1 - b) : binomial(3, b)");

  private static final List<String> LAWS =
      Stream.of(CONTINUOUS, CONTINUOUS_BRANCHES, DISCRETE, DISCRETE_BRANCHES)
          .flatMap(List::stream)
          .toList();

  private static Twins twins;

  @BeforeAll
  static void compile() {
    twins = Twins.of(LAWS.stream().map(DistributionsTest::model).toArray(String[]::new));
  }

  static List<String> laws() {
    return LAWS;
  }

  private static boolean isDiscrete(String law) {
    return DISCRETE.contains(law) || DISCRETE_BRANCHES.contains(law);
  }

  private static String name(String law) {
    return "Law" + LAWS.indexOf(law);
  }

  /** The transition draws once from the distribution, and once from the {@code Rng}. */
  private static String model(String law) {
    return """
        @StateSpaceModel
        record %s(@Fixed(0.5) double p) {
          record Two(double a, double b) {}
          %s law(double a, double b) { return %s; }
          @Initial Two start(Rng rng) { return new Two(law(p, 1 - p).sample(rng), 0); }
          @Transition Two next(Two x, Rng rng) {
            double a = x.a(), b = x.b();
            return new Two(law(a, b).sample(rng), %s);
          }
          @Observation %2$s y(Two x) { return law(x.a(), x.b()); }
        }
        """
        .formatted(
            name(law),
            isDiscrete(law) ? "Discrete" : "Continuous",
            law,
            law.replaceAll("(^|[?:] )([a-z]\\w+\\()", "$1rng.$2"));
  }

  @ParameterizedTest
  @MethodSource("laws")
  void densitiesAgreeAtValidInvalidAndDegenerateArguments(String law) {
    assertThat(twins.kernels(name(law))).isEqualTo(3);
    Comparison ordinary = twins.at(name(law), 0.3);
    Comparison extreme = twins.at(name(law), 0.3);
    Comparison invalid = twins.at(name(law), 1.5);
    for (double y : isDiscrete(law) ? COUNTS : REAL_DATA) {
      if (ordinary.accepts("y", y)) {
        extreme.column("y", y).weigh("y", grid(ANY, ANY));
        invalid.column("y", y).weigh("y", grid(ORDINARY, ORDINARY));
        // At the end of a support, the formula may leave the limit to the method.
        if ((y != 0 && y != 1) || isDiscrete(law)) {
          ordinary.column("y", y).weigh("y", grid(ORDINARY, new double[] {0.25, 0.6, 0.97, 40}));
        }
      }
    }
    assertThat(ordinary.returned).isPositive();
    assertThat(ordinary.deferred).isZero();
    assertThat(extreme.threw + invalid.threw).isPositive();
  }

  @ParameterizedTest
  @MethodSource("laws")
  void drawsAgreeAtValidInvalidAndDegenerateArguments(String law) {
    Comparison comparison = twins.at(name(law), 0.3).rounded();
    assertThat(comparison.initialise(50)).hasDimensions(50, 2);
    comparison.move(grid(ANY, ANY));
    twins.at(name(law), 1.5).rounded().initialise(5);
    assertThat(comparison.returned).isGreaterThan(50);
  }
}
