package dev.statecraft.processor.internal.model;

/**
 * What is passed for one of a method's arguments.
 *
 * @param column the column's index, or -1 for other kinds
 */
public record MethodArgument(Kind kind, Shape shape, int column) {
  /** Where an argument comes from. */
  public enum Kind {
    STATE,
    RNG,
    TIME,
    ELAPSED,
    COVARIATE,
    OBSERVED
  }
}
