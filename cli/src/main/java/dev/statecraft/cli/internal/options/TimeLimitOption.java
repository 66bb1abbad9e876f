package dev.statecraft.cli.internal.options;

import java.time.Duration;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option of the commands that can stop early and still give a result. */
public final class TimeLimitOption {
  @Option(
      names = "--time-limit",
      paramLabel = "TIME",
      order = 15,
      converter = Converters.TimeSpan.class,
      description = "Stop after this long, with the result so far: 90s, 10m or 2h (default: 30m).")
  @Nullable Duration limit;

  /** What {@code limited} makes of the limit, or else {@code unchanged} if none was given. */
  public <T> T apply(T unchanged, Function<Duration, T> limited) {
    return limit == null ? unchanged : limited.apply(limit);
  }
}
