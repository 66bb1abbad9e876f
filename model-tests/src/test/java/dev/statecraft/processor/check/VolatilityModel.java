package dev.statecraft.processor.check;

import dev.statecraft.processor.testing.Javac;
import dev.statecraft.processor.testing.Source;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.Series;
import java.util.List;

/** The model in whose samplers faults are planted. */
final class VolatilityModel {
  static final int MU = 0;
  static final int PHI = 1;
  static final int SIGMA2 = 2;

  static final CompiledModel<Object> VOLATILITY =
      Javac.compile(
              List.of(
                  Source.model(
                      """
                      @StateSpaceModel
                      record Volatility(
                          @Prior.Normal(mean = 0, sd = 5) double mu,
                          @Prior.Beta(a = 20, b = 1.5, lower = -1, upper = 1) double phi,
                          @Prior.InverseGamma(shape = 2.5, scale = 1) double sigma2) {
                        @Initial Continuous first() { return normal(mu, Math.sqrt(sigma2 / (1 - phi * phi))); }
                        @Transition Continuous next(double x) { return normal(mu + phi * (x - mu), Math.sqrt(sigma2)); }
                        @Observation Continuous y(double x) { return normal(0, Math.exp(x / 2)); }
                      }
                      """)))
          .clean()
          .model("Volatility");

  private VolatilityModel() {}

  /** Rows for a check to fill. */
  static Series blank(int rows) {
    return Series.blank(VOLATILITY.structure(), rows);
  }
}
