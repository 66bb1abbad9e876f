package dev.statecraft.internal.dist;

import static java.lang.Double.NEGATIVE_INFINITY;

import dev.statecraft.dist.Multivariate;
import dev.statecraft.dist.Rng;
import java.util.Arrays;

/** The multivariate normal distribution. With a singular covariance it has draws but no density. */
public final class MultivariateNormal implements Multivariate {
  private final double[] mean;
  private final double[][] covariance;
  private final double[][] factor;

  public MultivariateNormal(double[] mean, double[][] covariance) {
    this.mean = mean.clone();
    this.covariance = Matrices.copy(covariance);
    this.factor = new double[mean.length][mean.length];
    checkAndFactor(this.mean, this.covariance, factor);
  }

  /** Refuses invalid arguments, and writes the covariance's lower Cholesky factor. */
  public static void checkAndFactor(double[] mean, double[][] covariance, double[][] factor) {
    for (double each : mean) {
      if (Double.isNaN(each)) {
        throw new IllegalArgumentException(
            "the mean of multivariateNormal must hold numbers, but is " + Arrays.toString(mean));
      }
    }
    Matrices.checkSquare("covariance", "multivariateNormal", covariance);
    if (covariance.length != mean.length) {
      String rule = "be " + mean.length + ", the length of the mean";
      throw Arguments.invalid(
          "size of the covariance", "multivariateNormal", rule, covariance.length);
    }
    Covariance.factor(covariance, factor);
  }

  @Override
  public int dimension() {
    return mean.length;
  }

  @Override
  public double logDensity(double[] x) {
    if (x.length != mean.length) {
      String rule = "be " + mean.length + ", the length of the mean";
      throw Arguments.invalid("length of a value", "multivariateNormal", rule, x.length);
    }
    double[] z = new double[x.length];
    double sum = 0;
    boolean numbers = true;
    for (int i = 0; i < x.length; i++) {
      if (factor[i][i] == 0) {
        throw new IllegalArgumentException(
            "the covariance of multivariateNormal is singular, so it can be drawn from but has no"
                + " density");
      }
      double residual = x[i] - mean[i];
      for (int j = 0; j < i; j++) {
        residual -= factor[i][j] * z[j];
      }
      z[i] = residual / factor[i][i];
      sum -= 0.5 * z[i] * z[i] + Math.log(factor[i][i]) + Special.HALF_LOG_TWO_PI;
      numbers &= !Double.isNaN(x[i]);
    }
    // With numbers for x, a NaN can come only from an infinite distance or variance.
    return numbers && Double.isNaN(sum) ? NEGATIVE_INFINITY : sum;
  }

  @Override
  public double[] sample(Rng rng) {
    return rng.multivariateNormal(mean, covariance);
  }

  /** The distribution of one component by itself. */
  public Normal component(int index) {
    return new Normal(mean[index], Math.sqrt(covariance[index][index]));
  }

  @Override
  public Multivariate marginal(int... components) {
    int size = components.length;
    double[] keptMean = new double[size];
    double[][] kept = new double[size][size];
    for (int i = 0; i < size; i++) {
      int row = components[i];
      if (row >= mean.length || row <= (i == 0 ? -1 : components[i - 1])) {
        throw new IllegalArgumentException(
            ("the components of a marginal must increase and lie from 0 to " + (mean.length - 1))
                + (", but are " + Arrays.toString(components)));
      }
      keptMean[i] = mean[row];
      for (int j = 0; j <= i; j++) {
        kept[i][j] = covariance[row][components[j]];
        kept[j][i] = kept[i][j];
      }
    }
    return new MultivariateNormal(keptMean, kept);
  }
}
