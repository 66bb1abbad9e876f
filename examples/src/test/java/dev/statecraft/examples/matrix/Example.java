package dev.statecraft.examples.matrix;

import dev.statecraft.examples.BearingsInference;
import dev.statecraft.examples.BurstsInference;
import dev.statecraft.examples.DoubleWellInference;
import dev.statecraft.examples.DriverCasualtiesInference;
import dev.statecraft.examples.DriverCountsInference;
import dev.statecraft.examples.HeavyTailedVolatilityInference;
import dev.statecraft.examples.LotkaVolterraInference;
import dev.statecraft.examples.MeaslesInference;
import dev.statecraft.examples.OutbreakInference;
import dev.statecraft.examples.PhageGenomeInference;
import dev.statecraft.examples.RiverLevelInference;
import dev.statecraft.examples.StochasticVolatilityInference;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * An example model at a short design. Between them the designs have blank cells, absent rows,
 * uneven times and covariates that change.
 *
 * @param augmented the parameter that particle Gibbs is asked to update inside its filter
 * @param held values for the parameters whose priors are improper
 * @param eased values that blur the observations, for short-sighted filters
 */
record Example(
    Object inference, String augmented, Map<String, Double> held, Map<String, Double> eased) {
  static final int ROWS = 10;

  static List<Example> all() {
    List<Integer> oneGap = IntStream.range(0, ROWS).mapToObj(row -> row == 2 ? null : 1).toList();
    int[] twoGaps = {1, 2, 3, 5, 6, 7, 8, 11, 12, 13};
    double[] uneven = {0.3, 0.5, 0.6, 0.9, 1, 1.2, 1.25, 1.5, 1.7, 1.8};
    boolean[] law = {false, false, false, false, false, true, true, true, true, true};
    return List.of(
        new Example(BearingsInference.blank(ROWS), "error"),
        new Example(BurstsInference.blank(ROWS), "flare"),
        new Example(
            DoubleWellInference.of(DoubleWellInference.data().time(uneven).y(oneGap).build()),
            "error"),
        new Example(
            DriverCasualtiesInference.of(
                DriverCasualtiesInference.data()
                    .petrol(0.1, 0.13, 0.09, 0.08)
                    .law(false, false, true, true)
                    .drivers(oneGap.subList(0, 4))
                    .build()),
            "levelSd",
            Map.of(),
            Map.of("noiseSd", 2.0)),
        new Example(
            DriverCountsInference.of(DriverCountsInference.data().law(law).drivers(oneGap).build()),
            "sigma",
            Map.of(),
            Map.of("logRate", 1.0)),
        new Example(HeavyTailedVolatilityInference.blank(ROWS), "sigma2"),
        new Example(
            LotkaVolterraInference.of(
                LotkaVolterraInference.data().year(uneven).sightings(oneGap).build()),
            "birth"),
        new Example(MeaslesInference.blank(ROWS), "size"),
        new Example(
            OutbreakInference.of(OutbreakInference.data().day(twoGaps).cases(oneGap).build()),
            "reported"),
        new Example(PhageGenomeInference.blank(ROWS), "gc"),
        new Example(
            RiverLevelInference.of(RiverLevelInference.data().year(twoGaps).flow(oneGap).build()),
            "driftSd"),
        new Example(
            StochasticVolatilityInference.blank(ROWS), "sigma2", Map.of("beta", 0.7), Map.of()));
  }

  Example(Object inference, String augmented) {
    this(inference, augmented, Map.of(), Map.of());
  }

  String name() {
    return inference.getClass().getSimpleName().replaceFirst("Inference$", "");
  }
}
