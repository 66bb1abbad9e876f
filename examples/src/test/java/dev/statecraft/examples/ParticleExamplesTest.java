package dev.statecraft.examples;

import static dev.statecraft.examples.ExampleData.column;
import static dev.statecraft.examples.ExampleData.counts;
import static org.assertj.core.api.Assertions.assertThat;

import dev.statecraft.ParticleFilter;
import java.io.IOException;
import org.junit.jupiter.api.Test;

/**
 * Each example's data favour sensible parameters over others, by far more than the filter's noise.
 */
class ParticleExamplesTest {
  @Test
  void measlesIsContagiousAndHasALongLatentPeriod() throws IOException {
    var data =
        MeaslesInference.data()
            .day(column("measles.csv", 0))
            .cases(counts("measles.csv", 1))
            .build();
    prefers(
        MeaslesInference.of(data).bootstrapFilter(),
        new Measles(12, 10, 5, 3, 200),
        new Measles(1.2, 10, 5, 3, 200),
        new Measles(12, 1, 5, 3, 200));
  }

  @Test
  void theDiffusionHasWells() throws IOException {
    var data =
        DoubleWellInference.data()
            .time(column("double-well.csv", 0))
            .y(column("double-well.csv", 1))
            .build();
    prefers(
        DoubleWellInference.of(data).bootstrapFilter(),
        new DoubleWell(1.5, 0.8, 0.3),
        new DoubleWell(0, 0.8, 0.3),
        new DoubleWell(1.5, 0.3, 0.3));
  }

  @Test
  void lynxesHoldTheHaresDown() throws IOException {
    var data =
        LotkaVolterraInference.data()
            .year(column("hares.csv", 0))
            .sightings(counts("hares.csv", 1))
            .build();
    prefers(
        LotkaVolterraInference.of(data).bootstrapFilter(),
        new LotkaVolterra(0.6, 0.01, 0.5, 500),
        new LotkaVolterra(0.6, 0.003, 0.5, 500),
        new LotkaVolterra(0.6, 0.03, 0.5, 500));
  }

  @Test
  void bearingsShowTheirError() throws IOException {
    var data = BearingsInference.data().bearing(column("bearings.csv", 0)).build();
    prefers(
        BearingsInference.of(data).bootstrapFilter(),
        new Bearings(0.01, 0.04),
        new Bearings(0.01, 0.15),
        new Bearings(0.01, 0.01));
  }

  /**
   * With large manoeuvres the search for a mode ends on the observer, where a bearing is singular.
   * No bearing's density exceeds that of an exact one, and by Markov's inequality an unbiased
   * estimate exceeds that bound by 20 with a probability under 3e-9.
   */
  @Test
  void aSingularityGivesNoImpossiblyHighEstimate() throws IOException {
    double[] bearings = column("bearings.csv", 0);
    var filter =
        BearingsInference.of(BearingsInference.data().bearing(bearings).build())
            .twistedFilter()
            .particles(4)
            .seed(1);
    double bound = -bearings.length * Math.log(0.04 * Math.sqrt(2 * Math.PI));

    for (int step = 1; step <= 500; step++) {
      assertThat(filter.logLikelihood(new Bearings(step / 100.0, 0.04))).isLessThan(bound + 20);
    }
  }

  private static <M> void prefers(ParticleFilter<M> filter, M sensible, M other, M another) {
    ParticleFilter<M> seeded = filter.particles(400).seed(1);
    assertThat(seeded.logLikelihood(sensible) - 5)
        .isGreaterThan(seeded.logLikelihood(other))
        .isGreaterThan(seeded.logLikelihood(another));
  }
}
