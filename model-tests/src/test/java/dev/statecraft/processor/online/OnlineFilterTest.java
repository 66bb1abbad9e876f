package dev.statecraft.processor.online;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.statecraft.DataException;
import dev.statecraft.FilterKind;
import dev.statecraft.ModelException;
import dev.statecraft.OnlineFilter;
import dev.statecraft.spi.UncheckedRow;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Going on after saving, refusals of rows, and what leaves a filter as it was. */
class OnlineFilterTest {
  private static final List<String> NAMES = List.of("Trend", "Weather", "Herd");

  private static UncheckedRow row(String name, int index) {
    return OnlineModels.row(
        name,
        switch (name) {
          case "Trend" -> "t=" + 2 * index + " u=1" + (index % 3 == 1 ? "" : " y=" + index);
          case "Weather" -> "t=" + 2 * index + " holiday=0 calls=" + index % 5;
          default -> index % 3 == 1 ? "" : "seen=" + (5 + index % 4);
        });
  }

  private static OnlineFilter<UncheckedRow> start(String name, boolean overDraws) {
    double scale = name.equals("Herd") ? 10 : 1;
    double[][] draws = {{0.5 * scale}, {0.6 * scale}, {0.7 * scale}};
    return overDraws
        ? OnlineModels.over(name, OnlineModels.series(name), draws).particles(50).online()
        : OnlineModels.at(name, OnlineModels.series(name), draws[0]).particles(50).online();
  }

  @Property(tries = 40, seed = "1")
  void neitherSavingNorLookingAheadChangesAnyNumber(
      @ForAll @IntRange(max = 2) int model,
      @ForAll boolean overDraws,
      @ForAll @IntRange(max = 8) int saveAt) {
    String name = NAMES.get(model);
    OnlineFilter<UncheckedRow> unbroken = start(name, overDraws);
    OnlineFilter<UncheckedRow> broken = start(name, overDraws);
    for (int index = 0; index < 10; index++) {
      if (index == saveAt) {
        broken.forecast(List.of(row(name, index), row(name, index + 1)));
        broken = OnlineModels.restore(name, broken.save());
      }
      assertThat(broken.observe(row(name, index))).isEqualTo(unbroken.observe(row(name, index)));
    }

    assertThat(broken.rows()).isEqualTo(10);
    assertThat(broken.save()).isEqualTo(unbroken.save());
  }

  @ParameterizedTest
  @CsvSource({"Trend", "Weather", "Herd"})
  void whatItHoldsDoesNotGrow(String name) {
    OnlineFilter<UncheckedRow> filter = start(name, false);
    IntStream.range(0, 50).forEach(index -> filter.observe(row(name, index)));
    int early = filter.save().length;
    IntStream.range(50, 500).forEach(index -> filter.observe(row(name, index)));

    // A warning may have gained the name of one row.
    assertThat(filter.save().length).isCloseTo(early, within("row 500".length()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Trend   | t=4 u=1 y=1      | row 4: t is 4, but times must increase and the row before has 4
          Trend   | t=5.5 u=1 y=1    | the gap must be a whole number
          Trend   | u=1 y=1          | row 4: t is blank, but every row needs a time
          Trend   | t=5 y=1          | row 4: u is blank, but both() needs it as a covariate
          Trend   | t=5 u=1 y=NaN    | row 4: y is NaN, but data must be numbers
          Trend   | t=5 w=-1         | row 4: w is -1, but the model allows only values above 0
          Trend   | t=5 u=1 y=1e300  | row 4 (t = 5): y = 1.0E300 is impossible
          Weather | t=5 rain=1e308 wind=1e200 | is impossible in every state that can be reached
          Herd    | seen=500         | row 4 (time = 4): seen = 500 is impossible for all 50 particles
          Herd    | seen=2 tagged=3  | tagged = 3 is impossible
          """)
  void aRefusedRowLeavesTheFilterAsItWas(String name, String cells, String message) {
    OnlineFilter<UncheckedRow> filter = start(name, false);
    IntStream.range(0, 3).forEach(index -> filter.observe(row(name, index)));
    byte[] before = filter.save();

    assertThatThrownBy(() -> filter.observe(OnlineModels.row(name, cells)))
        .isInstanceOf(DataException.class)
        .hasMessageContaining(message);
    assertThat(filter.save()).isEqualTo(before);
    assertThat(filter.observe(row(name, 3))).isNegative();
  }

  @Test
  void aFaultInTheModelNamesItsLine() {
    OnlineFilter<UncheckedRow> filter = OnlineModels.online("Diffusing", -1);
    filter.observe(OnlineModels.row("Diffusing", "t=1 y=0"));

    assertThatThrownBy(() -> filter.observe(OnlineModels.row("Diffusing", "t=2 y=0")))
        .isInstanceOf(ModelException.class)
        .hasMessageContainingAll("Diffusing.java:3", "row 2 (t = 2)");
    assertThat(filter.rows()).isEqualTo(1);
  }

  @Test
  void aForecastTakesEvenTimesAsTheyAreAndAsksForOthers() {
    OnlineFilter<UncheckedRow> filter = OnlineModels.online("Diffusing", 1);
    LocalDate monday = LocalDate.of(2024, 2, 19);
    filter.observe(dated(monday));
    assertThatThrownBy(() -> filter.forecast(1)).hasMessageContaining("future values of t");

    filter.observe(dated(monday.plusDays(7)));
    assertThat(filter.forecast(2).states().dates())
        .contains(List.of(monday.plusDays(14), monday.plusDays(21)));
    assertThat(filter.forecast(2).states().sd("x")[1]).isCloseTo(Math.sqrt(22), within(1e-12));
    assertThatThrownBy(() -> filter.observe(OnlineModels.row("Diffusing", "t=99999")))
        .hasMessageContaining("the rows before it have dates");

    filter.observe(dated(monday.plusDays(8)));
    assertThatThrownBy(() -> filter.forecast(1)).hasMessageContaining("future values of t");
    assertThatThrownBy(() -> filter.forecast(List.of(dated(monday))))
        .hasMessageContaining("future row 1: t is 2024-02-19, but times must increase");
  }

  @Test
  void aForecastAsksForCovariatesByName() {
    OnlineFilter<UncheckedRow> filter = start("Trend", false);

    assertThatThrownBy(() -> filter.forecast(3)).hasMessageContaining("future values of u:");
    assertThatThrownBy(() -> filter.forecast(OnlineModels.rows("Trend", "t=1 u=1", "t=2")))
        .hasMessageContaining("future row 2: u is blank");
    assertThatThrownBy(filter::state).hasMessageContaining("until it has taken a row");
    assertThatThrownBy(
            () ->
                OnlineModels.at("Trend", OnlineModels.series("Trend"), 1)
                    .filter(FilterKind.TWISTED))
        .hasMessageContaining("steers by later rows");
  }

  private static UncheckedRow dated(LocalDate day) {
    UncheckedRow row = OnlineModels.row("Diffusing", "");
    row.date(OnlineModels.named("Diffusing").structure().timeColumn().orElseThrow(), day);
    return row;
  }
}
