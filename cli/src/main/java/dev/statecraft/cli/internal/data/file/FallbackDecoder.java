package dev.statecraft.cli.internal.data.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads UTF-8, and any byte that is not UTF-8 as Windows-1252. The first such byte may come at the
 * end of a stream that cannot be read twice.
 */
final class FallbackDecoder extends Reader {
  private static final int BUFFER = 1 << 16;

  private final InputStream source;
  private final CharsetDecoder utf8 = UTF_8.newDecoder();
  private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER).flip();
  private final CharBuffer chars = CharBuffer.allocate(BUFFER).flip();
  private boolean ended;
  private boolean hasGuessed;

  private FallbackDecoder(InputStream source) {
    this.source = source;
  }

  /** A reader for bytes that start so. What the file marks outranks what the user said. */
  static Reader open(InputStream bytes, byte[] start, @Nullable Charset said) {
    Charset charset = marked(start).orElse(said);
    return charset == null ? new FallbackDecoder(bytes) : new InputStreamReader(bytes, charset);
  }

  /** The encoding that a byte-order mark shows, or the zeros of UTF-16 without one. */
  static Optional<Charset> marked(byte[] start) {
    String text = new String(start, ISO_8859_1);
    if (text.startsWith("\357\273\277")) {
      return Optional.of(UTF_8);
    }
    if (text.startsWith("\377\376\0\0") || text.startsWith("\0\0\376\377")) {
      return Optional.of(Charset.forName("UTF-32"));
    }
    boolean little = text.startsWith("\377\376");
    if (little || text.startsWith("\376\377")) {
      return Optional.of(little ? UTF_16LE : UTF_16BE);
    }
    long even = zeros(start, 0);
    long odd = zeros(start, 1);
    if (Math.max(even, odd) > start.length / 4 && Math.min(even, odd) <= start.length / 50) {
      return Optional.of(odd > even ? UTF_16LE : UTF_16BE);
    }
    return Optional.empty();
  }

  /** Whether any byte has been taken for Windows-1252. */
  boolean hasGuessed() {
    return hasGuessed;
  }

  @Override
  public int read(char[] buffer, int offset, int length) throws IOException {
    while (!chars.hasRemaining()) {
      if (ended) {
        return -1;
      }
      decodeMore();
    }
    int count = Math.min(length, chars.remaining());
    chars.get(buffer, offset, count);
    return count;
  }

  @Override
  public void close() throws IOException {
    source.close();
  }

  private void decodeMore() throws IOException {
    bytes.compact();
    int count = source.read(bytes.array(), bytes.position(), bytes.remaining());
    ended = count < 0;
    bytes.position(bytes.position() + Math.max(count, 0)).flip();
    chars.clear();
    while (utf8.decode(bytes, chars, ended).isError()) {
      chars.put(asWindows1252(bytes.get()));
      hasGuessed = true;
    }
    chars.flip();
  }

  /** The five bytes that have no character stay distinct, or two ids could become one. */
  private static char asWindows1252(byte code) {
    char decoded = new String(new byte[] {code}, Charset.forName("windows-1252")).charAt(0);
    return decoded == '\uFFFD' ? (char) Byte.toUnsignedInt(code) : decoded;
  }

  private static long zeros(byte[] start, int parity) {
    return IntStream.range(0, start.length).filter(i -> i % 2 == parity && start[i] == 0).count();
  }
}
