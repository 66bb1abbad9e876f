package dev.statecraft.internal.filter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BlockThreadsTest {
  @ParameterizedTest
  @CsvSource({"4, 1", "4, 2", "7, 3", "16, 16"})
  void eachRoundDoesEachBlockOnceAndSeesTheRoundBefore(int blocks, int workers) {
    long[][] counts = new long[2][blocks];
    BlockThreads threads = new BlockThreads(blocks, workers);
    try {
      for (int round = 0; round < 1000; round++) {
        long[] from = counts[round % 2];
        long[] to = counts[1 - round % 2];
        threads.forEachBlock(
            (block, worker) -> to[block] += from[(block + 1) % blocks] - from[block] + 1);
      }
    } finally {
      threads.close();
    }
    assertThat(counts[0]).containsOnly(500);
    assertThat(counts[1]).containsOnly(500);
  }

  @Test
  void threadsWorkAtOnceAndAreGoneAfterwards() {
    CountDownLatch all = new CountDownLatch(3);
    Set<Thread> seen = ConcurrentHashMap.newKeySet();
    BlockThreads threads = new BlockThreads(3, 3);
    threads.forEachBlock(
        (block, worker) -> {
          seen.add(Thread.currentThread());
          all.countDown();
          await(all);
        });
    threads.close();
    assertThat(seen).hasSize(3);
    assertThat(seen).filteredOn(Thread::isAlive).containsExactly(Thread.currentThread());
  }

  @Test
  void theFirstBlocksFailureWinsThoughItComesLast() {
    CountDownLatch others = new CountDownLatch(1);
    BlockThreads threads = new BlockThreads(2, 2);
    BlockThreads.Task failing =
        (block, worker) -> {
          if (block == 0) {
            await(others);
          }
          others.countDown();
          throw new IllegalStateException("block " + block);
        };
    assertThatThrownBy(() -> threads.forEachBlock(failing)).hasMessage("block 0");
    threads.close();
  }

  @Test
  void anInterruptReachesAHelperThatIsWaiting() {
    CountDownLatch both = new CountDownLatch(2);
    BlockThreads threads = new BlockThreads(2, 2);
    BlockThreads.Task stuck =
        (block, worker) -> {
          both.countDown();
          await(both);
          if (worker == 0) {
            Thread.currentThread().interrupt();
          } else {
            await(new CountDownLatch(1));
          }
        };
    assertThatThrownBy(() -> threads.forEachBlock(stuck)).isInstanceOf(CancellationException.class);
    threads.close();
    assertThat(Thread.interrupted()).isTrue();
  }

  private static void await(CountDownLatch latch) {
    try {
      latch.await();
    } catch (InterruptedException interrupted) {
      throw new IllegalStateException(interrupted);
    }
  }
}
