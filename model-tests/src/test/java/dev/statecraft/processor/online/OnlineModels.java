package dev.statecraft.processor.online;

import dev.statecraft.Forecaster;
import dev.statecraft.OnlineFilter;
import dev.statecraft.processor.testing.Compilation;
import dev.statecraft.processor.testing.Javac;
import dev.statecraft.processor.testing.Source;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.Forecasters;
import dev.statecraft.spi.Series;
import dev.statecraft.spi.Structure;
import dev.statecraft.spi.UncheckedRow;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The models of these tests, compiled once. Rows are written as {@code t=3 y=0.5}. */
final class OnlineModels {
  /** filter-v1.bin was saved by this model, which therefore must not change. */
  static final String LEVEL =
      """
      @StateSpaceModel record Level(FREE drift, FREE noise) {
        @Initial Continuous start() { return normal(0, 1); }
        @Transition Continuous next(double x) { return normal(x + drift, 0.5); }
        @Observation Continuous y(double x) { return normal(x, noise); }
      }""";

  private static final List<String> SOURCES =
      List.of(
          LEVEL,
          """
          @StateSpaceModel record LevelAndDrift(FREE noise) {
            record State(double x, double drift) {}
            @Initial State start(Rng rng) { return new State(rng.normal(0, 1), rng.normal(0, 0.5)); }
            @Transition State next(State s, Rng rng) {
              return new State(rng.normal(s.x() + s.drift(), 0.5), s.drift());
            }
            @Observation Continuous y(State s) { return normal(s.x(), noise); }
          }""",
          """
          @StateSpaceModel(time = "t") record Trend(FREE phi) {
            record State(double level, double slope) {}
            @Initial(time = -1) State start(Rng rng) { return new State(rng.normal(1, 2), rng.normal(0, 1)); }
            @Transition State next(State x, @Time double t, Rng rng) {
              return new State(rng.normal(x.level() + x.slope(), 0.3), rng.normal(phi * x.slope() + t / 50, 0.2));
            }
            @Observation({"y", "z"}) Multivariate both(State x, @Covariate double u) {
              return multivariateNormal(
                  new double[] {x.level() + u, u * x.slope()}, new double[][] {{1, 0.6}, {0.6, 1}});
            }
            @Observation Continuous w(State x) { return logNormal(x.level() / 4, 0.5); }
          }""",
          """
          @StateSpaceModel(time = "t") record Diffusing(FREE s) {
            @Initial Continuous start() { return normal(0, 1); }
            @Transition Continuous next(double x, @Elapsed double dt) { return normal(x, s * Math.sqrt(dt)); }
            @Observation Continuous y(double x) { return normal(x, 0.5); }
          }""",
          """
          @StateSpaceModel(time = "t") record Weather(FREE stay) {
            enum Sky { CLEAR, STORMY }
            enum Flag { GREEN, AMBER, RED }
            @Initial Choice<Sky> start() { return choice(Sky.class, 0.7, 0.3); }
            @Transition Choice<Sky> next(Sky sky) {
              return sky == Sky.CLEAR ? choice(Sky.class, stay, 1 - stay) : choice(Sky.class, 0.4, 0.6);
            }
            @Observation Discrete calls(Sky sky, @Covariate boolean holiday) {
              return poisson((sky == Sky.CLEAR ? 2 : 7) * (holiday ? 2 : 1));
            }
            @Observation Continuous wind(Sky sky) { return normal(sky == Sky.CLEAR ? 0 : 3, 1); }
            @Observation Continuous rain(Sky sky) { return exponential(sky == Sky.CLEAR ? 4 : 1); }
            @Observation Choice<Flag> flag(Sky sky) {
              return sky == Sky.CLEAR ? choice(Flag.class, 0.8, 0.2, 0) : choice(Flag.class, 0, 0.5, 0.5);
            }
          }""",
          """
          @StateSpaceModel record Vague(FREE s) {
            @Initial Continuous start() { return normal(0, 15); }
            @Transition Continuous next(double x) { return normal(x, s); }
            @Observation Discrete y(double x) { return poisson(Math.exp(x)); }
          }""",
          """
          @StateSpaceModel record Herd(FREE births) {
            @Initial int start(Rng rng) { return 5 + rng.poisson(15); }
            @Transition int next(int size, Rng rng) {
              return rng.binomial(size, 0.7) + rng.poisson(births);
            }
            @Observation Discrete seen(int size) { return binomial(size, 0.5); }
            @Observation Discrete tagged(int size, @Covariate int seen) { return binomial(seen, 0.25); }
          }""");

  private static final Compilation COMPILED =
      Javac.compile(SOURCES.stream().map(OnlineModels::source).toList()).clean();

  private OnlineModels() {}

  static Source source(String text) {
    return Source.model(text.replace("FREE", "@Prior.Uniform(lower = 0.1, upper = 0.9) double"));
  }

  static CompiledModel<Object> named(String name) {
    return COMPILED.model(name);
  }

  static UncheckedRow row(String model, String cells) {
    Structure structure = named(model).structure();
    List<String> names = structure.columns().stream().map(Structure.Column::name).toList();
    UncheckedRow row = new UncheckedRow(structure);
    for (String cell : cells.isEmpty() ? new String[0] : cells.split(" ", -1)) {
      String[] parts = cell.split("=", -1);
      row.number(names.indexOf(parts[0]), Double.parseDouble(parts[1]));
    }
    return row;
  }

  static List<UncheckedRow> rows(String model, String... rows) {
    return Stream.of(rows).map(cells -> row(model, cells)).toList();
  }

  static Series series(String model, String... rows) {
    Structure structure = named(model).structure();
    Series.Builder builder = Series.builder(structure);
    for (int c = 0; c < structure.columns().size(); c++) {
      String name = structure.columns().get(c).name();
      builder.cells(c, Stream.of(rows).mapToDouble(row -> cell(row, name)).toArray());
    }
    return builder.build();
  }

  /** NaN if the row does not have it. */
  static double cell(String row, String name) {
    return Stream.of(row.split(" ", -1))
        .filter(cell -> cell.startsWith(name + "="))
        .mapToDouble(cell -> Double.parseDouble(cell.substring(name.length() + 1)))
        .findFirst()
        .orElse(Double.NaN);
  }

  static Forecaster<UncheckedRow> at(String model, Series data, double... values) {
    CompiledModel<Object> compiled = named(model);
    return Forecasters.<Object, UncheckedRow>at(
            compiled, data, compiled.instantiate(values), row -> row)
        .seed(1);
  }

  static Forecaster<UncheckedRow> over(String model, Series data, double[][] draws) {
    CompiledModel<Object> compiled = named(model);
    List<Object> instances = Arrays.stream(draws).map(compiled::instantiate).toList();
    return Forecasters.<Object, UncheckedRow>over(compiled, data, instances, row -> row).seed(1);
  }

  static OnlineFilter<UncheckedRow> online(String model, double... values) {
    return at(model, series(model), values).online();
  }

  static OnlineFilter<UncheckedRow> restore(String model, byte[] saved) {
    return Forecasters.restore(named(model), saved, row -> row);
  }

  /** The midpoints of so many equal parts of the unit interval. */
  static double[] midpoints(int count) {
    return IntStream.range(0, count).mapToDouble(i -> (i + 0.5) / count).toArray();
  }
}
