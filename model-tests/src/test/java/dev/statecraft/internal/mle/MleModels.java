package dev.statecraft.internal.mle;

import dev.statecraft.Mle;
import dev.statecraft.internal.prior.HeldValues;
import dev.statecraft.internal.prior.ParameterSpace;
import dev.statecraft.internal.prior.SearchSpace;
import dev.statecraft.internal.random.Streams;
import dev.statecraft.processor.testing.Compilation;
import dev.statecraft.processor.testing.Javac;
import dev.statecraft.processor.testing.Source;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.Estimators;
import dev.statecraft.spi.RandomStream;
import dev.statecraft.spi.Series;
import java.util.List;
import java.util.stream.DoubleStream;

/** Models whose maxima are known in closed form, or by an exact filter. */
final class MleModels {
  private static final List<String> TEXTS =
      List.of(
          """
          @StateSpaceModel record Sample(@Prior.Normal(mean = 0, sd = 1) double mean,
              @Prior.InverseGamma(shape = 3, scale = 2) double extra, @Fixed(1) double noise) {
            @Initial Continuous start() { return normal(mean, Math.sqrt(extra)); }
            @Transition Continuous next(double x) { return normal(mean, Math.sqrt(extra)); }
            @Observation Continuous y(double x) { return normal(x, Math.sqrt(noise)); }
          }
          """,
          """
          @StateSpaceModel record Ridge(@Prior.Uniform(lower = -3, upper = 3) double root,
              @Prior.Gamma(shape = 2, rate = 2) double a, @Prior.Gamma(shape = 2, rate = 2) double b) {
            @Initial Continuous start() { return normal(root * root, Math.sqrt(a)); }
            @Transition Continuous next(double x) { return normal(root * root, Math.sqrt(a)); }
            @Observation Continuous y(double x) { return normal(x, Math.sqrt(b)); }
          }
          """,
          """
          @StateSpaceModel record Seen(@Prior.Dirichlet(2) @Size({3, 3}) double[][] p) {
            static final double[][] SAME = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};
            @Initial Discrete start() { return categorical(1, 0, 0); }
            @Transition Discrete next(int k) { return categorical(p[k]); }
            @Observation Discrete y(int k) { return categorical(SAME[k]); }
          }
          """,
          """
          @StateSpaceModel record Turns(@Prior.Gamma(shape = 2, rate = 1) @Size(2) @Ordered double[] rate) {
            @Initial Discrete start() { return categorical(1, 0); }
            @Transition Discrete next(int k) { return bernoulli(k == 0 ? 1.0 : 0.0); }
            @Observation Discrete y(int k) { return poisson(rate[k]); }
          }
          """,
          """
          @StateSpaceModel record Mixture(@Prior.Normal(mean = 0, sd = 3) double centre,
              @Prior.HalfNormal(sd = 1) double width) {
            @Initial Discrete start() { return bernoulli(0.5); }
            @Transition Discrete next(int k) { return bernoulli(0.5); }
            @Observation Continuous y(int k) { return normal(k == 0 ? 0 : centre, k == 0 ? 3 : width); }
          }
          """,
          """
          @StateSpaceModel record Lag(@Prior.Uniform(lower = -1, upper = 1) double phi,
              @Prior.LogNormal(meanLog = -1, sdLog = 0.2) double sd) {
            @Initial Continuous start() { return normal(0, 1); }
            @Transition Continuous next(double x) { return normal(phi * x, sd); }
            @Observation Continuous y(double x) { return normal(x, 1); }
          }
          """,
          """
          @StateSpaceModel record Events(@Prior.Gamma(shape = 4, rate = 2) double rate) {
            @Initial int start() { return 0; }
            @Transition int next(int before, Rng rng) {
              int count = 0;
              for (double clock = rng.exponential(rate); clock < 1; clock += rng.exponential(rate)) { count++; }
              return count;
            }
            @Observation Discrete y(int count) { return binomial(count, 0.5); }
          }
          """);

  private static final Compilation COMPILED =
      Javac.compile(TEXTS.stream().map(Source::model).toList()).succeeded();

  private MleModels() {}

  static CompiledModel<Object> named(String name) {
    return COMPILED.model(name);
  }

  static SearchSpace<Object> searchSpace(String name) {
    return new ParameterSpace<>(named(name), new HeldValues<>(named(name).parameters()))
        .searchSpace();
  }

  static Series series(String name, double... y) {
    return Series.builder(named(name).structure()).cells(0, y).build();
  }

  static Mle<Object> mle(String name, double... y) {
    return Estimators.mle(named(name), series(name, y)).seed(1);
  }

  static double[] normals(int count, double mean, double sd, long seed) {
    RandomStream rng = Streams.of(seed);
    return DoubleStream.generate(() -> rng.normal(mean, sd)).limit(count).toArray();
  }
}
