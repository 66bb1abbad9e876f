package dev.statecraft.cli.internal.data;

import dev.statecraft.spi.Series;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One series of a long-format file.
 *
 * @param data null if its rows were refused
 * @param fault why they were, with the file and the line; otherwise empty
 */
public record NamedSeries(String id, @Nullable Series data, String fault, List<String> warnings) {}
