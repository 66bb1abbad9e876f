package dev.statecraft.processor.gibbs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.statecraft.internal.gibbs.LogDensityTerms;
import dev.statecraft.internal.path.Evaluator;
import dev.statecraft.internal.path.Path;
import dev.statecraft.internal.prior.ValuePrior;
import dev.statecraft.internal.random.Streams;
import dev.statecraft.processor.testing.Subject;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.Conditionals;
import dev.statecraft.spi.Conditionals.Block;
import dev.statecraft.spi.RandomStream;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConditionalsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Level      | q GAMMA; precision GAMMA; drift NORMAL
      Reverting  | mu NORMAL; phi NORMAL corrected; sigma GAMMA corrected; slope, bend NORMAL
      NearMisses | squared SLICE; twice SLICE; index SLICE; logSd SLICE
      Hierarchy  | centre NORMAL; spread GAMMA corrected; a NORMAL; b NORMAL corrected
      Damped     | damping TIED; q GAMMA
      Counts     | p[1,] DIRICHLET corrected; p[2,] DIRICHLET corrected; p[3,] DIRICHLET corrected; rate[1] GAMMA corrected; rate[2] GAMMA corrected; rate[3] GAMMA corrected
      Letters    | flip BETA; letters[1,] DIRICHLET; letters[2,] DIRICHLET
      Waits      | leave[1] BETA; leave[2] BETA; slow GAMMA; fast GAMMA corrected
      Guarded    | rate[1] GAMMA; rate[2] GAMMA
      TwoShocks  | drift NORMAL; small SLICE
      Correlated | drift NORMAL; rho SLICE; common SLICE
      Spike      | slab TIED; change SLICE; noise GAMMA corrected
      Sharp      | blur TIED
      Onset      | onset TIED; hit BETA
      Scaled     | beta GAMMA
      OwnLaw     | w SLICE; gap SLICE
      """)
  void eachParameterGetsTheUpdateThatAStatisticianWouldDerive(String model, String updates) {
    assertThat(
            blocks(GibbsSubjects.named(model)).stream()
                .map(
                    block ->
                        block.name()
                            + " "
                            + block.form()
                            + (block.exact() || isGeneric(block) ? "" : " corrected")))
        .containsExactly(updates.split("; ", -1));
  }

  /** An exact update has to account for the prior too, with no help from the runtime's. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "Level",
        "Reverting",
        "NearMisses",
        "Hierarchy",
        "Damped",
        "Counts",
        "Letters",
        "Waits",
        "Guarded",
        "TwoShocks",
        "Correlated",
        "Spike",
        "Onset",
        "Scaled",
        "OwnLaw"
      })
  void statisticsAndRestAddUpToTheJointDensityAtRandomPoints(String model) {
    Subject subject = GibbsSubjects.named(model);
    CompiledModel<Object> compiled = subject.compiled();
    ValuePrior<Object> prior = subject.space().valuePrior();
    RandomStream rng = Streams.of(2);
    for (Block block :
        blocks(subject).stream().filter(block -> block.form() != Conditionals.Form.TIED).toList()) {
      int compared = 0;
      for (int trial = 0; trial < 30; trial++) {
        Subject.Draw draw = subject.draw(trial % 10 == 0 ? 300 : trial % 10, rng);
        Path path = draw.path();
        double[] from = compiled.valuesOf(draw.parameters());
        double[] other = compiled.valuesOf(subject.draw(0, rng).parameters());
        double[] to = from.clone();
        block.elements().forEach(element -> to[element] = other[element]);
        if (prior.at(to) == null) {
          continue;
        }
        LogDensityTerms<Object> terms = new LogDensityTerms<>(compiled, path.timeline());
        double rise =
            terms.sum(block.rest(), prior.at(to), path)
                - terms.sum(block.rest(), prior.at(from), path)
                + (block.exact() ? 0 : prior.at(to).logPrior() - prior.at(from).logPrior());
        double[] statistics = statistics(block, from, path);
        for (int j = 0; j < statistics.length; j++) {
          rise += statistics[j] * (basis(block, to)[j] - basis(block, from)[j]);
        }

        double expected = subject.joint(to, path) - subject.joint(from, path);
        assertThat(rise)
            .as(block.name())
            .isCloseTo(expected, within(1e-8 * (1 + Math.abs(expected))));
        compared++;
      }
      assertThat(compared).as(block.name()).isGreaterThanOrEqualTo(5);
    }
  }

  @Test
  void explainShowsTheFormulas() {
    assertThat(String.join("\n", GibbsSubjects.named("Level").compiled().capabilities().lines()))
        .contains(
            "q ~ inverseGamma(shape, scale)",
            "shape = 3 + sum over moves of (0.5)",
            "scale = 2 + sum over moves of (0.5 * (x[t] - (x[t-1] + drift))^2)");
  }

  private static List<Block> blocks(Subject subject) {
    return subject.compiled().conditionals().orElseThrow().blocks();
  }

  private static boolean isGeneric(Block block) {
    return block.form() == Conditionals.Form.SLICE || block.form() == Conditionals.Form.TIED;
  }

  private static double[] statistics(Block block, double[] values, Path path) {
    double[] totals = new double[basis(block, values).length];
    Stream.concat(block.statistics().stream(), block.prior().filter(any -> block.exact()).stream())
        .forEach(
            spec -> {
              Evaluator evaluator = new Evaluator(spec, path.timeline());
              evaluator.bind(values);
              evaluator.addSums(path, totals);
            });
    return totals;
  }

  private static double[] basis(Block block, double[] values) {
    double[] x = block.elements().stream().mapToDouble(element -> values[element]).toArray();
    return switch (block.form()) {
      case NORMAL ->
          DoubleStream.concat(
                  Arrays.stream(x),
                  IntStream.range(0, x.length)
                      .boxed()
                      .flatMapToDouble(
                          i -> Arrays.stream(x, i, x.length).map(other -> x[i] * other)))
              .toArray();
      case GAMMA -> new double[] {Math.log(x[0]), Math.pow(x[0], block.power())};
      case BETA -> new double[] {Math.log(x[0]), Math.log(1 - x[0])};
      case DIRICHLET -> Arrays.stream(x).map(Math::log).toArray();
      case SLICE, TIED -> new double[0];
    };
  }
}
