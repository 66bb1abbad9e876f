package dev.statecraft.processor.testing;

import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.Series;
import java.util.Map;

/** Builds a model's data from columns that are given by name. */
public final class Columns {
  private Columns() {}

  /** NaN is a blank cell, and a column that the model does not read is ignored. */
  public static Series series(CompiledModel<?> model, Map<String, double[]> columns) {
    Series.Builder builder = Series.builder(model.structure());
    for (int c = 0; c < model.structure().columns().size(); c++) {
      builder.cells(c, columns.get(model.structure().columns().get(c).name()));
    }
    return builder.build();
  }
}
