package dev.statecraft.processor.finite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.statecraft.ForwardFilter;
import dev.statecraft.StatePath;
import dev.statecraft.StateProbabilities;
import dev.statecraft.internal.finite.FiniteFilter;
import dev.statecraft.internal.path.Path;
import dev.statecraft.internal.random.Streams;
import dev.statecraft.spi.RandomStream;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.stat.inference.ChiSquareTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every answer against a sum over all paths. Each test of draws has a false-alarm rate of 1e-5. */
class EnumerationTest {
  private static final int DRAWS = 20_000;

  static List<Case> cases() {
    return Stream.concat(Case.all(5).stream(), Case.largestUnrolled(3).stream()).toList();
  }

  @ParameterizedTest
  @MethodSource("cases")
  void theLikelihoodProbabilitiesAndBestPathAreThoseOfAllPaths(Case given) {
    assertMatchesAllPaths(given);
  }

  @Property(tries = 150, seed = "1")
  void zerosAndExtremesChangeNothing(@ForAll long seed) {
    assertMatchesAllPaths(Case.extreme(new double[] {0, 1, 2, 4, 5}, seed));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void pathsAreDrawnFromThePosterior(Case given) {
    FiniteFilter<Object> filter = given.problem().workspace();
    filter.prepare(given.problem().parameters());
    assertDrawsFromThePosterior(given, filter::drawPath);
  }

  @ParameterizedTest
  @MethodSource("cases")
  void aSweepOfTheSitesKeepsThePosterior(Case given) {
    FiniteFilter<Object> filter = given.problem().workspace();
    filter.prepare(given.problem().parameters());
    assertDrawsFromThePosterior(
        given,
        (path, rng) -> {
          filter.drawPath(path, rng);
          filter.sweepSites(given.problem().parameters(), path, rng);
        });
  }

  @Test
  void sweepsAloneReachThePosterior() {
    Case flips = cases().get(1);
    FiniteFilter<Object> filter = flips.problem().workspace();
    assertDrawsFromThePosterior(
        flips,
        (path, rng) -> {
          for (int sweep = 0; sweep < 20; sweep++) {
            filter.sweepSites(flips.problem().parameters(), path, rng);
          }
        });
  }

  @Test
  void pathsAreDrawnRightThroughProbabilitiesThatUnderflow() {
    // Either outer state is e^-1800 times as likely as the other for a while, and they end level.
    Case given =
        Case.regimes(
            new double[] {0, 1, 2, 3},
            new double[] {-30, -30, 30, 30.01},
            new double[] {0.5, 0, 0.5},
            new double[][] {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}},
            new double[] {-15, 0, 15});
    FiniteFilter<Object> filter = given.problem().workspace();
    filter.prepare(given.problem().parameters());
    assertDrawsFromThePosterior(given, filter::drawPath);
  }

  @Test
  void otherCallsLeaveWhatWasPrepared() {
    Problem problem = cases().get(1).problem();
    Object other = problem.model().instantiate(new double[] {0.99, 0.99});
    FiniteFilter<Object> filter = problem.workspace();
    filter.prepare(problem.parameters());
    assertDrawsFromThePosterior(
        cases().get(1),
        (path, rng) -> {
          filter.logJoint(other, path);
          filter.logLikelihood(other, rng);
          filter.drawPath(path, rng);
        });
  }

  private static void assertMatchesAllPaths(Case given) {
    Reference reference = given.reference();
    Object parameters = given.problem().parameters();
    ForwardFilter<Object> forward = given.problem().forward();
    double[] logs = reference.enumerate();
    assertThat(forward.logLikelihood(parameters)).isCloseTo(Reference.logSum(logs), within(1e-8));

    StateProbabilities filtered = forward.filtered(parameters);
    StateProbabilities smoothed = forward.smoothed(parameters);
    assertThat(smoothed.states()).isEqualTo(reference.states());
    double[][] marginals = reference.enumerateMarginals();
    for (int node = 0; node < reference.nodes(); node++) {
      assertThat(smoothed.at(node)).containsExactly(marginals[node], within(1e-9));
      assertThat(filtered.at(node))
          .containsExactly(reference.upTo(node).enumerateMarginals()[node], within(1e-9));
    }

    StatePath best = forward.viterbi(parameters);
    double highest = Arrays.stream(logs).max().orElseThrow();
    assertThat(reference.logJoint(reference.read(best))).isCloseTo(highest, within(1e-8));
    assertThat(given.problem().workspace().logJoint(parameters, (Path) best))
        .isCloseTo(highest, within(1e-8));
  }

  private static void assertDrawsFromThePosterior(Case given, BiConsumer<Path, RandomStream> draw) {
    Reference reference = given.reference();
    double[] logs = reference.enumerate();
    double total = Reference.logSum(logs);
    long[] counts = new long[logs.length];
    Path path = new Path(given.problem().timeline());
    RandomStream rng = Streams.of(1);
    for (int i = 0; i < DRAWS; i++) {
      draw.accept(path, rng);
      counts[reference.number(reference.read(path))]++;
    }
    // Rare paths are pooled with those that follow them, until ten draws are expected.
    double[] expected = new double[logs.length + 1];
    long[] observed = new long[logs.length + 1];
    int cells = 0;
    for (int number = 0; number < logs.length; number++) {
      if (counts[number] > 0) {
        assertThat(logs[number]).isFinite();
      }
      expected[cells] += DRAWS * Math.exp(logs[number] - total);
      observed[cells] += counts[number];
      cells += expected[cells] >= 10 ? 1 : 0;
    }
    expected[cells - 1] += expected[cells];
    observed[cells - 1] += observed[cells];
    assertThat(
            new ChiSquareTest()
                .chiSquareTest(Arrays.copyOf(expected, cells), Arrays.copyOf(observed, cells)))
        .isGreaterThan(1e-5);
  }
}
