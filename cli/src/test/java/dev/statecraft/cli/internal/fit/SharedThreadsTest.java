package dev.statecraft.cli.internal.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Phaser;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class SharedThreadsTest {
  @Test
  void tasksRunTogetherAndShareTheSpareThreads() {
    var allRunning = new Phaser(3);
    List<Integer> shares = new ArrayList<>();

    SharedThreads.run(
        List.of("a", "b", "c"),
        8,
        (item, threads) -> {
          allRunning.arriveAndAwaitAdvance();
          return threads;
        },
        shares::add,
        () -> {});

    assertThat(shares).containsExactlyInAnyOrder(3, 3, 2);
  }

  @Test
  void aFailureWaitsForTheTasksThatAreRunning() {
    var bothRunning = new Phaser(2);
    var windDown = new Semaphore(0);
    var ended = new AtomicBoolean();

    assertThatThrownBy(
            () ->
                SharedThreads.run(
                    List.of(true, false),
                    2,
                    (fails, threads) -> {
                      bothRunning.arriveAndAwaitAdvance();
                      if (fails) {
                        throw new IllegalStateException("full");
                      }
                      windDown.acquireUninterruptibly();
                      return ended.getAndSet(true);
                    },
                    result -> {},
                    windDown::release))
        .hasMessage("full");
    assertThat(ended).isTrue();
  }
}
