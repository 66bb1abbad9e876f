package dev.statecraft.internal.mle;

/**
 * A peak, and how many starts led to it.
 *
 * @param estimates the peak on the parameters' own scale
 */
record Mode(Estimates estimates, int starts) {
  Peak peak() {
    return estimates.peak();
  }

  double logLikelihood() {
    return peak().logLikelihood();
  }

  Mode withOneMore() {
    return new Mode(estimates, starts + 1);
  }

  /** Whether it is as high as another, as far as rounding and noise let one tell. */
  boolean tiesWith(Peak other) {
    double noise = Math.hypot(peak().mcse(), other.mcse());
    return Math.abs(logLikelihood() - other.logLikelihood()) < 1e-3 + 3 * noise;
  }
}
