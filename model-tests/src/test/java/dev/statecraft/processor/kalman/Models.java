package dev.statecraft.processor.kalman;

import dev.statecraft.processor.testing.Compilation;
import dev.statecraft.processor.testing.Javac;
import dev.statecraft.processor.testing.Source;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.KalmanSteps;
import dev.statecraft.spi.LinearGaussian;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The models of these tests, compiled once. */
final class Models {
  private static final String FREE = "@Prior.Normal(mean = 0, sd = 1) double";
  private static final String SCALE = "@Prior.HalfNormal(sd = 1) double";

  private static final List<String> SOURCES =
      List.of(
          """
          @StateSpaceModel(time = "t") record Returned(FREE phi, SCALE s) {
            @Initial(time = 0) Continuous start() { return normal(1, 2); }
            @Transition Continuous next(double x, @Time double t) { return normal(t / 9 + phi * x, s); }
            @Observation Continuous y(double x) { return normal(x, 0.5); }
          }""",
          """
          @StateSpaceModel(time = "t") record Drawn(FREE phi, SCALE s) {
            @Initial(time = 0) double start(Rng rng) { return 1 - rng.normal(0, 4) / 2; }
            @Transition double next(double x, @Time double t, Rng rng) {
              return rng.normal(Math.fma(phi, x, t / 9), 0.6 * s) + s * rng.normal(rng.normal(0, 0), 0.8);
            }
            @Observation Continuous y(double x) { return normal(-(-x), 0.5); }
          }""",
          """
          @StateSpaceModel record Trend(SCALE vague, SCALE levelSd, SCALE slopeSd, SCALE noise) {
            record State(double level, double slope) {}
            @Initial State start(Rng rng) { return new State(rng.normal(0, vague), rng.normal(0, vague)); }
            @Transition State next(State x, Rng rng) {
              return new State(rng.normal(x.level() + x.slope(), levelSd), rng.normal(x.slope(), slopeSd));
            }
            @Observation Continuous y(State x) { return normal(x.level(), noise); }
            @Observation Continuous z(State x) { return normal(1 + x.level() - 2 * x.slope(), 2 * noise); }
          }""",
          """
          @StateSpaceModel record Shared(FREE a, SCALE s) {
            record State(double p, double q, double r) {}
            @Initial State start(Rng rng) { double e = rng.normal(0, 1); return new State(e, 3 * e, 1); }
            @Transition State next(State x, Rng rng) {
              double e = rng.normal(0, s);
              return new State(a * x.p() + e, a * x.q() + 3 * e, x.p() + 0.5 * x.r());
            }
            @Observation Continuous y(State x) { return normal(x.q() + x.r(), 0.7); }
          }""",
          """
          @StateSpaceModel record Arma(FREE phi, FREE theta) {
            record State(double now, double carry) {}
            @Initial State start(Rng rng) { return new State(rng.normal(0, 1), rng.normal(0, 1)); }
            @Transition State next(State x, Rng rng) {
              double e = rng.normal(0, 1);
              return new State(phi * x.now() + x.carry() + e, theta * e);
            }
            @Observation Continuous y(State x) { return normal(x.now(), 0); }
          }""",
          """
          @StateSpaceModel record Correlated(@Prior.Uniform(lower = -1, upper = 1) double rho) {
            record State(@Size(2) double[] x) {}
            @Initial State start(Rng rng) {
              return new State(rng.multivariateNormal(new double[] {1, 2}, new double[][] {{4, 1}, {1, 1.25}}));
            }
            @Transition State next(State s, @Covariate double u, Rng rng) {
              double[] mean = {0.5 * s.x()[0] + u * s.x()[1], s.x()[1] - 0.25 * s.x()[0]};
              return new State(rng.multivariateNormal(mean, new double[][] {{1, rho}, {rho, 1}}));
            }
            @Observation({"y", "z", "w"}) Multivariate seen(State s, @Covariate double u) {
              return multivariateNormal(
                  new double[] {s.x()[0], u * s.x()[1], s.x()[0] + s.x()[1] + 1},
                  new double[][] {{1, rho, 0.5}, {rho, 1, 0.5 * rho}, {0.5, 0.5 * rho, 1.25}});
            }
          }""",
          """
          @StateSpaceModel record Branching(FREE a, SCALE s) {
            @Initial Continuous start(@Covariate double u) { return a > 0 ? normal(u, 1) : normal(0, 2); }
            @Transition double next(double x, @Covariate double u, @Time int t, Rng rng) {
              double[] kept = {x, 0.5 * x, a * x};
              if (u > 0) {
                return rng.normal(Math.sqrt(u) * x, s);
              }
              return kept[t % 3] + rng.normal(1, 2 * s);
            }
            @Observation Continuous y(double x, @Covariate double u) {
              return u > 0 ? normal(x / u, 1) : logNormal(x, s);
            }
          }""",
          """
          @StateSpaceModel(time = "t") record Euler(SCALE pull, SCALE s) {
            record State(double x, double v) {}
            @Initial State start(Rng rng) { return new State(rng.normal(0, 1), rng.normal(0, 1)); }
            @Transition State next(State state, @Elapsed double elapsed, Rng rng) {
              double h = elapsed / 20, x = state.x(), v = state.v();
              for (int k = 0; k < 20; k++) {
                x += h * v;
                v = rng.normal(v - h * pull * x, s * Math.sqrt(h));
              }
              return new State(x, v);
            }
            @Observation Continuous y(State state) { return normal(state.x(), 0.3); }
          }""",
          """
          @StateSpaceModel record Loose(@Prior.Normal(mean = 0, sd = 1) @Size(15) double[] a) {
            record State(@Size(3) double[] x) {}
            @Initial State start(Rng rng) {
              double e = rng.normal(0, 1);
              return new State(new double[] {a[12] * e, a[13] * e, a[14] * rng.normal(0, 1)});
            }
            @Transition State next(State s, @Covariate double u, Rng rng) {
              double e = rng.normal(0, 1);
              double[] x = s.x(), next = new double[3];
              for (int i = 0; i < 3; i++) {
                next[i] = a[4 * i] * u * x[0] + a[4 * i + 1] * x[1] + a[4 * i + 2] * x[2] + a[4 * i + 3] * e;
              }
              return new State(next);
            }
            @Observation Continuous y(State s, @Covariate double u) { return normal(s.x()[0] + u * s.x()[1], 0.5); }
            @Observation Continuous z(State s) { return normal(s.x()[2], 0.25); }
          }""",
          seasonal("Seasonal", 11),
          seasonal("Quarterly", 3),
          """
          @StateSpaceModel(time = "t") record Fragile(@Fixed(1) double first, @Fixed(1) double step,
              @Fixed(1) double noise, @Fixed(1) double root, @Fixed(9) double limit, FREE phi) {
            @Initial Continuous start() { return normal(0, first); }
            @Transition double next(double x, @Time double t, Rng rng) {
              if (t > limit) { throw new IllegalStateException("too late"); }
              return rng.normal(phi * x, step) + Math.sqrt(root) * rng.normal(0, 1);
            }
            @Observation Continuous y(double x, @Covariate double u) { return normal(x, noise * u); }
          }""");

