package dev.statecraft.processor.finite;

import dev.statecraft.processor.testing.Compilation;
import dev.statecraft.processor.testing.Javac;
import dev.statecraft.processor.testing.Source;
import java.util.List;
import java.util.stream.Stream;

/** Models with a finite state, compiled once for all tests. */
final class Models {
  static final Source REGIMES =
      Source.model(
          """
          @StateSpaceModel(time = "t")
          record Regimes(
              @Prior.Dirichlet(1) @Size(3) double[] start,
              @Prior.Dirichlet(1) @Size({3, 3}) double[][] p,
              @Prior.Normal(mean = 0, sd = 9) @Size(3) @Ordered double[] level) {
            @Initial Discrete first() { return categorical(start); }
            @Transition Discrete next(int k) { return categorical(p[k]); }
            @Observation Continuous y(int k) { return normal(level[k], 1); }
          }
          """);

  static final Source JUMPS =
      Source.model(
          """
          @StateSpaceModel(time = "t")
          record Jumps(@Prior.Exponential(rate = 1) double a, @Prior.Exponential(rate = 1) double b) {
            @Initial(time = 0) int first() { return 0; }
            @Transition int next(int k, @Elapsed double dt, @Covariate double x, Rng rng) {
              return rng.markovJump(new double[][] {{0, a, 0}, {0, 0, b * x}, {0, 0, 0}}, k, dt);
            }
            @Observation Continuous y(int k) { return normal(k, 1); }
          }
          """);

  private static final List<String> OTHERS =
      List.of(
          """
          @StateSpaceModel
          record Flips(@Prior.Beta(a = 1, b = 1) double p, @Prior.Beta(a = 1, b = 1) double q) {
            @Initial int first(Rng rng) { return rng.bernoulli(0.3); }
            @Transition int next(int k, Rng rng) {
              if (k == 0) {
                return rng.uniform(0, 1) < p ? 1 : 0;
              }
              return rng.uniform(0, 1) >= q ? 1 : 0;
            }
            @Observation Discrete n(int k) { return poisson(1 + 2 * k); }
          }
          """,
          """
          @StateSpaceModel
          record Thresholds(@Prior.Beta(a = 1, b = 1) double a, @Prior.Beta(a = 1, b = 1) double b) {
            @Initial int first() { return 10; }
            @Transition int next(int x, Rng rng) {
              double u = rng.uniform(1, 3);
              if (u < 1 + 2 * a) return -5;
              if (1 + 2 * b < u) return 10;
              return x == 10 ? 0 : x;
            }
            @Observation Continuous y(int x) { return normal(x / 5.0, 1); }
          }
          """,
          """
          @StateSpaceModel
          record Seasons(@Prior.Normal(mean = 0, sd = 1) double effect) {
            enum Sky { DRY, WET }
            record State(Sky sky, int phase) {}
            @Initial(time = 0) State first(Rng rng) {
              return new State(rng.choice(Sky.class, 0.25, 0.75), 0);
            }
            @Transition State next(State s, @Covariate double x, @Time double t, Rng rng) {
              Sky sky = s.sky();
              if (x > 0) {
                double wet = 1 / (1 + Math.exp(-effect * x - (sky == Sky.WET ? 1 : -1)));
                sky = rng.choice(Sky.class, 1 - wet, wet);
              }
              return new State(sky, t % 3 == 0 ? s.phase() : 1 - s.phase());
            }
            @Observation Continuous y(State s) { return normal(s.sky() == Sky.WET ? 1 : 0, 1); }
            @Observation Continuous z(State s, @Covariate double x) { return normal(s.phase() * x, 1); }
          }
          """,
          """
          @StateSpaceModel
          record Infection(@Prior.Beta(a = 1, b = 1) double spread) {
            @Initial Discrete first() { return binomial(2, 0.5); }
            @Transition int next(int ill, Rng rng) {
              return rng.binomial(ill, 0.6) + rng.binomial(2 - ill, spread * ill / 2);
            }
            @Observation Continuous y(int ill) { return normal(ill, 1); }
          }
          """,
          """
          @StateSpaceModel
          record Queue(@Prior.Uniform(lower = 0, upper = 0.02) double rate) {
            @Initial int first() { return 0; }
            @Transition int next(int n, Rng rng) {
              double down = rate * n;
              double up = rate * (39 - n);
              return n - 1 + rng.categorical(down, 1 - down - up, up);
            }
            @Observation Continuous y(int n) { return normal(n, 1); }
          }
          """,
          """
          @StateSpaceModel
          record OwnLaw(@Prior.Dirichlet(1) @Size({2, 2}) double[][] p) {
            record Laplace(double centre) implements Continuous {
              @Override public double logDensity(double y) { return -Math.abs(y - centre) - Math.log(2); }
              @Override public double sample(Rng rng) {
                return centre + rng.exponential(1) - rng.exponential(1);
              }
            }
            @Initial Discrete first() { return stationary(p); }
            @Transition Discrete next(int k) { return categorical(p[k]); }
            @Observation Continuous y(int k) { return new Laplace(k); }
          }
          """,
          """
          @StateSpaceModel
          record Dense(@Prior.Dirichlet(1) @Size({8, 8}) double[][] p) {
            @Initial Discrete first() { return categorical(p[0]); }
            @Transition Discrete next(int k) { return categorical(p[k]); }
            @Observation Continuous y(int k) { return normal(k / 4.0, 1); }
          }
          """,
          """
          @StateSpaceModel
          record Ladder(@Prior.Beta(a = 1, b = 1) double fall) {
            @Initial Discrete first() { return binomial(11, 0.5); }
            @Transition int next(int k, Rng rng) {
              return rng.bernoulli(fall) == 1 ? 1 : Math.min(k + 1, 11);
            }
            @Observation Continuous y(int k) { return normal(k / 4.0, 1); }
          }
          """,
          """
          @StateSpaceModel
          record Fragile(
              @Prior.Beta(a = 1, b = 1) double enter,
              @Prior.Beta(a = 1, b = 1) double leave,
              @Prior.Exponential(rate = 1) double mean,
              @Prior.Beta(a = 1, b = 1) double seen) {
            @Initial int first() { return 0; }
            @Transition Discrete next(int k) { return bernoulli(k == 0 ? enter : leave); }
            @Observation Discrete n(int k) { return k == 0 ? binomial(3, seen) : poisson(mean); }
          }
          """,
          """
          @StateSpaceModel
          record Rare(@Prior.Beta(a = 1, b = 1) double chance, @Prior.Beta(a = 1, b = 1) double p) {
            @Initial int first() { return 0; }
            @Transition int next(int k, Rng rng) {
              return rng.bernoulli(chance) == 1 ? rng.binomial(2, p) : k;
            }
            @Observation Continuous y(int k) { return normal(k, 1); }
          }
          """);

  static final Compilation COMPILED =
      Javac.compile(
              Stream.concat(Stream.of(REGIMES, JUMPS), OTHERS.stream().map(Source::model)).toList())
          .clean();

  private Models() {}
}
