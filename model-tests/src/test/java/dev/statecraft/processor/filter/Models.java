package dev.statecraft.processor.filter;

import dev.statecraft.processor.testing.Columns;
import dev.statecraft.processor.testing.Compilation;
import dev.statecraft.processor.testing.Javac;
import dev.statecraft.processor.testing.Source;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.Series;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** The models that the filters are tested on. Each has one parameter, and times in {@code t}. */
final class Models {
  private static final String START = "@Initial Continuous start() { return normal(0.3, 1); }\n";
  private static final String EARLY = START.replace("@Initial", "@Initial(time = -1)");
  private static final String LINEAR =
      "@Transition Continuous next(double x) { return normal(0.7 * x, s); }\n";
  private static final String WAVY =
      """
      @Transition double next(double x, Rng rng) {
        return 0.5 * x + Math.sin(x) + s * (1 + 0.3 * Math.cos(x)) * rng.normal(0, 1);
      }
      """;
  private static final String LEVEL =
      "@Observation Continuous y(double x) { return normal(2 * x + 1, 0.8); }\n";
  private static final String COUNT =
      "@Observation Discrete y(double x) { return poisson(Math.exp(x)); }\n";

  /** The lookahead is too sharp, and zero for states that the data allow. */
  private static final String STEERING =
      """
      @Proposal Continuous toward(double x, @Observed int y) {
        return studentT(5, 0.4 * x + 0.4 * Math.log(y + 0.5), 0.7);
      }
      @Lookahead double ahead(double x, @Observed int y) {
        return x < 0 ? Double.NEGATIVE_INFINITY : -Math.pow(x - Math.log(y + 0.5), 2);
      }
      """;

  /** The sum of its components is the state of {@code Counts}. */
  private static final String SUMMED =
      """
      record Two(double a, double b) {}
      @Initial Two start(Rng rng) { return new Two(rng.normal(0.3, 0.6), rng.normal(0, 0.8)); }
      @Transition Two next(Two x, Rng rng) {
        return new Two(rng.normal(0.7 * x.a(), 0.8 * s), rng.normal(0.7 * x.b(), 0.6 * s));
      }
      @Observation Discrete y(Two x) { return poisson(Math.exp(x.a() + x.b())); }
      """;

  private static final String TREND =
      """
      record Line(double level, double slope) {}
      @Initial Line start(Rng rng) { return new Line(rng.normal(0, 1), rng.normal(0, 0.3)); }
      @Transition Line next(Line x, Rng rng, @Elapsed double dt) {
        double shock = rng.normal(0, s * Math.sqrt(dt));
        return new Line(x.level() + dt * x.slope() + shock, 0.5 * x.slope() + 0.2 * shock);
      }
      @Observation({"y", "z"}) Multivariate both(Line x) {
        return multivariateNormal(
            new double[] {x.level(), x.level() + x.slope()}, new double[][] {{1, 0.4}, {0.4, 2}});
      }
      """;

  private static final String REGIMES =
      """
      record Pair(int regime, int age) {}
      @Initial Pair start(Rng rng) { return new Pair(rng.bernoulli(0.4), 0); }
      @Transition Pair next(Pair x, Rng rng, @Time double now) {
        boolean stays = rng.bernoulli(s / (1.3 + 0.01 * now * now)) == 1;
        return stays ? new Pair(x.regime(), Math.min(2, x.age() + 1)) : new Pair(1 - x.regime(), 0);
      }
      @Observation Discrete y(Pair x) { return binomial(2 + 2 * x.regime() + x.age(), 0.5); }
      """;

  private static final String FAULTY =
      """
      @Proposal Continuous toward(double x, @Observed int y) { return normal(x, 2.5 - y); }
      """;

  private static final Compilation COMPILED =
      Javac.compile(
              List.of(
                  model("Wave", START + WAVY + LEVEL),
                  model("Level", START + LINEAR + LEVEL),
                  model("EarlyWave", EARLY + WAVY + LEVEL),
                  model("Counts", START + LINEAR + COUNT),
                  model("EarlyCounts", EARLY + LINEAR + COUNT),
                  model("WavyCounts", START + WAVY + COUNT),
                  model("Steered", EARLY + WAVY + COUNT + STEERING),
                  model("Opaque", opaque(START + LINEAR + STEERING) + COUNT),
                  model("Simulated", opaque(START + WAVY) + COUNT),
                  model("Squared", START + LINEAR + LEVEL.replace("2 * x", "x * x")),
                  model("Faulty", START + LINEAR + COUNT + FAULTY),
                  model("Summed", SUMMED),
                  model("Trend", TREND),
                  model("Regimes", REGIMES)))
          .clean();

  private Models() {}

  static CompiledModel<Object> named(String name) {
    return COMPILED.model(name);
  }

  static String generated(String name) {
    return COMPILED.generated(name);
  }

  /** Data in which NaN is missing. A column {@code z} is {@code y} backwards. */
  static Series series(CompiledModel<?> model, double[] t, double[] y) {
    double[] z = IntStream.range(0, y.length).mapToDouble(i -> y[y.length - 1 - i]).toArray();
    return Columns.series(model, Map.of("t", t, "y", y, "z", z));
  }

  /**
   * The likelihood by quadrature, for a model with one real state or one that acts as if it had.
   */
  static Grid grid(String name, double s) {
    boolean wavy = name.contains("Wav") || name.equals("Steered");
    return new Grid(
        x -> wavy ? 0.5 * x + Math.sin(x) : 0.7 * x,
        x -> wavy ? s * (1 + 0.3 * Math.cos(x)) : s,
        name.endsWith("Wave") ? (x, y) -> Grid.normal(y, 2 * x + 1, 0.8) : Grid::poisson,
        name.startsWith("Early") || name.equals("Steered")
            ? OptionalInt.of(-1)
            : OptionalInt.empty());
  }

  private static String opaque(String methods) {
    return methods.replaceAll("(?<=return |\\* )x\\b(?=[ ,])", "Double.valueOf(x).doubleValue()");
  }

  private static Source model(String name, String methods) {
    return Source.model(
        "@StateSpaceModel(time = \"t\")\nrecord %s(@Prior.Uniform(lower = 0.4, upper = 1.2) double s) {\n%s}"
            .formatted(name, methods));
  }
}
