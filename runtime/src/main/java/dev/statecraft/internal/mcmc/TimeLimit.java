package dev.statecraft.internal.mcmc;

import static java.util.concurrent.TimeUnit.NANOSECONDS;

import dev.statecraft.spi.ValueType;
import java.time.Duration;

/** The time that a run may take, counted from when this is made. Any thread may read it. */
final class TimeLimit {
  /** How long past the limit a step may take, in a run that then stops between steps. */
  private static final long GRACE_NANOS = Duration.ofSeconds(2).toNanos();

  private final Duration limit;
  private final long limitNanos;
  private volatile long since = System.nanoTime();
  private volatile boolean suspended;
  private volatile long graceNanos;

  TimeLimit(Duration limit) {
    this.limit = limit;
    this.limitNanos = NANOSECONDS.convert(limit);
  }

  boolean hasPassed() {
    return nanosLeft() <= 0;
  }

  /** How much longer a task may be waited for, up to a bound. */
  long nanosToWait(long most) {
    return Math.min(most, Math.min(most, nanosLeft()) + graceNanos);
  }

  /** Lets tasks that watch the limit end by themselves. */
  void allowGrace() {
    graceNanos = GRACE_NANOS;
  }

  void suspend() {
    suspended = true;
  }

  /** Counts from now, if it was suspended. */
  void restart() {
    if (suspended) {
      since = System.nanoTime();
      suspended = false;
    }
  }

  /** Its length, as messages give it. */
  String describe() {
    return limit.toSeconds() >= 60 && limit.toSecondsPart() == 0
        ? limit.toMinutes() + " min"
        : ValueType.REAL.format(limit.toNanos() / 1e9) + " s";
  }

  private long nanosLeft() {
    return suspended ? Long.MAX_VALUE : limitNanos - (System.nanoTime() - since);
  }
}
