package dev.statecraft.internal.mcmc.proposal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.statecraft.dist.Rng;
import dev.statecraft.internal.random.Streams;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The independence proposal's density is that of its draws, whatever it was fitted to. */
class IndependenceProposalTest {
  private static final int FITTED = 2000;
  private static final int DRAWN = 200_000;

  /** Unit cells cover a square of this side about the origin. */
  private static final int SIDE = 12;

  private static final int NODES = 40;

  enum Shape {
    FUNNEL,
    BEND,
    SCALE_NEAR_ZERO,
    TWO_MODES;

    double[] draw(Rng rng) {
      double a = rng.normal(0, 1);
      double b = rng.normal(0, 1);
      return switch (this) {
        case FUNNEL -> new double[] {a, b * Math.exp(0.6 * a)};
        case BEND -> new double[] {a, 0.6 * a * a + 0.5 * b};
        case SCALE_NEAR_ZERO ->
            new double[] {Math.log(Math.abs(1 + 0.4 * a)), Math.log(Math.abs(b))};
        case TWO_MODES -> new double[] {0.5 * a + (rng.uniform(0, 1) < 0.3 ? -3 : 2), b};
      };
    }

    List<double[]> sample(long seed) {
      Rng rng = Streams.of(seed);
      return Stream.generate(() -> draw(rng)).limit(FITTED).toList();
    }

    IndependenceProposal fitted() {
      ModeMixture start =
          new ModeMixture(List.of(Ellipsoid.upright(new double[2], List.of(1.0, 1.0))));
      return new IndependenceProposal(start, Optional.empty()).learn(sample(1), FITTED);
    }
  }

  /** Pearson's test, with a false alarm once in 100,000 for each shape. */
  @ParameterizedTest
  @EnumSource(Shape.class)
  void drawsFollowTheDensity(Shape shape) {
    IndependenceProposal proposal = shape.fitted();
    assertThat(proposal.fittedDensity()).isPresent();
    int[][] counts = new int[SIDE][SIDE];
    Rng rng = Streams.of(2);
    for (int i = 0; i < DRAWN; i++) {
      proposal
          .draw(rng)
          .filter(at -> Math.max(Math.abs(at[0]), Math.abs(at[1])) < SIDE / 2.0)
          .ifPresent(at -> counts[(int) (at[0] + SIDE / 2.0)][(int) (at[1] + SIDE / 2.0)]++);
    }
    double pearson = 0;
    int cells = 0;
    double restExpected = DRAWN;
    double restSeen = DRAWN;
    for (int x = 0; x < SIDE; x++) {
      for (int y = 0; y < SIDE; y++) {
        double expected = DRAWN * massOfCell(proposal, x - SIDE / 2.0, y - SIDE / 2.0);
        if (expected > 20) {
          pearson += Math.pow(counts[x][y] - expected, 2) / expected;
          cells++;
          restExpected -= expected;
          restSeen -= counts[x][y];
        }
      }
    }
    assertThat(restExpected).isPositive();
    pearson += Math.pow(restSeen - restExpected, 2) / restExpected;
    assertThat(cells).isGreaterThan(20);
    assertThat(pearson)
        .isLessThan(new ChiSquaredDistribution(cells).inverseCumulativeProbability(1 - 1e-5));
  }

  @ParameterizedTest
  @EnumSource(Shape.class)
  void fitsFreshDrawsBetterThanOneStudent(Shape shape) {
    IndependenceProposal proposal = shape.fitted();
    double gain =
        shape.sample(3).stream()
            .filter(at -> proposal.logDensity(at) > Double.NEGATIVE_INFINITY)
            .mapToDouble(at -> proposal.logDensity(at) - proposal.mixture().logDensity(at))
            .average()
            .orElseThrow();
    assertThat(gain).isGreaterThan(0.1);
  }

  /**
   * One accepted-or-rejected step leaves exact draws exact. Each change has a mean of zero, which
   * is missed by 4.5 standard errors once in 150,000 times.
   */
  @Test
  void theWalkLeavesAFunnelUnchanged() {
    IndependenceProposal fitted = Shape.FUNNEL.fitted();
    Proposal proposal = new Proposal(fitted, fitted.mixture().typicalMode(), 1, 0);
    ToDoubleFunction<double[]> funnel =
        at -> -(at[0] * at[0] + at[1] * at[1] * Math.exp(-1.2 * at[0])) / 2 - 0.6 * at[0];
    Rng rng = Streams.of(4);
    double[] changes = new double[DRAWN];
    for (int i = 0; i < DRAWN; i++) {
      double[] from = Shape.FUNNEL.draw(rng);
      ProposedPosition move = proposal.walk(from, rng).orElse(new ProposedPosition(from, 0));
      double logRatio = funnel.applyAsDouble(move.to()) - funnel.applyAsDouble(from);
      changes[i] = (move.to()[0] - from[0]) * Math.exp(Math.min(0, logRatio + move.logHastings()));
    }
    double error = Math.sqrt(StatUtils.variance(changes) / DRAWN);
    assertThat(error).isBetween(1e-4, 1e-2);
    assertThat(StatUtils.mean(changes)).isCloseTo(0, within(4.5 * error));
  }

