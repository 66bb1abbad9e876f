package dev.statecraft.internal.panel;

import dev.statecraft.internal.mcmc.proposal.Ellipsoid;
import dev.statecraft.spi.RandomStream;

/** An independence proposal from a Student-t with a shape, and the log of its Hastings ratio. */
@SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
record StudentProposal(double[] to, double logHastings) {
  private static final double DEGREES = 4;

  static StudentProposal from(double[] from, Ellipsoid shape, RandomStream rng) {
    double[] to = shape.draw(1 / Math.sqrt(rng.gamma(DEGREES / 2, DEGREES / 2)), rng);
    return new StudentProposal(to, logDensity(from, shape) - logDensity(to, shape));
  }

  private static double logDensity(double[] position, Ellipsoid shape) {
    return -(DEGREES + position.length) / 2 * Math.log1p(shape.squaredRadius(position) / DEGREES);
  }
}
