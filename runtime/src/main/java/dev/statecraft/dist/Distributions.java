package dev.statecraft.dist;

import dev.statecraft.internal.dist.Bernoulli;
import dev.statecraft.internal.dist.Beta;
import dev.statecraft.internal.dist.Binomial;
import dev.statecraft.internal.dist.Categorical;
import dev.statecraft.internal.dist.EnumChoice;
import dev.statecraft.internal.dist.Exponential;
import dev.statecraft.internal.dist.Gamma;
import dev.statecraft.internal.dist.InverseGamma;
import dev.statecraft.internal.dist.LogNormal;
import dev.statecraft.internal.dist.MarkovJump;
import dev.statecraft.internal.dist.MultivariateNormal;
import dev.statecraft.internal.dist.NegativeBinomial;
import dev.statecraft.internal.dist.Normal;
import dev.statecraft.internal.dist.Poisson;
import dev.statecraft.internal.dist.Stationary;
import dev.statecraft.internal.dist.StudentT;
import dev.statecraft.internal.dist.Uniform;

/**
 * The built-in distributions, meant for a static import. Densities keep all their constants, and
 * arrays are copied.
 *
 * <p>An invalid argument is an {@link IllegalArgumentException}, and NaN is always invalid. Zero
 * and infinity are valid wherever underflow or overflow could produce them, and give the limiting
 * distribution: a point mass, whose log density is positive infinity at the point, or one spread so
 * widely that its log density is negative infinity everywhere.
 */
public final class Distributions {
  private Distributions() {}

  /** The normal distribution, by its standard deviation and not its variance. */
  public static Continuous normal(double mean, double sd) {
    return new Normal(mean, sd);
  }

  /** The distribution whose logarithm is {@code normal(meanLog, sdLog)}. */
  public static Continuous logNormal(double meanLog, double sdLog) {
    return new LogNormal(meanLog, sdLog);
  }

  /** Student's t, multiplied by {@code scale} and moved to {@code location}. */
  public static Continuous studentT(double df, double location, double scale) {
    return new StudentT(df, location, scale);
  }

  /** The gamma distribution with mean {@code shape / rate}. */
  public static Continuous gamma(double shape, double rate) {
    return new Gamma(shape, rate);
  }

  /** The distribution whose reciprocal is gamma, with {@code scale} as its rate. */
  public static Continuous inverseGamma(double shape, double scale) {
    return new InverseGamma(shape, scale);
  }

  /** A waiting time with mean {@code 1 / rate}. */
  public static Continuous exponential(double rate) {
    return new Exponential(rate);
  }

  /** The beta distribution with mean {@code a / (a + b)}. */
  public static Continuous beta(double a, double b) {
    return new Beta(a, b);
  }

  /** The uniform distribution, both ends included. */
  public static Continuous uniform(double lower, double upper) {
    return new Uniform(lower, upper);
  }

  /** The Poisson distribution. A draw too large for an int is refused. */
  public static Discrete poisson(double mean) {
    return new Poisson(mean);
  }

  /** The successes in {@code n} trials that each succeed with probability {@code p}. */
  public static Discrete binomial(int n, double p) {
    return new Binomial(n, p);
  }

  /** 1 with probability {@code p}, and otherwise 0. */
  public static Discrete bernoulli(double p) {
    return new Bernoulli(p);
  }

  /**
   * A count with variance {@code mean + mean * mean / size}. A draw too large for an int is
   * refused.
   */
  public static Discrete negativeBinomial(double mean, double size) {
    return new NegativeBinomial(mean, size);
  }

  /** An index from 0. The probabilities must sum to one within 1e-6. */
  public static Discrete categorical(double... p) {
    return new Categorical(p);
  }

  /**
   * An index from 0, from the stationary distribution of a Markov chain, which must have only one.
   * Row {@code i} of the matrix holds the probabilities of the moves from state {@code i}.
   */
  public static Discrete stationary(double[][] matrix) {
    return new Stationary(matrix);
  }

  /**
   * The state, from 0, of a continuous-time Markov chain that was in {@code from} some time ago.
   * {@code rates[i][j]} is the rate of jumps from {@code i} to {@code j}; the diagonal is not read.
   */
  public static Discrete markovJump(double[][] rates, int from, double elapsed) {
    return new MarkovJump(rates, from, elapsed);
  }

  /** An enum constant, with one probability for each in the order declared. */
  public static <E extends Enum<E>> Choice<E> choice(Class<E> type, double... p) {
    return new EnumChoice<>(type, p);
  }

  /**
   * A normal vector. The covariance must be symmetric and positive semi-definite. If it is singular
   * the distribution can be drawn from, but refuses to give a density.
   */
  public static Multivariate multivariateNormal(double[] mean, double[][] covariance) {
    return new MultivariateNormal(mean, covariance);
  }
}
