package dev.statecraft.cli.internal.compile;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.statecraft.cli.internal.io.Digests;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import javax.tools.SimpleJavaFileObject;
import org.jspecify.annotations.Nullable;

/** A user's source file. It is read once, so that what is compiled is what is digested. */
final class SourceFile extends SimpleJavaFileObject {
  private final Path path;
  private final @Nullable String binaryName;
  private byte @Nullable [] content;

  /** The model's own file, whose name need not be that of its class. */
  SourceFile(Path path, byte[] content) {
    super(path.toUri(), Kind.SOURCE);
    this.path = path;
    this.binaryName = null;
    this.content = content;
  }

  /** A file that the compiler reads only if the model needs this class. */
  SourceFile(Path path, String binaryName) {
    super(path.toUri(), Kind.SOURCE);
    this.path = path;
    this.binaryName = binaryName;
  }

  Path path() {
    return path;
  }

  @Nullable String binaryName() {
    return binaryName;
  }

  /** The digest of its content, if that was read. */
  Optional<String> digest() {
    return Optional.ofNullable(content).map(Digests::of);
  }

  @Override
  public String getName() {
    return path.toString();
  }

  @Override
  public boolean isNameCompatible(String simpleName, Kind kind) {
    return binaryName == null
        ? kind == Kind.SOURCE && !simpleName.endsWith("-info")
        : super.isNameCompatible(simpleName, kind);
  }

  @Override
  public CharSequence getCharContent(boolean ignoreEncodingErrors) throws IOException {
    if (content == null) {
      content = Files.readAllBytes(path);
    }
    CharBuffer text = CharBuffer.allocate(content.length);
    boolean malformed = UTF_8.newDecoder().decode(ByteBuffer.wrap(content), text, true).isError();
    String decoded = text.flip().toString();
    if (malformed) {
      throw new CompileException(
          "%s:%s: error: this line is not in UTF-8. Save the file as UTF-8"
              .formatted(path, (decoded + " ").lines().count()));
    }
    // Some editors start a file with a byte-order mark, which javac refuses.
    return decoded.startsWith("\uFEFF") ? decoded.substring(1) : decoded;
  }
}
