package dev.statecraft.spark;

import static org.apache.spark.sql.types.DataTypes.BooleanType;
import static org.apache.spark.sql.types.DataTypes.DateType;
import static org.apache.spark.sql.types.DataTypes.DoubleType;
import static org.apache.spark.sql.types.DataTypes.IntegerType;
import static org.apache.spark.sql.types.DataTypes.LongType;
import static org.apache.spark.sql.types.DataTypes.ShortType;
import static org.apache.spark.sql.types.DataTypes.StringType;
import static org.apache.spark.sql.types.DataTypes.TimestampNTZType;
import static org.apache.spark.sql.types.DataTypes.TimestampType;
import static org.apache.spark.sql.types.DataTypes.createDecimalType;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.statecraft.DataException;
import dev.statecraft.Seeds;
import dev.statecraft.examples.RiverLevel;
import dev.statecraft.examples.RiverLevelInference;
import dev.statecraft.examples.StochasticVolatilityInference;
import dev.statecraft.spi.Series;
import dev.statecraft.spi.Structure;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.StructType;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

class ColumnsTest {
  private static final SparkSampler UNTIMED =
      SparkSampler.of(
              StochasticVolatilityInference.class, model -> model.pmmh().particles(10).draws(10))
          .seed(1);
  private static final SparkSampler RIVER =
      SparkSampler.of(RiverLevelInference.class, RiverLevelInference::sampler);

  @Test
  void eachTypeOfColumnReachesTheModel() {
    LocalDate day = LocalDate.of(2024, 2, 28);
    Dataset<Row> data =
        LocalSpark.table(
            new StructType()
                .add("shop.no", IntegerType)
                .add("Sales", createDecimalType(4, 2))
                .add("weather", StringType)
                .add("on_offer", BooleanType)
                .add("staff", ShortType)
                .add("day", DateType),
            List.of(
                RowFactory.create(
                    7, new BigDecimal("0.10"), "very wet", true, (short) 1, day.plusDays(5)),
                RowFactory.create(7, new BigDecimal("3.25"), "DRY", false, (short) 2, day),
                RowFactory.create(7, null, "DRY", true, (short) 3, day.plusDays(1))));
    ShopInference local =
        ShopInference.of(
            ShopInference.data()
                .day(day, day.plusDays(1), day.plusDays(5))
                .sales(Arrays.asList(3.25, null, 0.1))
                .weather(Shop.Weather.DRY, Shop.Weather.DRY, Shop.Weather.VERY_WET)
                .onOffer(false, true, true)
                .staff(2, 3, 1)
                .build());

    try (SparkFits fits =
        SparkSampler.of(ShopInference.class, shop -> shop.sampler().draws(20))
            .seed(1)
            .fitSeries(data, "shop.no")) {
      Draw.assertSame(
          Draw.of(fits.draws()),
          Draw.of("7", 1, local.sampler().draws(20).seed(Seeds.forSeries(1, "7")).sample()));
    }
  }

  @Test
  void anOrderColumnTellsApartCountsThatADoubleWouldNot() {
    long big = 1L << 60;
    Dataset<Row> data =
        LocalSpark.table(
            new StructType().add("id", StringType).add("nanos", LongType).add("y", DoubleType),
            List.of(
                RowFactory.create("a", big + 9, 3.0),
                RowFactory.create("a", big, 1.0),
                RowFactory.create("a", big + 1, -2.0)));
    StochasticVolatilityInference local =
        StochasticVolatilityInference.of(
            StochasticVolatilityInference.data().y(1.0, -2.0, 3.0).build());

    try (SparkFits fits = UNTIMED.orderBy("nanos").fitSeries(data, "id")) {
      Draw.assertSame(
          Draw.of(fits.draws()),
          Draw.of(
              "a", 1, local.pmmh().particles(10).draws(10).seed(Seeds.forSeries(1, "a")).sample()));
    }
  }

  /** The session's zone is far from UTC. */
  @Test
  void timestampsCountDaysWhateverTheSessionsZone() {
    Structure river =
        new SamplerFactory<>(RiverLevelInference.class, RiverLevelInference::sampler).structure();
    StructType flow = new StructType().add("flow", DoubleType);
    for (Dataset<Row> data :
        List.of(
            LocalSpark.table(
                flow.add("year", TimestampType),
                List.of(RowFactory.create(1.0, Instant.parse("1970-01-03T18:00:00Z")))),
            LocalSpark.table(
                flow.add("year", TimestampNTZType),
                List.of(RowFactory.create(1.0, LocalDateTime.parse("1970-01-03T18:00:00")))))) {
      InputColumns columns = new InputColumns(data, river, null);
      Series series = columns.reader().read(river, columns.cells().collect());
      assertThat(series.time(0)).isEqualTo(2.75);
      assertThat(series.timesAreDates()).isTrue();
    }
  }

  @Test
  void whatWouldFailEverySeriesIsRefusedAtOnce() {
    Dataset<Row> rivers = LocalSpark.table(River.COLUMNS, List.of());
    refuses(() -> UNTIMED.fitSeries(rivers.toDF("id", "t", "y"), "id"), "with orderBy");
    refuses(
        () -> UNTIMED.orderBy("step").fitSeries(rivers.toDF("id", "t", "y"), "id"),
        "orderBy names the column step, but the data have none of that name. Their columns are id, t, y");
    refuses(
        () -> RIVER.fitSeries(rivers.toDF("river", "year", "level"), "river"),
        "RiverLevel needs the column flow");
    refuses(
        () -> RIVER.fitSeries(rivers.toDF("FLOW", "year", "Flow"), "year"), "have 2 of that name");
    refuses(() -> RIVER.fitSeries(rivers, "basin"), "the ids need the column basin");
    refuses(
        () -> RIVER.fitSeries(rivers, "flow"), "flow has the type double, but it must hold text");
    refuses(() -> RIVER.orderBy("flow").fitSeries(rivers, "river"), "in the order of year");
    refuses(
        () ->
            RIVER.fitChains(
                LocalSpark.table(
                    new StructType().add("year", LongType).add("flow", DateType), List.of()),
                2,
                10),
        "flow has the type date, but it must hold numbers or text");
    assertThatThrownBy(() -> SparkSampler.of(RiverLevel.class, model -> null))
        .hasMessageContaining("give FooInference.class");
    assertThatThrownBy(() -> RIVER.fitChains(rivers, 0, 10))
        .hasMessageContaining("chains must be at least 1");
  }

  private static void refuses(ThrowingCallable call, String message) {
    assertThatThrownBy(call).isInstanceOf(DataException.class).hasMessageContaining(message);
  }
}
