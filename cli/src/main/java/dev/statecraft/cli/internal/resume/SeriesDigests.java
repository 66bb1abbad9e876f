package dev.statecraft.cli.internal.resume;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.statecraft.cli.internal.io.Digests;
import dev.statecraft.spi.Series;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** What shows whether the series of a file have changed. Their order does not count. */
public record SeriesDigests(SortedMap<String, String> byId) {
  /** Those of these series, by id. */
  public static SeriesDigests of(Map<String, Series> series) {
    SortedMap<String, String> digests = new TreeMap<>();
    series.forEach((id, data) -> digests.put(id, Digests.of(data)));
    return new SeriesDigests(digests);
  }

  /** One digest of every id and series. */
  public String ofAll() {
    var text = new StringBuilder();
    byId.forEach((id, digest) -> text.append(id.length()).append(':').append(id).append(digest));
    return Digests.of(text.toString().getBytes(UTF_8));
  }
}
