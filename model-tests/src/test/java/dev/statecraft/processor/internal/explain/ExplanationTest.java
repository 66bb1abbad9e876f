package dev.statecraft.processor.internal.explain;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.statecraft.processor.testing.Compilation;
import dev.statecraft.processor.testing.Javac;
import dev.statecraft.processor.testing.Source;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.DocumentationTool;
import javax.tools.JavaFileObject;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The account of a model. Its lists of algorithms are tested with those algorithms. */
class ExplanationTest {
  private static final List<Source> MODELS =
      Stream.of(
              """
              @StateSpaceModel(time = "hour")
              record Returning(
                  @Prior.Beta(a = 20, b = 1.5, lower = -1, upper = 1) double phi,
                  @Prior.LogUniform double beta, @Prior.Normal(mean = 0, sd = 5) double mu, @Fixed(2) int n) {
                @Initial(time = 0) Continuous start() { return normal(mu, 1 / Math.sqrt(1 - phi * phi)); }
                @Transition Continuous next(double x, @Elapsed double dt) {
                  double kept = Math.pow(phi * phi, dt);
                  return normal(kept * x, Math.sqrt(1 - kept));
                }
                @Observation Continuous y(double x, @Covariate boolean calm, @Covariate int day) {
                  return calm ? normal(n * (day % 7), beta) : studentT(4, 0, Math.exp(x / 2));
                }
                @Proposal Continuous toward(double x, @Observed double y) { return normal(x + y, 1); }
                @Lookahead double ahead(double x, @Observed double y) { return -Math.abs(x - y); }
              }""",
              """
              @StateSpaceModel
              record Drawing(@Prior.HalfNormal(sd = 1) double z) {
                enum Mood { UP, DOWN }
                record State(double level, double slope, Mood mood) {}
                @Initial State start(Rng rng) { return new State(rng.normal(7, 1), 0, Mood.UP); }
                @Transition State next(State x, Rng rng) {
                  double shock = rng.normal(0, z);
                  return new State(x.level() + shock + rng.exponential(2), shock / 2, x.mood() == Mood.UP ? Mood.DOWN : Mood.UP);
                }
                @Observation Continuous y(State x, @Time int t) { return normal(x.level() + t % 2, 1); }
              }""",
              """
              @StateSpaceModel
              record Looping(@Prior.HalfNormal(sd = 1) double sd) {
                @Initial double start(Rng rng) {
                  double x = 0;
                  for (int i = 1; i <= 6; i++) { x += rng.normal(i, 1); }
                  return x;
                }
                @Transition double next(double x, @Covariate int steps, Rng rng) {
                  for (int i = 0; i < steps; i++) {
                    for (int j = 0; j < 100; j++) {
                      double kick = rng.normal(0, sd);
                      x = x / 2 + kick;
                    }
                  }
                  return x;
                }
                @Observation Continuous y(double x) { return normal(x, 1); }
              }""",
              """
              @StateSpaceModel
              record Switching(
                  @Prior.Dirichlet(1) @Size({3, 3}) double[][] p,
                  @Prior.Gamma(shape = {1, 2, 3}, rate = 1) @Size(3) @Ordered double[] rate,
                  @Fixed(1) @Size({3, 2}) double[][] weight) {
                static final double[] SD = {1, 2, 3};
                @Initial Discrete start() { return stationary(p); }
                @Transition Discrete next(int k) { return categorical(p[k]); }
                @Observation Discrete y(int k, @Covariate int site) { return poisson(rate[k] * weight[k][site - 1]); }
                @Observation Continuous z(int k) { return normal(p[k][0] + p[2][1], SD[k]); }
              }""",
              """
              @StateSpaceModel
              record Vectors(@Fixed({1, 0, 0, 1}) @Size({2, 2}) double[][] noise) {
                @Initial @Size(2) double[] start() { return new double[] {1, 2}; }
                @Transition Multivariate next(double[] x) { return multivariateNormal(x, noise); }
                @Observation({"a", "b"}) Multivariate y(double[] x) {
                  double[][] transposed = {{noise[0][0], noise[1][0]}, {noise[0][1], noise[1][1]}};
                  return multivariateNormal(new double[] {x[1], x[0]}, transposed);
                }
              }""",
              """
              @StateSpaceModel
              record Opaque(double top, double below, double own) {
                @Prior("top") Continuous onTop() { return gamma(2, 1); }
                @Prior("below") Continuous onBelow() { return uniform(0, top); }
                @Prior("own") Continuous onOwn() { return normal(Double.parseDouble("1"), 1); }
                @Initial double start() { return below + own; }
                @Transition double next(double x, @Covariate double rain, Rng rng) {
                  double moved = rng.normal(x, rain);
                  return Double.parseDouble(Double.toString(moved));
                }
                @Observation Continuous y(double x) { return normal(x, 1); }
              }""",
              """
              @StateSpaceModel
              record Wide() {
                @Initial @Size(60) double[] start() { return new double[60]; }
                @Transition double[] next(double[] x, Rng rng) {
                  double[] moved = new double[60];
                  for (int i = 0; i < 60; i++) { moved[i] = rng.normal(x[i], 1); }
                  return moved;
                }
                @Observation Continuous y(double[] x) { return normal(x[0], 1); }
              }""",
              """
              /** Has awkward names. */
              @StateSpaceModel(time = "*/ </pre> {@link No}")
              public record Awkward() {
                @Initial Continuous start() { return normal(0, 1); }
                @Transition Continuous next(double x, @Covariate("\\\\u002a/ $L &amp; débit 😀") double a) { return normal(x < a ? 0 : x, 1); }
                @Observation("\\n@deprecated\\u001b[1m\\u0085") Continuous y(double x) { return normal(x, 1); }
              }""")
          .map(Source::model)
          .toList();

