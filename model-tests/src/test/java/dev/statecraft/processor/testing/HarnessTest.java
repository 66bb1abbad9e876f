package dev.statecraft.processor.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class HarnessTest {
  private static final Source WALK =
      Source.model(
          """
          @StateSpaceModel
          record Walk(@Prior.HalfNormal(sd = 1) double sd) {
            @Initial Continuous start() { return normal(0, 1); }
            @Transition Continuous move(double x) { return normal(x, sd); }
            @Observation Continuous y(double x) { return normal(x, 1); }
          }
          """);

  @Test
  void aModelIsCompiledIntoKernels() {
    Compilation compiled = Javac.compile(List.of(WALK)).clean();
    assertThat(compiled.generated("Walk")).contains("class MoveKernel");
    assertThat(compiled.model("Walk").instantiate(new double[] {2})).hasToString("Walk[sd=2.0]");
  }

  @Test
  void hiddenBodiesRunAsWritten() {
    Compilation compiled = Javac.compileAsWritten(List.of(WALK)).succeeded();
    assertThat(compiled.generated("Walk")).doesNotContain("class MoveKernel");
    assertThat(compiled.model("Walk").instantiate(new double[] {2})).hasToString("Walk[sd=2.0]");
  }
}
