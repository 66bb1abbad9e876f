package dev.statecraft.processor.forms;

import dev.statecraft.processor.testing.Compilation;
import dev.statecraft.processor.testing.Javac;
import dev.statecraft.processor.testing.Source;
import dev.statecraft.processor.testing.Subject;
import java.util.List;
import java.util.stream.Stream;

/** Models with other forms. Those that a Geweke test uses also draw from their own priors. */
final class FormSubjects {
  /** Any function of the parameters, path and data serves a Geweke test. */
  private static final String HELP =
      """
        static double half(Rng rng) { return Math.abs(rng.normal(0, 1)); }
        double joint(double[][] x, double[] y) {
          double s = 0;
          for (int t = 0; t < y.length; t++) { s += Double.isNaN(y[t]) ? 0 : fit(x, t, y[t]); }
          return s;
        }
      }
      """;

  private static final List<String> DRAWN =
      List.of(
          """
      @StateSpaceModel record Counted(@Prior.Normal(mean = 0, sd = 1) double mu, @Prior.HalfNormal(sd = 1) double sigma,
          @Prior.Uniform(lower = 0, upper = 0.9) double phi) {
        @Initial Continuous start() { return normal(0, sigma / Math.sqrt(1 - phi * phi)); }
        @Transition Continuous next(double x) { return normal(phi * x, sigma); }
        @Observation Discrete y(double x) { return poisson(Math.exp(mu + x)); }
        static Counted draw(Rng rng) { return new Counted(rng.normal(0, 1), half(rng), rng.uniform(0, 0.9)); }
        double fit(double[][] x, int t, double y) { return y(x[0][t]).logDensity((int) y); }
      """,
          """
      @StateSpaceModel record Returns(@Prior.LogNormal(meanLog = 0, sdLog = 0.5) double beta, @Prior.HalfNormal(sd = 1) double sigma,
          @Prior.Uniform(lower = 0, upper = 0.9) double phi) {
        @Initial Continuous start() { return normal(0, sigma / Math.sqrt(1 - phi * phi)); }
        @Transition double next(double x, Rng rng) { return phi * x + sigma * rng.normal(0, 1); }
        @Observation Continuous y(double x) { return studentT(5, 0, beta * Math.exp(x / 2)); }
        static Returns draw(Rng rng) { return new Returns(rng.logNormal(0, 0.5), half(rng), rng.uniform(0, 0.9)); }
        double fit(double[][] x, int t, double y) { return y(x[0][t]).logDensity(y); }
      """,
          """
      @StateSpaceModel record Trials(@Prior.Normal(mean = 0, sd = 1) double mu, @Prior.HalfNormal(sd = 1) double sigma,
          @Prior.Uniform(lower = 0, upper = 0.9) double phi) {
        @Initial Continuous start() { return normal(0, 1 / Math.sqrt(1 - phi * phi)); }
        @Transition Continuous next(double x) { return normal(phi * x, 1); }
        @Observation Discrete y(double x) { return binomial(10, 1 / (1 + Math.exp(-(mu + sigma * x)))); }
        static Trials draw(Rng rng) { return new Trials(rng.normal(0, 1), half(rng), rng.uniform(0, 0.9)); }
        double fit(double[][] x, int t, double y) { return y(x[0][t]).logDensity((int) y); }
      """,
          """
      @StateSpaceModel record Trending(@Prior.Normal(mean = 0, sd = 1) double level, @Prior.Normal(mean = 0, sd = 0.3) double trend,
          @Prior.Gamma(shape = 4, rate = 4) double both) {
        @Initial Continuous start() { return normal(level, 1); }
        @Transition Continuous next(double x, @Time int t) { return normal(level + 0.5 * (x - level), both / Math.sqrt(t)); }
        @Observation Continuous y(double x, @Time double t) { return gamma(3, 3 / (both * Math.exp(x + trend * t))); }
        static Trending draw(Rng rng) { return new Trending(rng.normal(0, 1), rng.normal(0, 0.3), rng.gamma(4, 4)); }
        double fit(double[][] x, int t, double y) { return y(x[0][t], t + 1).logDensity(y); }
      """,
          """
      @StateSpaceModel record Smooth(@Prior.Uniform(lower = 0, upper = 1) double damping, @Prior.HalfNormal(sd = 1) double sigma,
          @Prior.Normal(mean = 0, sd = 1) double origin) {
        record Trend(double level, double slope) {}
        @Initial Trend start(Rng rng) { return new Trend(origin + rng.normal(0, 0.5), rng.normal(0, 0.3)); }
        @Transition Trend next(Trend x, Rng rng) { return new Trend(x.level() + damping * x.slope(), 0.5 * x.slope() + 0.3 * sigma * rng.normal(0, 1)); }
        @Observation Discrete y(Trend x) { return poisson(Math.exp(x.level())); }
        static Smooth draw(Rng rng) { return new Smooth(rng.uniform(0, 1), half(rng), rng.normal(0, 1)); }
        double fit(double[][] x, int t, double y) { return y(new Trend(x[0][t], x[1][t])).logDensity((int) y); }
      """,
          """
      @StateSpaceModel record Sloped(@Prior.HalfNormal(sd = 1) double levelSd, @Prior.HalfNormal(sd = 1) double slopeSd,
          @Prior.Normal(mean = 0, sd = 1) double push) {
        record Trend(double level, double slope) {}
        @Initial Trend start(Rng rng) { return new Trend(rng.normal(0, 1), rng.normal(push, 0.3)); }
        @Transition Trend next(Trend x, Rng rng) { return new Trend(rng.normal(x.level() + x.slope(), levelSd), rng.normal(0.5 * x.slope(), slopeSd)); }
        @Observation Continuous y(Trend x) { return normal(x.level() + 0.5 * x.slope(), 1); }
        static Sloped draw(Rng rng) { return new Sloped(half(rng), half(rng), rng.normal(0, 1)); }
        double fit(double[][] x, int t, double y) { return y(new Trend(x[0][t], x[1][t])).logDensity(y); }
      """,
          """
      @StateSpaceModel record Shared(@Prior.Dirichlet(3) @Size(2) double[] w, @Prior.Normal(mean = 0, sd = 1) double slab,
          @Prior.Normal(mean = 0, sd = 1) double shift) {
        record Pair(double a, double b) {}
        @Initial Pair start(Rng rng) { return new Pair(rng.normal(0, 1), rng.normal(0, 1)); }
        @Transition Pair next(Pair x, Rng rng) {
          double common = rng.normal(0, 1);
          return new Pair(0.5 * x.a() + w[0] * common, 0.5 * x.a() + w[1] * common + rng.normal(0, Math.max(0, slab)));
        }
        @Observation Continuous y(Pair x) { return normal(x.a() + x.b() + shift, 0.7); }
        static Shared draw(Rng rng) { double p = rng.beta(3, 3); return new Shared(new double[] {p, 1 - p}, rng.normal(0, 1), rng.normal(0, 1)); }
        double fit(double[][] x, int t, double y) { return y(new Pair(x[0][t], x[1][t])).logDensity(y); }
      """);

