package dev.statecraft.benchmarks;

import dev.statecraft.examples.Outbreak;
import dev.statecraft.examples.OutbreakInference;
import dev.statecraft.examples.RiverLevel;
import dev.statecraft.examples.RiverLevelInference;
import dev.statecraft.examples.StochasticVolatility;
import dev.statecraft.examples.StochasticVolatilityInference;
import java.util.stream.DoubleStream;

/** Example models, with data of any length that they simulate themselves. */
final class SimulatedData {
  static final StochasticVolatility VOLATILITY = new StochasticVolatility(0.65, 0.975, 0.0256);
  static final Outbreak OUTBREAK = new Outbreak(2, 4, 0.5, 5000);

  private SimulatedData() {}

  static StochasticVolatilityInference volatility(int rows) {
    return volatility(rows, 1);
  }

  static StochasticVolatilityInference volatility(int rows, long seed) {
    double[] returns =
        StochasticVolatilityInference.simulate(VOLATILITY, rows, seed).observation("y");
    return StochasticVolatilityInference.of(
        StochasticVolatilityInference.data().y(returns).build());
  }

  static OutbreakInference outbreak(int days) {
    var simulation = OutbreakInference.simulate(OUTBREAK, days, 1);
    int[] cases = DoubleStream.of(simulation.observation("cases")).mapToInt(c -> (int) c).toArray();
    return OutbreakInference.of(
        OutbreakInference.data().day(simulation.times()).cases(cases).build());
  }

  static RiverLevel riverLevel() {
    RiverLevel level = new RiverLevel();
    level.driftSd = 40;
    level.weatherSd = 120;
    return level;
  }

  static RiverLevelInference river(int years) {
    var simulation = RiverLevelInference.simulate(riverLevel(), years, 1);
    return RiverLevelInference.of(
        RiverLevelInference.data()
            .year(simulation.times())
            .flow(simulation.observation("flow"))
            .build());
  }
}
