package dev.statecraft.spi;

import dev.statecraft.internal.store.StoreReader;
import dev.statecraft.internal.store.StoredFormat;
import java.util.List;

/**
 * Consecutive draws of one chain, as they are stored. A block explains itself, so that it opens
 * whatever becomes of the model and the sampler.
 *
 * @param chain counted from 0
 * @param firstStep the step after warm-up that made the first draw, counted from 1
 * @param stride the number of steps between draws
 * @param columns the draws of each name, which nobody changes
 */
public record DrawBlock(
    int chain, long firstStep, long stride, List<String> names, List<double[]> columns) {
  private static final StoredFormat FORMAT = new StoredFormat("block of draws", "SCDRAWS", 1);

  /** Reads one, and refuses a record that is damaged. */
  public static DrawBlock fromBytes(byte[] record) {
    StoreReader in = FORMAT.reader(record);
    DrawBlock block =
        new DrawBlock(
            in.integer(),
            in.whole(),
            in.whole(),
            in.list(StoreReader::text),
            in.list(StoreReader::reals));
    in.finish();
    return block;
  }

  /** A record with a version and a checksum. */
  public byte[] toBytes() {
    return FORMAT
        .writer()
        .integer(chain)
        .whole(firstStep)
        .whole(stride)
        .list(names, (name, out) -> out.text(name))
        .list(columns, (column, out) -> out.reals(column))
        .finish();
  }

  /** The number of draws. */
  public int length() {
    return columns.get(0).length;
  }

  /** The step that made a draw. */
  public long step(int index) {
    return firstStep + index * stride;
  }
}
