package dev.statecraft.spi;

import dev.statecraft.internal.store.StoreReader;
import dev.statecraft.internal.store.StoreWriter;
import dev.statecraft.internal.store.StoredFormat;
import java.util.Arrays;

/** Data as a model sees them, in a record that does not depend on how their file spelled them. */
public final class StoredSeries {
  private static final StoredFormat FORMAT = new StoredFormat("copy of the data", "SCDATA", 1);

  private StoredSeries() {}

  /** A record with a version and a checksum. */
  public static byte[] toBytes(Series series) {
    StoreWriter out = FORMAT.writer().integer(series.timesAreDates() ? 1 : 0);
    double[] cells = new double[series.rows()];
    for (int c = 0; c < series.structure().columns().size(); c++) {
      int column = c;
      // A blank may be any of many NaNs.
      Arrays.setAll(cells, row -> series.has(column, row) ? series.value(column, row) : Double.NaN);
      out.reals(cells);
    }
    return out.finish();
  }

  /** Reads data that were stored for a model of this structure. */
  public static Series fromBytes(Structure structure, byte[] record) {
    StoreReader in = FORMAT.reader(record);
    Series.Builder builder = Series.builder(structure);
    if (in.integer() != 0) {
      builder.timesAreDates();
    }
    for (int column = 0; column < structure.columns().size(); column++) {
      builder.cells(column, in.reals());
    }
    in.finish();
    return builder.build();
  }
}
