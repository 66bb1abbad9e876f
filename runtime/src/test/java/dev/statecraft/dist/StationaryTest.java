package dev.statecraft.dist;

import static dev.statecraft.dist.ArgumentsTest.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.statecraft.spi.DensityMath;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class StationaryTest {
  @Test
  void drawsFollowTheKnownAnswerForABirthAndDeathChain() {
    Discrete stationary =
        Distributions.stationary(new double[][] {{0.8, 0.2, 0}, {0.1, 0.6, 0.3}, {0, 0.2, 0.8}});
    Rng rng = Rng.seeded(1);
    GoodnessOfFit.assertCells(100_000, () -> stationary.sample(rng), 1.0 / 6, 2.0 / 6, 3.0 / 6);
  }

  @Test
  void aNearlyReducibleChainKeepsItsDigits() {
    assertThat(probabilities(new double[][] {{1, 1e-200}, {3e-200, 1}}))
        .containsExactly(new double[] {0.75, 0.25}, within(1e-15));
  }

  @Test
  void impossibleMatricesAreRefused() {
    assertRefused(() -> Distributions.stationary(new double[0][]), "at least one row");
    assertRefused(() -> Distributions.stationary(new double[][] {{0.5, 0.5}}), "must be square");
  }

  /** Sparse chains are often periodic, or have transient states or several closed classes. */
  @Property(seed = "1", tries = 1000)
  void solvesExactlyTheChainsWithOneClosedClass(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 7) int states) {
    var random = new SplittableRandom(seed);
    double[][] matrix = new double[states][states];
    for (int i = 0; i < states; i++) {
      double share = random.nextBoolean() ? 1 : random.nextDouble();
      matrix[i][random.nextInt(states)] += share;
      matrix[i][random.nextInt(states)] += 1 - share;
    }
    double[] flat = Arrays.stream(matrix).flatMapToDouble(Arrays::stream).toArray();
    if (!someStateIsReachedFromAll(matrix)) {
      assertRefused(() -> Distributions.stationary(matrix), "a unique stationary distribution");
      assertThat(Arrays.stream(DensityMath.stationary(flat)))
          .hasSize(states)
          .allMatch(x -> x.isNaN());
      return;
    }
    double[] p = probabilities(matrix);
    double[] moved = new double[states];
    Arrays.setAll(
        moved, j -> IntStream.range(0, states).mapToDouble(i -> p[i] * matrix[i][j]).sum());
    assertThat(Arrays.stream(p).sum()).isCloseTo(1, within(1e-14));
    assertThat(moved).containsExactly(p, within(1e-14));
    assertThat(DensityMath.stationary(flat)).containsExactly(p, within(1e-14));
  }

  private static boolean someStateIsReachedFromAll(double[][] matrix) {
    for (int target = 0; target < matrix.length; target++) {
      Set<Integer> reaching = new HashSet<>(Set.of(target));
      for (int round = 0; round < matrix.length; round++) {
        for (int i = 0; i < matrix.length; i++) {
          double[] row = matrix[i];
          if (reaching.stream().anyMatch(j -> row[j] > 0)) {
            reaching.add(i);
          }
        }
      }
      if (reaching.size() == matrix.length) {
        return true;
      }
    }
    return false;
  }

  private static double[] probabilities(double[][] matrix) {
    Discrete stationary = Distributions.stationary(matrix);
    return IntStream.range(0, matrix.length)
        .mapToDouble(k -> Math.exp(stationary.logDensity(k)))
        .toArray();
  }
}
