package dev.statecraft.spi;

import dev.statecraft.ParameterSummary;
import dev.statecraft.Posterior;
import dev.statecraft.internal.diagnostics.DrawSummary;
import dev.statecraft.internal.diagnostics.NumberText;
import dev.statecraft.internal.mcmc.Convergence;
import java.util.Optional;

/** Summaries of draws, as the runtime makes and prints them. */
public final class Summaries {
  private Summaries() {}

  /** The summary and diagnostics of one number's draws, given as chains of equal length. */
  public static ParameterSummary ofDraws(String name, double[][] chains) {
    return new DrawSummary(name, chains);
  }

  /** A number as tables of summaries show it, with as many places as its spread warrants. */
  public static String rounded(double value, double spread) {
    return NumberText.location(value, spread);
  }

  /** The same with so many decimals. */
  public static String withDecimals(double value, int count) {
    return NumberText.decimals(value, count);
  }

  /** The warning that the time limit cut a fit short, if it did. */
  public static Optional<String> timeOut(Posterior<?> posterior) {
    return Convergence.timeOut(posterior);
  }
}
