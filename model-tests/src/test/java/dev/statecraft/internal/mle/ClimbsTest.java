package dev.statecraft.internal.mle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.statecraft.FilterKind;
import dev.statecraft.MleMethod;
import dev.statecraft.internal.prior.SearchSpace;
import dev.statecraft.internal.random.Streams;
import dev.statecraft.spi.CompiledModel;
import java.util.Arrays;
import java.util.OptionalInt;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * EM and iterated filtering alone, since the refinement that follows them would hide their faults.
 * Each starts over 5 standard errors from a closed form's maximum, and must end within 1. Their
 * ends scatter by about 0.2, so the false-alarm rate is below 1 in 1,000.
 */
class ClimbsTest {
  private static final int ROWS = 30;

  @ParameterizedTest
  @EnumSource(names = {"MCEM", "IF2"})
  void eachClimbsToTheMaximumFromFarAway(MleMethod method) {
    double[] y = MleModels.normals(ROWS, 3, 2, 6);
    y[7] = Double.NaN;
    CompiledModel<Object> model = MleModels.named("Sample");
    SearchSpace<Object> searchSpace = MleModels.searchSpace("Sample");
    TunedFilter<Object> filter =
        new TunedFilter<>(
            model,
            MleModels.series("Sample", y),
            searchSpace,
            FilterKind.GUIDED,
            OptionalInt.of(16));
    SearchPoint start = SearchPoint.of(searchSpace, new double[] {-1, 3});

    SearchPoint end =
        method == MleMethod.MCEM
            ? new MonteCarloEm<>(filter, Streams.of(1)).climb(start).orElseThrow()
            : IteratedFiltering.climb(filter, start, Streams.of(1));

    double[] seen = Arrays.stream(y).filter(Double::isFinite).toArray();
    double variance = StatUtils.populationVariance(seen);
    double[] found = searchSpace.estimates(end.position());
    assertThat(found[0]).isCloseTo(StatUtils.mean(seen), within(Math.sqrt(variance / seen.length)));
    assertThat(found[1]).isCloseTo(variance - 1, within(variance * Math.sqrt(2.0 / seen.length)));
  }
}
