package dev.statecraft.cli.internal.data;

import static dev.statecraft.cli.Structures.*;
import static java.nio.charset.StandardCharsets.*;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.statecraft.cli.internal.command.Reading;
import dev.statecraft.spi.Structure;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class LimitsTest {
  private static final Structure TIMED = timed(Y);

  private final Reading reading = new Reading();

  @Test
  void aHugeFileIsRefusedUnread(@TempDir Path directory) throws IOException {
    Path file = directory.resolve("huge.csv");
    try (var sparse = new RandomAccessFile(file.toFile(), "rw")) {
      sparse.setLength((2L << 30) + 1);
    }

    assertThatThrownBy(() -> reading.reader(file, InputStream.nullInputStream(), "").data(TIMED))
        .hasMessageEndingWith("it is larger than the limit of 2 GiB");
  }

  static Stream<Arguments> endless() {
    return Stream.of(
        arguments("t,y\n1,", '1', ":2: this row passes a limit"),
        arguments("t,y\n1", ',', ":2: this row passes a limit"),
        arguments("t,y\n1,\"", '\n', ":2: this row passes a limit"),
        arguments("", 'x', ":1: this row passes a limit"),
        arguments("", '\n', "first 1000 lines"));
  }

  @ParameterizedTest
  @MethodSource("endless")
  void endlessInputIsRefused(String start, char repeated, String cause) {
    var rest =
        new InputStream() {
          @Override
          public int read() {
            return repeated;
          }

          @Override
          public int read(byte[] buffer, int offset, int length) {
            Arrays.fill(buffer, offset, offset + length, (byte) repeated);
            return length;
          }
        };
    var input = new SequenceInputStream(new ByteArrayInputStream(start.getBytes(UTF_8)), rest);

    assertThatThrownBy(() -> reading.reader(Path.of("-"), input, "").data(TIMED))
        .hasMessageContaining(cause);
  }

  @Test
  void aWorkbookThatSwellsIsRefusedWhateverItsIndexSays() {
    byte[] bomb = new Xlsx().sheet("Data", "visible", " ".repeat(17 << 20)).bytes();

    assertThatThrownBy(() -> reading.read(TIMED, bomb, ""))
        .hasMessageContaining("200 times its size");
    assertThatThrownBy(() -> reading.read(TIMED, declaring(bomb, 2_000_000_000), ""))
        .hasMessageContaining("limit of 1 GiB");
    assertThatThrownBy(() -> reading.read(TIMED, declaring(bomb, 100), ""))
        .hasMessageContaining("is damaged");
  }

  @Test
  void aSheetCannotSkipPastTheLastLine() {
    Xlsx book = new Xlsx();
    book.sheet(
        "Data",
        "visible",
        "<row>" + book.cell("t") + book.cell("y") + "</row><row r='2000000000'/>");

    assertThatThrownBy(() -> reading.read(TIMED, book.bytes(), ""))
        .hasMessageContaining("more lines than the limit");
  }

  /** Changes the size that an archive's index gives for its first part. */
  private static byte[] declaring(byte[] zip, int size) {
    int entry = new String(zip, ISO_8859_1).indexOf("PK\1\2");
    return ByteBuffer.wrap(zip.clone())
        .order(ByteOrder.LITTLE_ENDIAN)
        .putInt(entry + 24, size)
        .array();
  }
}
