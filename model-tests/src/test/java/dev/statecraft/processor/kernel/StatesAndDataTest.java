package dev.statecraft.processor.kernel;

import static dev.statecraft.processor.kernel.Comparison.grid;
import static org.assertj.core.api.Assertions.assertThat;

import dev.statecraft.processor.testing.Source;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Each kind of state, of model type and of argument, compiled and as written. */
class StatesAndDataTest {
  private static final Source NESTED =
      Source.model(
          """
          @StateSpaceModel(time = "day")
          record Nested(@Fixed(2) double scale, @Fixed({1, 2}) @Size(2) int[] jumps) {
            Nested { if (scale < 0) { throw new IllegalArgumentException(); } }
            enum Sky { CLEAR, GREY, WET }
            record Inner(@Size(2) double[] place, Sky sky) {
              Inner(double[] place, Sky sky) { this.place = place; this.sky = sky; }
            }
            record State(int count, Inner inner, double level) {}
            @Initial State start(@Time int day, @Covariate Sky forecast) {
              return new State(day, new Inner(new double[] {scale, -1}, forecast), 0.5);
            }
            @Transition State next(State x, @Covariate double dose, @Covariate("n") int visits,
                @Covariate boolean closed, @Covariate Sky forecast, @Time double t, @Elapsed int days) {
              double[] place = x.inner().place();
              place[0] += dose * days;
              place[1] -= t;
              Sky sky = closed ? forecast : x.inner().sky();
              return new State(x.count() + visits * jumps[1], new Inner(place, sky), x.level() * scale);
            }
            @Observation Choice<Sky> seen(State x, @Covariate boolean closed) {
              return closed || x.inner().sky() == Sky.WET
                  ? choice(Sky.class, 0.125, 0.125, 0.75) : choice(Sky.class, 0.5, 0.5, 0);
            }
          }
          """);

  private static final List<Source> OTHERS =
      Stream.of(
              """
              @StateSpaceModel
              class Fields {
                @Fixed(1) double phi;
                @Fixed(1) double sd;
                final double offset = 0.25;
                @Initial static Continuous start() { return normal(0, 1); }
                @Transition Continuous next(double x) { return normal(this.phi * x + offset, sd); }
                @Observation Continuous y(double x) { return normal(x, sd); }
              }
              """,
              """
              @StateSpaceModel
              final class Built {
                @Fixed(1) final double birth;
                @Fixed(1) final double survival;
                Built(double survival, double birth) { this.survival = survival; this.birth = 2 * birth; }
                @Initial Discrete start() { return poisson(birth); }
                @Transition int next(int x, Rng rng) { return rng.binomial(x, survival) + rng.poisson(birth); }
                @Observation Discrete y(int x) { return binomial(x, survival); }
              }
              """,
              """
              @StateSpaceModel
              record Regimes(@Fixed(0.5) @Size({2, 2}) double[][] p, @Fixed(1) @Size(2) double[] rate) {
                enum Regime { LOW, HIGH }
                @Initial Regime start(Rng rng) { return Regime.values()[rng.stationary(p)]; }
                @Transition Choice<Regime> next(Regime x) { return choice(Regime.class, p[x.ordinal()]); }
                @Observation Discrete y(Regime x) { return poisson(rate[x.ordinal()]); }
              }
              """,
              """
              @StateSpaceModel
              record Vector(@Fixed(1) @Size({3, 3}) double[][] q) {
                @Initial @Size(3) Multivariate start() { return multivariateNormal(new double[] {1, 2, 3}, q); }
                @Transition Multivariate next(double[] x) {
                  return multivariateNormal(new double[] {x[1], x[2], x[0] / 2}, q);
                }
                @Observation({"a", "b", "c"}) Multivariate fixed(double[] x) { return multivariateNormal(x, q); }
                @Observation({"d", "e"}) Multivariate varying(double[] x) {
                  return x[0] < 0
                      ? multivariateNormal(new double[2], new double[][] {{1, x[1]}, {x[2], 4}})
                      : multivariateNormal(new double[] {x[1], 0}, new double[][] {{x[0], 0.3}, {0.3, 2}});
                }
              }
              """,
              """
              @StateSpaceModel
              record Counts(@Fixed(0.5) double p) {
                record State(int a, int b, int c) {}
                @Initial State start() { return new State(20, 0, 0); }
                @Transition State next(State x, Rng rng) {
                  int[] moved = rng.multinomial(x.a(), p, 0.25, 0.75 - p);
                  return new State(moved[0], x.b() + moved[1], x.c() + moved[2]);
                }
                @Observation Discrete y(State x) { return poisson(x.b()); }
              }
              """)
          .map(Source::model)
          .toList();

