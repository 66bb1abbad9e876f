package dev.statecraft.internal.mcmc.proposal;

import dev.statecraft.internal.store.StoreReader;
import dev.statecraft.internal.store.StoreWriter;
import java.util.Arrays;
import java.util.Optional;

/**
 * Turns one coordinate into a score whose law is nearly symmetric.
 *
 * <p>A scale that the data keep only loosely from zero has a long, thin tail in its logarithm,
 * which a warm-up seldom sees and in which a chain then sticks. In the scale itself that tail is
 * short, so the logarithm is undone wherever the bulk of the draws allows it.
 *
 * @param origin what is taken from the coordinate first
 * @param unlogged whether the skew is that of its exponential
 */
record AxisTransform(double origin, boolean unlogged, SkewTransform skew) {
  /** An exponential that leans more than this has much of its mass at zero, or a long tail. */
  private static final double MOST_LEAN = 0.4;

  /** Leans that differ by less than this are as good as each other. */
  private static final double INDIFFERENCE = 0.25;

  /** An exponential spread more widely would put many draws below zero. */
  private static final double WIDEST = 0.6;

  /** One would lose digits if it were narrower, and gain nothing. */
  private static final double NARROWEST = 0.02;

  /** The one that suits draws worth {@code ess} independent ones; none if they have no spread. */
  static Optional<AxisTransform> fit(double[] draws, double ess) {
    return SkewTransform.fit(draws, ess)
        .map(
            plain ->
                SkewTransform.fit(
                        Arrays.stream(draws).map(x -> Math.exp(x - plain.median())).toArray(), ess)
                    .filter(skew -> skew.scale() > NARROWEST && skew.scale() < WIDEST)
                    .filter(
                        skew ->
                            Math.abs(skew.lean())
                                < Math.min(MOST_LEAN, Math.abs(plain.lean()) + INDIFFERENCE))
                    .map(skew -> new AxisTransform(plain.median(), true, skew))
                    .orElseGet(() -> new AxisTransform(0, false, plain)));
  }

  /** The coordinate with this score. It is not finite if there is none. */
  double coordinate(double score) {
    double value = skew.value(score);
    return origin + (unlogged ? Math.log(value) : value);
  }

  double score(double coordinate) {
    return skew.score(unlogged ? Math.exp(coordinate - origin) : coordinate - origin);
  }

  /** The log of the derivative of the score, at a coordinate and its score. */
  double logJacobian(double coordinate, double score) {
    return (unlogged ? coordinate - origin : 0) - skew.logSlope(score);
  }

  void write(StoreWriter out) {
    out.real(origin).integer(unlogged ? 1 : 0);
    out.real(skew.median()).real(skew.scale()).real(skew.lean());
  }

  static AxisTransform read(StoreReader in) {
    return new AxisTransform(
        in.real(), in.integer() != 0, new SkewTransform(in.real(), in.real(), in.real()));
  }
}
