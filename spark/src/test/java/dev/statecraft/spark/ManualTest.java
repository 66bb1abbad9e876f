package dev.statecraft.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rivers.FitRivers;

class ManualTest {
  @Test
  void theJavaOnThePageIsCodeThatTheseTestsRun() throws IOException {
    List<String> blocks = Manual.blocks("java");

    assertThat(blocks).hasSize(2);
    assertThat(blocks.get(0))
        .isEqualTo(Files.readString(Path.of("src/test/java/rivers/FitRivers.java")));
    assertThat(Files.readString(Path.of("src/test/java/dev/statecraft/spark/ChainsTest.java")))
        .containsIgnoringWhitespaces(blocks.get(1).strip().replaceFirst("}$", ""));
  }

  @Test
  void theProgramWritesWhatLocalRunsGive(@TempDir Path folder) throws IOException {
    List<River> rivers = River.simulate(2, 25);
    SparkSession.setActiveSession(LocalSpark.SESSION);

    FitRivers.main(new String[] {Manual.writeData(folder, rivers).toString(), folder.toString()});

    Manual.assertResults(folder, rivers);
  }
}
