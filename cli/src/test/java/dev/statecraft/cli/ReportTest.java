package dev.statecraft.cli;

import static dev.statecraft.cli.internal.report.InventedFits.MARKUP;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import dev.statecraft.cli.internal.report.FitPage;
import dev.statecraft.cli.internal.report.InventedFits;
import dev.statecraft.dist.Rng;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;

/** The report of a fit, from the command line to the pixels in a browser. */
class ReportTest {
  private static final String COLUMN = "</script><img src=x onerror=alert(1)>";
  private static final String DATA = "<img\tsrc=x\tonerror=alert(2)>.csv";
  private static final String FILES = "./Weather.java ./" + DATA;
  private static final String MODEL =
      """
      // </pre></script><script>alert(3)</script><!--
      @StateSpaceModel(time = "<b>day</b>")
      public record Weather(
          @Prior.LogUniform double sd,
          @Prior.Normal(mean = 0, sd = 3) @Size(2) @Ordered double[] level,
          double offset,
          @Prior.Beta(a = 8, b = 2) double stay) {
        enum Sky { CLEAR, CLOUDY }
        @Prior("offset") Continuous offsetPrior() { return normal(0, sd); }
        @Initial Choice<Sky> first() { return choice(Sky.class, 0.5, 0.5); }
        @Transition Choice<Sky> next(Sky sky) {
          double clear = sky == Sky.CLEAR ? stay : 1 - stay;
          return choice(Sky.class, clear, 1 - clear);
        }
        @Observation("%s") Continuous warmth(Sky sky) {
          return normal(offset + (sky == Sky.CLEAR ? level[0] : level[1]), sd);
        }
      }
      """
          .formatted(COLUMN);

  /** For each chart, the labels of its layers whose colour is nowhere in the plotting area. */
  private static final String UNDRAWN =
      """
      [...document.querySelectorAll("figure")].flatMap((figure, index) => {
        const canvas = figure.querySelector("canvas");
        if (!canvas) return [`${index}: no canvas`];
        const area = figure.querySelector(".u-over");
        const pixels = canvas.getContext("2d")
            .getImageData(area.offsetLeft, area.offsetTop, area.offsetWidth, area.offsetHeight).data;
        return [...figure.querySelectorAll(".key li")].filter((key) => {
          const hex = getComputedStyle(key).getPropertyValue("--ink").trim();
          const ink = [1, 3, 5].map((at) => parseInt(hex.substr(at, 2), 16));
          const slack = key.matches(".thin") ? 45 : 8;
          for (let i = 0; i < pixels.length; i += 4) {
            if (pixels[i + 3] > 60 && ink.every((v, c) => Math.abs(pixels[i + c] - v) < slack)) return false;
          }
          return true;
        }).map((key) => `${index}: ${key.textContent}`);
      })
      """;

  @TempDir(cleanup = CleanupMode.ON_SUCCESS)
  static Path directory;

  private static Workspace workspace;
  private static Path report;
  private static Browser browser;

  @BeforeAll
  static void fit() throws Exception {
    Path profile = Files.createDirectory(directory.resolve("profile"));
    Optional<Path> program = Browser.find();
    browser = program.isPresent() ? new Browser(program.get(), profile) : null;
    workspace = new Workspace(directory);
    workspace.model("Weather.java", MODEL);
    var rows = new StringBuilder("<b>day</b>," + COLUMN + "\n");
    Rng rng = Rng.seeded(1);
    for (int day = 0; day < 60; day++) {
      Object warmth = day % 11 == 5 ? "NA" : rng.normal(day / 15 % 2 * 4, 1);
      rows.append(LocalDate.of(2024, 2, 1).plusDays(day) + "," + warmth + "\n");
    }
    workspace.write(DATA, rows.toString());
    Outcome fit =
        workspace.run(
            "fit "
                + FILES
                + " --method particle-gibbs --particles 8 --draws 40 --chains 2"
                + " --set stay=0.9 --seed 1 --out ./fit");
    assertThat(fit.status()).as(fit.err()).isZero();
    report = directory.resolve("fit/report.html");
    if (browser != null) {
      browser.connect(profile);
    }
  }

  @AfterAll
  static void quit() throws Exception {
    if (browser != null) {
      browser.quit();
    }
  }

