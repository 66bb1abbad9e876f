package dev.statecraft.processor.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.statecraft.dist.Distributions;
import dev.statecraft.processor.testing.Compilation;
import dev.statecraft.processor.testing.Javac;
import dev.statecraft.processor.testing.Source;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.Filters;
import dev.statecraft.spi.Series;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** Terms of the data alone, on a series that is too long for all of them to be kept. */
class PreparedTermsTest {
  private static final int ROWS = 150_000;
  private static final String MODEL =
      """
      @StateSpaceModel
      record Seasons(@Fixed(1) double size) {
        @Initial Discrete start() { return categorical(0.5, 0.5); }
        @Transition Discrete next(int x) { return categorical(0.5, 0.5); }
        @Observation Continuous y(int x, @Time double t) {
          return logNormal(x + size * Math.sin(t / 7), 1 + size * Math.exp(Math.cos(t)));
        }
      }
      """;

  @Test
  void keptAndRecomputedTermsGiveTheLikelihood() {
    Compilation compiled = Javac.compile(List.of(Source.model(MODEL))).succeeded();
    assertThat(compiled.generated("Seasons")).contains("term 3 = ");
    CompiledModel<Object> model = compiled.model("Seasons");
    double[] y = new SplittableRandom(1).doubles(ROWS, 0.1, 5).toArray();
    var filter = Filters.forward(model, Series.builder(model.structure()).reals(0, y).build());
    for (double size : new double[] {0.3, 2}) {
      double expected = 0;
      for (int t = 1; t <= ROWS; t++) {
        double mixture = 0;
        for (int x = 0; x < 2; x++) {
          var law =
              Distributions.logNormal(
                  x + size * Math.sin(t / 7.0), 1 + size * Math.exp(Math.cos(t)));
          mixture += Math.exp(law.logDensity(y[t - 1])) / 2;
        }
        expected += Math.log(mixture);
      }
      assertThat(filter.logLikelihood(model.instantiate(new double[] {size})))
          .isCloseTo(expected, within(1e-6));
    }
  }
}
