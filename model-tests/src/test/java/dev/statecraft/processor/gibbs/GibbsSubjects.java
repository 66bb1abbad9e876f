package dev.statecraft.processor.gibbs;

import dev.statecraft.processor.testing.Compilation;
import dev.statecraft.processor.testing.Javac;
import dev.statecraft.processor.testing.Source;
import dev.statecraft.processor.testing.Subject;
import java.util.List;

/**
 * Models for the tests of derived updates. Each also says by hand what it means: {@code draw}
 * samples its prior, and {@code joint} is its log density of parameters, path and data.
 */
final class GibbsSubjects {
  private static final String HELP =
      """
        static double n(double x, double m, double s) { return normal(m, s).logDensity(x); }
        static double[] dirichlet(Rng rng, int k) {
          double[] p = new double[k];
          double sum = 0;
          for (int i = 0; i < k; i++) { p[i] = rng.gamma(2, 1); sum += p[i]; }
          for (int i = 0; i < k; i++) { p[i] /= sum; }
          return p;
        }
        static double logs(double... p) { return java.util.Arrays.stream(p).map(Math::log).sum(); }
      }
      """;

  private static final List<String> TEXTS =
      List.of(
          """
      @StateSpaceModel record Level(@Prior.InverseGamma(shape = 3, scale = 2) double q, @Prior.Gamma(shape = 3, rate = 2) double precision,
          @Prior.Normal(mean = 0.5, sd = 1) double drift) {
        @Initial Continuous start() { return normal(0, 2); }
        @Transition Continuous next(double x) { return normal(x + drift, Math.sqrt(q)); }
        @Observation Continuous y(double x) { return normal(x, 1 / Math.sqrt(precision)); }
        static Level draw(Rng rng) { return new Level(rng.inverseGamma(3, 2), rng.gamma(3, 2), rng.normal(0.5, 1)); }
        double joint(double[][] x, double[] y) {
          double s = inverseGamma(3, 2).logDensity(q) + gamma(3, 2).logDensity(precision) + n(drift, 0.5, 1);
          for (int t = 0; t < y.length; t++) {
            s += (t == 0 ? start() : next(x[0][t - 1])).logDensity(x[0][t]) + (Double.isNaN(y[t]) ? 0 : y(x[0][t]).logDensity(y[t]));
          }
          return s;
        }
      """,
          """
      @StateSpaceModel record Reverting(@Prior.Normal(mean = 1, sd = 1) double mu, @Prior.Beta(a = 3, b = 2, lower = -1, upper = 1) double phi,
          @Prior.HalfNormal(sd = 1) double sigma, @Prior.Normal(mean = 0, sd = 1) double slope, @Prior.Normal(mean = 0, sd = 2) double bend) {
        @Initial double start(Rng rng) { return mu + sigma / Math.sqrt(1 - phi * phi) * rng.normal(0, 1); }
        @Transition double next(double x, Rng rng) { return mu + phi * (x - mu) + sigma * rng.normal(0, 1); }
        @Observation Continuous y(double x, @Time double t) { return normal(x + slope * t + bend * Math.cos(t), 0.7); }
        static Reverting draw(Rng rng) {
          return new Reverting(rng.normal(1, 1), 2 * rng.beta(3, 2) - 1, Math.abs(rng.normal(0, 1)), rng.normal(0, 1), rng.normal(0, 2));
        }
        double joint(double[][] x, double[] y) {
          double s = n(mu, 1, 1) + beta(3, 2).logDensity((phi + 1) / 2) + n(sigma, 0, 1) + n(slope, 0, 1) + n(bend, 0, 2);
          for (int t = 0; t < y.length; t++) {
            s += t == 0 ? n(x[0][0], mu, sigma / Math.sqrt(1 - phi * phi)) : n(x[0][t], mu + phi * (x[0][t - 1] - mu), sigma);
            s += Double.isNaN(y[t]) ? 0 : y(x[0][t], t + 1).logDensity(y[t]);
          }
          return s;
        }
      """,
          """
      @StateSpaceModel record NearMisses(@Prior.Normal(mean = 1, sd = 0.5) double squared, @Prior.Gamma(shape = 4, rate = 4) double twice,
          @Prior.Uniform(lower = 0, upper = 2) double index, @Prior.Normal(mean = 0, sd = 0.5) double logSd) {
        private static final double[] SHIFTS = {-1, 1};
        @Initial Continuous start() { return normal(SHIFTS[(int) index], 1); }
        @Transition Continuous next(double x) { return normal(0.5 * x + squared * squared, Math.exp(logSd)); }
        @Observation Continuous y(double x) { return normal(x + twice, twice); }
        static NearMisses draw(Rng rng) { return new NearMisses(rng.normal(1, 0.5), rng.gamma(4, 4), rng.uniform(0, 2), rng.normal(0, 0.5)); }
        double joint(double[][] x, double[] y) {
          double s = n(squared, 1, 0.5) + gamma(4, 4).logDensity(twice) + n(logSd, 0, 0.5);
          for (int t = 0; t < y.length; t++) {
            s += (t == 0 ? start() : next(x[0][t - 1])).logDensity(x[0][t]) + (Double.isNaN(y[t]) ? 0 : y(x[0][t]).logDensity(y[t]));
          }
          return s;
        }
      """,
          """
      @StateSpaceModel record Hierarchy(@Prior.Normal(mean = 0, sd = 1) double centre, @Prior.InverseGamma(shape = 4, scale = 3) double spread,
          double a, double b) {
        @Prior("a") Continuous aPrior() { return normal(centre, Math.sqrt(spread)); }
        @Prior("b") Continuous bPrior() { return uniform(0, spread); }
        @Initial Continuous start() { return normal(a, 1); }
        @Transition Continuous next(double x) { return normal(0.5 * x + a, 1); }
        @Observation Continuous y(double x) { return normal(x + b, 1); }
        static Hierarchy draw(Rng rng) {
          double c = rng.normal(0, 1);
          double v = rng.inverseGamma(4, 3);
          return new Hierarchy(c, v, rng.normal(c, Math.sqrt(v)), rng.uniform(0, v));
        }
        double joint(double[][] x, double[] y) {
          double s = n(centre, 0, 1) + inverseGamma(4, 3).logDensity(spread) + aPrior().logDensity(a) + bPrior().logDensity(b);
          for (int t = 0; t < y.length; t++) {
            s += (t == 0 ? start() : next(x[0][t - 1])).logDensity(x[0][t]) + (Double.isNaN(y[t]) ? 0 : y(x[0][t]).logDensity(y[t]));
          }
          return s;
        }
      """,
          """
      @StateSpaceModel record Damped(@Prior.Uniform(lower = 0, upper = 1) double damping, @Prior.InverseGamma(shape = 3, scale = 2) double q) {
        record Trend(double level, double slope) {}
        @Initial Trend start(Rng rng) { return new Trend(rng.normal(0, 1), rng.normal(0, 1)); }
        @Transition Trend next(Trend x, Rng rng) { return new Trend(x.level() + damping * x.slope(), x.slope() + Math.sqrt(q) * rng.normal(0, 1)); }
        @Observation Continuous y(Trend x) { return normal(x.level(), 0.5); }
        static Damped draw(Rng rng) { return new Damped(rng.uniform(0, 1), rng.inverseGamma(3, 2)); }
        double joint(double[][] x, double[] y) {
          double s = inverseGamma(3, 2).logDensity(q);
          for (int t = 0; t < y.length; t++) {
            s += t == 0 ? n(x[0][0], 0, 1) + n(x[1][0], 0, 1) : n(x[1][t], x[1][t - 1], Math.sqrt(q));
            s += Double.isNaN(y[t]) ? 0 : n(y[t], x[0][t], 0.5);
          }
          return s;
        }
      """,
          """
      @StateSpaceModel record Counts(@Prior.Dirichlet(2) @Size({3, 3}) double[][] p, @Prior.Gamma(shape = 3, rate = 0.5) @Size(3) @Ordered double[] rate) {
        @Initial Discrete start() { return stationary(p); }
        @Transition Discrete next(int k) { return categorical(p[k]); }
        @Observation Discrete y(int k) { return poisson(2 * rate[k]); }
        static Counts draw(Rng rng) {
          double[] rates = {rng.gamma(3, 0.5), rng.gamma(3, 0.5), rng.gamma(3, 0.5)};
          java.util.Arrays.sort(rates);
          return new Counts(new double[][] {dirichlet(rng, 3), dirichlet(rng, 3), dirichlet(rng, 3)}, rates);
        }
        double joint(double[][] x, double[] y) {
          double s = 0;
          for (int k = 0; k < 3; k++) { s += logs(p[k]) + gamma(3, 0.5).logDensity(rate[k]); }
          for (int t = 0; t < y.length; t++) {
            s += (t == 0 ? start() : next((int) x[0][t - 1])).logDensity((int) x[0][t]) + (Double.isNaN(y[t]) ? 0 : y((int) x[0][t]).logDensity((int) y[t]));
          }
          return s;
        }
      """,
          """
      @StateSpaceModel record Letters(@Prior.Beta(a = 2, b = 3) double flip, @Prior.Dirichlet(2) @Size({2, 3}) double[][] letters) {
        enum Mood { CALM, WILD }
        @Initial Mood start(Rng rng) { return rng.bernoulli(0.3) == 1 ? Mood.WILD : Mood.CALM; }
        @Transition Mood next(Mood m, Rng rng) { return rng.uniform(0, 1) < flip ? (m == Mood.CALM ? Mood.WILD : Mood.CALM) : m; }
        @Observation Discrete y(Mood m) { return categorical(letters[m.ordinal()]); }
        static Letters draw(Rng rng) { return new Letters(rng.beta(2, 3), new double[][] {dirichlet(rng, 3), dirichlet(rng, 3)}); }
        double joint(double[][] x, double[] y) {
          double s = beta(2, 3).logDensity(flip) + logs(letters[0]) + logs(letters[1]);
          for (int t = 0; t < y.length; t++) {
            s += Math.log(t == 0 ? (x[0][0] == 1 ? 0.3 : 0.7) : x[0][t] == x[0][t - 1] ? 1 - flip : flip);
            s += Double.isNaN(y[t]) ? 0 : Math.log(letters[(int) x[0][t]][(int) y[t]]);
          }
          return s;
        }
      """,
          """
      @StateSpaceModel record Waits(@Prior.Beta(a = 2, b = 2) @Size(2) double[] leave, @Prior.Exponential(rate = 1) double slow,
          @Prior.LogNormal(meanLog = 1, sdLog = 0.5) double fast) {
        @Initial Discrete start() { return bernoulli(0.5); }
        @Transition Discrete next(int k) { return k == 0 ? bernoulli(leave[0]) : bernoulli(1 - leave[1]); }
        @Observation Continuous y(int k) { return exponential(k == 0 ? slow : fast); }
        static Waits draw(Rng rng) { return new Waits(new double[] {rng.beta(2, 2), rng.beta(2, 2)}, rng.exponential(1), rng.logNormal(1, 0.5)); }
        double joint(double[][] x, double[] y) {
          double s = beta(2, 2).logDensity(leave[0]) + beta(2, 2).logDensity(leave[1]) - slow + logNormal(1, 0.5).logDensity(fast);
          for (int t = 0; t < y.length; t++) {
            s += (t == 0 ? start() : next((int) x[0][t - 1])).logDensity((int) x[0][t]) + (Double.isNaN(y[t]) ? 0 : y((int) x[0][t]).logDensity(y[t]));
          }
          return s;
        }
      """,
          """
      @StateSpaceModel record Guarded(@Prior.Gamma(shape = 3, rate = 1) @Size(2) double[] rate) {
        @Initial Discrete start() { return categorical(0.3, 0.3, 0.4); }
        @Transition Discrete next(int k) { return k == 0 ? categorical(0.5, 0.2, 0.3) : categorical(0.2, 0.3, 0.5); }
        @Observation Discrete y(int k) { return poisson(k < 2 ? rate[k] : 3 * rate[0]); }
        static Guarded draw(Rng rng) { return new Guarded(new double[] {rng.gamma(3, 1), rng.gamma(3, 1)}); }
        double joint(double[][] x, double[] y) {
          double s = gamma(3, 1).logDensity(rate[0]) + gamma(3, 1).logDensity(rate[1]);
          for (int t = 0; t < y.length; t++) {
            s += (t == 0 ? start() : next((int) x[0][t - 1])).logDensity((int) x[0][t]) + (Double.isNaN(y[t]) ? 0 : y((int) x[0][t]).logDensity((int) y[t]));
          }
          return s;
        }
      """,
          """
      @StateSpaceModel record TwoShocks(@Prior.Normal(mean = 0, sd = 1) double drift, @Prior.HalfNormal(sd = 1) double small) {
        @Initial Continuous start() { return normal(0, 1); }
        @Transition double next(double x, Rng rng) { return x + drift + small * rng.normal(0, 1) + rng.normal(0, 0.5); }
        @Observation Continuous y(double x) { return normal(x, 1); }
        static TwoShocks draw(Rng rng) { return new TwoShocks(rng.normal(0, 1), Math.abs(rng.normal(0, 1))); }
        double joint(double[][] x, double[] y) {
          double s = n(drift, 0, 1) + n(small, 0, 1);
          for (int t = 0; t < y.length; t++) {
            s += (t == 0 ? n(x[0][0], 0, 1) : n(x[0][t], x[0][t - 1] + drift, Math.hypot(small, 0.5))) + (Double.isNaN(y[t]) ? 0 : n(y[t], x[0][t], 1));
          }
          return s;
        }
      """,
          """
      @StateSpaceModel record Correlated(@Prior.Normal(mean = 0, sd = 1) double drift, @Prior.Uniform(lower = -0.9, upper = 0.9) double rho,
          @Prior.HalfNormal(sd = 1) double common) {
        @Initial @Size(2) double[] start(Rng rng) { double both = common * rng.normal(0, 1); return new double[] {both + rng.normal(0, 1), both + rng.normal(0, 1)}; }
        @Transition Multivariate next(double[] x) { return multivariateNormal(new double[] {x[0] + drift, x[1]}, new double[][] {{1, rho}, {rho, 1}}); }
        @Observation Continuous y(double[] x) { return normal(x[0] + 0.5 * x[1], 1); }
        static Correlated draw(Rng rng) { return new Correlated(rng.normal(0, 1), rng.uniform(-0.9, 0.9), Math.abs(rng.normal(0, 1))); }
        double joint(double[][] x, double[] y) {
          double v = common * common;
          double s = n(drift, 0, 1) + n(common, 0, 1);
          for (int t = 0; t < y.length; t++) {
            Multivariate law = t == 0 ? multivariateNormal(new double[2], new double[][] {{v + 1, v}, {v, v + 1}}) : next(new double[] {x[0][t - 1], x[1][t - 1]});
            s += law.logDensity(new double[] {x[0][t], x[1][t]}) + (Double.isNaN(y[t]) ? 0 : n(y[t], x[0][t] + 0.5 * x[1][t], 1));
          }
          return s;
        }
      """,
          """
      @StateSpaceModel record Spike(@Prior.Normal(mean = 0, sd = 1) double slab, @Prior.Uniform(lower = 0, upper = 7) double change,
          @Prior.Gamma(shape = 3, rate = 3) double noise) {
        @Initial Continuous start() { return normal(0, 1); }
        @Transition Continuous next(double x) { return normal(x, Math.max(0, slab)); }
        @Observation Continuous y(double x, @Time double t) { return normal(x, t < change ? noise : 2); }
        static Spike draw(Rng rng) { return new Spike(rng.normal(0, 1), rng.uniform(0, 7), rng.gamma(3, 3)); }
        double joint(double[][] x, double[] y) {
          double s = gamma(3, 3).logDensity(noise);
          for (int t = 0; t < y.length; t++) { s += Double.isNaN(y[t]) ? 0 : y(x[0][t], t + 1).logDensity(y[t]); }
          return s;
        }
      """,
          """
      @StateSpaceModel record Sharp(@Prior.Normal(mean = 0, sd = 1) double blur) {
        @Initial Continuous start() { return normal(0, 1); }
        @Transition Continuous next(double x) { return normal(x, 1); }
        @Observation Continuous y(double x) { return normal(x, Math.max(0, blur)); }
      """,
          """
      @StateSpaceModel record Onset(@Prior.Uniform(lower = 0, upper = 7) double onset, @Prior.Beta(a = 2, b = 2) double hit) {
        @Initial Discrete start() { return bernoulli(0.5); }
        @Transition Discrete next(int k, @Time double t) { return bernoulli(t < onset ? 0 : 1); }
        @Observation Discrete y(int k) { return bernoulli(k == 1 ? hit : 0.3); }
        static Onset draw(Rng rng) { return new Onset(rng.uniform(0, 7), rng.beta(2, 2)); }
        double joint(double[][] x, double[] y) {
          double s = Math.log(hit * (1 - hit));
          for (int t = 0; t < y.length; t++) { s += Double.isNaN(y[t]) ? 0 : y((int) x[0][t]).logDensity((int) y[t]); }
          return s;
        }
      """,
          """
      @StateSpaceModel record HeldOnBound(@Prior.Gamma(shape = 3, rate = 1) double rate, double extra) {
        @Prior("extra") Continuous extraPrior() { return gamma(2, rate); }
        @Initial Continuous start() { return normal(0, 1); }
        @Transition Continuous next(double x) { return normal(x, 1); }
        @Observation Continuous y(double x) { return normal(x, 1 + extra); }
      """,
          """
      @StateSpaceModel record Scaled(@Prior.LogUniform double beta) {
        @Initial Continuous start() { return normal(0, 1); }
        @Transition Continuous next(double x) { return normal(x, 1); }
        @Observation Continuous y(double x, @Time double t) { return normal(0, beta * Math.exp(t / 2)); }
        // The prior is improper, so these are only points at which to compare densities.
        static Scaled draw(Rng rng) { return new Scaled(rng.logNormal(0, 1)); }
        double joint(double[][] x, double[] y) {
          double s = -Math.log(beta);
          for (int t = 0; t < y.length; t++) {
            s += Double.isNaN(y[t]) ? 0 : n(y[t], 0, beta * Math.exp((t + 1) / 2.0));
          }
          return s;
        }
      """,
          """
      @StateSpaceModel record OwnLaw(@Prior.Dirichlet(2) @Size(3) double[] w, @Prior.Normal(mean = 1, sd = 1) double gap) {
        record Laplace(double centre) implements Continuous {
          public double logDensity(double x) { return -Math.abs(x - centre) - Math.log(2); }
          public double sample(Rng rng) { return centre + rng.exponential(1) - rng.exponential(1); }
        }
        @Initial Discrete start() { return bernoulli(0.5); }
        @Transition Discrete next(int k) { return bernoulli(k == 0 ? w[0] + 0.5 * w[1] : w[2] * w[2]); }
        @Observation Continuous y(int k) { return new Laplace(k * gap); }
        static OwnLaw draw(Rng rng) { return new OwnLaw(dirichlet(rng, 3), rng.normal(1, 1)); }
        double joint(double[][] x, double[] y) {
          double s = logs(w) + n(gap, 1, 1);
          for (int t = 0; t < y.length; t++) {
            s += (t == 0 ? start() : next((int) x[0][t - 1])).logDensity((int) x[0][t]) + (Double.isNaN(y[t]) ? 0 : y((int) x[0][t]).logDensity(y[t]));
          }
          return s;
        }
      """);

  private static final Compilation COMPILED =
      Javac.compile(TEXTS.stream().map(text -> Source.model(text + HELP)).toList()).clean();

  private GibbsSubjects() {}

  static Subject named(String name) {
    return new Subject(COMPILED.model(name));
  }
}
