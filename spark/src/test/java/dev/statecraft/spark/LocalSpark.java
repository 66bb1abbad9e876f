package dev.statecraft.spark;

import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;

/** The one session of these tests. Spark stops it when the JVM ends. */
final class LocalSpark {
  static final SparkSession SESSION =
      SparkSession.builder()
          .master("local[" + Math.max(2, Runtime.getRuntime().availableProcessors()) + "]")
          .config("spark.driver.host", "127.0.0.1")
          .config("spark.driver.bindAddress", "127.0.0.1")
          .config("spark.ui.enabled", false)
          .config("spark.sql.shuffle.partitions", 2)
          .config("spark.sql.codegen.wholeStage", false)
          .config("spark.sql.warehouse.dir", "target/warehouse")
          .config("spark.sql.session.timeZone", "Pacific/Auckland")
          // The fussier serialiser. The cluster test has the default.
          .config("spark.serializer", "org.apache.spark.serializer.KryoSerializer")
          .getOrCreate();

  private LocalSpark() {}

  static Dataset<Row> table(StructType columns, List<Row> rows) {
    return SESSION.createDataFrame(rows, columns);
  }
}