  @Test
  void everyChartIsDrawnOfflineAndMarkupStaysText() throws Exception {
    open(report, 1200);
    assertSound(report);
    // The data and the state, three for each of four parameters, six pairs and the update rates.
    assertThat(browser.evaluate("document.querySelectorAll('canvas').length").asInt())
        .isEqualTo(21);
    assertThat(browser.evaluate("document.title").asText()).endsWith(DATA.replace('\t', ' '));
    assertThat(browser.evaluate("document.querySelector('.plot').dataset.x").asText())
        .isEqualTo("<b>day</b>");
    assertThat(text())
        .contains("Data: " + COLUMN, MODEL, DATA, "from 2024-02-01 to 2024-03-31")
        .contains("The fit did not converge", "The bulk ESS is below 400", "stay = 0.9")
        .contains("5 values are missing", "= CLOUDY", "lowestUpdateRate")
        .contains(
            "The prior is improper", "so it has seen the data", "Permission is hereby granted");
    // A dot has some 20 pixels, so few of the 80 draws can be out of view.
    assertThat(
            browser.evaluate(
                """
                [...document.querySelectorAll(".square canvas")].map((canvas) =>
                    canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data
                        .filter((red, i, all) => i % 4 === 0 && red < 20 && all[i + 2] > 140).length)
                """))
        .allMatch(pixels -> pixels.asInt() > 1000);
    assertThat(hover(0)).matches("\\d+ (Feb|Mar) 2024 · 90% predictive: .* to .*");
  }

  @Test
  void draggingZoomsInAndADoubleClickZoomsOut() throws Exception {
    open(report, 1200);
    String whole = hover(0);
    mouse(0, "mouseenter", 0.01);
    mouse(0, "mousemove", 0.01);
    mouse(0, "mousedown", 0.01);
    mouse(0, "mousemove", 0.2);
    mouse(0, "mouseup", 0.2);
    assertThat(hover(0)).startsWith("7 Feb 2024");
    mouse(0, "dblclick", 0.5);
    assertThat(hover(0)).isEqualTo(whole);
  }

  @Test
  void itFitsAPhoneAndEveryChartAndTableHasAName() throws Exception {
    open(report, 360);
    assertSound(report);
    assertThat(browser.evaluate("document.documentElement.scrollWidth").asInt())
        .isLessThanOrEqualTo(360);
    browser.call("Accessibility.enable", Map.of());
    List<JsonNode> pictures =
        browser
            .call("Accessibility.getFullAXTree", Map.of())
            .get("nodes")
            .valueStream()
            .filter(node -> List.of("image", "region").contains(node.at("/role/value").asText()))
            .toList();
    assertThat(pictures)
        .hasSizeGreaterThan(21)
        .allMatch(node -> !node.at("/name/value").asText().isEmpty());
  }

  @Test
  void drawsOfAnySizeAndLevelsWithMarkupAreDrawn() throws Exception {
    String page =
        FitPage.of(
            InventedFits.fit(
                5,
                200,
                4000,
                (i, rng) ->
                    switch (i) {
                      case 0 -> rng.normal(0, 1e305);
                      case 1 -> rng.normal(0, 1e-200);
                      case 2 -> rng.normal(1e12, 10);
                      case 3 -> Math.exp(rng.normal(0, 100));
                      default -> 2.5;
                    }));
    Path file = workspace.write("extreme.html", page);
    open(file, 1200);
    // The last parameter's chains lie on each other, which blends their colours.
    assertSound(file, "17: Chain 1", "17: Chain 2", "18: Chain 1", "18: Chain 2");
    assertThat(text()).contains("The fit converged", "mood = " + MARKUP, MARKUP + " observed");
    assertThat(hover(3)).contains("mood = " + MARKUP + ": ");
  }

  /** This also shows that the checks of the other tests can fail. */
  @Test
  void thePolicyStopsWhatDoesNotBelongToThePage() throws Exception {
    Path file =
        workspace.write(
            "altered.html",
            Files.readString(report)
                .replace(
                    "<main>", "<main><script>document.title = 'ran'</script><img src=absent.png>")
                .replace("\"mark\":\"rug\"", "\"mark\":\"none\""));
    open(file, 1200);
    assertThat(browser.evaluate("document.title").asText()).isNotEqualTo("ran");
    assertThat(browser.complaints())
        .hasSize(2)
        .allMatch(text -> text.contains("Content Security Policy"));
    assertThat(browser.evaluate(UNDRAWN))
        .extracting(JsonNode::asText)
        .containsExactly("0: Missing");
  }

