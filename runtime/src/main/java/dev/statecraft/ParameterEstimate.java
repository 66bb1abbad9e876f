package dev.statecraft;

/** The maximum-likelihood estimate of one number, on the scale on which it is declared. */
public interface ParameterEstimate {
  /** How the likelihood behaves around an estimate. */
  enum Status {
    /** It falls away on both sides. */
    INTERIOR,

    /** It is highest at an end of the number's range, which may be infinite. */
    BOUNDARY,

    /** It is flat in a direction that changes the number, so other values fit as well. */
    UNIDENTIFIED,

    /** The search did not get far enough to tell. */
    UNKNOWN
  }

  /** A name such as {@code phi} or {@code p[1,2]}, counting from 1. */
  String name();

  /** The value. */
  double estimate();

  /** From the observed information, with boundary values held. It is NaN unless interior. */
  double standardError();

  /** The Monte Carlo standard error of an interior value; 0 if the likelihood is exact. */
  double mcse();

  /** Whether it is an ordinary maximum. */
  Status status();
}