  private static final List<String> OTHERS =
      List.of(
          """
      @StateSpaceModel record Exchangeable(@Prior.Normal(mean = 0, sd = 10) double mu, @Prior.HalfNormal(sd = 1) double spread,
          @Prior.HalfNormal(sd = 1) double noise) {
        @Initial Continuous start() { return normal(mu, spread); }
        @Transition Continuous next(double x) { return normal(mu, spread); }
        @Observation Continuous y(double x) { return normal(x, noise); }
      }
      """,
          """
      @StateSpaceModel(time = "day") record Gappy(@Prior.Normal(mean = 0, sd = 1) double effect, @Prior.Gamma(shape = 4, rate = 4) double gain,
          @Prior.Normal(mean = 0, sd = 1) double drift, @Prior.HalfNormal(sd = 1) double sigma) {
        @Initial(time = -2) Continuous start() { return normal(drift, 1); }
        @Transition Continuous next(double x, @Time double t) { return normal(0.7 * x + drift * Math.cos(t), sigma); }
        @Observation Continuous y(double x, @Covariate double dose) { return normal(gain * x + effect * dose, 0.5); }
      }
      """,
          """
      @StateSpaceModel record Explosive(@Prior.Normal(mean = 0, sd = 1) double drift) {
        @Initial Continuous start() { return normal(0, 1); }
        @Transition Continuous next(double x) { return normal(drift + 1.5 * x, 1); }
        @Observation Continuous y(double x) { return normal(x, 1); }
      }
      """,
          """
      @StateSpaceModel record Misses(@Prior.Gamma(shape = 2, rate = 2) double twice, @Prior.Normal(mean = 0, sd = 1) double apart,
          @Prior.Normal(mean = 0, sd = 1) double timed, @Prior.Normal(mean = 0, sd = 1) double clamped, @Prior.Normal(mean = 0, sd = 1) double signed,
          @Prior.Normal(mean = 0, sd = 1) double oneColumn, @Prior.Normal(mean = 0, sd = 1) double bound, @Prior.Normal(mean = 0, sd = 1) double hit) {
        @Initial @Size(9) double[] start(Rng rng) {
          double[] x = new double[9];
          for (int i = 0; i < 9; i++) { x[i] = rng.normal(0, 1); }
          return x;
        }
        @Transition double[] next(double[] x, Rng rng) {
          double[] to = new double[9];
          for (int i = 0; i < 8; i++) { to[i] = rng.normal(x[i], 1); }
          to[8] = x[7];
          return to;
        }
        @Observation Continuous a(double[] x) { return normal(x[0] + twice, twice); }
        @Observation Continuous b(double[] x) { return normal(Math.sin(x[1]) + apart, 1); }
        @Observation Continuous c(double[] x, @Time double t) { return normal(timed + (t - 3) * x[2], 1); }
        @Observation Continuous d(double[] x) { return normal(Math.max(0, clamped) * x[3], 1); }
        @Observation Continuous e(double[] x) { return normal(signed * Math.exp(x[4]), 1); }
        @Observation Continuous f(double[] x) { return normal(x[5] + oneColumn, 1); }
        @Observation Continuous g(double[] x) { return normal(x[5], 1); }
        @Observation Continuous h(double[] x) { return normal(x[6] + hit, Math.exp(x[6] + hit)); }
        @Observation Continuous i(double[] x) { return normal(x[7] + bound, 1); }
      }
      """,
          """
      @StateSpaceModel record Regimes(@Prior.Beta(a = 2, b = 2) double stay) {
        @Initial Discrete start() { return bernoulli(0.5); }
        @Transition Discrete next(int k) { return bernoulli(k == 1 ? stay : 1 - stay); }
        @Observation Continuous y(int k) { return normal(k, 1); }
      }
      """);

  private static final Compilation COMPILED =
      Javac.compile(
              Stream.concat(DRAWN.stream().map(text -> text + HELP), OTHERS.stream())
                  .map(Source::model)
                  .toList())
          .succeeded();

  private FormSubjects() {}

  static Subject named(String name) {
    return new Subject(COMPILED.model(name));
  }
}
