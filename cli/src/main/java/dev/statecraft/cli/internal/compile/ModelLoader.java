package dev.statecraft.cli.internal.compile;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.statecraft.StatecraftException;
import dev.statecraft.cli.internal.io.Console;
import dev.statecraft.cli.internal.io.Digests;
import dev.statecraft.cli.internal.io.FileFaults;
import dev.statecraft.cli.internal.text.Wording;
import dev.statecraft.spi.CompiledModel;
import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Turns a source file into a model that can be run. */
public final class ModelLoader {
  private ModelLoader() {}

  /**
   * Compiles a file, or takes it from the cache, and shows the compiler's warnings.
   *
   * @param name which of the file's models to take, if it has several
   */
  public static LoadedModel load(Path file, @Nullable String name, Console console) {
    if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".java")) {
      throw new StatecraftException(file + " is not a .java file. The model's source comes first");
    }
    Compilation compilation;
    byte[] content;
    try {
      content = Files.readAllBytes(file);
      compilation = compile(file, content, CompilationCache.of(console));
    } catch (IOException fault) {
      throw FileFaults.cannot("read", file, fault);
    }
    console.messages().print(compilation.warnings());
    return link(
        choose(file, compilation.models(), name), compilation, digest(content, compilation));
  }

  private static String digest(byte[] content, Compilation compilation) {
    List<String> digests = new ArrayList<>();
    compilation
        .inputs()
        .forEach(
            (path, digest) -> {
              if (Files.isRegularFile(path)) {
                digests.add(digest);
              }
            });
    Collections.sort(digests);
    digests.add(Digests.of(content));
    return Digests.of(digests);
  }

  private static Compilation compile(Path file, byte[] content, CompilationCache cache)
      throws IOException {
    // Warnings cite the path as typed, and helpers are found from where it leads.
    String key =
        Digests.of(
            List.of(
                InputDigests.ofTools(),
                Digests.of(content),
                file.toString(),
                file.toAbsolutePath().toString()));
    Optional<Compilation> cached = cache.find(key);
    if (cached.isPresent()) {
      return cached.get();
    }
    if (ModuleLayer.boot().findModule("jdk.compiler").isEmpty()) {
      throw new StatecraftException(
          "compiling a model needs a JDK, but the Java in %s has no compiler. Set JAVA_HOME to a JDK"
              .formatted(System.getProperty("java.home")));
    }
    Compilation compilation = ModelCompiler.compile(file, content);
    cache.keep(key, compilation);
    return compilation;
  }

  private static String choose(Path file, List<String> models, @Nullable String name) {
    if (models.isEmpty()) {
      throw new StatecraftException(
          file + " has no model. Mark a record or class with @StateSpaceModel");
    }
    List<String> chosen = models.stream().filter(m -> name == null || isCalled(m, name)).toList();
    if (chosen.size() == 1) {
      return chosen.get(0);
    }
    List<String> names = models.stream().map(m -> withoutPackage(m).replace('$', '.')).toList();
    throw new StatecraftException(
        name != null && chosen.isEmpty()
            ? "%s has no model called %s, only %s%s"
                .formatted(file, name, Wording.list(names), Wording.didYouMean(name, names))
            : "%s has the models %s. Choose one with --model NAME"
                .formatted(file, Wording.list(names)));
  }

  private static boolean isCalled(String model, String name) {
    return ("." + model.replace('$', '.')).endsWith("." + name);
  }

  private static String withoutPackage(String model) {
    return model.substring(model.lastIndexOf('.') + 1);
  }

  private static LoadedModel link(String model, Compilation compilation, String digest) {
    try {
      var loader = new ModelClassLoader(compilation.classes());
      Class<?> type = loader.loadClass(model);
      String name = "Inference";
      for (; type.getEnclosingClass() != null; type = type.getEnclosingClass()) {
        name = "_" + type.getSimpleName() + name;
      }
      Field field = loader.loadClass(type.getName() + name).getDeclaredField("MODEL");
      field.setAccessible(true);
      byte[] source = requireNonNull(compilation.generated().get(type.getName() + name));
      return new LoadedModel((CompiledModel<?>) field.get(null), new String(source, UTF_8), digest);
    } catch (ReflectiveOperationException fault) {
      throw new IllegalStateException("the code generated for " + model + " is not there", fault);
    }
  }
}