  /** The rate's standard error is under 0.02. */
  @Test
  void aTransformFindsTheFunnelAndLeavesNone() {
    List<double[]> draws = Shape.FUNNEL.sample(1);
    FunnelTransform funnel = FunnelTransform.fit(draws, FITTED).orElseThrow();
    assertThat(funnel.wide()).isEqualTo(1);
    assertThat(funnel.rate()).isCloseTo(0.6, within(0.08));
    draws.forEach(funnel::narrow);
    assertThat(FunnelTransform.fit(draws, FITTED / 4.0)).isEmpty();
  }

  @Property(seed = "1", tries = 300)
  void scoresHaveTheInverseAndJacobianThatTheyClaim(
      @ForAll @DoubleRange(min = -0.75, max = 0.75) double bend,
      @ForAll @DoubleRange(min = -1, max = 1) double x,
      @ForAll @DoubleRange(min = -1, max = 1) double y) {
    SkewTransform skew = new SkewTransform(0.3, 1.5, bend);
    ScoreTransform scores =
        new ScoreTransform(
            List.of(new AxisTransform(0.5, true, skew), new AxisTransform(0, false, skew)),
            List.of(new FunnelTransform(0, 1, bend / 2), new FunnelTransform(1, 0, 0.4)));
    double[] at = scores.of(new double[] {x, y});
    double[] right = scores.of(new double[] {x + 1e-7, y});
    double[] up = scores.of(new double[] {x, y + 1e-7});
    double area = (right[0] - at[0]) * (up[1] - at[1]) - (right[1] - at[1]) * (up[0] - at[0]);
    assertThat(scores.position(at)).containsExactly(new double[] {x, y}, within(1e-9));
    assertThat(scores.logJacobian(new double[] {x, y}))
        .isCloseTo(Math.log(area / 1e-14), within(1e-4));
  }

  @Test
  void onlyAScaleThatIsMostlyClearOfZeroIsUnlogged() {
    List<double[]> draws = Shape.SCALE_NEAR_ZERO.sample(1);
    double[] clear = draws.stream().mapToDouble(at -> at[0]).toArray();
    double[] piled = draws.stream().mapToDouble(at -> at[1]).toArray();
    assertThat(AxisTransform.fit(clear, FITTED).orElseThrow().unlogged()).isTrue();
    assertThat(AxisTransform.fit(piled, FITTED).orElseThrow().unlogged()).isFalse();
  }

  @Test
  void drawsThatNeverMovedHaveNoFittedDensity() {
    assertThat(FittedDensity.fit(Collections.nCopies(100, new double[2]), 100, at -> -1e9))
        .isEmpty();
  }

  @Property(seed = "1", tries = 300)
  void anAxisHasTheInverseAndSlopeThatItClaims(
      @ForAll boolean unlogged,
      @ForAll @DoubleRange(min = -0.75, max = 0.75) double lean,
      @ForAll @DoubleRange(min = -4, max = 4) double x) {
    AxisTransform axis = new AxisTransform(0.5, unlogged, new SkewTransform(1, 0.3, lean));
    double slope = (axis.score(x + 1e-5) - axis.score(x - 1e-5)) / 2e-5;
    assertThat(axis.coordinate(axis.score(x))).isCloseTo(x, within(1e-9));
    assertThat(axis.logJacobian(x, axis.score(x))).isCloseTo(Math.log(slope), within(1e-6));
  }

  private static double massOfCell(IndependenceProposal proposal, double left, double bottom) {
    double sum = 0;
    for (int i = 0; i < NODES; i++) {
      for (int j = 0; j < NODES; j++) {
        double[] at = {left + (i + 0.5) / NODES, bottom + (j + 0.5) / NODES};
        sum += Math.exp(proposal.logDensity(at));
      }
    }
    return sum / (NODES * NODES);
  }
}
