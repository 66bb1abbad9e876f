package dev.statecraft.processor.finite;

import dev.statecraft.ForwardFilter;
import dev.statecraft.internal.finite.FiniteFilter;
import dev.statecraft.internal.path.Timeline;
import dev.statecraft.processor.testing.Columns;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.Filters;
import dev.statecraft.spi.Series;
import java.util.Map;

/** A compiled model with its parameters and data. */
record Problem(CompiledModel<Object> model, Object parameters, Series series) {
  /** NaN in a column is a blank cell. */
  static Problem of(String name, Map<String, double[]> columns, double... values) {
    return of(Models.COMPILED.model(name), columns, values);
  }

  static Problem of(CompiledModel<Object> model, Map<String, double[]> columns, double... values) {
    return new Problem(model, model.instantiate(values), Columns.series(model, columns));
  }

  ForwardFilter<Object> forward() {
    return Filters.forward(model, series);
  }

  double logLikelihood() {
    return forward().logLikelihood(parameters);
  }

  Timeline timeline() {
    return new Timeline(series);
  }

  FiniteFilter<Object> workspace() {
    return new FiniteFilter<>(model, timeline());
  }
}
