package dev.statecraft.internal.math;

/**
 * The constants of exp and log. Arguments are reduced as in Cody and Waite (1980), "Software Manual
 * for the Elementary Functions". Both approximations interpolate at Chebyshev nodes in z, and err
 * by less than 1e-17 before rounding.
 */
final class ExpLogConstants {
  /** The first 40 bits of log 2, so that its product with any exponent is exact. */
  static final double LN2_HIGH = 0x1.62e42fefa2p-1;

  static final double LN2_LOW = 0x1.9ef35793c7673p-41;
  static final double LOG2_E = 1.4426950408889634;

  /**
   * Adding this rounds a number to an integer k, and leaves in the sum's lowest bits the biased
   * exponent of 2^(k + 1).
   */
  static final double ROUNDER = 0x1.8p52 + 1024;

  static final int FRACTION_BITS = 52;

  /** Within this distance of zero, exp gives a normal number. */
  static final double EXP_RANGE = 708;

  /** So it does if k is within this distance of zero. */
  static final int MODERATE = 1021;

  // For |r| <= log(2) / 2 and z = r^2, exp(r) / 2 = 1/2 + odd / (even - odd), where
  // odd = r (ODD_0 + ODD_1 z + z^2) and even = EVEN_0 + EVEN_1 z + EVEN_2 z^2.
  static final double ODD_0 = 15129.174107658637;
  static final double ODD_1 = 420.2184116105938;
  static final double EVEN_0 = 2 * ODD_0;
  static final double EVEN_1 = 3361.965841164289;
  static final double EVEN_2 = 30.010918304015863;

  // So expm1(r) = r + r (odd - z (GAP_1 + GAP_2 z)) / (even - odd), whose first term is exact.
  static final double GAP_1 = EVEN_1 - 2 * ODD_1;
  static final double GAP_2 = EVEN_2 - 2;

  /** The bits of sqrt(1/2), the least mantissa that log reduces to. */
  static final long ROOT_HALF_BITS = 0x3fe6a09e667f3bcdL;

  // For sqrt(1/2) <= 1 + f < sqrt(2), s = f / (2 + f) and z = s^2,
  // log(1 + f) = f - s (f - LOG_1 z - ... - LOG_7 z^7).
  static final double LOG_1 = 0.666666666666667;
  static final double LOG_2 = 0.39999999999899505;
  static final double LOG_3 = 0.28571428625975487;
  static final double LOG_4 = 0.2222221113479508;
  static final double LOG_5 = 0.18182889125261723;
  static final double LOG_6 = 0.15331721600556042;
  static final double LOG_7 = 0.14616449685043406;

  /** Element i goes to partial sum i % STRIDE, whatever the width of the machine's vectors. */
  static final int STRIDE = 8;

  private ExpLogConstants() {}
}
