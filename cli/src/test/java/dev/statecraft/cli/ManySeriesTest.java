package dev.statecraft.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import dev.statecraft.Seeds;
import dev.statecraft.cli.internal.resume.SeriesFolders;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** {@code fit --by}, with and without {@code --pooled}. */
class ManySeriesTest {
  /** A process can be made slow, so that it is still sampling when it is killed. */
  private static final String LEVEL =
      """
      @StateSpaceModel(time = "day")
      public record Level(
          @PerSeries @Prior.Normal(mean = 0, sd = 1) double mu, @Prior.HalfNormal(sd = 1) double sd) {
        public Level { Pace.keep(); }
        @Initial Continuous start() { return normal(0, 1); }
        @Transition Continuous next(double x) { return normal(0.5 * x, sd); }
        @Observation Continuous y(double x) { return normal(mu + x, 1); }
      }
      """
          + Workspace.PACE;

  private static final String DATA =
      "id,day,y\na,1,0.3\nb,1,2\na,2,0.9\nc,5,-1\nb,2,1.5\na,4,0.2\nc,6,-2\n";
  private static final String OPTIONS = " --by id --chains 2 --seed 1";
  private static final String FIT = "fit ./Level.java ./long.csv" + OPTIONS;
  private static final List<String> AWKWARD =
      List.of("..", "../up", "/", "con", "a.", "a", "A", "é", "e\u0301", "=1+1", "x,\"[y]\"\nz");

  @TempDir static Path directory;
  private static Workspace space;
  private static Map<String, String> unbroken;

  @BeforeAll
  static void fitWithoutABreak() throws IOException {
    space = new Workspace(directory);
    space.model("Level.java", LEVEL);
    space.write("long.csv", DATA);
    space.write("a.csv", "day,y\n1,0.3\n2,0.9\n4,0.2\n");
    space.write(
        "awkward.csv",
        AWKWARD.stream()
            .map(id -> '"' + id.replace("\"", "\"\"") + "\",1,0.5\n")
            .collect(Collectors.joining("", "id,day,y\n", "")));
    unbroken = drawsOf(FIT + " --draws 60 --threads 1", "unbroken");
  }

  @Test
  void aSeriesIsFittedAsIfAloneWhateverTheOrderAndTheThreads() throws IOException {
    space.write("other.csv", "y,day,id\n7,1,new\n2,1,b\n1.5,2,b\n.3,1,a\n.9,2,a\n.2,4,a\n");
    String alone = "fit ./Level.java ./a.csv --chains 2 --draws 60 --json --out ./alone --seed ";
    JsonNode plain = space.run(alone + Seeds.forSeries(1, "a")).json();
    String other = "fit ./Level.java ./other.csv --draws 60 --json --threads 7";
    JsonNode series = space.run(other + OPTIONS).json().get("series");

    assertThat(directory.resolve("alone/draws.csv")).hasContent(unbroken.get("a"));
    assertThat(series.findValuesAsText("id")).containsExactly("new", "b", "a");
    assertThat(((ObjectNode) series.get(2)).remove(List.of("id", "seconds", "warnings")))
        .isEqualTo(((ObjectNode) plain).remove(List.of("seconds", "warnings")));
    assertThat(unbroken.values()).hasSize(3).doesNotHaveDuplicates();
  }

  @Test
  void badSeriesAreReportedAndCanBeMended() throws IOException {
    space.write("mended.csv", DATA.replace("1.5", "1.5x").replace("-2", "1e300"));
    String fit = "fit ./Level.java ./mended.csv --draws 60 --out ./mended" + OPTIONS;
    JsonNode result = failed(fit + " --json");
    Outcome text = space.run("fit --resume --out ./mended");

    assertThat(result.at("/statistics/failed").asInt()).isEqualTo(2);
    assertThat(result.at("/series/0/folder").asText()).isEqualTo("series/a");
    assertThat(result.at("/series/1").fieldNames()).toIterable().containsExactly("id", "error");
    assertThat(result.at("/series/1/error").asText()).contains("mended.csv:6: y is \"1.5x\"");
    assertThat(result.at("/series/2/error").asText()).contains("mended.csv:8");
    assertThat(text.status()).isEqualTo(4);
    assertThat(text.out())
        .containsPattern("^id  parameter +mean.*\na   mu .*\na   sd ")
        .contains("2 FAILED", "Failed: series \"b\": ");
    assertThat(space.run(fit.replace("--out ./mended", "--pooled")).refusal(1))
        .contains("needs every series", "mended.csv:6");

    space.write("mended.csv", DATA);
    assertThat(drawsOf("fit --resume", "mended")).isEqualTo(unbroken);
    for (String changed : List.of(DATA.replace("0.9", "0.8"), DATA.replace("a,", "d,"))) {
      space.write("mended.csv", changed);
      assertThat(space.run("fit --resume --out ./mended").refusal(1))
          .contains("the data have changed: the series \"a\"");
    }
  }

