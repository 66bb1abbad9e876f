package dev.statecraft.internal.mcmc.correlated;

import static dev.statecraft.internal.diagnostics.NumberText.decimals;

import dev.statecraft.internal.limits.Interrupts;
import dev.statecraft.internal.mcmc.Chain;
import dev.statecraft.internal.store.Transfer;
import dev.statecraft.spi.RandomStream;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Makes sure that the noise has mixed. While it has not, the parameters mix well about a centre
 * that the noise has shifted, and their own diagnostics can miss that.
 */
final class NoiseRenewals {
  /** The noise starts from its prior, and this many renewals leave 2% of that start. */
  private static final double IN_WARM_UP = 4;

  /** The warm-up gives up on a chain that accepts less often than this. */
  private static final double LEAST_ACCEPTANCE = 0.02;

  /** The renewals of sampling that make up for one that the warm-up lacks. */
  private static final double PENALTY = 25;

  /** The share by which the square of the MCSE may be understated, at the very worst. */
  private static final double TOLERATED_ERROR = 0.4;

  private static final double LEAST_IN_ALL = 40;
  private static final double LEAST_IN_EACH = 5;

  private final IntToDoubleFunction byChain;
  private final double[] atStart;
  private final double slowShare;
  private double wanted;

  /** Starts counting. */
  NoiseRenewals(IntToDoubleFunction byChain, int chains, double slowShare, int ess) {
    this.byChain = byChain;
    atStart = IntStream.range(0, chains).mapToDouble(byChain).toArray();
    this.slowShare = slowShare;
    aimAt(ess);
  }

  /** Asks for the renewals that suit this effective sample size. */
  void aimAt(int ess) {
    int chains = atStart.length;
    double lacking = Math.max(0, IN_WARM_UP - Arrays.stream(atStart).min().orElseThrow());
    wanted = needed(chains, slowShare, ess) / chains + PENALTY * lacking;
  }

  /**
   * The renewals that the chains need between them. An estimate of the ESS follows autocorrelations
   * only until they sink into their own error, about {@code 1 / sqrt(ess)}, so it can miss that
   * much of the slow share. Two renewals give one effective draw of what it misses.
   */
  static double needed(int chains, double slowShare, int ess) {
    double missed = Math.min(slowShare, 1 / Math.sqrt(ess));
    double least = Math.max(LEAST_IN_ALL, LEAST_IN_EACH * chains);
    return Math.max(least, 2 * missed * ess / TOLERATED_ERROR);
  }

  /** Advances a chain until its noise has forgotten its start, and returns the steps taken. */
  static long warmUp(Chain chain, DoubleSupplier renewals, double step, RandomStream rng) {
    long steps = 0;
    while (renewals.getAsDouble() < IN_WARM_UP && steps * step * LEAST_ACCEPTANCE < IN_WARM_UP) {
      Interrupts.stopIfInterrupted();
      chain.advance(rng);
      steps++;
    }
    return steps;
  }

  void transfer(Transfer state) {
    state.fill(atStart);
    wanted = state.real(wanted);
  }

  /** The renewals of the slowest chain, since counting started. */
  double fewest() {
    return IntStream.range(0, atStart.length)
        .mapToDouble(chain -> byChain.applyAsDouble(chain) - atStart[chain])
        .min()
        .orElseThrow();
  }

  double shortfall() {
    return Math.max(1, Math.min(100, wanted / fewest()));
  }

  List<String> failures() {
    double fewest = fewest();
    return fewest >= wanted
        ? List.of()
        : List.of(
            "A chain has renewed the filter's noise only "
                + decimals(Math.floor(10 * fewest) / 10, 1)
                + " times, and "
                + decimals(Math.ceil(wanted), 0)
                + " are needed. Until then the ESS may be overstated: use more draws or more"
                + " particles.");
  }
}
