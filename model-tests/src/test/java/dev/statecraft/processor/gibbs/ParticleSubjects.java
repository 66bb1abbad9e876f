package dev.statecraft.processor.gibbs;

import dev.statecraft.PathUpdate;
import dev.statecraft.processor.testing.Compilation;
import dev.statecraft.processor.testing.Javac;
import dev.statecraft.processor.testing.Source;
import dev.statecraft.processor.testing.Subject;
import java.util.List;
import java.util.Locale;

/** Models that only particle methods can fit, or that are small enough to work out exactly. */
final class ParticleSubjects {
  private static final List<String> TEXTS =
      List.of(
          """
          @StateSpaceModel(time = "t") record Ring(@Prior.Beta(a = 2, b = 1) double p) {
            static final double[][] MOVES = {{0.6, 0.4, 0}, {0.1, 0.5, 0.4}, {0.7, 0.1, 0.2}};
            static final double[] HITS = {0, 0.5, 0.9};
            @Initial(time = 0) Discrete start() { return categorical(0.2, 0.3, 0.5); }
            @Transition Discrete next(int k, @Time int t) { return categorical(MOVES[(k + t + (p < 0.6 ? 0 : 1)) % 3]); }
            @Observation Discrete y(int k) { return bernoulli(HITS[k]); }
            @Observation Discrete z(int k, @Covariate int y) { return binomial(k - y, p < 0.6 ? 0.2 : 0.7); }
          }
          """,
          """
          @StateSpaceModel(time = "t") record Drift(@Prior.Normal(mean = 0, sd = 1) double pull) {
            @Initial Continuous start() { return normal(0, 1); }
            @Transition Continuous next(double x, @Time double t) { return normal(0.8 * x + pull * t, 0.7); }
            @Observation Continuous y(double x) { return normal(x, 0.4); }
          }
          """,
          """
          @StateSpaceModel record Heavy(@Prior.Uniform(lower = 0, upper = 1) double phi, @Prior.Gamma(shape = 4, rate = 4) double shape,
              @Prior.InverseGamma(shape = 3, scale = 2) double v) {
            @Initial Continuous start() { return gamma(3, 2); }
            @Transition Continuous next(double x) { return gamma(2 + shape, 1 / (0.2 + phi * Math.sqrt(x))); }
            @Observation Continuous y(double x) { return normal(0, Math.sqrt(v * x)); }
            static Heavy draw(Rng rng) { return new Heavy(rng.uniform(0, 1), rng.gamma(4, 4), rng.inverseGamma(3, 2)); }
            double joint(double[][] x, double[] y) {
              double s = gamma(4, 4).logDensity(shape) + inverseGamma(3, 2).logDensity(v);
              for (int t = 0; t < y.length; t++) {
                s += (t == 0 ? start() : next(x[0][t - 1])).logDensity(x[0][t]) + (Double.isNaN(y[t]) ? 0 : y(x[0][t]).logDensity(y[t]));
              }
              return s;
            }
          }
          """,
          """
          @StateSpaceModel record Queue(@Prior.Gamma(shape = 4, rate = 2) double arrival, @Prior.Beta(a = 3, b = 2) double seen) {
            @Initial int start(Rng rng) { return rng.poisson(arrival); }
            @Transition int next(int present, Rng rng) {
              int staying = rng.binomial(present, 0.5);
              for (double clock = rng.exponential(arrival); clock < 1; clock += rng.exponential(arrival)) { staying++; }
              return staying;
            }
            @Observation Discrete y(int present) { return poisson(0.1 + seen * present); }
            static Queue draw(Rng rng) { return new Queue(rng.gamma(4, 2), rng.beta(3, 2)); }
            double joint(double[][] x, double[] y) {
              double s = 0;
              for (int t = 0; t < y.length; t++) {
                s += poisson(2 * arrival).logDensity((int) x[0][t]) + (Double.isNaN(y[t]) ? 0 : y((int) x[0][t]).logDensity((int) y[t]));
              }
              return s;
            }
          }
          """,
          """
          @StateSpaceModel record Launch(@Prior.Normal(mean = 0, sd = 1) double origin, @Prior.HalfNormal(sd = 1) double sd) {
            @Initial double start() { return origin; }
            @Transition Continuous next(double x) { return normal(Math.sin(x), sd); }
            @Observation Continuous y(double x) { return normal(x, 1); }
            static Launch draw(Rng rng) { return new Launch(rng.normal(0, 1), Math.abs(rng.normal(0, 1))); }
            double joint(double[][] x, double[] y) {
              double s = 0;
              for (int t = 0; t < y.length; t++) {
                s += (t == 0 ? -Math.abs(x[0][0] - origin) : next(x[0][t - 1]).logDensity(x[0][t])) + (Double.isNaN(y[t]) ? 0 : y(x[0][t]).logDensity(y[t]));
              }
              return s;
            }
          }
          """);

  private static final Compilation COMPILED =
      Javac.compile(TEXTS.stream().map(Source::model).toList()).clean();

  private ParticleSubjects() {}

  /** One of these, or else one of the other {@link GibbsSubjects}. */
  static Subject named(String name) {
    return TEXTS.stream().anyMatch(text -> text.contains("record " + name + "("))
        ? new Subject(COMPILED.model(name))
        : GibbsSubjects.named(name);
  }

  static PathUpdate update(String name) {
    return PathUpdate.valueOf(name.toUpperCase(Locale.ROOT).replace('-', '_'));
  }
}