  static final Compilation COMPILED =
      Javac.compile(SOURCES.stream().map(Models::source).toList()).succeeded();

  private Models() {}

  private static String seasonal(String name, int seasons) {
    return """
        @StateSpaceModel record %1$s(SCALE vague, SCALE s, SCALE noise) {
          record State(double level, double slope, @Size(%2$d) double[] season) {}
          @Initial State start(Rng rng) {
            double[] season = new double[%2$d];
            for (int m = 0; m < %2$d; m++) { season[m] = rng.normal(0, vague); }
            return new State(rng.normal(0, vague), rng.normal(0, vague), season);
          }
          @Transition State next(State x, Rng rng) {
            double[] season = new double[%2$d];
            season[0] = rng.normal(0, s);
            for (int m = 0; m < %2$d; m++) {
              season[0] -= x.season()[m];
              if (m > 0) { season[m] = x.season()[m - 1]; }
            }
            return new State(rng.normal(x.level() + x.slope(), s), x.slope(), season);
          }
          @Observation Continuous y(State x) { return normal(x.level() + x.season()[0], noise); }
        }"""
        .formatted(name, seasons);
  }

  /** A model whose parameters may be declared {@code FREE} or as a {@code SCALE}. */
  static Source source(String text) {
    return Source.model(text.replace("FREE", FREE).replace("SCALE", SCALE));
  }

  /** A model with the recursions that were generated for it, or made to use the loops. */
  static CompiledModel<Object> named(String name, boolean looped) {
    return withSteps(name, steps -> looped ? Optional.empty() : steps);
  }

  /** A model with something else in place of the recursions that were generated for it. */
  @SuppressWarnings("unchecked")
  static CompiledModel<Object> withSteps(String name, UnaryOperator<Optional<KalmanSteps>> change) {
    CompiledModel<Object> model = COMPILED.model(name);
    LinearGaussian pieces = model.linearGaussian().orElseThrow();
    var changed =
        new LinearGaussian(
            pieces.initial(), pieces.moves(), pieces.rows(), change.apply(pieces.unrolled()));
    return (CompiledModel<Object>)
        java.lang.reflect.Proxy.newProxyInstance(
            Models.class.getClassLoader(),
            new Class<?>[] {CompiledModel.class},
            (proxy, method, arguments) ->
                method.getName().equals("linearGaussian")
                    ? Optional.of(changed)
                    : method.invoke(model, arguments));
  }

  static double[] numbers(String spaced) {
    return Stream.of(spaced.split(" ")).mapToDouble(Double::parseDouble).toArray();
  }
}
