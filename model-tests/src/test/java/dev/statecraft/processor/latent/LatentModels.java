package dev.statecraft.processor.latent;

import dev.statecraft.dist.Distributions;
import dev.statecraft.processor.testing.Compilation;
import dev.statecraft.processor.testing.Javac;
import dev.statecraft.processor.testing.Source;
import dev.statecraft.processor.testing.Subject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Each kind of Gaussian state under each family of observations, and some other states. */
final class LatentModels {
  /** How the state moves. Its parameter {@code a} is a scale, and {@code b} shifts the signal. */
  enum State {
    SCALAR(
        """
        @Initial Continuous start() { return normal(0.2, 1); }
        @Transition Continuous next(double x) { return normal(0.1 + 0.7 * x, a); }
        """,
        "double x",
        "x + b"),
    /** Two components with correlated noise. */
    VECTOR(
        """
        record Pair(double u, double v) {}
        @Initial Pair start(Rng rng) { return new Pair(rng.normal(0.2, 1), rng.normal(0, 0.8)); }
        @Transition Pair next(Pair x, Rng rng) {
          double u = rng.normal(0.1 + 0.7 * x.u() - 0.2 * x.v(), a);
          return new Pair(u, rng.normal(0.4 * x.v() + 0.3 * u, 0.6));
        }
        """,
        "Pair x",
        "x.u() - 0.5 * x.v() + b"),
    /** The second component has no noise, so the path determines {@code a}. */
    SINGULAR(
        """
        record Pair(double u, double v) {}
        @Initial Pair start(Rng rng) { return new Pair(rng.normal(0.2, 1), 0); }
        @Transition Pair next(Pair x, Rng rng) { return new Pair(rng.normal(0.1 + 0.7 * x.u(), 0.6), a * x.u()); }
        """,
        "Pair x",
        "x.u() + x.v() + b");

    private final String methods;
    private final String argument;
    private final String signal;

    State(String methods, String argument, String signal) {
      this.methods = methods;
      this.argument = argument;
      this.signal = signal;
    }
  }

  /** How a signal {@code s} is observed, with data in which NaN is missing. */
  enum Family {
    COUNTS("Discrete", "poisson(Math.exp(s))", 2, Double.NaN, 0, 9, 3, 1),
    TRIALS("Discrete", "binomial(8, 1 / (1 + Math.exp(-s)))", 8, Double.NaN, 5, 0, 2, 6),
    RETURNS("Continuous", "normal(0, Math.exp(s / 2))", 0.4, Double.NaN, 0, -4, 0, 1.1),
    /** Its density is not log-concave. */
    OUTLIERS("Continuous", "studentT(3, s, 0.7)", 0.5, Double.NaN, 0.2, 6, -0.4, 1.2);

    private final String type;
    private final String law;

    @SuppressWarnings("ImmutableEnumChecker") // The list is unmodifiable.
    private final List<Double> data;

    Family(String type, String law, double... data) {
      this.type = type;
      this.law = law;
      this.data = Arrays.stream(data).boxed().toList();
    }

    double[] data() {
      return data.stream().mapToDouble(y -> y).toArray();
    }

    double density(double y, double s) {
      if (Double.isNaN(y)) {
        return 1;
      }
      return Math.exp(
          switch (this) {
            case COUNTS -> Distributions.poisson(Math.exp(s)).logDensity((int) y);
            case TRIALS -> Distributions.binomial(8, 1 / (1 + Math.exp(-s))).logDensity((int) y);
            case RETURNS -> Distributions.normal(0, Math.exp(s / 2)).logDensity(y);
            case OUTLIERS -> Distributions.studentT(3, s, 0.7).logDensity(y);
          });
    }
  }

  /** Its {@code joint} is any function of everything, which is all that a Geweke test needs. */
  private static final String TEMPLATE =
      """
      @StateSpaceModel
      record NAME(@Prior.Uniform(lower = 0.4, upper = 1.2) double a, @Prior.Normal(mean = 0, sd = 0.7) double b) {
        METHODS
        static NAME draw(Rng rng) { return new NAME(rng.uniform(0.4, 1.2), rng.normal(0, 0.7)); }
        double joint(double[][] x, double[] y) {
          double sum = -15;
          for (int t = 0; t < y.length; t++) {
            sum += Double.isNaN(y[t]) ? 0 : 3 * Math.atan(Math.abs(y[t]) - 1) * (x[0][t] + x[x.length - 1][t] * a + b);
          }
          return sum;
        }
      }
      """;