  @Test
  void aResumedRunSkipsWhatIsWholeAndExtendsAll() throws IOException {
    drawsOf(FIT + " --draws 20", "long");
    Path kept = directory.resolve("long/series/a/fit.json");
    Files.setLastModifiedTime(kept, FileTime.fromMillis(0));
    space.write("long/series/b/fit.json", "{\"formatVersion\": 1, \"id");
    Files.delete(directory.resolve("long/series/c/checkpoint/finished"));

    JsonNode resumed = space.run("fit --resume --out ./long --json").json();

    assertThat(resumed.at("/statistics/skipped").asInt()).isEqualTo(1);
    assertThat(resumed.findValuesAsText("drawsPerChain")).containsExactly("20", "20", "20");
    assertThat(Files.getLastModifiedTime(kept).toMillis()).isZero();
    Map.of(
            "long --draws 19", "has made 20 draws already",
            "long --by day", "with --by id, and --by day",
            "long --by id --pooled", "without --pooled",
            "long/series/a", "one series of a fit with --by")
        .forEach(
            (words, cause) ->
                assertThat(space.run("fit --resume --out ./" + words).refusal(1)).contains(cause));
    failed("fit --resume --out ./long --json --ess 1e9");
    JsonNode timed =
        space.run("fit --resume --out ./long --json --draws 60 --time-limit 1e-9").json();
    assertThat(timed.at("/statistics/unconverged").asInt()).isEqualTo(3);
    assertThat(timed.findValues("error")).isEmpty();
    assertThat(timed.at("/series/0/warnings").toString()).contains("time limit");
    assertThat(timed.at("/series/0/parameters")).hasSize(2);
    assertThat(drawsOf("fit --resume --time-limit 1h", "long")).isEqualTo(unbroken);
    JsonNode further = space.run("fit --resume --out ./long --json --ess 500").json();
    assertThat(further.findValues("essBulk")).hasSize(6).allMatch(ess -> ess.asDouble() >= 500);
  }

