package dev.statecraft.examples.matrix;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** One quick cell of the matrix for each method. Right samplers fail any with probability 0.001. */
class SelectionTest {
  static final List<String> CELLS =
      List.of(
          "Bursts marginal",
          "PhageGenome gibbs --states cached",
          "HeavyTailedVolatility joint",
          "RiverLevel pmmh --filter auxiliary",
          "StochasticVolatility correlated-pmmh",
          "StochasticVolatility particle-gibbs --paths backward");

  @ParameterizedTest
  @FieldSource("CELLS")
  void passes(String name) {
    Cell cell =
        Cell.all().stream().filter(each -> each.name().equals(name)).findFirst().orElseThrow();

    cell.check(50, 0.001 / CELLS.size()).assertPassed();
  }

  @Test
  void theMatrixHasEveryExample() throws IOException {
    List<String> models = new ArrayList<>();
    try (Stream<Path> files = Files.list(Path.of("src/main/java/dev/statecraft/examples"))) {
      for (Path file : files.toList()) {
        if (Files.readString(file).contains("@StateSpaceModel")) {
          models.add(file.getFileName().toString().replace(".java", ""));
        }
      }
    }

    assertThat(Example.all()).map(Example::name).containsExactlyInAnyOrderElementsOf(models);
  }
}
