package dev.statecraft.cli.internal.data;

import static dev.statecraft.cli.Structures.Y;
import static dev.statecraft.cli.Structures.observing;
import static dev.statecraft.cli.Structures.real;
import static dev.statecraft.cli.Structures.timed;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.statecraft.cli.internal.command.Reading;
import dev.statecraft.spi.Series;
import dev.statecraft.spi.Structure;
import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DesignGapsTest {
  /** A slash ends a line. In a pattern, x is a value and a full stop is a gap. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          true  | t/1/2/3/4                   | ''                        | ... | ...
          true  | t,z/1,5/2,/3,5/4,5          | ''                        | ... | x.x
          true  | t,Y,z/3,,5/1,5,/2,5,5       | --row-order sort          | xx. | .xx
          true  | t,flow/1,/2,5/3,5           | --column y=flow           | .xx | ...
          true  | 1,5/2,NA/3,5                | --no-header --column t=@1 | ... | ...
          false | Levels//id;y/1;0,5/2;/3;2,5 | ''                        | x.x | ...
          false | id/1/2/3                    | ''                        | ... | ...
          """)
  void observedColumnsAreReadOnlyIfTheFileHasThem(
      boolean hasTimes, String text, String options, String y, String z) {
    Structure structure = hasTimes ? timed(Y, real("z")) : observing(Y, real("z"));
    var input = new ByteArrayInputStream(text.replace('/', '\n').getBytes(UTF_8));

    Series design =
        new Reading().reader(Path.of("-"), input, options).designWithGaps(structure, 3).rows();

    int last = structure.columns().size() - 1;
    assertThat(pattern(design, last - 1)).isEqualTo(y);
    assertThat(pattern(design, last)).isEqualTo(z);
  }

  private static String pattern(Series design, int column) {
    return IntStream.range(0, design.rows())
        .mapToObj(row -> design.has(column, row) ? "x" : ".")
        .collect(joining());
  }
}