  private static final double[] REALS = {-1.5, 0, 0.05, 0.5, 2};
  private static final double[] DEFINITE = {2, 0.5, -0.3, 0.5, 1, 0.2, -0.3, 0.2, 3};
  private static final double[] SINGULAR = {1, 2, 0, 2, 4, 0, 0, 0, 0};
  private static final double[] INDEFINITE = {1, 2, 0, 2, 1, 0, 0, 0, 1};
  private static final double[] ASYMMETRIC = {1, 0.5, 0, 0.4, 1, 0, 0, 0, 1};

  private static Twins twins;

  @BeforeAll
  static void compile() {
    List<Source> all = Stream.concat(Stream.of(NESTED), OTHERS.stream()).toList();
    twins = new Twins(all);
    assertThat(twins.obstacles).isEmpty();
  }

  @Test
  void nestedRecordsAndEveryKindOfArgumentGiveWhatWasWorkedOutByHand() {
    Comparison model = twins.at("Nested", 3, 5, 7).time(10, 4).column("forecast", 2);
    assertThat(model.initialise(1)[0]).containsExactly(10, 3, -1, 2, 0.5);
    model.column("dose", 0.5).column("n", 2).column("closed", 0);
    double[] state = {1, 2, 3, 1, 4};
    assertThat(model.move(state)[0]).containsExactly(15, 4, -7, 1, 12);
    assertThat(model.column("closed", 1).move(state)[0]).containsExactly(15, 4, -7, 2, 12);
    for (double[] row : grid(new double[] {0, 1}, new double[] {0, 1, 2})) {
      model.column("closed", row[0]).column("seen", row[1]);
      model.weigh("seen", state, new double[] {1, 2, 3, 2, 4});
    }
    assertThat(model.deferred).isZero();
  }

  @Test
  void aPlainClassWithFields() {
    Comparison model = twins.at("Fields", 0.9, 0.3).column("y", 1);
    assertThat(model.weigh("y", model.move(model.initialise(20))).returned).isEqualTo(60);
  }

  @Test
  void aPlainClassWithAConstructorAndAWholeState() {
    Comparison model = twins.at("Built", 4, 0.6).column("y", 2);
    assertThat(model.move(grid(new double[] {-1, 0, 1, 50}))).hasNumberOfRows(3);
    assertThat(model.weigh("y", model.initialise(5)).threw).isEqualTo(1);
  }

  @Test
  void anEnumState() {
    Comparison model = twins.at("Regimes", 0.7, 0.3, 0.4, 0.6, 0, 5);
    double[][] states = model.move(model.initialise(60));
    assertThat(Stream.of(states).map(state -> state[0])).contains(0.0, 1.0);
    assertThat(model.column("y", 0).weigh("y", states).column("y", 3).weigh("y", states).deferred)
        .isZero();
    assertThat(twins.at("Regimes", 1, 0, 0, 1, 1, 1).initialise(3)).isEmpty();
    assertThat(twins.at("Regimes", 1, 0, 0.5, 0.6, 1, 1).move(grid(new double[] {0, 1})))
        .hasNumberOfRows(1);
  }

  @Test
  void normalVectorsAreDrawnUnlessTheCovarianceIsInvalid() {
    for (double[] q : List.of(DEFINITE, SINGULAR)) {
      Comparison model = twins.at("Vector", q).rounded();
      assertThat(model.move(model.initialise(10))).hasDimensions(10, 3);
    }
    for (double[] q : List.of(INDEFINITE, ASYMMETRIC)) {
      assertThat(twins.at("Vector", q).initialise(2)).isEmpty();
    }
  }

  @Test
  void partlyMissingRowsGiveTheMarginalDensity() {
    double[] cell = {0.7, Double.NaN};
    for (double[] q : List.of(DEFINITE, SINGULAR, INDEFINITE, ASYMMETRIC)) {
      Comparison model = twins.at("Vector", q);
      for (double[] row : Arrays.copyOf(grid(cell, cell, cell), 7)) {
        model.column("a", row[0]).column("b", -row[1]).column("c", 2 * row[2]);
        model.weigh("fixed", grid(REALS, REALS, REALS));
      }
      assertThat(model.deferred).isZero();
      assertThat(model.threw == 0).isEqualTo(q == DEFINITE);
    }
    Comparison model = twins.at("Vector", DEFINITE);
    for (double[] row : Arrays.copyOf(grid(cell, cell), 3)) {
      model.column("d", row[0]).column("e", -row[1]).weigh("varying", grid(REALS, REALS, REALS));
    }
    assertThat(model.threw).isPositive().isLessThan(model.returned);
  }

  @Test
  void multinomialCounts() {
    double[][] states = grid(new double[] {-1, 0, 1, 300}, new double[] {2}, new double[] {3});
    assertThat(twins.at("Counts", 0.5).move(states)).hasNumberOfRows(3);
    assertThat(twins.at("Counts", 0.75).move(states)).hasNumberOfRows(3);
    assertThat(twins.at("Counts", 0.8).move(states)).isEmpty();
  }
}
