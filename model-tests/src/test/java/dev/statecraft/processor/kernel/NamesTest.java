package dev.statecraft.processor.kernel;

import static dev.statecraft.processor.kernel.Comparison.grid;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.statecraft.processor.testing.Javac;
import dev.statecraft.processor.testing.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Whatever a user calls things, the generated code compiles and means the same. */
class NamesTest {
  private static final List<String> MEMBERS =
      words(
          "n i step from to out rng values capacity observation thrown refused bound model law state"
              + " series parameters structure seed data turns noise term nextX run bind move weigh"
              + " build simulate java dev MODEL Math Step Double a$b $ $L __ Δt 名前 𝑥 DOUBLE Yield");

  private static final List<String> TYPES =
      words(
          "n i step from to out rng values capacity model bound Data Builder Compiled Kernels"
              + " NextKernel Step Kernel Particles Series Structure Bulk DensityMath List Math"
              + " Double System Override RuntimeException SuppressWarnings Class MODEL A$B Δ"
              + " Capabilities");

  private static final List<String> PACKAGES =
      words("step n values constants model dev dev.statecraft.user");

  private static final List<String> COLUMNS =
      List.of(
          "*/ class Broken { /*",
          "\"); System.exit(1); //",
          "\\u002a\\u002f \\u000a \\",
          "line\nbreak\r\t",
          "$L $T $> $",
          "{@link Missing} <b> &amp; @deprecated",
          "class",
          "2 doses",
          "a b",
          "aB",
          "%s%n",
          "—");

  private static final String IMPORTS =
      "import dev.statecraft.annotations.*; import dev.statecraft.dist.*;"
          + " import static dev.statecraft.dist.Distributions.*; import static java.lang.StrictMath.exp;\n";

  private static List<String> words(String text) {
    return List.of(text.split(" ", -1));
  }

  @Test
  void parametersLocalsMethodsComponentsAndColumns() {
    String template =
        """
        @StateSpaceModel
        record Member%d(@Fixed(1) double %2$s, @Fixed(1) @Size(2) double[] %3$s) {
          record State(double %2$s, int %3$s) {}
          @Initial State start() { return new State(%2$s, 1); }
          @Transition State %3$s(State x, @Covariate double %3$s, @Elapsed double gap, Rng random) {
            double %2$s = x.%2$s();
            for (int k = 0; k < gap; k++) {
              %2$s = random.gamma(2, exp(%2$s / 9)) + this.%3$s[x.%3$s()] * %3$s + this.%2$s;
            }
            return new State(%2$s, 1 - x.%3$s());
          }
          @Observation Continuous %2$s(State x) { return normal(x.%2$s(), %2$s); }
        }
        """;
    List<Source> sources = new ArrayList<>();
    for (int i = 0; i < MEMBERS.size(); i++) {
      String text = template.formatted(i, MEMBERS.get(i), MEMBERS.get((i + 1) % MEMBERS.size()));
      sources.add(
          Source.of("Member" + i, IMPORTS + text.replace("Model\n", "Model(time = \"day\")\n")));
    }
    Twins twins = new Twins(sources);
    for (int i = 0; i < MEMBERS.size(); i++) {
      Comparison model = twins.at("Member" + i, 0.5, 2, 3).rounded().time(1, 2);
      model.column(MEMBERS.get(i), 1).column(MEMBERS.get((i + 1) % MEMBERS.size()), 0.25);
      model.weigh(MEMBERS.get(i), model.move(model.initialise(2)));
      assertThat(model.returned).isEqualTo(6);
      assertThat(twins.kernels("Member" + i)).isEqualTo(3);
    }
  }

  /** All share the default package, so each model also has the others' names in scope. */
  @Test
  void modelsAndPackages() {
    List<Source> sources = new ArrayList<>();
    TYPES.forEach(name -> sources.add(named("", name)));
    PACKAGES.forEach(name -> sources.add(named(name, "Walk")));
    words("n model law Step Data java dev").forEach(name -> sources.add(named("of" + name, name)));
    Twins twins = new Twins(sources);
    for (Source source : sources) {
      Comparison model = twins.at(source.className(), 0.5).rounded().column("y", 1);
      assertThat(model.weigh("y", model.move(model.initialise(2))).returned).isEqualTo(6);
      assertThat(twins.kernels(source.className())).isEqualTo(3);
    }
  }

