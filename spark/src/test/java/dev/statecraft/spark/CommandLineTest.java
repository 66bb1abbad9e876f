package dev.statecraft.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.statecraft.cli.internal.command.Cli;
import dev.statecraft.cli.internal.io.Console;
import dev.statecraft.examples.RiverLevelInference;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CommandLineTest {
  private static final String MODEL =
      "../examples/src/main/java/dev/statecraft/examples/RiverLevel.java";

  @Test
  void fitByGivesTheSameDraws(@TempDir Path folder) throws IOException {
    List<River> rivers = List.of(River.simulate("nile", 30), River.simulate("007", 12));
    List<Row> rows = River.shuffled(rivers, 1);
    Path file = Files.writeString(folder.resolve("flows.csv"), River.csv(rows));
    Path out = folder.resolve("out");
    var said = new ByteArrayOutputStream();
    var console =
        new Console(said, said, 0, Map.of("STATECRAFT_CACHE", folder.resolve("cache").toString()));

    int status =
        Cli.run(
            console,
            "fit",
            MODEL,
            file.toString(),
            "--by=river",
            "--row-order=sort",
            "--seed=5",
            "--out=" + out);

    assertThat(status).as(said.toString(UTF_8)).isZero();
    List<Draw> saved = new ArrayList<>();
    for (River river : rivers) {
      List<String> lines = Files.readAllLines(out.resolve("series/" + river.id() + "/draws.csv"));
      String[] names = lines.get(0).split(",", -1);
      for (String line : lines.subList(1, lines.size())) {
        String[] cells = line.split(",", -1);
        for (int c = 2; c < cells.length; c++) {
          saved.add(
              new Draw(
                  river.id(),
                  Integer.parseInt(cells[0]),
                  Integer.parseInt(cells[1]),
                  names[c],
                  Double.parseDouble(cells[c])));
        }
      }
    }
    try (SparkFits fits =
        SparkSampler.of(RiverLevelInference.class, RiverLevelInference::sampler)
            .seed(5)
            .fitSeries(LocalSpark.table(River.COLUMNS, rows), "river")) {
      Draw.assertSame(Draw.of(fits.draws()), saved);
    }
  }
}
