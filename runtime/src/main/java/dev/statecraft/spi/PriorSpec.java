package dev.statecraft.spi;

import dev.statecraft.dist.Continuous;
import dev.statecraft.dist.Multivariate;
import java.util.List;
import java.util.function.Function;

/**
 * What is known about a parameter before the data.
 *
 * @param <M> the model
 */
public sealed interface PriorSpec<M> {
  /** The priors that are annotations, with their arguments in order. */
  enum Family {
    /** mean, sd. */
    NORMAL,
    /** sd. */
    HALF_NORMAL,
    /** meanLog, sdLog. */
    LOG_NORMAL,
    /** df, location, scale. */
    STUDENT_T,
    /** scale. */
    HALF_CAUCHY,
    /** lower, upper. */
    UNIFORM,
    /** a, b, lower, upper. */
    BETA,
    /** shape, rate. */
    GAMMA,
    /** shape, scale. */
    INVERSE_GAMMA,
    /** rate. */
    EXPONENTIAL,
    /** concentration. */
    DIRICHLET,
    /** No arguments. */
    FLAT,
    /** No arguments. */
    LOG_UNIFORM
  }

  /** A constant. Its values repeat to fill the parameter. */
  record Fixed<M>(List<Double> values) implements PriorSpec<M> {}

  /** An annotation. Each argument's values repeat to fill the parameter. */
  record Standard<M>(Family family, List<List<Double>> arguments, int line)
      implements PriorSpec<M> {}

  /**
   * A method that gives the prior of each element.
   *
   * @param rank methods are called in rising rank, so that each sees the parameters it reads
   */
  record Elementwise<M>(Function<M, Continuous> method, int line, int rank)
      implements PriorSpec<M> {}

  /** A method that gives the prior of a whole vector, or of each row of a matrix. */
  record Joint<M>(Function<M, Multivariate> method, int line, int rank) implements PriorSpec<M> {}
}
