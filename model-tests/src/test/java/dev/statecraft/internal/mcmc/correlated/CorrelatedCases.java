package dev.statecraft.internal.mcmc.correlated;

import dev.statecraft.CorrelatedPmmh;
import dev.statecraft.dist.Rng;
import dev.statecraft.processor.testing.Compilation;
import dev.statecraft.processor.testing.Javac;
import dev.statecraft.processor.testing.Source;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.Samplers;
import dev.statecraft.spi.Series;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.distribution.PoissonDistribution;

/** Models of one parameter, uniform from 0.2 to 2, whose likelihoods are worked out here. */
enum CorrelatedCases {
  SCALAR(
      """
      @Initial Continuous start() { return normal(0, theta); }
      @Transition Continuous next(double x) { return normal(0.7 * x, theta); }
      @Observation Continuous y(double x) { return normal(x, 1); }
      """),
  /** The sum of the components is the scalar model's state. */
  VECTOR(
      """
      record Pair(double a, double b) {}
      @Initial Pair start(Rng rng) { return next(new Pair(0, 0), rng); }
      @Transition Pair next(Pair x, Rng rng) {
        return new Pair(rng.normal(0.7 * x.a(), 0.6 * theta), rng.normal(0.7 * x.b(), 0.8 * theta));
      }
      @Observation Continuous y(Pair x) { return normal(x.a() + x.b(), 1); }
      """),
  /** Immigration and death, in a kernel with guarded draws. */
  COUNT(
      """
      @Initial Discrete start() { return poisson(3); }
      @Transition int next(int x, Rng rng) {
        int survivors = x > 0 ? rng.eulerMultinomial(x, 1, Math.log(1 / -Math.expm1(-0.5)))[0] : 0;
        return survivors + rng.poisson(4 * theta * -Math.expm1(-0.5));
      }
      @Observation Discrete y(int x) { return binomial(x, 0.5); }
      """),
  /** The same process, event by event. */
  EVENTS(
      """
      @Initial Discrete start() { return poisson(3); }
      @Transition int next(int x, Rng rng) {
        int[][] changes = {{1}, {-1}};
        return rng.gillespie(new int[] {x}, 1, changes, n -> new double[] {2 * theta, 0.5 * n[0]})[0];
      }
      @Observation Discrete y(int x) { return binomial(x, 0.5); }
      """);

  private static final int STATES = 30;
  private static final int GRID = 90;
  private static final Compilation COMPILED =
      Javac.compile(Stream.of(values()).map(CorrelatedCases::source).toList()).succeeded();

  private final String members;

  CorrelatedCases(String members) {
    this.members = members;
  }

  CompiledModel<Object> model() {
    return COMPILED.model(name());
  }

  Series series(double[] y) {
    return Series.builder(model().structure()).cells(0, y).build();
  }

  CorrelatedPmmh<Object> sampler(double[] y) {
    return Samplers.correlatedPmmh(model(), series(y)).seed(1);
  }

  /** Simulated at theta = 1. */
  double[] data(int rows) {
    Rng rng = Rng.seeded(rows);
    double[] y = new double[rows];
    double x = 0;
    int count = 3;
    for (int t = 0; t < rows; t++) {
      x = rng.normal(0.7 * x, 1);
      count = rng.binomial(count, 0.6) + rng.poisson(1.6);
      y[t] = counts() ? rng.binomial(count, 0.5) : rng.normal(x, 1);
    }
    return y;
  }

  double logLikelihood(double theta, double[] y) {
    return counts() ? forward(theta, y) : kalman(theta, y);
  }

  /** The posterior mean and standard deviation, by the midpoint rule. */
  double[] moments(double[] y) {
    double centre = logLikelihood(1, y);
    double[] sums = new double[3];
    for (int i = 0; i < GRID; i++) {
      double theta = 0.2 + 1.8 * (i + 0.5) / GRID;
      double mass = Math.exp(logLikelihood(theta, y) - centre);
      Arrays.setAll(sums, power -> sums[power] + mass * Math.pow(theta, power));
    }
    double mean = sums[1] / sums[0];
    return new double[] {mean, Math.sqrt(sums[2] / sums[0] - mean * mean)};
  }

  private boolean counts() {
    return this == COUNT || this == EVENTS;
  }

  private Source source() {
    return Source.model(
        "@StateSpaceModel record %s(@Prior.Uniform(lower = 0.2, upper = 2) double theta) {%n%s}"
            .formatted(name(), members));
  }

  private static double kalman(double theta, double[] y) {
    double mean = 0;
    double variance = theta * theta;
    double sum = 0;
    for (double seen : y) {
      double total = variance + 1;
      sum -= (Math.log(2 * Math.PI * total) + (seen - mean) * (seen - mean) / total) / 2;
      mean = 0.7 * (mean + variance / total * (seen - mean));
      variance = 0.49 * variance / total + theta * theta;
    }
    return sum;
  }

  private static double forward(double theta, double[] y) {
    double survival = Math.exp(-0.5);
    double[] arrivals = poisson(4 * theta * (1 - survival));
    double[] belief = poisson(3);
    double sum = 0;
    for (double seen : y) {
      double[] next = new double[STATES];
      for (int x = 0; x < STATES; x++) {
        double mass = belief[x] * binomial(x, 0.5, (int) seen);
        for (int kept = 0; kept <= x; kept++) {
          double share = mass * binomial(x, survival, kept);
          for (int to = kept; to < STATES; to++) {
            next[to] += share * arrivals[to - kept];
          }
        }
      }
      double total = Arrays.stream(next).sum();
      sum += Math.log(total);
      belief = Arrays.stream(next).map(mass -> mass / total).toArray();
    }
    return sum;
  }

  private static double binomial(int n, double p, int k) {
    return new BinomialDistribution(null, n, p).probability(k);
  }

  private static double[] poisson(double mean) {
    return IntStream.range(0, STATES)
        .mapToDouble(new PoissonDistribution(mean)::probability)
        .toArray();
  }
}
