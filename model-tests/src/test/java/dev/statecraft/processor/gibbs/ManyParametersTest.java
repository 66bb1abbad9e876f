package dev.statecraft.processor.gibbs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.statecraft.processor.testing.Javac;
import dev.statecraft.processor.testing.Source;
import dev.statecraft.spi.CompiledModel;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ManyParametersTest {
  /** Their updates are more code than one method may hold. */
  @Test
  void eachOfManyNumbersHasItsUpdate() {
    Source source =
        Source.model(
            """
            @StateSpaceModel
            record Sites(@Prior.Normal(mean = 0, sd = 1) @Size(1600) double[] effect) {
              @Initial Continuous start() { return normal(0, 1); }
              @Transition Continuous next(double x) { return studentT(4, x, 1); }
              @Observation Continuous y(double x) { return normal(x + effect[0], 1); }
            }""");
    CompiledModel<Object> model = Javac.compile(List.of(source)).succeeded().model("Sites");

    assertThat(
            model.conditionals().orElseThrow().blocks().stream()
                .flatMap(block -> block.elements().stream())
                .toList())
        .isEqualTo(IntStream.range(0, 1600).boxed().toList());
  }

  @Test
  void eachComponentOfALongStateIsDescribed() {
    Source source =
        Source.model(
            """
            @StateSpaceModel
            record Field() {
              @Initial @Size(4000) double[] start() { return java.util.stream.DoubleStream.generate(() -> 0).limit(4000).toArray(); }
              @Transition double[] next(double[] x) { return java.util.Arrays.stream(x).toArray(); }
              @Observation Continuous y(double[] x) { return normal(x[0], 1); }
            }""");
    CompiledModel<Object> model = Javac.compile(List.of(source)).succeeded().model("Field");

    assertThat(model.structure().state())
        .extracting(component -> component.name())
        .isEqualTo(IntStream.rangeClosed(1, 4000).mapToObj(i -> "x[" + i + "]").toList());
  }
}
