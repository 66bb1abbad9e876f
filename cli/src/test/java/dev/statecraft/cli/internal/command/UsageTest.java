package dev.statecraft.cli.internal.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.statecraft.cli.Capture;
import dev.statecraft.cli.Outcome;
import dev.statecraft.cli.internal.io.Console;
import dev.statecraft.cli.internal.options.Converters;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UsageTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          fti                                      | Did you mean fit?
          fit M.java                               | DATA.csv
          fit M.java d.csv --chians 2              | Did you mean --chains?
          fit M.java d.csv --ess 5 --draws 5       | give only one
          fit M.java d.csv --overwrite             | --overwrite needs --out
          fit M.java d.csv --pooled                | --pooled needs --by
          fit M.java d.csv --by a --pooled --states block | these options choose gibbs
          fit M.java d.csv --by a --empty-rows missing | belongs to no series
          fit --resume                             | --resume needs --out
          fit --resume --overwrite --out o         | give only one
          fit M.java d.csv --method pmmmh          | Did you mean pmmh?
          fit M.java d.csv --parameterisation cntred | Did you mean centred?
          fit M.java d.csv --method pmmh --parameterization non-centered | is an option of --method gibbs
          fit M.java d.csv --time-limit 3w         | "3w" is not a length of time
          fit M.java d.csv --seed 1.5              | "1.5" is not a whole number
          loglik M.java d.csv --particles 0        | "0" is not a whole number from 1
          loglik M.java d.csv --resample-below NaN | "NaN" is not a number from 0 to 1
          loglik M.java d.csv --set a=1 b=2        | Each value needs a --set of its own
          loglik M.java d.csv --column Close       | is not of the form y=Close
          loglik M.java d.csv --skip-lines 5-2     | is not a list of lines
          loglik M.java d.csv --encoding klingon   | is not an encoding
          explain M.java --set a=1                 | leave out --set
          simulate M.java                          | simulate needs --steps
          check M.java --ess 100                   | check has no option --ess
          check M.java --draws 100                 | check has no option --draws
          check M.java --method pmmh --states block | is an option of --method gibbs
          check M.java --false-alarm-rate 5%       | "5%" is not a number from 0 to 1
          check M.java --overwrite                 | --overwrite needs --out
          """)
  void misuseIsExplainedBeforeAnyFileIsOpened(String line, String message) {
    assertThat(run(line).refusal(2)).startsWith("error: ").contains(message, "--help");
  }

  @Test
  void theModelComesFirstAndMustExist() {
    assertThat(run("fit d.csv M.java").refusal(1)).contains("d.csv is not a .java file");
    assertThat(run("fit Absent.java d.csv").refusal(1))
        .isEqualTo("error: cannot read Absent.java: there is no such file\n");
  }

  @Test
  void noCommandListsTheCommands() {
    assertThat(Outcome.of(new Capture()).refusal(2)).contains("simulate", "loglik", "fit");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "explain",
        "simulate",
        "loglik",
        "fit",
        "report",
        "filter",
        "forecast",
        "score",
        "smooth",
        "mle",
        "check"
      })
  void theManualHasEveryOptionThatHelpLists(String command) throws IOException {
    Outcome help = run(command + " --help");
    List<String> options =
        Pattern.compile("--[a-z-]+")
            .matcher(help.out())
            .results()
            .map(m -> "`" + m.group())
            .toList();

    assertThat(help.status()).isZero();
    assertThat(options).contains("`--seed");
    assertThat(Files.readString(Path.of("../docs/command-line.md"))).contains(options);
  }

  @Test
  void helpListsSetOnlyWhereItIsTaken() {
    assertThat(run("loglik --help").out()).contains("--set");
    assertThat(run("explain --help").out() + run("report --help").out()).doesNotContain("--set");
  }

  @Test
  void aSettingThatTheLibraryRefusesIsNotCalledAFault() {
    var capture = new Capture();

    Cli.report(new IllegalArgumentException("too many particles"), capture.console());

    assertThat(capture.err().strip()).isEqualTo("error: too many particles");
  }

  @Test
  void aTraceIsShownOnlyOnRequest() {
    var plain = new Capture();
    var debug = new Capture(0, Map.of("STATECRAFT_DEBUG", "1"));

    Cli.report(new IllegalStateException("oops"), plain.console());
    Cli.report(new IllegalStateException("oops"), debug.console());

    assertThat(plain.err()).hasLineCount(1).contains("oops", "STATECRAFT_DEBUG=1");
    assertThat(debug.err()).contains("\tat ");
  }

  @ParameterizedTest
  @CsvSource({
    "Broken pipe, 141, ''",
    "No space left on device, 1, 'error: cannot write to standard output: no space left on device'"
  })
  void outputThatCannotBeWrittenIsAFailure(String fault, int status, String message) {
    var broken =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            throw new IOException(fault);
          }
        };
    var err = new ByteArrayOutputStream();

    assertThat(Cli.run(new Console(broken, err, 0, Map.of()), "--help")).isEqualTo(status);
    assertThat(err.toString(UTF_8).strip()).isEqualTo(message);
  }

  @ParameterizedTest
  @CsvSource({"90, PT1M30S", "0.5s, PT0.5S", "10m, PT10M", "1.5h, PT1H30M", "1d, PT24H"})
  void timeSpansHaveUnits(String text, Duration span) {
    assertThat(new Converters.TimeSpan().convert(text)).isEqualTo(span);
  }

  private static Outcome run(String line) {
    return Outcome.of(new Capture(), line.split(" ", -1));
  }
}
