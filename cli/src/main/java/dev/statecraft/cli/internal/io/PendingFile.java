package dev.statecraft.cli.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.HexFormat;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;

/** A file that is written under a temporary name, so that no reader ever sees half of it. */
public final class PendingFile implements AutoCloseable {
  private static final Pattern TEMPORARY = Pattern.compile(".+\\.[0-9a-f]{16}\\.part");

  private final Path target;
  private final Path temporary;

  /** Creates an empty file beside {@code target}. */
  public PendingFile(Path target) throws IOException {
    this.target = target;
    // Files.createTempFile would leave the result readable by its owner alone.
    String unique = HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextLong());
    this.temporary =
        Files.createFile(target.resolveSibling(target.getFileName() + "." + unique + ".part"));
  }

  /** Creates a directory if need be, and refuses it unless a file can be started there. */
  public static void requireWritable(Path directory, String name) {
    try {
      if (!Files.isDirectory(directory)) {
        Files.createDirectories(directory);
      }
      new PendingFile(directory.resolve(name)).close();
    } catch (IOException fault) {
      throw FileFaults.cannot("write to", directory, fault);
    }
  }

  /** Writes a whole file as UTF-8, in place of any that has its name. */
  public static void write(Path target, String text) throws IOException {
    write(target, text.getBytes(UTF_8));
  }

  /** The same for bytes. */
  public static void write(Path target, byte[] content) throws IOException {
    try (var pending = new PendingFile(target)) {
      try (OutputStream out = pending.open()) {
        out.write(content);
      }
      pending.sync();
      pending.publish();
    }
  }

  /** Removes the temporary files of a directory in which nobody is writing. */
  public static void removeAbandoned(Path directory) throws IOException {
    String[] names = directory.toAbsolutePath().toFile().list();
    for (String name : names == null ? new String[0] : names) {
      if (TEMPORARY.matcher(name).matches()) {
        Files.deleteIfExists(directory.resolve(name));
      }
    }
  }

  /** A stream to the temporary file, which the caller closes. */
  public OutputStream open() throws IOException {
    return Files.newOutputStream(temporary);
  }

  /** Waits until the content is on the disk. */
  public void sync() throws IOException {
    try (FileChannel channel = FileChannel.open(temporary, StandardOpenOption.WRITE)) {
      channel.force(true);
    }
  }

  /** Gives the file its name, in place of any file that has it. */
  public void publish() throws IOException {
    Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
  }

  /** Removes the file, unless it was published. */
  @Override
  public void close() throws IOException {
    Files.deleteIfExists(temporary);
  }
}
