package dev.statecraft.cli.internal.options;

import dev.statecraft.cli.internal.text.Numbers;
import dev.statecraft.cli.internal.text.Wording;
import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads the values of options, and refuses those that no command could use. */
public final class Converters {
  private Converters() {}

  /** A whole number of at least 1, which may be written {@code 1e5}. */
  public static final class Count implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String text) {
      double count = Numbers.parse(text).orElse(Double.NaN);
      if (!(count >= 1 && count == (int) count)) {
        throw refusal(text, "a whole number from 1 to " + Integer.MAX_VALUE);
      }
      return (int) count;
    }
  }

  public static final class Seed implements ITypeConverter<Long> {
    @Override
    public Long convert(String text) {
      try {
        return Long.parseLong(text);
      } catch (NumberFormatException malformed) {
        throw refusal(text, "a whole number that fits in 64 bits");
      }
    }
  }

  public static final class Fraction implements ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
      double fraction = Numbers.parse(text).orElse(Double.NaN);
      if (!(fraction >= 0 && fraction <= 1)) {
        throw refusal(text, "a number from 0 to 1");
      }
      return fraction;
    }
  }

  /** A number of seconds, or of the unit that follows it. */
  public static final class TimeSpan implements ITypeConverter<Duration> {
    private static final Map<String, Integer> SECONDS =
        Map.of("", 1, "s", 1, "m", 60, "min", 60, "h", 3600, "d", 86_400);

    @Override
    public Duration convert(String text) {
      String number = text.replaceFirst("[a-z]+$", "");
      double seconds =
          Numbers.parse(number).orElse(0)
              * SECONDS.getOrDefault(text.substring(number.length()), 0);
      if (!(seconds > 0)) {
        throw refusal(text, "a length of time such as 90s, 10m or 2h");
      }
      return Duration.ofNanos((long) Math.ceil(seconds * 1e9));
    }
  }

  /** An enum's constants as the command line spells them: PARTICLE_GIBBS is particle-gibbs. */
  abstract static class Names<E extends Enum<E>> implements ITypeConverter<E>, Iterable<String> {
    private final List<E> constants;
    private final List<String> names;

    Names(Class<E> type) {
      constants = List.of(type.getEnumConstants());
      names = constants.stream().map(Wording::spelling).toList();
    }

    @Override
    public E convert(String text) {
      int index = names.indexOf(text.toLowerCase(Locale.ROOT));
      if (index < 0) {
        throw refusal(text, "one of " + Wording.list(names) + Wording.didYouMean(text, names));
      }
      return constants.get(index);
    }

    @Override
    public Iterator<String> iterator() {
      return names.iterator();
    }
  }

  private static TypeConversionException refusal(String text, String wanted) {
    return new TypeConversionException(Wording.quote(text) + " is not " + wanted);
  }
}
