package dev.statecraft.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import com.fasterxml.jackson.databind.JsonNode;
import dev.statecraft.cli.internal.resume.RunFolder;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code fit --resume}, on real directories and real processes. */
class ResumeCommandTest {
  /** A process can be made slow, so that it is still sampling when a signal comes. */
  private static final String WALK =
      Workspace.WALK.replace("  @Initial", "  public Walk { Pace.keep(); }\n  @Initial");

  private static final String DATA = "day,y\n1,0.3\n2,0.9\n4,0.2\n5,1.4\n";
  private static final String OPTIONS = " --chains 2 --seed 1 --set noise=0.5";
  private static final String FIT = "fit ./Walk.java ./walk.csv" + OPTIONS;

  @TempDir static Path directory;
  private static Workspace space;
  private static String unbroken;

  @BeforeAll
  static void fitWithoutABreak() throws IOException {
    space = new Workspace(directory);
    space.model("Walk.java", WALK);
    space.write("Pace.java", Workspace.PACE);
    space.write("walk.csv", DATA);
    unbroken = drawsOf(FIT + " --draws 400", "unbroken");
    drawsOf(FIT + " --draws 40", "sound");
    drawsOf("fit --resume --draws 90", "sound");
  }

  @Test
  void aFinishedRunIsExtendedWithNoArgumentsOrWithAllOfThem() throws IOException {
    drawsOf(FIT + " --draws 13", "extended");
    drawsOf(FIT + " --method auto --resume --draws 100 --threads 1", "extended");

    assertThat(drawsOf("fit --resume --draws 400 --threads 3", "extended")).isEqualTo(unbroken);
    assertThat(drawsOf("fit --resume", "extended")).isEqualTo(unbroken);
    JsonNode further = space.run("fit --resume --out ./extended --ess 700 --json").json();
    assertThat(further.at("/parameters/0/essBulk").asDouble()).isGreaterThanOrEqualTo(700);
    assertThat(further.at("/set/noise/0").asDouble()).isEqualTo(0.5);
    assertThat(space.run("fit --resume --out ./extended --ess 500").refusal(1))
        .contains("--ess 700, which can be raised but not lowered");
  }

  @Test
  void aRunThatRanOutOfTimeIsGivenMore() throws IOException {
    String start = drawsOf(FIT + " --draws 13", "timed");
    String cut = drawsOf("fit --resume --draws 400 --time-limit 1e-9", "timed");

    assertThat(cut).isEqualTo(start);
    assertThat(directory.resolve("timed/fit.json")).content().contains("stopped at the time limit");
    assertThat(space.run("fit --resume --out ./timed").err())
        .contains("--time-limit: statecraft fit --resume --out");
    assertThat(drawsOf("fit --resume --time-limit 1h", "timed")).isEqualTo(unbroken);
  }

  @Test
  void aFreshSeedIsKeptAndAMissingRunIsStarted() throws IOException {
    String fit = "fit ./Walk.java ./walk.csv --draws ";
    drawsOf(fit + "10 --resume", "unseeded");
    long seed = space.run(fit + "30 --resume --out ./unseeded --json").json().get("seed").asLong();

    assertThat(directory.resolve("unseeded/draws.csv"))
        .hasContent(drawsOf(fit + "30 --seed " + seed, "seeded"));
    assertThat(space.run("fit --resume --out ./nowhere").refusal(1)).contains("no run was saved");
    assertThat(directory.resolve("nowhere")).doesNotExist();
  }

  @Test
  void whatWouldChangeTheDrawsIsRefusedByNameAndChangesNothing() throws IOException {
    drawsOf(FIT + " --draws 20", "strict");
    Map<Path, String> before = contents("strict");
    space.write("other.csv", DATA.replace("1.4", "1.5"));
    Map.of(
            "--seed 2", "with --seed 1, and --seed 2 would change",
            "--chains 3", "with --chains 2, and --chains 3",
            "--method gibbs", "without --method, and --method gibbs",
            "--set noise=2", "with --set noise=0.5, and --set noise=2",
            "--draws 19", "has made 20 draws already",
            "--draws 1e9", "there is no room",
            "./Walk.java ./other.csv", "the data have changed")
        .forEach(
            (words, cause) ->
                assertThat(space.run("fit --resume --out ./strict " + words).refusal(1))
                    .contains(cause));
    assertThat(space.run("fit --resume --out ./strict --chians 2").refusal(2))
        .contains("Did you mean --chains?");
    assertThat(space.run(FIT + " --out ./strict").refusal(1)).contains("--overwrite", "--resume");
    try (RunFolder held = RunFolder.lock(directory.resolve("strict"), new Capture().console())) {
      for (String line : List.of("fit --resume", FIT + " --overwrite")) {
        assertThat(space.run(line + " --out " + held.out()).refusal(1)).contains("another fit");
      }
    }
    assertThat(contents("strict")).isEqualTo(before);
  }