  private static final Map<String, String> OTHERS =
      Map.of(
          "Drifting",
          """
          @Initial Continuous start() { return normal(0.5, 0.2); }
          @Transition Continuous next(double x, @Time double t) { return normal(Math.cos(t) * x + b, a * Math.sqrt(t) / 2); }
          @Observation Continuous y(double x) { return gamma(2 + Math.exp(x / 2), 2); }
          """,
          "Spread",
          """
          record Pair(double u, double v) {}
          @Initial Pair start(Rng rng) { return new Pair(rng.normal(0, 1), rng.normal(0, 1)); }
          @Transition Pair next(Pair x, Rng rng) { return new Pair(rng.normal(0.7 * x.u(), a), rng.normal(0.5 * x.v(), 0.7)); }
          @Observation Continuous y(Pair x) { return normal(x.u() + b, Math.exp(x.v() / 2)); }
          """,
          "Summed",
          """
          @Initial Continuous start() { return normal(0, 1); }
          @Transition double next(double x, Rng rng) { return 0.6 * x + rng.normal(0, a) + rng.normal(b, 0.3); }
          @Observation Discrete y(double x) { return negativeBinomial(Math.exp(x), 3); }
          """,
          "Jumps",
          """
          @Initial Continuous start() { return normal(0.2, 1); }
          @Transition Continuous next(double x) { return studentT(4, 0.1 + 0.7 * x, a); }
          @Observation Continuous y(double x) { return normal(x + b, 0.8); }
          """,
          "Ricker",
          """
          @Initial Continuous start() { return gamma(3, 3); }
          @Transition double next(double x, Rng rng) { return x * Math.exp(0.5 - 0.5 * x + rng.normal(0, a / 2)); }
          @Observation Discrete y(double x) { return poisson(3 * x * Math.exp(b)); }
          """,
          "Feedback",
          """
          @Initial(time = 1) int start(Rng rng) { return rng.poisson(1) + rng.poisson(2); }
          @Transition Discrete next(int x) { return poisson(2 * a + 0.5 * x); }
          @Observation Discrete y(int x) { return binomial(x, 1 / (1 + Math.exp(-b))); }
          """,
          "Switching",
          """
          record Both(double x, int regime) {}
          record Laplace(double centre) implements Continuous {
            public double logDensity(double y) { return -Math.abs(y - centre) - Math.log(2); }
            public double sample(Rng rng) { return centre + rng.exponential(1) - rng.exponential(1); }
          }
          @Initial Both start(Rng rng) { return new Both(rng.normal(0, 1), rng.bernoulli(0.5)); }
          @Transition Both next(Both s, Rng rng) {
            int regime = rng.bernoulli(s.regime() == 1 ? 0.8 : 0.3);
            return new Both(0.5 * s.x() + regime + rng.normal(0, a), regime);
          }
          @Observation Continuous y(Both s) { return new Laplace(s.x() + b); }
          """);

  private static final Compilation COMPILED = compile();

  private LatentModels() {}

  static Subject of(State state, Family family) {
    return named(state + "_" + family);
  }

  static Subject named(String name) {
    return new Subject(COMPILED.model(name));
  }

  static Source source(String name, String methods) {
    return Source.model(TEMPLATE.replace("NAME", name).replace("METHODS", methods));
  }

  private static Compilation compile() {
    List<Source> sources = new ArrayList<>();
    OTHERS.forEach((name, methods) -> sources.add(source(name, methods)));
    for (State state : State.values()) {
      for (Family family : Family.values()) {
        String observation =
            "@Observation %s y(%s) { double s = %s; return %s; }"
                .formatted(family.type, state.argument, state.signal, family.law);
        sources.add(source(state + "_" + family, state.methods + observation));
      }
    }
    return Javac.compile(sources).clean();
  }
}
