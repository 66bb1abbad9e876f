package dev.statecraft.processor.finite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.statecraft.ForwardFilter;
import dev.statecraft.internal.finite.FiniteFilter;
import dev.statecraft.internal.path.Path;
import dev.statecraft.internal.random.Streams;
import dev.statecraft.spi.RandomStream;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Series of many blocks, against a plain recursion in logs. */
class LongSeriesTest {
  private static final double[][] STICKY = {{0.98, 0.02, 0}, {0.01, 0.98, 0.01}, {0, 0.02, 0.98}};
  private static final double[][] FROZEN = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};
  private static final double[] START = {0.5, 0, 0.5};
  private static final double[] LEVELS = {-1, 0, 1};

  static List<Case> cases() {
    return Case.all(600);
  }

  @ParameterizedTest
  @MethodSource("cases")
  void theLikelihoodAndTheJointDensityAreRight(Case given) {
    FiniteFilter<Object> filter = given.problem().workspace();
    Object parameters = given.problem().parameters();
    Reference reference = given.reference();
    double expected = reference.recurse();
    RandomStream rng = Streams.of(1);
    assertThat(filter.logLikelihood(parameters, rng)).isCloseTo(expected, within(1e-8));
    assertThat(filter.prepare(parameters)).isCloseTo(expected, within(1e-8));

    Path path = new Path(given.problem().timeline());
    filter.drawPath(path, rng);
    filter.sweepSites(parameters, path, rng);
    double logJoint = filter.logJoint(parameters, path);
    assertThat(logJoint)
        .isFinite()
        .isCloseTo(reference.logJoint(reference.read(path)), within(1e-8));
    assertThat(reference.logJoint(reference.read(given.problem().forward().viterbi(parameters))))
        .isCloseTo(reference.highest(), within(1e-8));
  }

  /** By Hoeffding's bound, the false-alarm rate over all cases is below 1e-4. */
  @ParameterizedTest
  @MethodSource("cases")
  void drawsAndTheSmootherAreRightWhereBlocksMeet(Case given) {
    Reference reference = given.reference();
    Object parameters = given.problem().parameters();
    FiniteFilter<Object> filter = given.problem().workspace();
    filter.prepare(parameters);
    int[] nodes = {0, 256, 257};
    int draws = 2000;
    double[][] shares = new double[nodes.length][2];
    Path path = new Path(given.problem().timeline());
    RandomStream rng = Streams.of(2);
    int first = reference.states().get(0).get(0);
    for (int i = 0; i < draws; i++) {
      filter.drawPath(path, rng);
      for (int swept = 0; swept < 2; swept++) {
        for (int n = 0; n < nodes.length; n++) {
          shares[n][swept] += path.component(0)[nodes[n]] == first ? 1.0 / draws : 0;
        }
        if (swept == 0 && reference.size() < 10) {
          filter.sweepSites(parameters, path, rng);
        }
      }
    }
    double[] smoothed =
        given.problem().forward().smoothed(parameters).probability(path.stateNames().get(0), first);
    double total = reference.recurse();
    for (int n = 0; n < nodes.length; n++) {
      double expected = Math.exp(restricted(reference, nodes[n], first).recurse() - total);
      expected = Double.isNaN(expected) ? 0 : expected;
      assertThat(smoothed[nodes[n]]).isCloseTo(expected, within(1e-8));
      assertThat(shares[n]).containsExactly(new double[] {expected, expected}, within(0.06));
    }
  }

  @Test
  void aMillionStepsAreRightAndTheLikelihoodAllocatesNothing() {
    int rows = 1_000_000;
    Case given =
        Case.regimes(
            count(rows),
            new SplittableRandom(1).doubles(rows, -3, 3).toArray(),
            START,
            STICKY,
            LEVELS);
    var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    var timeline = given.problem().timeline();
    long before = threads.getCurrentThreadAllocatedBytes();
    double found =
        new FiniteFilter<>(given.problem().model(), timeline)
            .logLikelihood(given.problem().parameters(), Streams.of(1));
    assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(rows * 2L);
    Reference reference = given.reference();
    assertThat(found).isCloseTo(reference.recurse(), within(1e-6));

    ForwardFilter<Object> forward = given.problem().forward();
    Object parameters = given.problem().parameters();
    assertThat(reference.logJoint(reference.read(forward.viterbi(parameters))))
        .isCloseTo(reference.highest(), within(1e-4));
    assertThat(reference.logJoint(reference.read(forward.samplePath(parameters, 1)))).isFinite();
    // The chain forgets, so rows after the first 2,000 say nothing about this one.
    Reference start = reference.upTo(2000);
    assertThat(forward.smoothed(parameters).at(300)[1])
        .isCloseTo(Math.exp(restricted(start, 300, 1).recurse() - start.recurse()), within(1e-9));
  }

  @Test
  void aLongGapIsCrossed() {
    double[][] leaking = {{0.9, 0.1, 0}, {0, 0.5, 0.5}, {0, 0.3, 0.7}};
    // Only the first state, which is left at e^-10536, comes near the last value.
    Case given =
        Case.regimes(
            new double[] {0, 100_000},
            new double[] {0, -200},
            START,
            leaking,
            new double[] {-200, 0, 1});
    assertThat(given.problem().logLikelihood())
        .isCloseTo(given.reference().recurse(), within(1e-6));
    Case pinned =
        Case.regimes(
            new double[] {0, 100_000},
            new double[] {-200, -200},
            START,
            leaking,
            new double[] {-200, 0, 1});
    assertThat(pinned.problem().logLikelihood())
        .isCloseTo(Math.log(0.5) + 100_000 * Math.log(0.9) - Math.log(2 * Math.PI), within(1e-6));
  }

  @Test
  void aStateThatSlowlyUnderflowsComesBack() {
    double[] y = new double[4001];
    Arrays.setAll(y, row -> row < 2000 ? -1 : 1);
    Problem problem = Case.regimes(count(y.length), y, START, FROZEN, LEVELS).problem();
    ForwardFilter<Object> forward = problem.forward();
    assertThat(forward.filtered(problem.parameters()).probability("k", 2)[1999]).isZero();
    assertThat(forward.smoothed(problem.parameters()).probability("k", 2)[1999])
        .isCloseTo(1 / (1 + Math.exp(-2)), within(1e-9));
    assertThat(forward.viterbi(problem.parameters()).state("k")).containsOnly(2);
  }

  @Test
  void noRowsHaveLikelihoodOne() {
    Problem problem = Problem.of("Flips", Map.of("n", new double[0]), 0.2, 0.3);
    assertThat(problem.logLikelihood()).isZero();
    assertThat(problem.forward().smoothed(problem.parameters()).times()).isEmpty();
    assertThat(problem.forward().viterbi(problem.parameters()).times()).isEmpty();
    assertThat(problem.forward().samplePath(problem.parameters(), 1).times()).isEmpty();
  }

  private static Reference restricted(Reference whole, int at, int firstComponent) {
    return new Reference(
        whole.states(),
        whole.nodes(),
        whole.initial(),
        whole.moves(),
        (node, k) ->
            node == at && whole.states().get(k).get(0) != firstComponent
                ? Double.NEGATIVE_INFINITY
                : whole.weigher().logDensity(node, k));
  }

  private static double[] count(int rows) {
    return IntStream.range(0, rows).asDoubleStream().toArray();
  }
}
