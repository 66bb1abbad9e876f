package dev.statecraft.cli.internal.resume;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.statecraft.StatecraftException;
import dev.statecraft.spi.DrawBlock;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The file to which blocks of draws are added as a run goes on. */
final class DrawsFile {
  /** Each block starts with it. See docs/formats.md. */
  private static final String TAG = "SCDRAWS";

  private final Path file;
  private long soundBytes;
  private boolean corrupt;

  DrawsFile(Path file) {
    this.file = file;
  }

  /** The blocks up to the first that is torn or damaged. */
  List<DrawBlock> read() throws IOException {
    List<DrawBlock> blocks = new ArrayList<>();
    soundBytes = 0;
    corrupt = false;
    for (byte[] record : RecordFiles.read(file)) {
      try {
        blocks.add(DrawBlock.fromBytes(record));
      } catch (StatecraftException damaged) {
        corrupt = true;
        break;
      }
      soundBytes += RecordFiles.sizeOf(record);
    }
    return blocks;
  }

  /** Cuts off what {@link #read} could not. Whole blocks may be among that, so it keeps a copy. */
  void cutAfterLastRead(Path copy) throws IOException {
    if (corrupt || hidesBlocks()) {
      Files.copy(file, copy, REPLACE_EXISTING);
    }
    try (FileChannel channel = FileChannel.open(file, CREATE, WRITE)) {
      channel.truncate(soundBytes);
    }
  }

  /** Returns once the blocks are on the disk. */
  void append(List<DrawBlock> blocks) throws IOException {
    try (FileChannel channel = FileChannel.open(file, CREATE, APPEND)) {
      RecordFiles.write(
          blocks.stream().map(DrawBlock::toBytes).toList(), Channels.newOutputStream(channel));
      channel.force(false);
    }
  }

  /** A damaged length reads like the torn end that a kill leaves, but has more blocks after it. */
  private boolean hidesBlocks() throws IOException {
    if (!Files.exists(file)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(file)) {
      in.skipNBytes(soundBytes);
      return new String(in.readAllBytes(), ISO_8859_1).lastIndexOf(TAG) > Integer.BYTES;
    }
  }
}