  @Test
  void aFitThatThisRunDidNotMakeIsNeitherReplacedNorTakenForItsOwn() throws IOException {
    String fit = "fit ./Level.java ./long.csv --by id --draws 8 --json --set mu=0 --seed ";
    space.run(fit + "1 --out ./mixed").json();
    space.run(fit + "2 --out ./second").json();
    Path folder = directory.resolve("mixed/series/a");
    Files.move(folder, directory.resolve("aside"));
    Files.move(directory.resolve("second/series/a"), folder);
    String draws = Files.readString(folder.resolve("draws.csv"));

    assertThat(space.run("fit --resume --out ./mixed").refusal(1))
        .contains("made the fit in " + folder);
    Files.move(folder.resolve("checkpoint"), directory.resolve("second/series/a"));
    assertThat(space.run("fit --resume --out ./mixed").refusal(1))
        .contains("made the fit in " + folder);
    assertThat(folder.resolve("draws.csv")).hasContent(draws);

    Files.move(folder, directory.resolve("away"));
    assertThat(
            space.run("fit --resume --out ./mixed --json").json().at("/statistics/skipped").asInt())
        .isEqualTo(2);
    assertThat(folder.resolve("draws.csv"))
        .hasSameTextualContentAs(directory.resolve("aside/draws.csv"));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void overwritingFitsAgainASeriesWhoseFolderIsALink() throws IOException {
    String fit = "fit ./Level.java ./long.csv --by id --chains 2 --draws 60 --seed ";
    drawsOf(fit + "2", "linked");
    Path folder = directory.resolve("linked/series/a");
    Files.createSymbolicLink(folder, Files.move(folder, directory.resolve("elsewhere")));

    assertThat(drawsOf(fit + "1 --overwrite", "linked")).isEqualTo(unbroken);
  }

  @Test
  void aFolderServesAsAPosteriorAndTheWholeRunDoesNot() {
    String files = " ./Level.java ./a.csv --posterior ./unbroken";

    Outcome filtered = space.run("filter" + files + "/series/a --draws 5");

    assertThat(filtered.status()).as(filtered.err()).isZero();
    assertThat(filtered.err()).doesNotContain("other data", "has changed");
    assertThat(space.run("smooth" + files).refusal(1)).contains("Give the folder of one");
    assertThat(space.run("fit ./Level.java ./a.csv --out ./unbroken").refusal(1))
        .contains("already holds a result");
  }

  @Test
  void anIdIsNeverAPathOrAFormulaAndOverwritingTakesOnlyWhatARunWrote() throws IOException {
    String fit = "fit ./Level.java ./awkward.csv --draws 8 --json --out ./ids" + OPTIONS;
    JsonNode result = space.run(fit).json();

    assertThat(result.findValuesAsText("id")).isEqualTo(AWKWARD);
    assertThat(new ObjectMapper().readTree(directory.resolve("ids/fits.json").toFile()))
        .isEqualTo(((ObjectNode) result).put("formatVersion", 1));
    List<String> folders = new ArrayList<>(result.findValuesAsText("folder"));
    assertThat(folders)
        .allMatch(name -> Files.exists(directory.resolve("ids/" + name + "/fit.json")));
    Stream.of("x".repeat(300), "x".repeat(301), "\ud800", "\ud801", "lpt1", "-rf")
        .forEach(id -> folders.add(SeriesFolders.pathOf(id)));
    assertThat(folders)
        .map(name -> name.toLowerCase(Locale.ROOT))
        .doesNotHaveDuplicates()
        .allMatch(name -> name.matches("series/(a|[a-z0-9]\\w{0,39}~[0-9a-f]{20})"));
    assertThat(rows("ids/fits.csv")).map(row -> row.get(0)).contains("'=1+1", AWKWARD.get(10));

    space.write("ids/series/a/notes.txt", "mine");
    space.run("fit ./Level.java ./a.csv --draws 8 --json --out ./ids --overwrite").json();
    assertThat(directory.resolve("ids/series").toFile().list()).containsExactly("a");
    assertThat(directory.resolve("ids/series/a").toFile().list()).containsExactly("notes.txt");
    assertThat(directory.resolve("ids/fits.json")).doesNotExist();
    space.run(FIT + " --draws 8 --json --out ./ids --overwrite").json();
    assertThat(directory.resolve("ids/fit.json")).doesNotExist();
  }

  @Test
  void aPooledFitIsSavedAndResumedUnderItsIds() throws IOException {
    String fit = "fit ./Level.java ./awkward.csv --pooled --json" + OPTIONS;
    JsonNode whole = space.run(fit + " --draws 20").json();
    space.run(fit + " --draws 8 --out ./pooled").json();
    JsonNode resumed = space.run("fit --resume --out ./pooled --draws 20 --json").json();

    assertThat(resumed.get("parameters")).isEqualTo(whole.get("parameters"));
    assertThat(rows("pooled/draws.csv").get(0))
        .hasSize(3 + AWKWARD.size())
        .containsAll(AWKWARD.stream().map(id -> "mu[" + id + "]").toList());
    assertThat(space.run("smooth ./Level.java ./a.csv --posterior ./pooled").refusal(1))
        .contains("each series has its own mu");

    space.run(FIT + " --pooled --json --draws 8 --set mu=0 --out ./shared").json();
    String shared = " ./Level.java ./a.csv --posterior ./shared";
    assertThat(space.run("smooth" + shared + " --json").json().has("summaries")).isTrue();
    assertThat(space.run("report" + shared).refusal(1)).contains("holds a pooled fit");
    assertThat(space.run("score" + shared).err()).contains("is taken to have seen every row");
    assertThat(space.run("score" + shared + " --fitted-rows 2").err())
        .doesNotContain("--fitted-rows");
  }

  @Test
  void whatFailsForEverySeriesIsRefusedOnce() {
    assertThat(space.run(FIT + " --set sd=-1").refusal(1)).hasLineCount(1);
    assertThat(space.run(FIT + " --decimal comma --skip-lines 3,5,8").refusal(1))
        .contains("no series can be read", "long.csv:2");
    assertThat(space.run(FIT.replace("by id", "by day")).refusal(1)).contains("reads as day");
  }

  @Test
  @Timeout(120)
  @DisabledOnOs(OS.WINDOWS)
  void aRunFromAPipeOutlivesAKill() throws Exception {
    Path out = directory.resolve("killed");
    List<String> words =
        new ArrayList<>(List.of("fit", directory + "/Level.java", "-", "--out", out.toString()));
    words.addAll(List.of(("--draws 60 --threads 1" + OPTIONS).split(" ", -1)));
    ProcessBuilder builder =
        space.process("-Dpace=200000", words.toArray(String[]::new)).redirectErrorStream(true);
    Process child = builder.redirectOutput(directory.resolve("log").toFile()).start();
    try {
      try (OutputStream pipe = child.getOutputStream()) {
        pipe.write(DATA.getBytes(StandardCharsets.UTF_8));
      }
      while (child.isAlive() && !Files.exists(out.resolve("series/b/checkpoint/run.json"))) {
        Thread.sleep(5);
      }
    } finally {
      child.destroyForcibly().waitFor();
    }

    assertThat(out.resolve("fits.json")).doesNotExist();
    assertThat(space.run(FIT + " --out ./killed").refusal(1)).contains("has not finished");
    assertThat(drawsOf("fit --resume", "killed")).isEqualTo(unbroken);
    assertThat(out.resolve("fits.json")).content().containsPattern("\"skipped\" : [12]");
  }

  private static JsonNode failed(String line) throws IOException {
    Outcome outcome = space.run(line);
    assertThat(outcome.status()).as(outcome.err()).isEqualTo(4);
    return new ObjectMapper().readTree(outcome.out());
  }

  private static Map<String, String> drawsOf(String line, String out) throws IOException {
    Map<String, String> draws = new TreeMap<>();
    for (JsonNode series : space.run(line + " --json --out ./" + out).json().get("series")) {
      Path folder = directory.resolve(out).resolve(series.get("folder").asText());
      draws.put(series.get("id").asText(), Files.readString(folder.resolve("draws.csv")));
    }
    return draws;
  }

  private static List<List<String>> rows(String file) throws IOException {
    try (CsvReader<CsvRecord> csv = CsvReader.builder().ofCsvRecord(directory.resolve(file))) {
      return csv.stream().map(CsvRecord::getFields).toList();
    }
  }
}