  @Test
  void nestedTypesAndClassesThatOnlyHoldConstants() {
    String model =
        """
        @StateSpaceModel
        record Outer(@Fixed(1) double sd) {
          enum Data { Step, n }
          record Kernels(Data Data, double Math) {}
          @Initial Kernels start() { return new Kernels(Data.n, Step.SIZE + Particles.SIZE); }
          @Transition Kernels next(Kernels x) { return new Kernels(Data.Step, x.Math() + values.SIZE); }
          @Observation Choice<Data> y(Kernels x) { return choice(Data.class, sd, 1 - sd); }
        }
        """;
    List<Source> sources = new ArrayList<>(List.of(Source.model(model)));
    for (String name : words("Step Particles values")) {
      String holder = "final class %s { static final double SIZE = StrictMath.abs(%d); }";
      sources.add(Source.of(name, holder.formatted(name, sources.size() + 1)));
    }
    Twins twins = new Twins(sources);
    Comparison outer = twins.at("Outer", 0.25).column("y", 1);
    double[][] states = outer.move(outer.initialise(1));
    assertThat(states[0]).containsExactly(0, 9);
    assertThat(outer.weigh("y", states).deferred).isZero();
    assertThat(twins.kernels("Outer")).isEqualTo(3);
  }

  @Test
  void columnNamesAndQuotedCodeStayText() {
    String arguments =
        IntStream.range(0, COLUMNS.size())
            .mapToObj(c -> ", @Covariate(%s) double c%d".formatted(literal(COLUMNS.get(c)), c))
            .collect(joining());
    String sum =
        IntStream.range(0, COLUMNS.size()).mapToObj(c -> c + " * c" + c).collect(joining(" + "));
    Source source =
        Source.model(
            """
            @StateSpaceModel
            public record Hostile(@Fixed(1) double sd) {
              @Initial double start() { return 0; }
              @Transition double next(double x%s) {
                if (x < 0) { throw new IllegalStateException(%s); }
                return %s;
              }
              @Observation(%s) Continuous y(double x) { return normal(x, sd); }
            }
            """
                .formatted(
                    arguments,
                    literal(String.join("", COLUMNS)),
                    sum,
                    literal("y" + COLUMNS.get(0))));
    Javac.compile(List.of(source), "-Xdoclint:all,-missing").clean();
    Twins twins = new Twins(List.of(source));
    Comparison model = twins.at("Hostile", 1);
    COLUMNS.forEach(column -> model.column(column, COLUMNS.indexOf(column)));
    double squares = IntStream.range(0, COLUMNS.size()).map(c -> c * c).sum();
    assertThat(model.move(grid(new double[] {1, -1}))).isDeepEqualTo(new double[][] {{squares}});
    assertThat(twins.kernels("Hostile")).isEqualTo(3);
  }

  private static Source named(String packageName, String name) {
    String text =
        """
        @StateSpaceModel
        record %s(@Fixed(1) double sd) {
          enum Side { LEFT, RIGHT }
          record State(double x, Side side, @Size(1) double[] old) {}
          static final double[] TABLE = {1, 2};
          @Initial static State start() { return new State(TABLE[1], Side.RIGHT, new double[1]); }
          @Transition State next(State s, Rng random) {
            double x = random.gamma(2, exp(s.x())) + random.normal(s.x() / sd, sd);
            return new State(x, s.side(), new double[] {s.x()});
          }
          @Observation static Discrete y(State s) { return poisson(TABLE[s.side().ordinal()]); }
        }
        """
            .formatted(name);
    return packageName.isEmpty()
        ? Source.of(name, IMPORTS + text)
        : Source.of(packageName + "." + name, "package " + packageName + "; " + IMPORTS + text);
  }

  private static String literal(String text) {
    return text.chars()
        .mapToObj(c -> c < 128 ? "\\%03o".formatted(c) : Character.toString(c))
        .collect(joining("", "\"", "\""));
  }
}
