package dev.statecraft.cli.internal.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.statecraft.cli.internal.io.Digests;
import dev.statecraft.spi.Series;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** What shows whether the series of a file have changed. Their order does not count. */
record SeriesDigests(SortedMap<String, String> byId) {
  static SeriesDigests of(Map<String, Series> series) {
    SortedMap<String, String> digests = new TreeMap<>();
    series.forEach((id, data) -> digests.put(id, Digests.of(data)));
    return new SeriesDigests(digests);
  }

  String ofAll() {
    var text = new StringBuilder();
    byId.forEach((id, digest) -> text.append(id.length()).append(':').append(id).append(digest));
    return Digests.of(text.toString().getBytes(UTF_8));
  }
}