  private static Compilation compiled;

  @BeforeAll
  static void compile() {
    compiled = Javac.compile(MODELS).clean();
  }

  @Test
  void methodsThatReturnDistributions() {
    assertThat(section("Returning", "Model"))
        .isEqualTo(
            """
            x[0] ~ normal(mu, 1 / sqrt(1 - phi^2))
            kept = pow(phi^2, elapsed[t])
            x[t] ~ normal(kept * x[t-1], sqrt(1 - kept))
            y[t] ~ normal(n * (day[t] % 7), beta) if calm[t], else studentT(4, 0, exp(x[t] / 2))
            proposed x[t] ~ normal(x[t-1] + y[t], 1)
            first-stage log weight = -abs(x[t-1] - y[t])
            """);
    assertThat(section("Returning", "Parameters"))
        .isEqualTo(
            """
            name  prior                                         support      transform
            phi   Beta(a = 20, b = 1.5, lower = -1, upper = 1)  (-1, 1)      logit
            beta  LogUniform, improper                          (0, inf)     log
            mu    Normal(mean = 0, sd = 5)                      (-inf, inf)  none
            n     fixed at 2
            """);
    assertThat(structure("Returning"))
        .contains(
            "state x: double",
            "data hour: double, y: double, calm: boolean, day: int",
            "time from the column hour; the transition runs once between rows",
            "next() compiled to array code");
  }

  @Test
  void methodsThatDraw() {
    assertThat(section("Drawing", "Model"))
        .isEqualTo(
            """
            level[first] ~ normal(7, 1)
            slope[first] = 0
            mood[first] = UP
            shock ~ normal(0, z)
            z_2 ~ exponential(2)
            level[t] = level[t-1] + shock + z_2
            slope[t] = shock / 2
            mood[t] = mood[t-1] == UP ? DOWN : UP
            y[t] ~ normal(level[t] + t % 2, 1)
            """);
    assertThat(structure("Drawing"))
        .contains(
            "state x (level: double, slope: double, mood: Mood {UP, DOWN})",
            "time rows count from 1; the transition runs once for each unit");
  }

  @Test
  void loopsStayLoops() {
    assertThat(section("Looping", "Model"))
        .isEqualTo(
            """
            from x = 0, i = 1, repeat while i <= 6:
              z ~ normal(i, 1)
              x' = x + z
              i' = i + 1
            x[first] = last(x)
            from x = x[t-1], repeat steps[t] times:
              from x_2 = x, repeat 100 times:
                kick ~ normal(0, sd)
                x_2' = x_2 / 2 + kick
              x' = last(x_2)
            x[t] = last(x)
            y[t] ~ normal(x[t], 1)
            """);
  }

  @Test
  void arraysGoByTheirNames() {
    assertThat(section("Switching", "Model"))
        .isEqualTo(
            """
            k[first] ~ stationary(p)
            k[t] ~ categorical(p[k[t-1] + 1,])
            y[t] ~ poisson(rate[k[t] + 1] * weight[k[t] + 1,site[t]])
            z[t] ~ normal(p[k[t] + 1,1] + p[3,2], SD[k[t] + 1])
            """);
    assertThat(section("Switching", "Parameters"))
        .isEqualTo(
            """
            name         prior                               support               transform
            p[3,3]       Dirichlet(1)                        each row a simplex    stick-breaking logits
            rate[3]      Gamma(shape = [1, 2, 3], rate = 1)  (0, inf), increasing  log, then log of each gap
            weight[3,2]  fixed at 1
            """);
    assertThat(section("Vectors", "Model"))
        .isEqualTo(
            """
            x[1][first] = 1
            x[2][first] = 2
            x[t] ~ multivariateNormal(x[t-1], noise)
            a[t], b[t] ~ multivariateNormal([x[2][t], x[1][t]], [noise[,1], noise[,2]])
            """);
    assertThat(structure("Vectors"))
        .contains("arrays indexed from 1 here, as in results, and from 0 in Java");
  }

