package dev.statecraft.internal.prior;

import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.PriorSpec;

/** Where a row's prior comes from. Its arguments are all the model's values. */
sealed interface PriorSource<M> permits PriorSource.Annotation, PriorMethod {
  static <M> PriorSource<M> of(CompiledModel<M> model, ParameterRow<M> row) {
    return row.parameter().prior() instanceof PriorSpec.Standard<M> annotation
        ? new Annotation<>(row, AnnotationPriors.row(annotation, row))
        : PriorMethod.of(model, row);
  }

  ParameterRow<M> row();

  /** Rows are filled in rising rank. */
  int rank();

  /** The number of coordinates. */
  int dimension();

  /** Whether the row's numbers sum to one. */
  default boolean isSimplex() {
    return dimension() < row().length();
  }

  /** The prior, given the values of the rows of lower rank. */
  RowPrior prior(double[] values);

  /** The log density of a sampled row, which {@code used} has filled. */
  double logDensity(M instance, double[] values, Transform used);

  /** A prior that depends on nothing. */
  record Annotation<M>(ParameterRow<M> row, RowPrior constant) implements PriorSource<M> {
    @Override
    public int rank() {
      return Integer.MIN_VALUE;
    }

    @Override
    public int dimension() {
      return constant.transform().dimension();
    }

    @Override
    public RowPrior prior(double[] values) {
      return constant;
    }

    @Override
    public double logDensity(M instance, double[] values, Transform used) {
      return constant.logDensity().applyAsDouble(row.read(values));
    }
  }
}
