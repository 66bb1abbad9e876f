package dev.statecraft.cli.internal.io;

import dev.statecraft.ProgressListener;
import java.io.PrintStream;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** Shows one bar at a time on a terminal's last line, and leaves that line empty when closed. */
public final class ProgressDisplay implements ProgressListener, AutoCloseable {
  private static final int WIDEST = 80;
  private static final int REFRESH_MILLIS = 200;

  private final PrintStream terminal;
  private final int width;
  private @Nullable ProgressBar bar;
  private final Object drawing = new Object();
  private int barNumber;

  ProgressDisplay(PrintStream terminal, int terminalWidth) {
    this.terminal = terminal;
    // Writing in the last column makes some terminals wrap.
    this.width = Math.min(terminalWidth - 1, WIDEST);
  }

  /** Whether there is a terminal to draw on. */
  public boolean isShown() {
    return width > 0;
  }

  @Override
  public synchronized void progress(String phase, double fraction) {
    if (!isShown()) {
      return;
    }
    if (bar == null || !bar.getTaskName().equals(phase)) {
      close();
      bar = open(phase);
    }
    bar.stepTo(Math.round(100 * Math.min(Math.max(fraction, 0), 1)));
  }

  @Override
  public synchronized void close() {
    if (bar != null) {
      bar.close();
      bar = null;
      synchronized (drawing) {
        barNumber++;
        terminal.print("\r" + " ".repeat(width) + "\r");
        terminal.flush();
      }
    }
  }

  private ProgressBar open(String phase) {
    int number = barNumber;
    return ProgressBar.builder()
        .setTaskName(phase)
        .setInitialMax(100)
        .setStyle(ProgressBarStyle.ASCII)
        .hideEta()
        .continuousUpdate()
        .setUpdateIntervalMillis(REFRESH_MILLIS)
        .setConsumer(new DelegatingProgressBarConsumer(line -> draw(number, line), width))
        .build();
  }

  /** The library draws from a timer, whose last call can come after its bar is closed. */
  private void draw(int number, String line) {
    synchronized (drawing) {
      if (number == barNumber) {
        terminal.print("\r" + line.substring(0, Math.min(line.length(), width)));
        terminal.flush();
      }
    }
  }
}
