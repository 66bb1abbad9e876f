package dev.statecraft.cli.internal.fit;

import dev.statecraft.cli.internal.io.Console;
import dev.statecraft.cli.internal.io.ProgressDisplay;
import dev.statecraft.cli.internal.results.SeriesOutcome;
import dev.statecraft.cli.internal.results.SeriesResults;
import dev.statecraft.cli.internal.text.Wording;
import java.time.Duration;

/** Says on standard error how a fit of many series is going: by a bar, or by lines for a log. */
final class SeriesProgress {
  private static final int MOST_FAILURES = 10;
  private static final long NANOS_BETWEEN_LINES = Duration.ofSeconds(10).toNanos();

  private final int total;
  private final ProgressDisplay display;
  private final Console console;
  private long lastLine = System.nanoTime();
  private int done;
  private int failed;

  SeriesProgress(int total, ProgressDisplay display, Console console) {
    this.total = total;
    this.display = display;
    this.console = console;
  }

  /** Says that the fitting starts. */
  void begin(int skipped) {
    if (skipped > 0) {
      say("note: skipping %s of %s series, which are finished".formatted(skipped, total));
    }
    show();
  }

  void add(SeriesOutcome outcome) {
    done++;
    if (outcome.error().isPresent() && ++failed <= MOST_FAILURES) {
      say("error: " + Wording.ofSeries(outcome.id(), outcome.error().get()));
    }
    show();
  }

  void end(SeriesResults results) {
    if (failed > 0) {
      console.warn("%s of %s series failed. The result says why".formatted(failed, total));
    }
    if (results.unconverged() > 0) {
      console.warn(
          "%s of %s series did not converge, and cannot be trusted. The result says why"
              .formatted(results.unconverged(), total));
    }
  }

  private void show() {
    display.progress("fitting " + total + " series", done / (double) total);
    if (!display.isShown() && System.nanoTime() - lastLine >= NANOS_BETWEEN_LINES) {
      lastLine = System.nanoTime();
      say("%s of %s series done".formatted(done, total));
    }
  }

  private void say(String line) {
    display.close();
    console.messages().println(line);
  }
}
