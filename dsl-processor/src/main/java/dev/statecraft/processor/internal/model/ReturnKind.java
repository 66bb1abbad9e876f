package dev.statecraft.processor.internal.model;

/** What a method returns. */
public enum ReturnKind {
  CONTINUOUS,
  DISCRETE,
  CHOICE,
  MULTIVARIATE,
  /** The state itself, or a lookahead's number. */
  VALUE
}
