package dev.statecraft.spark;

import static org.apache.spark.sql.types.DataTypes.BooleanType;
import static org.apache.spark.sql.types.DataTypes.DoubleType;
import static org.apache.spark.sql.types.DataTypes.IntegerType;
import static org.apache.spark.sql.types.DataTypes.LongType;
import static org.apache.spark.sql.types.DataTypes.StringType;
import static org.apache.spark.sql.types.DataTypes.createArrayType;

import dev.statecraft.ParameterSummary;
import dev.statecraft.Posterior;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.StructType;

/** The draws of one series and their summaries. */
final class Fit implements Outcome {
  private static final long serialVersionUID = 1L;

  static final StructType SUMMARIES =
      new StructType()
          .add("id", StringType, false)
          .add("name", StringType, false)
          .add("mean", DoubleType, false)
          .add("sd", DoubleType, false)
          .add("mcse", DoubleType, false)
          .add("q5", DoubleType, false)
          .add("q50", DoubleType, false)
          .add("q95", DoubleType, false)
          .add("essBulk", DoubleType, false)
          .add("essTail", DoubleType, false)
          .add("rhat", DoubleType, false)
          .add("converged", BooleanType, false)
          .add("warnings", createArrayType(StringType, false), false)
          .add("method", StringType, false)
          .add("chains", IntegerType, false)
          .add("drawsPerChain", IntegerType, false)
          .add("seed", LongType, false)
          .add("seconds", DoubleType, false);

  static final StructType DRAWS =
      new StructType()
          .add("id", StringType, false)
          .add("chain", IntegerType, false)
          .add("iteration", IntegerType, false)
          .add("name", StringType, false)
          .add("value", DoubleType, false);

  private final String id;
  private final boolean converged;
  private final String[] names;
  private final Row[] summaries;
  private final int[] chains;
  private final double[][][] draws;

  /** What is said of a fit as a whole. */
  record Run(
      String id,
      boolean converged,
      List<String> warnings,
      String method,
      long seed,
      double seconds) {}

  /**
   * @param chains each chain's number
   * @param draws by number, chain and iteration
   */
  Fit(Run run, List<ParameterSummary> numbers, int[] chains, double[][][] draws) {
    this.id = run.id();
    this.converged = run.converged();
    this.names = numbers.stream().map(ParameterSummary::name).toArray(String[]::new);
    this.chains = chains;
    this.draws = draws;
    String[] warnings = run.warnings().toArray(String[]::new);
    this.summaries =
        numbers.stream()
            .map(
                number ->
                    RowFactory.create(
                        run.id(),
                        number.name(),
                        number.mean(),
                        number.sd(),
                        number.mcse(),
                        number.quantile(0.05),
                        number.quantile(0.5),
                        number.quantile(0.95),
                        number.essBulk(),
                        number.essTail(),
                        number.rhat(),
                        run.converged(),
                        warnings,
                        run.method(),
                        chains.length,
                        draws[0][0].length,
                        run.seed(),
                        run.seconds()))
            .toArray(Row[]::new);
  }

  static Fit of(String id, Posterior<?> posterior) {
    return new Fit(
        new Run(
            id,
            posterior.converged(),
            posterior.warnings(),
            posterior.method(),
            posterior.seed(),
            posterior.elapsed().toNanos() / 1e9),
        posterior.summaries(),
        IntStream.rangeClosed(1, posterior.chains()).toArray(),
        posterior.summaries().stream()
            .map(number -> posterior.draws(number.name()))
            .toArray(double[][][]::new));
  }

  @Override
  public Kind kind() {
    return converged ? Kind.CONVERGED : Kind.UNCONVERGED;
  }

  @Override
  public Iterator<Row> summaries() {
    return Arrays.asList(summaries).iterator();
  }

  /** One flat range, since the iterator of nested streams would hold all their rows at once. */
  @Override
  public Iterator<Row> draws() {
    int length = draws[0][0].length;
    return LongStream.range(0, (long) names.length * chains.length * length)
        .mapToObj(
            place -> {
              int iteration = (int) (place % length);
              int chain = (int) (place / length % chains.length);
              int number = (int) (place / length / chains.length);
              return RowFactory.create(
                  id, chains[chain], iteration + 1, names[number], draws[number][chain][iteration]);
            })
        .iterator();
  }
}
