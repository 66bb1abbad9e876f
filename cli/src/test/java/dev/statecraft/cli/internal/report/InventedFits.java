package dev.statecraft.cli.internal.report;

import dev.statecraft.ParameterSummary;
import dev.statecraft.PathDraw;
import dev.statecraft.Posterior;
import dev.statecraft.TimeSummary;
import dev.statecraft.dist.Rng;
import dev.statecraft.internal.diagnostics.DrawSummary;
import dev.statecraft.spi.Capabilities;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.Kernel;
import dev.statecraft.spi.Parameter;
import dev.statecraft.spi.PriorSpec;
import dev.statecraft.spi.Series;
import dev.statecraft.spi.Structure;
import dev.statecraft.spi.Support;
import dev.statecraft.spi.ValueType;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;

/** Fits that no sampler made, so that they can be of any size and hold any text or number. */
public final class InventedFits {
  public static final String MARKUP = "</script><img src=x onerror=alert(1)>\"'&amp;<!--";

  private static final ValueType MOODS = ValueType.enumOf("calm", MARKUP, "wild");
  private static final Structure.Method METHOD =
      new Structure.Method("m", 1, List.of(), List.of(0, 1), false);
  private static final Structure STRUCTURE =
      new Structure(
          "Invented",
          "Invented.java",
          List.of(
              new Structure.Component("y", ValueType.REAL), new Structure.Component("mood", MOODS)),
          List.of(
              new Structure.Column("y", ValueType.REAL, Support.ALL),
              new Structure.Column("mood", MOODS, Support.ALL)),
          OptionalInt.empty(),
          OptionalDouble.empty(),
          false,
          METHOD,
          METHOD,
          List.of(METHOD));

  private InventedFits() {}

  /** A vector of flat priors, whose element {@code i} has the draws that the function gives. */
  public static ReportedFit<double[]> fit(
      int parameters, int draws, int rows, ToDoubleBiFunction<Integer, Rng> draw) {
    var model = new Model(List.of(parameter("a", standard(PriorSpec.Family.FLAT), parameters)));
    Rng rng = Rng.seeded(1);
    double[] y =
        IntStream.range(0, rows)
            .mapToDouble(row -> row % 7 == 0 ? Double.NaN : rng.normal(0, 1))
            .toArray();
    double[] moods = IntStream.range(0, rows).mapToDouble(row -> row % 3).toArray();
    Series data = Series.builder(STRUCTURE).cells(0, y).cells(1, moods).build();
    Optional<TimeSummary> summary = Optional.of(new Waves(rows));
    return new ReportedFit<>(
        model,
        "",
        data,
        Path.of("invented.csv"),
        Map.of(),
        posterior(model, draws, draw),
        new Bands(summary, summary, List.of()),
        List.of());
  }

  static Parameter<double[]> parameter(String name, PriorSpec<double[]> prior, Integer... shape) {
    return new Parameter<>(name, List.of(shape), false, name.startsWith("ordered"), prior);
  }

  static PriorSpec.Standard<double[]> standard(PriorSpec.Family family, double... arguments) {
    return new PriorSpec.Standard<>(
        family, Arrays.stream(arguments).mapToObj(List::of).toList(), /* line= */ 0);
  }

  /** Two chains, each with half of the draws. */
  static Posterior<double[]> posterior(
      Model model, int draws, ToDoubleBiFunction<Integer, Rng> draw) {
    Rng rng = Rng.seeded(2);
    List<ParameterSummary> summaries = new ArrayList<>();
    List<double[][]> all = new ArrayList<>();
    for (Parameter<double[]> parameter : model.parameters()) {
      for (int element = 0; element < parameter.size(); element++) {
        int index = all.size();
        double[][] chains = new double[2][draws / 2];
        Arrays.stream(chains)
            .forEach(chain -> Arrays.setAll(chain, i -> draw.applyAsDouble(index, rng)));
        all.add(chains);
        summaries.add(new DrawSummary(parameter.elementName(element), chains));
      }
    }
    return new Drawn(
        summaries,
        all,
        2,
        draws / 2,
        "marginal",
        1,
        Duration.ZERO,
        true,
        List.of(),
        Map.of(),
        List.of());
  }

  /** A model whose instance is the array of its values. */
  record Model(@Override List<Parameter<double[]>> parameters) implements CompiledModel<double[]> {
    @Override
    public Class<double[]> type() {
      return double[].class;
    }

    @Override
    public Structure structure() {
      return STRUCTURE;
    }

    @Override
    public Capabilities capabilities() {
      return new Capabilities(List.of(), List.of());
    }

    @Override
    public double[] instantiate(double[] values) {
      return values.clone();
    }

    @Override
    public double[] valuesOf(double[] model) {
      return model.clone();
    }

    @Override
    public Kernel<double[]> newKernel(int capacity) {
      throw new UnsupportedOperationException();
    }
  }

  private record Drawn(
      @Override List<ParameterSummary> summaries,
      List<double[][]> all,
      @Override int chains,
      @Override int drawsPerChain,
      @Override String method,
      @Override long seed,
      @Override Duration elapsed,
      @Override boolean converged,
      @Override List<String> warnings,
      @Override Map<String, Double> statistics,
      @Override List<PathDraw<double[]>> paths)
      implements Posterior<double[]> {
    @Override
    public ParameterSummary summary(String name) {
      return summaries.stream().filter(s -> s.name().equals(name)).findFirst().orElseThrow();
    }

    @Override
    public double[][] draws(String name) {
      return all.get(summaries.indexOf(summary(name)));
    }

    @Override
    public List<double[]> draws() {
      return IntStream.range(0, chains * drawsPerChain)
          .mapToObj(
              i -> all.stream().mapToDouble(a -> a[i / drawsPerChain][i % drawsPerChain]).toArray())
          .toList();
    }
  }

  private record Waves(int rows) implements TimeSummary {
    @Override
    public Kind kind() {
      return Kind.SMOOTHED;
    }

    @Override
    public Subject subject() {
      return Subject.STATE;
    }

    @Override
    public double[] times() {
      return IntStream.rangeClosed(1, rows).asDoubleStream().toArray();
    }

    @Override
    public Optional<List<LocalDate>> dates() {
      return Optional.empty();
    }

    @Override
    public List<String> names() {
      return List.of("y", "mood");
    }

    @Override
    public double[] mean(String name) {
      return quantile(name, 0.5);
    }

    @Override
    public double[] sd(String name) {
      throw new UnsupportedOperationException();
    }

    @Override
    public double[] quantile(String name, double probability) {
      return Arrays.stream(times()).map(time -> time / rows + probability).toArray();
    }

    @Override
    public boolean isNumeric(String name) {
      return name.equals("y");
    }

    @Override
    public List<String> levels(String name) {
      return isNumeric(name) ? List.of() : MOODS.levels();
    }

    @Override
    public double[] probability(String name, String level) {
      return Arrays.stream(times())
          .map(t -> level.equals("calm") ? t / rows : (1 - t / rows) / 2)
          .toArray();
    }

    @Override
    public List<String> warnings() {
      return List.of();
    }
  }
}
