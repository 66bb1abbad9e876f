package dev.statecraft.internal.diagnostics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

class DrawSummaryTest {
  private static final long MODULUS = 2_147_483_647;

  /** The figures are from R's posterior package, by the script beside them. */
  @ParameterizedTest
  @CsvFileSource(resources = "posterior.csv", numLinesToSkip = 1)
  void agreesWithR(ArgumentsAccessor row) {
    DrawSummary summary =
        new DrawSummary(
            "x", draws(row.getString(0), row.getInteger(1), row.getInteger(2), row.getDouble(3)));
    double[] figures = {
      summary.mean(),
      summary.sd(),
      summary.mcse(),
      summary.quantile(0.05),
      summary.quantile(0.95),
      summary.essBulk(),
      summary.essTail(),
      summary.rhat()
    };
    for (int i = 0; i < figures.length; i++) {
      double expected = row.getDouble(4 + i);
      assertThat(figures[i])
          .as("figure %d", i + 1)
          .isCloseTo(expected, within(Double.isNaN(expected) ? 0 : 1e-9 * Math.abs(expected)));
    }
  }

  @ParameterizedTest
  @CsvSource({"0.012345, 0.0123", "123456.7, 123457", "-1.5e-9, -1.50e-09", "0, 0", "NaN, NA"})
  void numbersAreRoundedForReading(double x, String text) {
    assertThat(NumberText.rounded(x)).isEqualTo(text);
  }

  /** The recipe of posterior.R, in arithmetic that both languages round alike. */
  private static double[][] draws(String kind, int chains, int length, double phi) {
    double[][] draws = new double[chains][length];
    long state = 12_345;
    for (int c = 0; c < chains; c++) {
      double x = 0;
      for (int i = 0; i < length; i++) {
        state = state * 48_271 % MODULUS;
        double u = state / (double) MODULUS;
        x = kind.equals("sticky") && state % 8 != 0 ? x : phi * x + (u - 0.5);
        draws[c][i] =
            switch (kind) {
              case "shifted" -> x + c / 4.0;
              case "scaled" -> x * (c + 1);
              case "heavy" -> 1 / x;
              case "whole" -> Math.floor(3 * x);
              case "constant" -> 2;
              default -> x;
            };
      }
    }
    return draws;
  }
}
