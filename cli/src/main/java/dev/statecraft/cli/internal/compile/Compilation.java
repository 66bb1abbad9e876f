package dev.statecraft.cli.internal.compile;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What compiling a source file gave.
 *
 * @param warnings the compiler's output, to show on every run
 * @param models the binary names of the models that the file declares
 * @param classes the class files, by binary name
 * @param generated the sources that the processor wrote, by binary name
 * @param inputs the digest of each file that was read and each directory that was searched
 */
record Compilation(
    String warnings,
    List<String> models,
    Map<String, byte[]> classes,
    Map<String, byte[]> generated,
    Map<Path, String> inputs) {

  /** Whether compiling again would read the same sources. */
  boolean isCurrent() {
    return inputs.entrySet().stream()
        .allMatch(input -> InputDigests.ofInput(input.getKey()).equals(input.getValue()));
  }

  void write(DataOutputStream out) throws IOException {
    writeBytes(out, warnings.getBytes(UTF_8));
    out.writeInt(models.size());
    for (String model : models) {
      out.writeUTF(model);
    }
    writeFiles(out, classes);
    writeFiles(out, generated);
    out.writeInt(inputs.size());
    for (Map.Entry<Path, String> input : inputs.entrySet()) {
      out.writeUTF(input.getKey().toString());
      out.writeUTF(input.getValue());
    }
  }

  static Compilation read(DataInputStream in) throws IOException {
    String warnings = new String(in.readNBytes(in.readInt()), UTF_8);
    List<String> models = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      models.add(in.readUTF());
    }
    Map<String, byte[]> classes = readFiles(in);
    Map<String, byte[]> generated = readFiles(in);
    Map<Path, String> inputs = new HashMap<>();
    for (int left = in.readInt(); left > 0; left--) {
      inputs.put(Path.of(in.readUTF()), in.readUTF());
    }
    return new Compilation(warnings, models, classes, generated, inputs);
  }

  private static void writeFiles(DataOutputStream out, Map<String, byte[]> files)
      throws IOException {
    out.writeInt(files.size());
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      out.writeUTF(file.getKey());
      writeBytes(out, file.getValue());
    }
  }

  private static Map<String, byte[]> readFiles(DataInputStream in) throws IOException {
    Map<String, byte[]> files = new HashMap<>();
    for (int left = in.readInt(); left > 0; left--) {
      files.put(in.readUTF(), in.readNBytes(in.readInt()));
    }
    return files;
  }

  private static void writeBytes(DataOutputStream out, byte[] bytes) throws IOException {
    out.writeInt(bytes.length);
    out.write(bytes);
  }
}
