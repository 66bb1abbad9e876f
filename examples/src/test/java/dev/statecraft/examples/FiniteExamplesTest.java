package dev.statecraft.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class FiniteExamplesTest {
  /** Lambda's left arm, of about 21,000 bases, is known to be GC-rich, and its middle AT-rich. */
  @Test
  void theGenomeHasAGcRichLeftArm() throws IOException {
    var data =
        PhageGenomeInference.data()
            .base(ExampleData.cells("lambda.csv", 0).map(PhageGenome.Base::valueOf).toList())
            .build();
    var genome =
        new PhageGenome(
            0.0002,
            new double[] {0.41, 0.55},
            new double[] {0.49, 0.55},
            new double[] {0.45, 0.54});
    double[] path = PhageGenomeInference.of(data).forward().viterbi(genome).state("stretch");
    assertThat(Arrays.copyOfRange(path, 1000, 21_000)).containsOnly(1);
    assertThat(Arrays.copyOfRange(path, 23_000, 29_000)).containsOnly(0);
  }
}