  @Test
  void aProjectCanMoveAndItsDataBeSavedAgainButItsHelpersCannotChange() throws IOException {
    Files.createDirectory(directory.resolve("old"));
    space.model("old/Walk.java", WALK);
    space.write("old/Pace.java", Workspace.PACE);
    space.write("old/walk.csv", DATA);
    drawsOf("fit ./old/Walk.java ./old/walk.csv --draws 10" + OPTIONS, "old/fit");
    Files.move(directory.resolve("old"), directory.resolve("new"));
    space.write("new/walk.csv", DATA.replace("\n", "0\r\n").replace("y0", "y"));
    drawsOf("fit --resume --draws 20", "new/fit");
    Files.createDirectory(directory.resolve("far"));
    Files.move(directory.resolve("new/fit"), directory.resolve("far/alone"));

    assertThat(drawsOf("fit --resume --draws 400", "far/alone")).isEqualTo(unbroken);
    space.write("new/Pace.java", Workspace.PACE.replace("pace", "speed"));
    assertThat(space.run("fit --resume --out ./far/alone").refusal(1))
        .contains("model has changed");
    Files.delete(directory.resolve("new/walk.csv"));
    assertThat(space.run("fit --resume --out ./far/alone").refusal(1))
        .contains("walk.csv is no longer there");
  }

  @ParameterizedTest
  @CsvSource({
    "latest.bin, cut",
    "latest.bin, flip",
    "latest.bin previous.bin, remove",
    "tuning.bin, cut",
    "tuning.bin latest.bin previous.bin, flip",
    "draws.bin, cut",
    "draws.bin, flip",
    "draws.bin, pad",
    "draws.bin, remove",
    "run.json, cut",
    "run.json tuning.bin draws.bin latest.bin previous.bin, empty"
  })
  void damageLosesNoDraws(String names, String damage) throws IOException {
    String out = damage + names.replace(' ', '-');
    space.copy(directory.resolve("sound"), out);
    for (String name : names.split(" ", -1)) {
      Path file = directory.resolve(out).resolve("checkpoint").resolve(name);
      byte[] bytes = Files.readAllBytes(file);
      switch (damage) {
        case "cut" -> Files.write(file, Arrays.copyOf(bytes, bytes.length * 2 / 3));
        case "pad" -> Files.write(file, Arrays.copyOf(bytes, bytes.length + 100));
        case "empty" -> Files.write(file, new byte[0]);
        case "remove" -> Files.delete(file);
        default -> {
          bytes[bytes.length - 20] ^= 1;
          Files.write(file, bytes);
        }
      }
    }
    assertThat(drawsOf("fit --resume --draws 400", out)).isEqualTo(unbroken);
    try (RunFolder mended = RunFolder.lock(directory.resolve(out), new Capture().console())) {
      assertThat(mended.mostDraws()).isEqualTo(400);
    }
  }

  @Test
  void theBlocksAfterADamagedLengthAreSetAsideButATornEndIsNot() throws IOException {
    for (String out : List.of("length", "torn")) {
      Path folder = space.copy(directory.resolve("sound"), out).resolve("checkpoint");
      byte[] bytes = Files.readAllBytes(folder.resolve("draws.bin"));
      if (out.equals("length")) {
        bytes[0] = 1;
      }
      Files.write(folder.resolve("draws.bin"), Arrays.copyOf(bytes, bytes.length - 1));
      drawsOf("fit --resume", out);
    }

    assertThat(directory.resolve("length/checkpoint/draws-damaged.bin"))
        .hasSize(Files.size(directory.resolve("sound/checkpoint/draws.bin")) - 1);
    assertThat(directory.resolve("torn/checkpoint/draws-damaged.bin")).doesNotExist();
  }

  @Test
  void anotherProgramsCheckpointIsNotTakenForAnEarlierRuns() throws IOException {
    Files.createDirectories(directory.resolve("shared/checkpoint"));
    Path weights = space.write("shared/checkpoint/latest.bin", "mine");

    assertThat(space.run(FIT + " --draws 10 --out ./shared").refusal(1))
        .contains("latest.bin would be replaced");
    assertThat(weights).hasContent("mine");
  }

  @Test
  void anOldResultDoesNotPassForThatOfTheRunWhichIsReplacingIt() throws IOException {
    space.copy(directory.resolve("sound"), "replaced");
    space.write("newer.csv", DATA + "6,2\n");
    String smooth = "smooth ./Walk.java ./newer.csv --draws 2 --posterior ./replaced";

    space
        .run(
            "fit ./Walk.java ./newer.csv --draws 10 --out ./replaced --overwrite --time-limit 1e-9")
        .refusal(1);
    assertThat(space.run(smooth).err()).contains("is the earlier one");

    drawsOf("fit --resume --time-limit 1h", "replaced");
    assertThat(space.run(smooth).err()).doesNotContain("is the earlier one");
  }

