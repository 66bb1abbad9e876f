package dev.statecraft.internal.mcmc.proposal;

import dev.statecraft.dist.Rng;
import org.apache.commons.math3.special.Gamma;

/** A multivariate Student-t distribution. It is immutable. */
final class MultivariateT {
  private final Ellipsoid shape;
  private final double degrees;
  private final double logPeak;

  MultivariateT(Ellipsoid shape, double degrees) {
    this.shape = shape;
    this.degrees = degrees;
    double half = shape.dimension() / 2.0;
    logPeak =
        Gamma.logGamma(degrees / 2 + half)
            - Gamma.logGamma(degrees / 2)
            - half * StrictMath.log(degrees * Math.PI)
            - shape.logVolume();
  }

  Ellipsoid shape() {
    return shape;
  }

  double[] draw(Rng rng) {
    return shape.draw(1 / Math.sqrt(rng.gamma(degrees / 2, degrees / 2)), rng);
  }

  double logDensity(double[] position) {
    return logDensityAt(shape.squaredRadius(position));
  }

  double logDensityAt(double squaredRadius) {
    return logPeak - (degrees + shape.dimension()) / 2 * Math.log1p(squaredRadius / degrees);
  }

  /** The mean of the precision that a draw had, given how far out it lies. */
  double precisionAt(double squaredRadius) {
    return (degrees + shape.dimension()) / (degrees + squaredRadius);
  }

  /** The log of the sum of two densities, from their logs. */
  static double logSum(double a, double b) {
    double larger = Math.max(a, b);
    return larger == Double.NEGATIVE_INFINITY
        ? larger
        : larger + Math.log1p(Math.exp(-Math.abs(a - b)));
  }
}
