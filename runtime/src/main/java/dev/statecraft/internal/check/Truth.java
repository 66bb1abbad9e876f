package dev.statecraft.internal.check;

import dev.statecraft.internal.path.Path;
import dev.statecraft.spi.Series;

/** Parameters, a path and data from the model's joint distribution. */
@SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
record Truth(double[] values, Path path) {
  Series data() {
    return path.timeline().series();
  }
}
