package dev.statecraft.internal.online;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.statecraft.TimeSummary;
import dev.statecraft.internal.store.StoreWriter;
import dev.statecraft.internal.store.StoredFormat;
import dev.statecraft.internal.summary.Accumulator;
import dev.statecraft.internal.summary.TimeAxis;
import dev.statecraft.internal.summary.Variable;
import dev.statecraft.spi.ValueType;
import java.util.List;
import org.apache.commons.math3.distribution.LogNormalDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;

/** A normal, a log-normal and a point mass together, for which there are no closed forms. */
class PredictiveMixtureTest {
  private static final NormalDistribution NORMAL = new NormalDistribution(null, -1, 1);
  private static final LogNormalDistribution LOG_NORMAL = new LogNormalDistribution(null, 1, 0.5);

  private final PredictiveMixture mixture = new PredictiveMixture();

  PredictiveMixtureTest() {
    mixture.add(new NormalComponent(-1, 1, false, 0.3));
    mixture.add(new NormalComponent(1, 0.5, true, 0.5));
    mixture.add(new NormalComponent(0, 0, false, 0.2));
  }

  private static double upTo(double x) {
    return 0.3 * NORMAL.cumulativeProbability(x)
        + 0.5 * LOG_NORMAL.cumulativeProbability(x)
        + (x >= 0 ? 0.2 : 0);
  }

  @Test
  void thePitIsSpreadOverTheJumpAlone() {
    assertThat(mixture.pit(2, 0.9)).isCloseTo(upTo(2), within(1e-12));
    assertThat(mixture.pit(0, 0.25)).isCloseTo(upTo(0) - 0.15, within(1e-12));
  }

  @Test
  void theRankedScoreIsItsIntegral() {
    double integral = 0;
    for (int i = -4000; i < 20_000; i++) {
      double x = (i + 0.5) / 500;
      integral += Math.pow(upTo(x) - (x > 2 ? 1 : 0), 2) / 500;
    }

    // Slicing the components is allowed half a percent.
    assertThat(mixture.crps(2)).isCloseTo(integral, within(0.005 * integral));
  }

  @Test
  void manySkewedPartsScoreAsTheOneThatTheyAddUpTo() {
    for (double sd : new double[] {0.5, 1, 2, 3}) {
      PredictiveMixture many = new PredictiveMixture();
      for (int i = 0; i < 1200; i++) {
        many.add(new NormalComponent(0, sd, true, 1.0 / 1200));
      }
      double integral = rankedScoreOfOne(sd);

      assertThat(many.crps(1)).as("sd %s", sd).isCloseTo(integral, within(0.005 * integral));
    }
  }

  @Test
  void aVagueLogNormalKeepsItsScoreBesideItsMean() {
    for (double sd : new double[] {0.5, 3, 12, 20, 37, 39, 52}) {
      PredictiveMixture vague = new PredictiveMixture();
      vague.add(new NormalComponent(0, sd, true, 1));
      double integral = rankedScoreOfOne(sd);

      assertThat(vague.crps(1)).as("sd %s", sd).isCloseTo(integral, within(1e-4 * integral));
      assertThat(vague.crps(-2) - vague.crps(0)).isCloseTo(2, within(1e-9 * (1 + integral)));
    }
  }

  @Test
  void aScoreThatOverflowsIsInfiniteAndNotMissing() {
    PredictiveMixture vague = new PredictiveMixture();
    vague.add(new NormalComponent(0, 60, true, 1));
    PredictiveMixture drawn = new PredictiveMixture();
    drawn.addDraw(1, 0.5);
    drawn.addDraw(Double.POSITIVE_INFINITY, 0.5);

    assertThat(vague.crps(1)).isEqualTo(Double.POSITIVE_INFINITY);
    assertThat(drawn.crps(1)).isEqualTo(Double.POSITIVE_INFINITY);
  }

  /** The score of an observation at a log-normal's median of 1, integrated over its logarithm. */
  private static double rankedScoreOfOne(double sd) {
    NormalDistribution standard = new NormalDistribution(null, 0, 1);
    double integral = 0;
    for (int i = 0; i < 7000; i++) {
      double z = (i + 0.5) / 200;
      double logSquare = 2 * Math.log(standard.cumulativeProbability(-z));
      integral += (Math.exp(logSquare + sd * z) + Math.exp(logSquare - sd * z)) * sd / 200;
    }
    return integral;
  }

  @Test
  void itsSummarySurvivesStoringAndMerging() {
    var first =
        new Accumulator(
            TimeSummary.Subject.OBSERVATION,
            List.of(Variable.of("y", ValueType.REAL)),
            new TimeAxis(new double[1], false));
    mixture.addTo(first, 0, 0);
    StoredFormat format = new StoredFormat("summary", "TEST", 1);
    StoreWriter out = format.writer();
    first.write(out);
    Accumulator read = first.emptyCopy();
    read.read(format.reader(out.finish()));
    Accumulator merged = first.emptyCopy();
    merged.merge(read);
    merged.merge(first);
    TimeSummary summary = merged.summary(TimeSummary.Kind.FORECAST, List.of());

    assertThat(summary.mean("y")[0])
        .isCloseTo(0.5 * LOG_NORMAL.getNumericalMean() - 0.3, within(1e-12));
    assertThat(summary.quantile("y", 0.35)[0]).isZero();
    for (double probability : new double[] {0.05, 0.7, 0.95}) {
      assertThat(upTo(summary.quantile("y", probability)[0])).isCloseTo(probability, within(0.005));
    }
  }
}
