package dev.statecraft.examples.matrix;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.statecraft.CheckResult;
import dev.statecraft.CheckRow;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Checks every variant on every example that it applies to, and writes {@code target/matrix.md}.
 * Only the profile {@code matrix} runs it. Right samplers fail any cell with probability 0.01.
 */
class Matrix {
  private static final double FALSE_ALARM_RATE = 0.01;
  private static final int REPLICATES = Integer.getInteger("matrix.replicates", 200);
  private static final Pattern WANTED = Pattern.compile(System.getProperty("matrix.cells", ""));
  private static final Map<String, String> ENTRIES = new HashMap<>();

  /** These are the wrong tool for the model. Their steps must be right, but need not explore it. */
  private static final Set<String> SLOW =
      Set.of(
          "DriverCasualties gibbs --parameterisation centred",
          "DriverCasualties particle-gibbs --parameterisation centred",
          "DriverCounts gibbs --parameterisation non-centred",
          "PhageGenome gibbs --states single-site",
          "RiverLevel pmmh --filter importance");

  @TestFactory
  Stream<DynamicTest> cells() {
    List<Cell> cells = Cell.all();
    cells.forEach(cell -> ENTRIES.put(cell.name(), "not run"));
    return cells.stream()
        .sorted(Comparator.comparing(Cell::isCostly))
        .filter(cell -> WANTED.matcher(cell.name()).find())
        .map(cell -> dynamicTest(cell.name(), () -> check(cell, FALSE_ALARM_RATE / cells.size())));
  }

  @AfterAll
  static void writeTable() throws IOException {
    List<Example> examples = Example.all();
    StringBuilder table =
        new StringBuilder(line("`--method`", examples.stream().map(Example::name)));
    table.append("|---".repeat(examples.size() + 1)).append("|\n");
    for (Variant variant : Variant.all()) {
      Stream<String> entries =
          examples.stream()
              .map(example -> ENTRIES.getOrDefault(new Cell(example, variant).name(), ""));
      table.append(line("`" + variant.name() + "`", entries));
    }
    Files.writeString(Path.of("target", "matrix.md"), table);
  }

  private static void check(Cell cell, double falseAlarmRate) {
    ENTRIES.put(cell.name(), "**error**");
    System.out.println(cell.name());
    CheckResult result =
        cell.check(cell.isCostly() ? Math.max(50, REPLICATES / 4) : REPLICATES, falseAlarmRate);
    double[] pValues =
        result.rows().stream()
            .mapToDouble(CheckRow::pValue)
            .filter(p -> !Double.isNaN(p))
            .sorted()
            .toArray();
    String entry = String.format(Locale.ROOT, "%.2g", Math.min(1, pValues[0] * pValues.length));
    boolean slow =
        result.rows().stream()
            .allMatch(
                row ->
                    row.passed()
                        || row.test().equals("calibration")
                        || row.quantity().equals("fits that mixed"));
    ENTRIES.put(cell.name(), result.passed() ? entry : slow ? "slow" : "**failed**");
    System.out.printf(
        "%s: %s in %s s %s%n",
        cell.name(), ENTRIES.get(cell.name()), result.elapsed().toSeconds(), result.warnings());
    assertThat(result.passed() || (slow && SLOW.contains(cell.name()))).as("%s", result).isTrue();
  }

  private static String line(String first, Stream<String> rest) {
    return Stream.concat(Stream.of(first), rest).collect(joining(" | ", "| ", " |\n"));
  }
}
