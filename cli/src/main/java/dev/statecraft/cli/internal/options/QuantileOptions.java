package dev.statecraft.cli.internal.options;

import dev.statecraft.cli.internal.text.Numbers;
import dev.statecraft.cli.internal.text.Wording;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** Which quantiles a summary along time prints. */
public final class QuantileOptions {
  private static final BigDecimal HALF = new BigDecimal("0.5");
  private static final BigDecimal USUAL_LEVEL = new BigDecimal("0.9");

  @Option(
      names = "--level",
      paramLabel = "P",
      order = 40,
      split = ",",
      converter = Probability.class,
      description =
          "Print the median and a central interval of this probability: 0.95, 95%% or 0.5,0.9"
              + " (default: 0.9).")
  List<BigDecimal> levels = new ArrayList<>();

  @Option(
      names = "--quantiles",
      paramLabel = "P",
      order = 41,
      split = ",",
      converter = Probability.class,
      description = "Print these quantiles: 0.01,0.5,0.99.")
  List<BigDecimal> quantiles = new ArrayList<>();

  /** Whether either option was given. */
  public boolean given() {
    return !levels.isEmpty() || !quantiles.isEmpty();
  }

  /** The probabilities, in increasing order. They are decimal, so that they print as typed. */
  public List<BigDecimal> probabilities() {
    var probabilities = new TreeSet<>(quantiles);
    for (BigDecimal level : given() ? levels : List.of(USUAL_LEVEL)) {
      BigDecimal reach = level.multiply(HALF);
      probabilities.addAll(List.of(HALF.subtract(reach), HALF, HALF.add(reach)));
    }
    return List.copyOf(probabilities);
  }

  /** A fraction, or a percentage with its sign. */
  static final class Probability implements ITypeConverter<BigDecimal> {
    private static final double LEAST = 1e-12;

    @Override
    public BigDecimal convert(String text) {
      boolean percent = text.endsWith("%");
      double number = Numbers.parse(text.replaceFirst("%$", "").strip()).orElse(0);
      BigDecimal probability = BigDecimal.valueOf(number).movePointLeft(percent ? 2 : 0);
      if (!(probability.doubleValue() >= LEAST && probability.doubleValue() <= 1 - LEAST)) {
        throw new TypeConversionException(
            Wording.quote(text) + " is not a probability between 0 and 1, such as 0.95 or 95%");
      }
      return probability;
    }
  }
}
