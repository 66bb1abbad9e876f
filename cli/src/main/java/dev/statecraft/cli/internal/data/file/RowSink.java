package dev.statecraft.cli.internal.data.file;

import dev.statecraft.cli.internal.data.options.ReadOptions.Separator;
import org.jspecify.annotations.Nullable;

/**
 * Takes every row of a file, and makes something of those under the header.
 *
 * @param <T> what it makes
 */
public interface RowSink<T> {
  /** Starts a sink once the header is known. */
  interface Factory<T> {
    /** The separator is null for a sheet or a single column. */
    RowSink<T> under(Header header, @Nullable Separator separator);
  }

  void accept(Row row);

  T finish();
}