  @Test
  void anOpaqueMethodComesWithItsLineAndReason() {
    assertThat(section("Opaque", "Model"))
        .contains("x[t] ~ next(x[t-1], rain[t]), as written in Java\n");
    assertThat(section("Opaque", "Structure"))
        .containsPattern(
            "next\\(\\) +called as written, once for each particle \\(line 9: .*Double\\.\\w+")
        .containsPattern("onOwn\\(\\) +called as written \\(line 5: ");
  }

  @Test
  void priorMethodsShowTheirSupport() {
    assertThat(section("Opaque", "Parameters"))
        .isEqualTo(
            """
            name   prior                        support            transform
            top    gamma(2, 1)                  (0, inf)           log
            below  uniform(0, top)              (0, top)           logit
            own    onOwn(), as written in Java  that of its prior  by its prior's bounds
            """);
  }

  @Test
  void aVeryLongMethodIsNamedInstead() {
    assertThat(section("Wide", "Model"))
        .isEqualTo(
            """
            x[first] = start(), which is too long to show
            x[t] ~ next(x[t-1]), which is too long to show
            y[t] ~ normal(x[1][t], 1)
            """);
  }

  @Test
  void controlCharactersInANameAreSpeltOut() {
    assertThat(section("Awkward", "Model"))
        .contains("<U+000A>@deprecated<U+001B>[1m<U+0085>[t] ~ ")
        .contains("débit 😀[t]");
  }

  @Test
  void theJavadocIsTheSameAccount() {
    for (Source model : MODELS) {
      String source = compiled.generated(model.className());
      String html =
          source
              .substring(source.indexOf("<pre>\n") + 6, source.indexOf(" * </pre>"))
              .replaceAll("(?m)^ \\* ?", "");
      String text =
          Pattern.compile("&(lt|gt|amp|#\\d+);")
              .matcher(html)
              .replaceAll(entity -> Matcher.quoteReplacement(character(entity.group(1))));

      assertThat(text.lines()).containsExactlyElementsOf(account(model.className()));
    }
  }

  @Test
  void theJavadocPassesDoclintWhateverTheColumnsAreCalled(@TempDir Path out) throws IOException {
    DocumentationTool javadoc = ToolProvider.getSystemDocumentationTool();
    DiagnosticCollector<JavaFileObject> found = new DiagnosticCollector<>();
    List<Source> sources =
        List.of(
            MODELS.get(MODELS.size() - 1),
            Source.of("AwkwardInference", compiled.generated("Awkward")));
    List<String> options =
        List.of(
            "-Xdoclint:all,-missing",
            "-quiet",
            "-noindex",
            "-notree",
            "-nohelp",
            "-d",
            out.toString());

    boolean passed =
        javadoc.getTask(new StringWriter(), null, found, null, options, sources).call();

    assertThat(found.getDiagnostics())
        .filteredOn(each -> each.getKind() != Diagnostic.Kind.NOTE)
        .isEmpty();
    assertThat(passed).isTrue();
    assertThat(Files.readString(out.resolve("AwkwardInference.html")))
        .contains("&lt;/pre&gt;")
        .doesNotContain("Deprecated");
  }

  private static String character(String entity) {
    return switch (entity) {
      case "lt" -> "<";
      case "gt" -> ">";
      case "amp" -> "&";
      default -> Character.toString(Integer.parseInt(entity.substring(1)));
    };
  }

  private static List<String> account(String model) {
    return compiled.model(model).capabilities().lines();
  }

  private static String section(String model, String heading) {
    return account(model).stream()
        .dropWhile(line -> !line.equals(heading))
        .skip(1)
        .takeWhile(line -> !line.isEmpty())
        .map(line -> line.substring(2) + "\n")
        .collect(joining());
  }

  /** Without padding, which depends on rows that other analyses add. */
  private static List<String> structure(String model) {
    return section(model, "Structure").replaceAll(" +", " ").lines().toList();
  }
}
