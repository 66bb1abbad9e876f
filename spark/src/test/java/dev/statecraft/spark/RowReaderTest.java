package dev.statecraft.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.statecraft.DataException;
import dev.statecraft.examples.StochasticVolatilityInference;
import dev.statecraft.spi.Series;
import dev.statecraft.spi.Structure;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.UniqueElements;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RowReaderTest {
  private static final Structure UNTIMED =
      new SamplerFactory<>(
              StochasticVolatilityInference.class, StochasticVolatilityInference::sampler)
          .structure();
  private static final Structure SHOP =
      new SamplerFactory<>(ShopInference.class, ShopInference::sampler).structure();

  @Property(seed = "1", tries = 100)
  void rowsAreOrderedByNumberEvenAsText(
      @ForAll @Size(min = 1, max = 20) @UniqueElements List<Long> keys, @ForAll boolean asText) {
    List<Long> sorted = keys.stream().sorted().toList();
    List<Object[]> rows =
        keys.stream()
            .map(key -> new Object[] {sorted.indexOf(key), asText ? key.toString() : key})
            .toList();

    Series series = new RowReader("t", false).read(UNTIMED, rows);

    for (int row = 0; row < keys.size(); row++) {
      assertThat(series.value(0, row)).isEqualTo(row);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "sales, ' -1.5e2 ', -150",
    "onOffer, TRUE, 1",
    "onOffer, no, 0",
    "onOffer, 1, 1",
    "weather, Very wet, 1",
    "staff, 3.0, 3",
    "day, 1970-01-03, 2",
    "day, 1970-01-03 06:00, 2.25",
    "day, 1970-01-03T06:00:00-06:00, 2.5"
  })
  void textIsRead(String column, String text, double expected) {
    int place = SHOP.columns().stream().map(Structure.Column::name).toList().indexOf(column);
    assertThat(read(List.<Object[]>of(shop(column, text))).value(place, 0)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          sales   | NaN        | row 2 (day 2024-01-31): sales is "NaN", but it must be a number
          sales   | 1d         | sales is "1d", but
          sales   | ''         | Only null marks a value as missing
          sales   | 1e999      | it must be finite
          staff   | 2.5        | it must be a whole number
          staff   |            | staff
          onOffer | maybe      | it must be true or false
          onOffer | 2          | it must be true or false
          weather | snow       | it must be one of DRY, VERY_WET
          day     |            | day is null in a row
          day     | 2024-02-30 | day is "2024-02-30" in a row, but it must be a number or a date
          day     | 5          | day must hold only numbers, only dates
          day     | 2024-01-01 | day is 2024-01-01 in more than one row
          """)
  void badCellsAreRefused(String column, String text, String message) {
    assertThatThrownBy(() -> read(List.of(shop(column, text), shop("day", "2024-01-01"))))
        .isInstanceOf(DataException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aRefusalDoesNotDependOnTheOrderOfArrival() {
    List<Object[]> rows = new ArrayList<>(List.of(shop("day", "soon"), shop("day", Double.NaN)));
    for (int turn = 0; turn < 2; turn++) {
      assertThatThrownBy(() -> read(rows)).hasMessageStartingWith("day is \"soon\"");
      Collections.reverse(rows);
    }
  }

  private static Series read(List<Object[]> rows) {
    return new RowReader("day", false).read(SHOP, rows);
  }

  /** A good row with one cell replaced. */
  private static Object[] shop(String column, Object cell) {
    Map<String, Object> cells =
        new HashMap<>(
            Map.of(
                "day", "2024-01-31", "sales", 1.0, "onOffer", true, "weather", "DRY", "staff", 1));
    cells.put(column, cell);
    return SHOP.columns().stream().map(each -> cells.get(each.name())).toArray();
  }
}
