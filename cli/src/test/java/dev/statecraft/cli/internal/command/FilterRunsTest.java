package dev.statecraft.cli.internal.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.statecraft.FilterResult;
import dev.statecraft.StatecraftException;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.LongFunction;
import org.junit.jupiter.api.Test;

class FilterRunsTest {
  private record Run(double logLikelihood, Optional<String> whyImpossible)
      implements FilterResult {}

  private static FilterResult echo(long seed) {
    return new Run((double) seed, Optional.empty());
  }

  @Test
  void eachRunHasItsOwnSeedWhateverTheThreads() {
    double[] alone = run(FilterRunsTest::echo, 1).estimates();

    assertThat(alone).startsWith(42).doesNotHaveDuplicates();
    assertThat(run(FilterRunsTest::echo, 4).estimates()).isEqualTo(alone);
  }

  @Test
  void theEarliestFailureIsTheOneReported() {
    LongFunction<FilterResult> failing =
        seed -> {
          throw new StatecraftException("seed " + seed);
        };

    assertThatThrownBy(() -> run(failing, 4)).hasMessage("seed 42");
  }

  @Test
  void runsThatDoNotFitSideBySideAreDoneInTurn() {
    Thread caller = Thread.currentThread();
    CompletableFuture<Boolean> refused = new CompletableFuture<>();
    LongFunction<FilterResult> cramped =
        seed -> {
          if (Thread.currentThread() != caller) {
            refused.complete(true);
            throw new IllegalArgumentException("the particles do not fit");
          }
          refused.join();
          return echo(seed);
        };

    assertThat(run(cramped, 3).estimates()).isEqualTo(run(FilterRunsTest::echo, 1).estimates());
  }

  @Test
  void zeroLikelihoodsAreCounted() {
    var zero = new Run(Double.NEGATIVE_INFINITY, Optional.of("y is 9"));

    assertThat(run(seed -> seed == 42 ? zero : echo(seed), 2).whyImpossible())
        .contains("1 of 100 runs gave a likelihood of zero. In the first, y is 9");
    assertThat(run(FilterRunsTest::echo, 2).whyImpossible()).isEmpty();
  }

  private static FilterRuns run(LongFunction<FilterResult> filter, int threads) {
    var repeats = new FilterRuns(filter, 100, 42);
    repeats.run(threads, (phase, fraction) -> {});
    return repeats;
  }
}