  @Test
  void theReportOfASavedFitDiffersOnlyInItsBands() throws IOException {
    String command = "report " + FILES + " --posterior ./fit";
    assertThat(workspace.run(command).refusal(1))
        .contains("report.html already exists", "--overwrite");
    JsonNode result = workspace.run(command + " --out ./again.html --json").json();
    String again = Files.readString(Path.of(result.get("report").asText()));
    assertThat(again).contains("An exact smoother made these after the fit, from 80 draws");
    assertThat(withoutBands(again)).isEqualTo(withoutBands(Files.readString(report)));
  }

  @Test
  void otherDataAreRefused() throws IOException {
    workspace.write("other.csv", "<b>day</b>," + COLUMN + "\n2024-01-01,1\n");
    assertThat(
            workspace
                .run("report ./Weather.java ./other.csv --posterior ./fit --out ./other.html")
                .refusal(1))
        .contains("other.csv", "not what the fit");
    assertThat(directory.resolve("other.html")).doesNotExist();
  }

  @Test
  void theVerdictSaysWhenTheModelAndDataCannotBeChecked() throws IOException {
    Path bare = Files.createDirectory(directory.resolve("bare"));
    for (String name : List.of("draws.csv", "fit.json")) {
      Files.copy(report.resolveSibling(name), bare.resolve(name));
    }
    assertThat(workspace.run("report " + FILES + " --posterior ./bare").out().strip())
        .isEqualTo(bare.resolve("report.html").toString());
    assertThat(bare.resolve("report.html")).content(UTF_8).contains("has no checkpoint");
  }

  @Test
  void aReportCountsAsAResultAndItsFailureCostsNoDraws() throws IOException {
    Path blocked = Files.createDirectories(directory.resolve("blocked/report.html/inner"));
    String command =
        "fit " + FILES + " --method gibbs --draws 10 --chains 1 --seed 1 --out ./blocked";
    assertThat(workspace.run(command).refusal(1)).contains("already holds a result");
    Outcome fit = workspace.run(command + " --overwrite");
    assertThat(fit.status()).isZero();
    assertThat(fit.err()).contains("warning: cannot write", "report.html", "The draws are saved");
    assertThat(Files.readAllLines(directory.resolve("blocked/draws.csv"))).hasSize(11);
    assertThat(blocked).exists();
    assertThat(directory.resolve("blocked")).isDirectoryNotContaining("glob:**.part");
  }

  private static String withoutBands(String page) {
    return page.substring(0, page.indexOf("<section id=\"data-and-states\">"))
        + page.substring(page.indexOf("<section id=\"parameters\">"), page.indexOf("<footer>"));
  }

  private static void open(Path file, int width) throws Exception {
    if ("true".equals(System.getenv("CI"))) {
      assertThat(browser).as("Chromium, which CI must have on its PATH").isNotNull();
    }
    assumeTrue(browser != null, "Chromium is not on the PATH, so the report is not drawn");
    browser.open(file, width);
  }

  private static void assertSound(Path file, String... hidden) throws Exception {
    assertThat(browser.evaluate(UNDRAWN)).extracting(JsonNode::asText).containsExactly(hidden);
    assertThat(browser.complaints()).isEmpty();
    assertThat(browser.requests()).containsExactly(file.toUri().toString());
    assertThat(browser.evaluate("document.querySelectorAll('img, b, script').length").asInt())
        .as("the numbers and the code, and no element of the user's")
        .isEqualTo(2);
  }

  private static String text() throws Exception {
    return browser.evaluate("document.body.textContent").asText();
  }

  /** What a chart says when the pointer is in its middle. */
  private static String hover(int chart) throws Exception {
    mouse(chart, "mouseenter", 0.51);
    mouse(chart, "mousemove", 0.51);
    return browser
        .evaluate("document.querySelectorAll('.readout')[" + chart + "].textContent")
        .asText();
  }

  private static void mouse(int chart, String event, double across) throws Exception {
    browser.evaluate(
        """
        {
          const area = document.querySelectorAll(".u-over")[%s];
          const box = area.getBoundingClientRect();
          const at = { clientX: box.x + %s * box.width, clientY: box.y + 20 };
          area.dispatchEvent(new MouseEvent("%s", { ...at, movementX: 1, bubbles: true }));
        }
        """
            .formatted(chart, across, event));
  }
}
