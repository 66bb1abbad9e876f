package dev.statecraft.spark;

import static java.util.Objects.requireNonNull;

import dev.statecraft.DataException;
import dev.statecraft.Seeds;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;

/**
 * A model and its sampler, to be run on Spark. It is immutable and thread-safe: each option returns
 * a new one.
 */
public final class SparkSampler {
  private static final int USUAL_TASKS = 256;
  private static final int TASKS_FOR_EACH_CORE = 4;

  private final SamplerFactory<?> model;
  private final @Nullable Long seed;
  private final @Nullable String order;
  private final @Nullable Integer tasks;

  private SparkSampler(
      SamplerFactory<?> model,
      @Nullable Long seed,
      @Nullable String order,
      @Nullable Integer tasks) {
    this.model = model;
    this.seed = seed;
    this.order = order;
    this.tasks = tasks;
  }

  /**
   * Samples a model as {@code choice} says.
   *
   * @param inference the class generated for the model, such as {@code RiverLevelInference.class}
   * @param choice such as {@code RiverLevelInference::sampler}, or {@code river ->
   *     river.pmmh().draws(2000)}
   * @throws IllegalArgumentException if Statecraft did not generate the class
   */
  public static <I> SparkSampler of(Class<I> inference, SamplerChoice<I> choice) {
    return new SparkSampler(
        new SamplerFactory<>(inference, requireNonNull(choice, "choice")), null, null, null);
  }

  /** Makes the draws reproducible, on any cluster. Without it a fresh seed is drawn. */
  public SparkSampler seed(long seed) {
    return new SparkSampler(model, seed, order, tasks);
  }

  /**
   * The column of numbers, dates or timestamps that puts a series' rows in order, which a model
   * with no time column needs. Each row is still one step.
   */
  public SparkSampler orderBy(String column) {
    return new SparkSampler(model, seed, requireNonNull(column, "column"), tasks);
  }

  /**
   * The most tasks to share the series or chains among, which changes no draw. The default is 256,
   * or four for each core if that is more.
   */
  public SparkSampler tasks(int count) {
    return new SparkSampler(model, seed, order, positive("tasks", count));
  }

  /**
   * Fits each series of a long table, and returns when all have ended. A series that cannot be
   * fitted is a row of {@link SparkFits#failures}.
   *
   * @param idColumn tells the series apart. With its value as text, a series' seed is {@link
   *     Seeds#forSeries}.
   * @throws DataException if a column is absent or of the wrong type
   */
  public SparkFits fitSeries(Dataset<Row> data, String idColumn) {
    InputColumns columns = new InputColumns(data, model.structure(), order);
    Fitter fitter = new Fitter(model, columns.reader(), runSeed());
    JavaRDD<Outcome> outcomes =
        columns
            .cellsById(idColumn)
            .groupByKey(new SeriesPartitioner(columns.rowsById(idColumn), mostTasks(data)))
            .map(series -> fitter.series(series._1(), series._2()));
    return SparkFits.ofSeries(data.sparkSession(), outcomes, fitter.seed());
  }

  /**
   * Runs independent chains on one series and merges them, and returns when all have ended. Each
   * tunes and warms up alone, and chain {@code k} has the seed {@code Seeds.forSeries(seed, "chain
   * " + k)}, counting from 1.
   *
   * @param drawsPerChain replaces the sampler's own target, since chains that run apart cannot stop
   *     on a shared one
   * @throws DataException if the data do not suit the model
   */
  public SparkFits fitChains(Dataset<Row> data, int chains, int drawsPerChain) {
    List<Integer> numbers = IntStream.rangeClosed(1, positive("chains", chains)).boxed().toList();
    positive("draws", drawsPerChain);
    InputColumns columns = new InputColumns(data, model.structure(), order);
    List<Object[]> rows = List.copyOf(columns.cells().collect());
    // Bad data would fail every chain alike, so they are refused before any starts.
    columns.reader().read(model.structure(), rows);
    long runSeed = runSeed();
    Fitter fitter = new Fitter(model, columns.reader(), runSeed);
    JavaRDD<Outcome> outcomes =
        context(data)
            .parallelize(numbers, Math.min(chains, mostTasks(data)))
            .mapToPair(number -> new Tuple2<>(0, fitter.chain(number, drawsPerChain, rows)))
            .groupByKey(1)
            .flatMap(all -> ChainDraws.merge(all._2(), runSeed).iterator());
    return SparkFits.ofChains(data.sparkSession(), outcomes, runSeed);
  }

  /** A fresh one is drawn here, so that a task which runs again draws the same. */
  private long runSeed() {
    return seed != null ? seed : ThreadLocalRandom.current().nextLong(1L << 52);
  }

  private int mostTasks(Dataset<Row> data) {
    return tasks != null
        ? tasks
        : Math.max(USUAL_TASKS, TASKS_FOR_EACH_CORE * context(data).defaultParallelism());
  }

  private static JavaSparkContext context(Dataset<Row> data) {
    return JavaSparkContext.fromSparkContext(data.sparkSession().sparkContext());
  }

  private static int positive(String things, int count) {
    if (count < 1) {
      throw new IllegalArgumentException(
          "the number of " + things + " must be at least 1, but is " + count);
    }
    return count;
  }
}
