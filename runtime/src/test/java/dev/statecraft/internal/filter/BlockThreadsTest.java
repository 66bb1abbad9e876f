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
  void eachRoundDoesEachBlockOnceAndSeesTheRoundBefore(int blocks, int hands) {
    long[][] counts = new long[2][blocks];
    BlockThreads crew = new BlockThreads(blocks, hands);
    try {
      for (int round = 0; round < 1000; round++) {
        long[] from = counts[round % 2];
        long[] to = counts[1 - round % 2];
        crew.forEachBlock(
            (block, hand) -> to[block] += from[(block + 1) % blocks] - from[block] + 1);
      }
    } finally {
      crew.dismiss();
    }
    assertThat(counts[0]).containsOnly(500);
    assertThat(counts[1]).containsOnly(500);
  }

  @Test
  void threadsWorkAtOnceAndAreGoneAfterwards() {
    CountDownLatch all = new CountDownLatch(3);
    Set<Thread> threads = ConcurrentHashMap.newKeySet();
    BlockThreads crew = new BlockThreads(3, 3);
    crew.forEachBlock(
        (block, hand) -> {
          threads.add(Thread.currentThread());
          all.countDown();
          await(all);
        });
    crew.dismiss();
    assertThat(threads).hasSize(3);
    assertThat(threads).filteredOn(Thread::isAlive).containsExactly(Thread.currentThread());
  }

  @Test
  void theFirstBlocksFailureWinsThoughItComesLast() {
    CountDownLatch others = new CountDownLatch(1);
    BlockThreads crew = new BlockThreads(2, 2);
    BlockThreads.Task failing =
        (block, hand) -> {
          if (block == 0) {
            await(others);
          }
          others.countDown();
          throw new IllegalStateException("block " + block);
        };
    assertThatThrownBy(() -> crew.forEachBlock(failing)).hasMessage("block 0");
    crew.dismiss();
  }

  @Test
  void anInterruptReachesAHelperThatIsWaiting() {
    CountDownLatch both = new CountDownLatch(2);
    BlockThreads crew = new BlockThreads(2, 2);
    BlockThreads.Task stuck =
        (block, hand) -> {
          both.countDown();
          await(both);
          if (hand == 0) {
            Thread.currentThread().interrupt();
          } else {
            await(new CountDownLatch(1));
          }
        };
    assertThatThrownBy(() -> crew.forEachBlock(stuck)).isInstanceOf(CancellationException.class);
    crew.dismiss();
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
