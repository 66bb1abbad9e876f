package dev.statecraft.spark;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.util.Map;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.storage.StorageLevel;
import org.slf4j.LoggerFactory;

/**
 * Fits that have ended. The executors hold them, in memory or on disk, until {@link #close}, so
 * reading these Datasets samples nothing again. Later releases may add columns.
 *
 * <p>The results of {@link SparkSampler#fitChains} have no column {@code id}.
 */
public final class SparkFits implements AutoCloseable {
  /** What Spark's own pages and events call the fits. */
  static final String NAME = "Statecraft fits";

  private final SparkSession session;
  private final JavaRDD<Outcome> outcomes;
  private final long seed;
  private final boolean hasIds;

  private SparkFits(SparkSession session, JavaRDD<Outcome> outcomes, long seed, boolean hasIds) {
    this.session = session;
    this.outcomes = outcomes;
    this.seed = seed;
    this.hasIds = hasIds;
  }

  static SparkFits ofSeries(SparkSession session, JavaRDD<Outcome> outcomes, long seed) {
    return new SparkFits(session, compute(outcomes), seed, true);
  }

  static SparkFits ofChains(SparkSession session, JavaRDD<Outcome> outcomes, long seed) {
    return new SparkFits(session, compute(outcomes), seed, false);
  }

  /** The seed that reproduces the whole run. */
  public long seed() {
    return seed;
  }

  /**
   * A row for each sampled number of each series: {@code id}, {@code name}, {@code mean}, {@code
   * sd}, {@code mcse}, {@code q5}, {@code q50}, {@code q95}, {@code essBulk}, {@code essTail} and
   * {@code rhat}; and of its fit, {@code converged}, {@code warnings}, {@code method}, {@code
   * chains}, {@code drawsPerChain}, {@code seed} and {@code seconds}.
   */
  public Dataset<Row> summaries() {
    return withKey(session.createDataFrame(outcomes.flatMap(Outcome::summaries), Fit.SUMMARIES));
  }

  /**
   * A row for each draw of each number: {@code id}, {@code chain} and {@code iteration}, which
   * count from 1, {@code name} and {@code value}.
   */
  public Dataset<Row> draws() {
    return withKey(session.createDataFrame(outcomes.flatMap(Outcome::draws), Fit.DRAWS));
  }

  /**
   * A row for each series or chain that gave no draws: its {@code id} or its {@code chain}, and the
   * {@code error}. A fit that did not converge is not here, but among the summaries.
   */
  public Dataset<Row> failures() {
    return session
        .createDataFrame(outcomes.flatMap(Outcome::failures), Failure.COLUMNS)
        .drop(hasIds ? "chain" : "id");
  }

  /** Frees the executors' copies. A Dataset that is read after this runs the fits again. */
  @Override
  public void close() {
    outcomes.unpersist(false);
  }

  private Dataset<Row> withKey(Dataset<Row> rows) {
    return hasIds ? rows : rows.drop("id");
  }

  /** Running them now means that readers which start together do not each run them. */
  private static JavaRDD<Outcome> compute(JavaRDD<Outcome> outcomes) {
    outcomes.setName(NAME).persist(StorageLevel.MEMORY_AND_DISK());
    Map<Outcome.Kind, Long> counts;
    boolean ended = false;
    try {
      counts =
          outcomes.map(Outcome::kind).collect().stream()
              .collect(groupingBy(kind -> kind, counting()));
      ended = true;
    } finally {
      if (!ended) {
        outcomes.unpersist(false);
      }
    }
    long failed = counts.getOrDefault(Outcome.Kind.FAILED, 0L);
    long unconverged = counts.getOrDefault(Outcome.Kind.UNCONVERGED, 0L);
    if (failed + unconverged > 0) {
      LoggerFactory.getLogger(SparkFits.class)
          .warn(
              "Fits that failed: {}, in failures(). Fits that did not converge: {}, with their"
                  + " warnings in summaries().",
              failed,
              unconverged);
    }
    return outcomes;
  }
}
