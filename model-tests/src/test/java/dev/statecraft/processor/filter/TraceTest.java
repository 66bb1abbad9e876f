package dev.statecraft.processor.filter;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.statecraft.FilterKind;
import dev.statecraft.FilterTrace;
import dev.statecraft.ParticleFilter;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.Filters;
import dev.statecraft.spi.Series;
import java.util.Arrays;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** What filters report for each row, and how much less noisy the better ones are. */
class TraceTest {
  private static final double[] PATTERN = {2, 1, 3, NaN, 0, 2, 4};

  private static double[] times(int rows) {
    return IntStream.range(0, rows).mapToDouble(row -> row + row / 4).toArray();
  }

  private static double[] counts(int rows) {
    return IntStream.range(0, rows).mapToDouble(row -> PATTERN[row % PATTERN.length]).toArray();
  }

  private static ParticleFilter<Object> filter(String name, FilterKind kind, double[] y) {
    CompiledModel<Object> model = Models.named(name);
    return Filters.particle(model, Models.series(model, times(y.length), y), kind).seed(1);
  }

  private static Object at(String name) {
    return Models.named(name).instantiate(new double[] {0.7});
  }

  @Property(tries = 100, seed = "1")
  void aTraceIsTheSameRunAndAddsUp(
      @ForAll FilterKind kind,
      @ForAll @IntRange(max = 60) int rows,
      @ForAll @IntRange(min = 1, max = 20) int particles) {
    String name = kind == FilterKind.TWISTED ? "EarlyCounts" : "Steered";
    ParticleFilter<Object> filter = filter(name, kind, counts(rows)).particles(particles);
    FilterTrace trace = filter.trace(at(name));
    assertThat(trace.logLikelihood()).isCloseTo(filter.logLikelihood(at(name)), within(1e-9));
    assertThat(Arrays.stream(trace.increments()).sum())
        .isCloseTo(trace.logLikelihood(), within(1e-9 * (1 - trace.logLikelihood())));
    assertThat(Arrays.stream(trace.effectiveSizes()))
        .hasSize(rows)
        .allMatch(size -> size > 1 - 1e-9 && size < particles + 1e-9);
  }

  /** The tolerance is over five standard errors for every row. */
  @ParameterizedTest
  @CsvSource({"Counts, BOOTSTRAP", "Wave, GUIDED", "Wave, AUXILIARY", "Steered, AUXILIARY"})
  void incrementsAreThePredictiveDensities(String name, FilterKind kind) {
    double[] increments =
        filter(name, kind, counts(7)).particles(100_000).trace(at(name)).increments();
    Grid grid = Models.grid(name, 0.7);
    for (int row = 0; row < increments.length; row++) {
      double ratio =
          grid.likelihood(times(row + 1), counts(row + 1))
              / grid.likelihood(times(row), counts(row));
      assertThat(increments[row]).isCloseTo(Math.log(ratio), within(0.05));
    }
  }

  @Test
  void theTwistedFilterIsExactRowByRowOnALinearGaussianModel() {
    CompiledModel<Object> model = Models.named("Trend");
    FilterTrace trace =
        filter("Trend", FilterKind.TWISTED, counts(20)).particles(3).trace(at("Trend"));
    Series whole = Models.series(model, times(20), counts(20));
    double total = 0;
    for (int row = 0; row < 20; row++) {
      Series first = whole.firstRows(row + 1);
      total += trace.increments()[row];
      assertThat(total)
          .isCloseTo(Filters.kalman(model, first).logLikelihood(at("Trend")), within(1e-8));
      assertThat(trace.effectiveSizes()[row]).isCloseTo(3, within(1e-8));
    }
  }

  @Test
  void importanceSamplingNeverResamples() {
    ParticleFilter<Object> filter = filter("Counts", FilterKind.IMPORTANCE, counts(200));
    assertThat(filter.trace(at("Counts")).effectiveSizes()[199]).isLessThan(10);
    assertThatThrownBy(() -> filter.resampleBelow(0.5)).hasMessageContaining("never resamples");
  }

  /** From 300 runs a variance is known to about 10%, and each true ratio is above 4. */
  @ParameterizedTest
  @CsvSource({"Wave, GUIDED", "Wave, AUXILIARY", "Counts, TWISTED", "Summed, TWISTED"})
  void lookingAheadCutsTheNoise(String name, FilterKind kind) {
    assertThat(variance(name, kind)).isLessThan(variance(name, FilterKind.BOOTSTRAP) / 2);
  }

  private static double variance(String name, FilterKind kind) {
    ParticleFilter<Object> filter = filter(name, kind, counts(40)).particles(16);
    return StatUtils.variance(
        IntStream.range(0, 300)
            .mapToDouble(seed -> filter.seed(seed).logLikelihood(at(name)))
            .toArray());
  }

  @ParameterizedTest
  @EnumSource(names = {"BOOTSTRAP", "GUIDED", "AUXILIARY"})
  void aTraceEndsAtARowThatIsImpossible(FilterKind kind) {
    FilterTrace trace = filter("Regimes", kind, new double[] {1, 6, 1}).trace(at("Regimes"));
    assertThat(trace.whyImpossible().orElseThrow()).contains("y = 6 is impossible for all 1000");
    assertThat(trace.increments()[0]).isFinite();
    assertThat(trace.increments()[1]).isEqualTo(Double.NEGATIVE_INFINITY);
    assertThat(trace.increments()[2]).isNaN();
    assertThat(trace.effectiveSizes()[1]).isZero();
  }
}
