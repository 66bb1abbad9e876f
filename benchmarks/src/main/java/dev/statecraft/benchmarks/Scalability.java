package dev.statecraft.benchmarks;

import java.util.List;

/**
 * How filters and fits scale: {@link ThreadSpeedUp} with threads, and {@link CostGrowth} with the
 * size of the job. It exits with status 1 if the number of threads changed a result.
 */
public final class Scalability {
  private static final List<String> PARTS = List.of("all", "threads", "growth");

  private Scalability() {}

  /** Takes {@code all}, {@code threads} or {@code growth}. */
  public static void main(String[] arguments) throws InterruptedException {
    if (arguments.length != 1 || !PARTS.contains(arguments[0])) {
      System.err.println("give one of " + PARTS);
      System.exit(2);
    }
    boolean identical = arguments[0].equals("growth") || ThreadSpeedUp.print();
    if (!arguments[0].equals("threads")) {
      CostGrowth.print();
    }
    System.exit(identical ? 0 : 1);
  }
}
