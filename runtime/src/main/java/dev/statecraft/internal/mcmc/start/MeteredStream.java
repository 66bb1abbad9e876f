package dev.statecraft.internal.mcmc.start;

import dev.statecraft.internal.random.Metered;
import dev.statecraft.spi.RandomStream;

/**
 * A stream that gives only so many draws. Draws measure a simulator's work without a clock, so a
 * search can give up on parameters at which it is very slow, and still be reproducible.
 */
final class MeteredStream implements Metered {
  private final RandomStream source;
  private final long allowance;
  private long drawn;

  MeteredStream(RandomStream source, long allowance) {
    this.source = source;
    this.allowance = allowance;
  }

  long drawn() {
    return drawn;
  }

  boolean exhausted() {
    return drawn > allowance;
  }

  private RandomStream charge(int draws) {
    drawn += draws;
    if (exhausted()) {
      throw new IllegalStateException("the allowance of " + allowance + " draws is used up");
    }
    return source;
  }

  @Override
  public void beginCall() {
    source.beginCall();
  }

  @Override
  public void endCall() {
    source.endCall();
  }

  @Override
  public double normal(double mean, double sd) {
    return charge(1).normal(mean, sd);
  }

  @Override
  public double logNormal(double meanLog, double sdLog) {
    return charge(1).logNormal(meanLog, sdLog);
  }

  @Override
  public double studentT(double df, double location, double scale) {
    return charge(1).studentT(df, location, scale);
  }

  @Override
  public double gamma(double shape, double rate) {
    return charge(1).gamma(shape, rate);
  }

  @Override
  public double inverseGamma(double shape, double scale) {
    return charge(1).inverseGamma(shape, scale);
  }

  @Override
  public double exponential(double rate) {
    return charge(1).exponential(rate);
  }

  @Override
  public double beta(double a, double b) {
    return charge(1).beta(a, b);
  }

  @Override
  public double uniform(double lower, double upper) {
    return charge(1).uniform(lower, upper);
  }

  @Override
  public int poisson(double mean) {
    return charge(1).poisson(mean);
  }

  @Override
  public int binomial(int n, double p) {
    return charge(1).binomial(n, p);
  }

  @Override
  public int bernoulli(double p) {
    return charge(1).bernoulli(p);
  }

  @Override
  public int negativeBinomial(double mean, double size) {
    return charge(1).negativeBinomial(mean, size);
  }

  @Override
  public int categorical(double... p) {
    return charge(1).categorical(p);
  }

  @Override
  public int stationary(double[][] matrix) {
    return charge(1).stationary(matrix);
  }

  @Override
  public int markovJump(double[][] rates, int from, double elapsed) {
    return charge(1).markovJump(rates, from, elapsed);
  }

  @Override
  public <E extends Enum<E>> E choice(Class<E> type, double... p) {
    return charge(1).choice(type, p);
  }

  @Override
  public double[] multivariateNormal(double[] mean, double[][] covariance) {
    return charge(1).multivariateNormal(mean, covariance);
  }

  @Override
  public int[] multinomial(int n, double... p) {
    return charge(1).multinomial(n, p);
  }

  @Override
  public void standardNormals(double[] out, int n) {
    charge(n).standardNormals(out, n);
  }

  @Override
  public void uniforms(double[] out, int n) {
    charge(n).uniforms(out, n);
  }
}
