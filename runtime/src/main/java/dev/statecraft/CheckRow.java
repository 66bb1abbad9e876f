package dev.statecraft;

/** One test of one quantity, in a {@link CheckResult}. */
public interface CheckRow {
  /**
   * The test: {@code geweke}, {@code calibration}, {@code agreement}, {@code move(name)} for a move
   * of your own, or {@code completion} for whether enough fits ended and mixed.
   */
  String test();

  /** What was tested: a parameter such as {@code phi}, or a function such as {@code mean(x)}. */
  String quantity();

  /** The data sets that it rests on. */
  int replicates();

  /** The chance of so large a discrepancy from a right sampler; NaN for {@code completion}. */
  double pValue();

  /** Whether the discrepancy is within what chance allows. */
  boolean passed();

  /** What is wrong, such as {@code the draws are too high}. It is empty if the row passed. */
  String finding();
}
