package dev.statecraft.internal.kalman;

import dev.statecraft.internal.path.Evaluator;
import dev.statecraft.internal.path.Timeline;
import dev.statecraft.spi.Coefficients;
import dev.statecraft.spi.LinearGaussian;
import java.util.Arrays;

/** One of the model's matrices, evaluated a block at a time. */
final class SystemMatrix {
  final SparseLayout layout;
  final Coefficients coefficients;
  private final Evaluator evaluator;

  SystemMatrix(LinearGaussian.Matrix matrix, Timeline timeline) {
    layout = new SparseLayout(matrix.pattern());
    evaluator = new Evaluator(matrix.formula(), timeline);
    double[][] varying = new double[evaluator.outputs()][];
    Arrays.setAll(varying, evaluator::block);
    coefficients = new Coefficients(new double[varying.length], varying);
  }

  void bind(double[] values) {
    evaluator.bind(values);
    double[] constants = coefficients.constants();
    for (int slot = 0; slot < constants.length; slot++) {
      constants[slot] = evaluator.varies(slot) ? 0 : evaluator.get(slot, 0);
    }
  }

  /** The block that starts at a point. It lasts until the next is asked for. */
  Coefficients from(int first) {
    evaluator.evaluate(first, null);
    return coefficients;
  }
}