  @Test
  void aRunThatCannotGoOnGivesUpItsDrawsAsCsv() throws IOException {
    String draws = drawsOf(FIT + " --draws 30", "lost");
    Path record = directory.resolve("lost/checkpoint/run.json");
    String sound = Files.readString(record);

    Files.writeString(record, sound.replace("\"formatVersion\" : 1", "\"formatVersion\" : 2"));
    assertThat(space.run("fit --resume --out ./lost").refusal(1)).contains("Use a later release");
    // A value that the stored draws were not made with stands for a release that draws otherwise.
    Files.writeString(record, sound.replace("noise=0.5", "noise=0.6"));
    assertThat(space.run("fit --resume --out ./lost --draws 60").refusal(1))
        .contains("draws differently", "No draw is lost");
    assertThat(directory.resolve("lost/checkpoint/draws.csv")).hasContent(draws);
    assertThat(directory.resolve("lost/draws.csv")).hasContent(draws);
  }

  @Test
  @Timeout(120)
  @DisabledOnOs(OS.WINDOWS)
  void aRunOutlivesAFullDiskAKillAndCtrlC() throws Exception {
    Path out = directory.resolve("hard life");
    Path log = directory.resolve("log");
    String advice = "statecraft fit --resume --out '" + out + "'";

    // The data come down a pipe, and no file may pass 6 or 12 kB, by the shell's size of a block.
    String fit = "fit " + directory + "/Walk.java /dev/stdin --draws 400" + OPTIONS;
    Process full = start("ulimit -f 12", 0, fit, out, log);
    try (OutputStream pipe = full.getOutputStream()) {
      pipe.write(DATA.getBytes(UTF_8));
    }
    assertThat(full.waitFor()).isEqualTo(1);
    assertThat(log).content().contains("cannot write to", "file too large", advice);
    assertThat(Outcome.of(capture(), words(FIT.replace("./", directory + "/"), out)).refusal(1))
        .contains("has not finished");

    for (String signal : List.of("KILL", "INT")) {
      Path latest = out.resolve("checkpoint/latest.bin");
      long before = latest.toFile().lastModified();
      Process child = start(":", 25_000_000, "fit --resume", out, log);
      try {
        while (child.isAlive() && latest.toFile().lastModified() <= before) {
          Thread.sleep(10);
        }
        assertThat(Outcome.of(capture(), words("fit --resume", out)).refusal(1))
            .contains("another fit is running");
        assumeFalse(signal.equals("INT") && ignoresInterrupts(), "SIGINT is ignored here");
        new ProcessBuilder("sh", "-c", "kill -" + signal + " " + child.pid()).start().waitFor();
        assertThat(child.waitFor()).isEqualTo(signal.equals("KILL") ? 137 : 130);
      } finally {
        child.destroyForcibly();
      }
    }
    assertThat(log).content().contains("every draw saved", advice).doesNotContain("error");
    assertThat(out.resolve("draws.csv")).doesNotExist();

    Outcome last = Outcome.of(capture(), words("fit --resume --threads 1", out));
    assertThat(last.err()).doesNotContain("again", "repeated", "error");
    assertThat(out.resolve("draws.csv")).hasContent(unbroken);
  }

  /** A job that a script starts in the background does, and so do its children. */
  private static boolean ignoresInterrupts() throws IOException, InterruptedException {
    return new ProcessBuilder("sh", "-c", "kill -INT $$").start().waitFor() == 0;
  }

  private static Process start(String limit, long pace, String line, Path out, Path log)
      throws IOException {
    ProcessBuilder builder = space.process("-Dpace=" + pace, words(line, out));
    builder.command().addAll(0, List.of("sh", "-c", limit + "; exec \"$@\"", "sh"));
    return builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
  }

  private static String[] words(String line, Path out) {
    return Stream.concat(Stream.of(line.split(" ", -1)), Stream.of("--out", out.toString()))
        .toArray(String[]::new);
  }

  private static Capture capture() {
    return new Capture(0, Map.of("STATECRAFT_CACHE", directory + "/cache"));
  }

  private static String drawsOf(String line, String out) throws IOException {
    space.run(line + " --json --out ./" + out).json();
    return Files.readString(directory.resolve(out).resolve("draws.csv"));
  }

  private static Map<Path, String> contents(String out) throws IOException {
    Map<Path, String> contents = new TreeMap<>();
    try (Stream<Path> files = Files.walk(directory.resolve(out))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        contents.put(file, Arrays.toString(Files.readAllBytes(file)));
      }
    }
    return contents;
  }
}
