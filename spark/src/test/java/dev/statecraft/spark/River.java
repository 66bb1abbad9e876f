package dev.statecraft.spark;

import static java.util.stream.Collectors.joining;
import static org.apache.spark.sql.types.DataTypes.DoubleType;
import static org.apache.spark.sql.types.DataTypes.IntegerType;
import static org.apache.spark.sql.types.DataTypes.StringType;

import dev.statecraft.examples.RiverLevel;
import dev.statecraft.examples.RiverLevelInference;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.StructType;

/** A simulated series, with a gap now and then. */
record River(String id, List<Double> flows) {
  static final StructType COLUMNS =
      new StructType().add("river", StringType).add("year", IntegerType).add("flow", DoubleType);

  private static final int FIRST_YEAR = 1901;

  static River simulate(String id, int years) {
    var truth = new RiverLevel();
    truth.driftSd = 40;
    truth.weatherSd = 120;
    double[] flows = RiverLevelInference.simulate(truth, years, id.hashCode()).observation("flow");
    return new River(
        id,
        IntStream.range(0, years).mapToObj(year -> year % 9 == 4 ? null : flows[year]).toList());
  }

  static List<River> simulate(int count, int years) {
    return IntStream.rangeClosed(1, count).mapToObj(k -> simulate("river " + k, years)).toList();
  }

  /** The rows of all, in no order. */
  static List<Row> shuffled(List<River> rivers, long seed) {
    List<Row> rows = new ArrayList<>();
    for (River river : rivers) {
      for (int year = 0; year < river.flows.size(); year++) {
        rows.add(RowFactory.create(river.id, FIRST_YEAR + year, river.flows.get(year)));
      }
    }
    Collections.shuffle(rows, new Random(seed));
    return rows;
  }

  static String csv(List<Row> rows) {
    return rows.stream()
        .map(row -> row.get(0) + "," + row.get(1) + "," + Objects.toString(row.get(2), "") + "\n")
        .collect(joining("", "river,year,flow\n", ""));
  }

  /** As a program without Spark would have it. */
  RiverLevelInference inference() {
    double[] years = IntStream.range(0, flows.size()).mapToDouble(k -> FIRST_YEAR + k).toArray();
    return RiverLevelInference.of(RiverLevelInference.data().year(years).flow(flows).build());
  }
}
