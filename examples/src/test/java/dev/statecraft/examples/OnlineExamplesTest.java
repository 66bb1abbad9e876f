package dev.statecraft.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.statecraft.Forecast;
import dev.statecraft.OnlineFilter;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The generated rows and factories, as a user calls them. */
class OnlineExamplesTest {
  @Test
  void typedRowsGiveTheLikelihoodOfTheWholeSeries() {
    RiverLevel parameters = new RiverLevel();
    parameters.driftSd = 38;
    parameters.weatherSd = 123;
    LocalDate[] days = {
      LocalDate.of(2024, 1, 1), LocalDate.of(2024, 1, 2), LocalDate.of(2024, 1, 9)
    };
    List<Double> flows = Arrays.asList(1120.0, null, 963.0);
    double whole =
        RiverLevelInference.of(RiverLevelInference.data().year(days).flow(flows).build())
            .kalman()
            .logLikelihood(parameters);

    OnlineFilter<RiverLevelInference.Row> filter = RiverLevelInference.online(parameters);
    parameters.weatherSd = 1;
    for (int i = 0; i < days.length; i++) {
      filter.observe(RiverLevelInference.row().year(days[i]).flow(flows.get(i)));
      filter = RiverLevelInference.restore(filter.save());
    }

    assertThat(filter.logLikelihood()).isCloseTo(whole, within(1e-10));
    assertThat(filter.state().dates()).contains(List.of(days[2]));
  }

  @Test
  void futureRowsCarryTheCovariates() {
    var data =
        DriverCasualtiesInference.data()
            .drivers(1687, 1508)
            .petrol(0.1, 0.1)
            .law(false, false)
            .build();
    var forecaster =
        DriverCasualtiesInference.of(data)
            .forecaster(new DriverCasualties(0.016, 0.0002, 0.001, 0.06, -0.28, -0.24));

    Forecast without =
        forecaster.forecast(List.of(DriverCasualtiesInference.row().petrol(0.1).law(false)));
    Forecast with =
        forecaster.forecast(List.of(DriverCasualtiesInference.row().petrol(0.1).law(true)));

    assertThat(with.observations().mean("drivers")[0] / without.observations().mean("drivers")[0])
        .isCloseTo(Math.exp(-0.24), within(1e-12));
    assertThatThrownBy(() -> forecaster.forecast(1)).hasMessageContaining("petrol, law");
  }

  @Test
  void aSeedFixesASimulatorsParticles() {
    Outbreak parameters = new Outbreak(2, 4, 0.5, 5000);
    var row = OutbreakInference.row().day(3).cases(4);

    assertThat(OutbreakInference.online(parameters, 500, 1).observe(row))
        .isEqualTo(OutbreakInference.online(parameters, 500, 1).observe(row))
        .isNotEqualTo(OutbreakInference.online(parameters, 500, 2).observe(row));
  }
}
