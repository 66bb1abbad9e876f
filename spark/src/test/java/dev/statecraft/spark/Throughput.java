package dev.statecraft.spark;

import dev.statecraft.Posterior;
import dev.statecraft.Seeds;
import dev.statecraft.examples.RiverLevelInference;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** Prints the manual's table of throughput. Its argument is the number of series. */
public final class Throughput {
  private static final int YEARS = 100;
  private static final int REPEATS = 3;
  private static final SparkSampler SAMPLER =
      SparkSampler.of(RiverLevelInference.class, RiverLevelInference::sampler).seed(1);

  private Throughput() {}

  /** What a run came to, which must be the same however it ran. */
  private record Totals(long converged, long draws) {}

  public static void main(String[] arguments) {
    List<River> rivers = River.simulate(Integer.parseInt(arguments[0]), YEARS);
    Dataset<Row> data = table(rivers);
    System.out.println(
        "| Run | Seconds | Series a second | Converged | Draws |\n|---|---|---|---|---|");
    time("Java threads, without Spark", rivers.size(), () -> onThreads(rivers));
    time("Spark, all cores", rivers.size(), () -> onSpark(SAMPLER, data));
    time("Spark, one task", rivers.size(), () -> onSpark(SAMPLER.tasks(1), data));
  }

  /** The median, after one run for the JIT compiler. */
  private static void time(String name, int count, Supplier<Totals> run) {
    Totals totals = run.get();
    double[] times = new double[REPEATS];
    for (int repeat = 0; repeat < REPEATS; repeat++) {
      long start = System.nanoTime();
      totals = run.get();
      times[repeat] = (System.nanoTime() - start) / 1e9;
    }
    Arrays.sort(times);
    double seconds = times[REPEATS / 2];
    System.out.printf(
        Locale.ROOT,
        "| %s | %.1f | %.1f | %,d | %,d |%n",
        name,
        seconds,
        count / seconds,
        totals.converged(),
        totals.draws());
  }

  /** Spread over the executors, as a table that was read from files is. */
  private static Dataset<Row> table(List<River> rivers) {
    Dataset<Row> data = LocalSpark.table(River.COLUMNS, River.shuffled(rivers, 1));
    return data.localCheckpoint();
  }

  private static Totals onSpark(SparkSampler sampler, Dataset<Row> data) {
    try (SparkFits fits = sampler.fitSeries(data, "river")) {
      List<Row> each =
          fits.summaries().collectAsList().stream()
              .filter(row -> row.get(1).equals("driftSd"))
              .toList();
      return new Totals(
          each.stream().filter(row -> row.<Boolean>getAs("converged")).count(),
          each.stream()
              .mapToLong(
                  row -> (long) row.<Integer>getAs("chains") * row.<Integer>getAs("drawsPerChain"))
              .sum());
    }
  }

  private static Totals onThreads(List<River> rivers) {
    return rivers.parallelStream()
        .map(
            river -> {
              Posterior<?> fit =
                  river
                      .inference()
                      .sampler()
                      .seed(Seeds.forSeries(1, river.id()))
                      .threads(1)
                      .sample();
              return new Totals(fit.converged() ? 1 : 0, (long) fit.chains() * fit.drawsPerChain());
            })
        .reduce(
            new Totals(0, 0),
            (a, b) -> new Totals(a.converged() + b.converged(), a.draws() + b.draws()));
  }
}
