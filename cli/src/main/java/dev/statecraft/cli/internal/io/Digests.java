package dev.statecraft.cli.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.statecraft.spi.Series;
import dev.statecraft.spi.StoredSeries;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;

/** SHA-256 digests, in hexadecimal. Stored runs hold them, so they are part of that format. */
public final class Digests {
  private Digests() {}

  /** That of these bytes. */
  public static String of(byte[] content) {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(content));
    } catch (NoSuchAlgorithmException absent) {
      throw new IllegalStateException("every JDK has SHA-256", absent);
    }
  }

  /** That of these texts, in order. */
  public static String of(List<String> texts) {
    return of(String.join("\0", texts).getBytes(UTF_8));
  }

  /** That of data as a model sees them, however their file spelled them. */
  public static String of(Series data) {
    return of(StoredSeries.toBytes(data));
  }
}
