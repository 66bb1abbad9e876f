package dev.statecraft.spark;

import static org.assertj.core.api.Assertions.assertThat;

import dev.statecraft.Seeds;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** The module's page of the manual, and the program on it. */
final class Manual {
  private static final long SEED = 1;

  private Manual() {}

  static List<String> blocks(String language) throws IOException {
    List<String> blocks = new ArrayList<>();
    String[] parts =
        Pattern.compile("(?m)^```").split(Files.readString(Path.of("../docs/spark.md")), -1);
    for (int fenced = 1; fenced < parts.length; fenced += 2) {
      if (parts[fenced].startsWith(language + "\n")) {
        blocks.add(parts[fenced].substring(language.length() + 1));
      }
    }
    return blocks;
  }

  /** The draws that the program must give, from runs without Spark. */
  static List<Draw> localDraws(List<River> rivers) {
    return rivers.stream()
        .flatMap(
            river ->
                Draw.of(
                    river.id(),
                    1,
                    river.inference().sampler().seed(Seeds.forSeries(SEED, river.id())).sample())
                    .stream())
        .toList();
  }

  /**
   * Checks what the program wrote for these rivers and one called dry, whose flow is not a number.
   */
  static void assertResults(Path results, List<River> rivers) {
    Draw.assertSame(Draw.of(read(results, "draws")), localDraws(rivers));
    assertThat(read(results, "summaries").collectAsList())
        .map(row -> row.getString(0) + " " + row.getString(1))
        .containsExactlyInAnyOrderElementsOf(
            rivers.stream()
                .flatMap(
                    river -> List.of(river.id() + " driftSd", river.id() + " weatherSd").stream())
                .toList());
    assertThat(read(results, "failures").collectAsList())
        .map(row -> row.getString(0))
        .containsExactly("dry");
  }

  static Path writeData(Path folder, List<River> rivers) throws IOException {
    return Files.writeString(
        folder.resolve("flows.csv"), River.csv(River.shuffled(rivers, 1)) + "dry,1901,none\n");
  }

  private static Dataset<Row> read(Path results, String name) {
    return LocalSpark.SESSION.read().parquet(results.resolve(name).toString());
  }
}
