package dev.statecraft.cli.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.statecraft.dist.Rng;
import java.io.IOException;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FitPageTest {
  @Test
  void manyDrawsAndRowsAreThinnedAndThePageSaysSo() throws IOException {
    String page = FitPage.of(InventedFits.fit(2, 100_000, 1_000_000, (i, rng) -> rng.normal(0, 1)));
    assertThat(page.length()).isLessThan(700_000);
    assertThat(page)
        .contains("Traces show one draw in 50", "use 1,000 of the 100,000 draws")
        .contains(
            "One row in 334 is drawn", "142,858 values are missing", "averaged over 667 times");
  }

  @Test
  void ofManyParametersTheWorstAndTheMostCorrelatedAreCharted() throws IOException {
    int[] calls = {0};
    // Elements 401 and 551 rise with the draws: their chains disagree, and they are correlated.
    String page =
        FitPage.of(
            InventedFits.fit(
                600, 100, 5, (i, rng) -> rng.normal(i == 400 || i == 550 ? calls[0]++ : 0, 1)));
    assertThat(page.length()).isLessThan(500_000);
    assertThat(page)
        .contains("<h3>a[401] ", "<h3>a[551] ", "Draws of a[551] against a[401]")
        .contains("Of 600 parameters, these are the 24 ", "Of 600 parameters, these are the 500 ")
        .contains("Only the 300 parameters");
  }

  @Test
  void aThinnedSeriesKeepsItsExtremesAndPrefersObservedRows() {
    var data = InventedFits.fit(1, 10, 700, (i, rng) -> rng.normal(0, 1)).data();
    var all =
        Arrays.stream(SeriesCharts.cells(data, 0)).filter(Double::isFinite).summaryStatistics();
    // Every stretch of 7 starts with a missing value.
    var layers = new SeriesCharts(data, 100).observed(0, Optional.empty()).layers();
    assertThat(Arrays.stream(layers.get(0).y()).min()).hasValue(all.getMin());
    assertThat(Arrays.stream(layers.get(0).upper()).max()).hasValue(all.getMax());
    Chart.Layer points = layers.get(1);
    assertThat(points.y())
        .containsExactly(
            IntStream.range(0, 100).mapToDouble(i -> data.value(0, 7 * i + 1)).toArray());
    assertThat(points.x()).startsWith(2, 9);
  }

  @Test
  void probabilitiesAreStackedUpToOne() {
    ReportedFit<double[]> fit = InventedFits.fit(1, 10, 4, (i, rng) -> rng.normal(0, 1));
    var layers =
        new LevelCharts(fit.data(), 4).state(fit.bands().smoothed().orElseThrow(), "mood").layers();
    assertThat(layers.get(0).x()).containsExactly(1, 3);
    assertThat(layers.get(0).upper()).containsExactly(0.375, 0.875);
    assertThat(layers.get(1).y()).containsExactly(0.375, 0.875);
    assertThat(layers.get(2).upper()).containsExactly(1, 1);
  }

  @Test
  void autocorrelationsAreTheUsualEstimateOnAnyScale() {
    // Deviations of -2 to 2 have products that sum to 10, 4, -1 and -4.
    for (double scale : new double[] {1, 1e-200, 1e200}) {
      double[] chain = IntStream.rangeClosed(1, 5).mapToDouble(i -> i * scale).toArray();
      assertThat(ChainCharts.correlations(chain, new int[] {0, 1, 2, 3}))
          .containsExactly(new double[] {1, 0.4, -0.1, -0.4}, within(1e-12));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "1234.567, 250, 1235",
    "0.978101, 0.0107, 0.9781",
    "1000000.1234, 0.5, 1000000.123",
    "3.14159e-9, 1e-9, 3.14e-9",
    "-2.567e300, 1e300, -2.57e300",
    "0.02, 100, 0.02",
    "NaN, 1, –"
  })
  void aFigureHasTheDigitsThatItsSpreadWarrants(double value, double spread, String text) {
    assertThat(NumberText.beside(value, spread)).isEqualTo(text);
  }

  @Property(tries = 200, seed = "1")
  void roundedNumbersAreJsonAndMoveByLessThanAPixel(
      @ForAll long seed,
      @ForAll @IntRange(min = -305, max = 290) int magnitude,
      @ForAll @IntRange(max = 14) int shared)
      throws IOException {
    Rng rng = Rng.seeded(seed);
    double[] values = new double[20];
    Arrays.setAll(values, i -> Math.pow(10, magnitude) * (Math.pow(10, shared) + rng.normal(0, 1)));
    var range = Arrays.stream(values).summaryStatistics();
    assertThat(new ObjectMapper().readValue(JsonNumbers.array(values), double[].class))
        .containsExactly(values, within((range.getMax() - range.getMin()) / 1000));
  }
}
