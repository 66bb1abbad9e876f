package dev.statecraft.spark;

import static java.util.concurrent.TimeUnit.SECONDS;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.statecraft.ParameterSummary;
import dev.statecraft.Posterior;
import dev.statecraft.Seeds;
import dev.statecraft.examples.RiverLevel;
import dev.statecraft.examples.RiverLevelInference;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.spark.TaskContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.util.TaskCompletionListener;
import org.junit.jupiter.api.Test;

class ManySeriesFitsTest {
  private static final List<River> RIVERS =
      List.of(
          River.simulate("Nile", 30),
          River.simulate("nile", 12),
          River.simulate("Rhône, `upper`", 21),
          River.simulate("", 1));
  private static final SamplerChoice<RiverLevelInference> SHORT =
      river -> river.marginal().chains(2).draws(30);

  // Local mode runs tasks in this JVM.
  private static final AtomicInteger FITS = new AtomicInteger();
  private static final CountDownLatch STARTED = new CountDownLatch(1);
  private static final CountDownLatch ENDED = new CountDownLatch(1);

  @Test
  void theDrawsAreThoseOfLocalRunsHoweverTheRowsAndTasksAreLaidOut() {
    SparkSampler sampler = SparkSampler.of(RiverLevelInference.class, SHORT).seed(7);
    try (SparkFits together = sampler.tasks(1).fitSeries(table(1), "river");
        SparkFits apart = sampler.fitSeries(table(2).repartition(3), "river")) {
      Draw.assertSame(Draw.of(together.draws()), localDraws(7));
      Draw.assertSame(Draw.of(apart.draws()), localDraws(7));
      assertThat(together.draws().javaRDD().getNumPartitions()).isEqualTo(1);
      assertThat(apart.draws().javaRDD().getNumPartitions()).isEqualTo(RIVERS.size());
    }
  }

  @Test
  void eachFitRunsOnceAndABadSeriesStopsNoOther() {
    List<Row> rows = River.shuffled(RIVERS, 3);
    rows.add(RowFactory.create("NaN", 1901, 1.0));
    rows.add(RowFactory.create("NaN", 1902, Double.NaN));
    rows.add(RowFactory.create("twice", 1901, 1.0));
    rows.add(RowFactory.create("twice", 1901, 2.0));
    rows.add(RowFactory.create("impossible", 1901, 1e300));
    rows.add(RowFactory.create(null, 1901, 1.0));
    SparkSampler counted =
        SparkSampler.of(
            RiverLevelInference.class,
            river -> {
              FITS.incrementAndGet();
              return SHORT.choose(river);
            });
    int cached = LocalSpark.SESSION.sparkContext().getPersistentRDDs().size();

    try (SparkFits fits =
        counted.tasks(2).fitSeries(LocalSpark.table(River.COLUMNS, rows), "river")) {
      Draw.assertSame(Draw.of(fits.draws()), localDraws(fits.seed()));
      List<Row> summaries = fits.summaries().collectAsList();
      assertThat(summaries).hasSize(2 * RIVERS.size());
      summaries.forEach(row -> assertIsLocalSummary(row, fits.seed()));
      assertThat(fits.failures().columns()).containsExactly("id", "error");
      Map<String, String> failures =
          fits.failures().collectAsList().stream()
              .collect(toMap(row -> row.getString(0), row -> row.getString(1)));
      assertThat(failures)
          .hasSize(4)
          .containsEntry(null, "1 row has no id")
          .containsEntry("twice", "year is 1901 in more than one row, so their order is unknown");
      assertThat(failures.get("NaN")).startsWith("row 2 (year 1902): flow is NaN, but");
      assertThat(failures.get("impossible")).contains("row 1 (year 1901)");
    }
    assertThat(FITS).hasValue(RIVERS.size() + 1);
    assertThat(LocalSpark.SESSION.sparkContext().getPersistentRDDs().size()).isEqualTo(cached);
  }

  @Test
  void noRowsGiveNoFits() {
    try (SparkFits fits =
        SparkSampler.of(RiverLevelInference.class, SHORT)
            .fitSeries(LocalSpark.table(River.COLUMNS, List.of()), "river")) {
      assertThat(fits.summaries().collectAsList()).isEmpty();
    }
  }

  @Test
  void cancellingTheJobStopsAFitThatIsRunning() throws InterruptedException {
    SparkSampler endless =
        SparkSampler.of(
            RiverLevelInference.class,
            river -> {
              TaskContext.get()
                  .addTaskCompletionListener((TaskCompletionListener) task -> ENDED.countDown());
              STARTED.countDown();
              return river.pmmh().particles(20_000).draws(100_000);
            });
    Dataset<Row> nile = LocalSpark.table(River.COLUMNS, River.shuffled(RIVERS.subList(0, 1), 1));
    var job =
        CompletableFuture.supplyAsync(
            () -> endless.fitSeries(nile, "river"), work -> new Thread(work).start());
    assertThat(STARTED.await(120, SECONDS)).isTrue();

    LocalSpark.SESSION.sparkContext().cancelAllJobs();

    assertThat(ENDED.await(120, SECONDS)).isTrue();
    assertThatThrownBy(job::join).hasMessageContaining("cancelled");
  }

  @Test
  void theLongestSeriesGoToDifferentTasks() {
    var partitioner = new SeriesPartitioner(Map.of("a", 5L, "b", 90L, "c", 5L, "d", 80L), 2);
    assertThat(List.of("b", "d", "a", "c"))
        .map(partitioner::getPartition)
        .containsExactly(0, 1, 0, 1);
  }

  private static void assertIsLocalSummary(Row row, long seed) {
    River river =
        RIVERS.stream().filter(each -> each.id().equals(row.get(0))).findAny().orElseThrow();
    Posterior<RiverLevel> local = local(river, seed);
    ParameterSummary number = local.summary(row.getString(1));
    Map<String, Object> expected =
        Map.ofEntries(
            Map.entry("mean", number.mean()),
            Map.entry("sd", number.sd()),
            Map.entry("mcse", number.mcse()),
            Map.entry("q5", number.quantile(0.05)),
            Map.entry("q50", number.quantile(0.5)),
            Map.entry("q95", number.quantile(0.95)),
            Map.entry("essBulk", number.essBulk()),
            Map.entry("essTail", number.essTail()),
            Map.entry("rhat", number.rhat()),
            Map.entry("converged", false),
            Map.entry("method", "marginal"),
            Map.entry("chains", 2),
            Map.entry("drawsPerChain", 30),
            Map.entry("seed", local.seed()));
    expected.forEach(
        (name, value) -> assertThat(row.<Object>getAs(name)).as(name).isEqualTo(value));
    assertThat(row.<String>getList(row.fieldIndex("warnings"))).isEqualTo(local.warnings());
  }

  private static Dataset<Row> table(long shuffle) {
    return LocalSpark.table(River.COLUMNS, River.shuffled(RIVERS, shuffle));
  }

  private static List<Draw> localDraws(long seed) {
    return RIVERS.stream()
        .flatMap(river -> Draw.of(river.id(), 1, local(river, seed)).stream())
        .toList();
  }

  private static Posterior<RiverLevel> local(River river, long seed) {
    return river
        .inference()
        .marginal()
        .chains(2)
        .draws(30)
        .seed(Seeds.forSeries(seed, river.id()))
        .sample();
  }
}
