package dev.statecraft.cli.internal.data.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import dev.statecraft.DataException;
import dev.statecraft.cli.internal.data.options.ReadOptions;
import dev.statecraft.cli.internal.io.FileFaults;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Opens a file, and tells from its first bytes, not from its name, what kind it is. */
public final class DataFile {
  private static final int SIGNATURE = 4096;

  private final Path file;
  private final InputStream standardInput;

  public DataFile(Path file, InputStream standardInput) {
    this.file = file;
    this.standardInput = standardInput;
  }

  public static boolean isStandardInput(Path file) {
    return file.toString().equals("-");
  }

  public String name() {
    return isStandardInput(file) ? "standard input" : file.toString();
  }

  public byte[] bytes() {
    try (InputStream source = open()) {
      return Limits.bounded(source).readAllBytes();
    } catch (IOException fault) {
      throw FileFaults.cannot("read", Path.of(name()), fault);
    }
  }

  public <T> T read(ReadRequest request, RowSink.Factory<T> sink) {
    try (InputStream source = open()) {
      Limits.requireSize(isOnDisk() ? Files.size(file) : 0);
      var bytes = new PushbackInputStream(Limits.bounded(source), SIGNATURE);
      byte[] start = bytes.readNBytes(SIGNATURE);
      bytes.unread(start);
      return new String(start, ISO_8859_1).startsWith("PK\3\4")
          ? readWorkbook(bytes, request, sink)
          : readText(bytes, start, request, sink);
    } catch (IOException fault) {
      throw FileFaults.cannot("read", Path.of(name()), fault);
    } catch (UncheckedIOException fault) {
      throw FileFaults.cannot("read", Path.of(name()), requireNonNull(fault.getCause()));
    }
  }

  private InputStream open() throws IOException {
    return isStandardInput(file) ? standardInput : Files.newInputStream(file);
  }

  private boolean isOnDisk() {
    return !isStandardInput(file) && Files.isRegularFile(file);
  }

  /** An archive's index is at its end, so one that comes down a pipe is saved first. */
  private <T> T readWorkbook(InputStream bytes, ReadRequest request, RowSink.Factory<T> sink)
      throws IOException {
    if (isOnDisk()) {
      return Workbook.read(file, name(), request, sink);
    }
    Path copy = Files.createTempFile("statecraft", ".xlsx");
    try {
      try (OutputStream out = Files.newOutputStream(copy)) {
        bytes.transferTo(out);
      }
      return Workbook.read(copy, name(), request, sink);
    } finally {
      Files.deleteIfExists(copy);
    }
  }

  private <T> T readText(
      InputStream bytes, byte[] start, ReadRequest request, RowSink.Factory<T> sink)
      throws IOException {
    requireText(start, request.options());
    Reader reader = FallbackDecoder.open(bytes, start, request.options().encoding());
    try {
      T result = CsvFile.read(reader, name(), request, sink);
      // A wrong guess garbles ids, which no rule can then refuse.
      if (request.by() != null && hasGuessed(reader)) {
        request
            .warn()
            .accept(
                name()
                    + " is not UTF-8, so its ids were read as Windows-1252: to say so or not, give --encoding");
      }
      return result;
    } catch (DataException refusal) {
      String message = String.valueOf(refusal.getMessage());
      boolean quotesGuess = message.replace(name(), "").chars().anyMatch(c -> c > '~');
      if (quotesGuess && hasGuessed(reader)) {
        throw new DataException(
            message
                + ". The file is not UTF-8, and was read as Windows-1252: for another, give"
                + " --encoding");
      }
      throw refusal;
    }
  }

  private static boolean hasGuessed(Reader reader) {
    return reader instanceof FallbackDecoder decoder && decoder.hasGuessed();
  }

  private void requireText(byte[] start, ReadOptions options) {
    String bytes = new String(start, ISO_8859_1);
    if (bytes.startsWith("\320\317\21\340")) {
      throw refusal("is an old .xls workbook, or has a password. Save it as plain xlsx or CSV");
    }
    if (bytes.startsWith("\37\213")) {
      throw refusal("is compressed. Unpack it, or pipe it from gzip -dc and give - as the file");
    }
    // A stray control character in a note does no harm. An eighth of random bytes are such.
    long controls = bytes.chars().filter(c -> c < ' ' && !Character.isWhitespace(c)).count();
    boolean isBinary = bytes.contains("\0") && controls > 1 + start.length / 50;
    if (isBinary && options.encoding() == null && FallbackDecoder.marked(start).isEmpty()) {
      throw refusal("is not text or xlsx. Save the data as CSV, or give its --encoding");
    }
    if (options.part().sheet() != null) {
      throw refusal("is not a workbook, so " + options.part().sheetOption() + " does not apply");
    }
  }

  private DataException refusal(String cause) {
    return new DataException(name() + " " + cause);
  }
}
