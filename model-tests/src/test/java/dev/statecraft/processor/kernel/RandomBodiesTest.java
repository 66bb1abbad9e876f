package dev.statecraft.processor.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import dev.statecraft.processor.testing.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Kernels agree, bit for bit, with randomly written Java. For a longer search, set {@code
 * -Dbodies.first} and {@code -Dbodies.count}.
 */
class RandomBodiesTest {
  private static final long FIRST = Long.getLong("bodies.first", 0);
  private static final int COUNT = Integer.getInteger("bodies.count", 24);
  private static final int BATCH = 40;

  private static final double[] REALS = {
    0, -0.0, 1, -1, 0.5, 2, 3.75, -7.125, 0.1, 1e-3, 40, 1e300, Double.POSITIVE_INFINITY, Double.NaN
  };
  private static final double[] INTEGERS = {0, 1, 2, 3, -1, -4, 9, 64, 1000, Integer.MIN_VALUE};

  private final List<String> failures = new ArrayList<>();
  private final Map<String, Integer> reasons = new TreeMap<>();
  private long returned;
  private long threw;

  @Test
  void kernelsAgreeWithRandomBodies() {
    for (long first = FIRST; first < FIRST + COUNT; first += BATCH) {
      check(LongStream.range(first, Math.min(first + BATCH, FIRST + COUNT)).toArray());
    }
    int opaque = reasons.values().stream().mapToInt(count -> count).sum();
    System.out.printf(
        "%d random bodies, %d without a kernel %s; %d calls returned, %d threw%n",
        2 * COUNT, opaque, reasons, returned, threw);
    assertThat(failures).isEmpty();
    assertThat(reasons).doesNotContainKey(UncheckedProcessor.READER_FAILED);
    assertThat(opaque).isLessThan(2 * COUNT / 5);
    assertThat(threw).isPositive().isLessThan(returned / 2);
  }

  private void check(long[] seeds) {
    List<Source> sources = LongStream.of(seeds).mapToObj(RandomModel::of).toList();
    Twins twins = new Twins(sources);
    twins
        .obstacles
        .values()
        .forEach(why -> reasons.merge(why.replaceFirst("line \\d+: ", ""), 1, Integer::sum));
    for (int i = 0; i < seeds.length; i++) {
      try {
        compare(twins, sources.get(i).className(), new SplittableRandom(seeds[i]));
      } catch (AssertionError | RuntimeException failure) {
        failures.add(failure + "\n" + sources.get(i).text());
      }
    }
  }

  private void compare(Twins twins, String model, SplittableRandom random) {
    for (double[] parameters : RandomModel.PARAMETERS) {
      Comparison comparison = twins.at(model, parameters);
      for (int step = 0; step < 3; step++) {
        double[][] states = Stream.generate(() -> state(random)).limit(12).toArray(double[][]::new);
        comparison
            .time(step + 1, 0.5 + random.nextInt(4))
            .column("u", REALS[random.nextInt(10)])
            .column("j", random.nextInt(4))
            .column("flag", random.nextInt(2))
            .column("y", 0.25 + step)
            .weigh("y", states)
            .move(states);
      }
      returned += comparison.returned;
      threw += comparison.threw;
    }
  }

  private static double[] state(SplittableRandom random) {
    int reals = random.nextInt(4) == 0 ? REALS.length : 10;
    double[] state = random.ints(8, 0, reals).mapToDouble(i -> REALS[i]).toArray();
    state[1] = INTEGERS[random.nextInt(INTEGERS.length)];
    state[2] = random.nextInt(3);
    state[7] = INTEGERS[random.nextInt(INTEGERS.length)];
    return state;
  }
}
