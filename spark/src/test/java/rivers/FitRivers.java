package rivers;

import dev.statecraft.examples.RiverLevelInference;
import dev.statecraft.spark.SparkFits;
import dev.statecraft.spark.SparkSampler;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

public final class FitRivers {
  private FitRivers() {}

  public static void main(String[] args) {
    SparkSession spark = SparkSession.builder().getOrCreate();
    Dataset<Row> flows = spark.read().option("header", true).csv(args[0]);

    SparkSampler sampler =
        SparkSampler.of(RiverLevelInference.class, RiverLevelInference::sampler).seed(1);
    try (SparkFits fits = sampler.fitSeries(flows, "river")) {
      fits.summaries().write().parquet(args[1] + "/summaries");
      fits.draws().write().parquet(args[1] + "/draws");
      fits.failures().write().parquet(args[1] + "/failures");
    }
  }
}
