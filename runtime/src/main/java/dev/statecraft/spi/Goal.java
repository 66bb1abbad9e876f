package dev.statecraft.spi;

/**
 * When a run has sampled enough.
 *
 * @param countsDraws whether the number is of draws in each chain, and not an effective sample size
 */
public record Goal(boolean countsDraws, int number) {
  /** That of a run which is given none. It also judges a run that counts draws. */
  public static final Goal DEFAULT = ess(400);

  /** Converged, with this bulk effective sample size. */
  public static Goal ess(int target) {
    return new Goal(false, target);
  }

  /** So many draws in each chain. */
  public static Goal draws(int perChain) {
    return new Goal(true, perChain);
  }

  /** The effective sample size that counts as converged. */
  public int ess() {
    return countsDraws ? DEFAULT.number : number;
  }
}
