package dev.statecraft.processor.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.statecraft.ParticleGibbs;
import dev.statecraft.Pmmh;
import dev.statecraft.processor.testing.Source;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.Samplers;
import dev.statecraft.spi.Series;
import java.io.IOException;
import java.io.StringWriter;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.tools.ToolProvider;

/**
 * The runtime with an edit to one of its source files. Only that file's package and the classes
 * that lead to it are loaded afresh, so the check and the simulation are the real ones.
 */
final class Mutant extends URLClassLoader {
  private static final Path SOURCES = Path.of("../runtime/src/main/java");
  private static final String INTERNAL = "dev.statecraft.internal.";
  private static final List<String> CALLERS =
      List.of(Samplers.class.getName(), INTERNAL + "samplers.", INTERNAL + "mcmc.pmmh.");

  private final String editedPackage;

  private Mutant(Path classes, String className) throws IOException {
    super(
        new URL[] {
          classes.toUri().toURL(),
          Samplers.class.getProtectionDomain().getCodeSource().getLocation()
        },
        Mutant.class.getClassLoader());
    this.editedPackage = className.substring(0, className.lastIndexOf('.') + 1);
  }

  /** Compiles an internal class into a directory. Each text to replace must be there just once. */
  static Mutant of(Path classes, String internalClass, Map<String, String> replacements)
      throws IOException {
    String className = INTERNAL + internalClass;
    String text = Files.readString(SOURCES.resolve(className.replace('.', '/') + ".java"));
    for (Map.Entry<String, String> replacement : replacements.entrySet()) {
      assertThat(text).as("the source of " + className).containsOnlyOnce(replacement.getKey());
      text = text.replace(replacement.getKey(), replacement.getValue());
    }
    var messages = new StringWriter();
    List<String> options = List.of("-proc:none", "-implicit:none", "-d", classes.toString());
    boolean compiled =
        ToolProvider.getSystemJavaCompiler()
            .getTask(messages, null, null, options, null, List.of(Source.of(className, text)))
            .call();
    assertThat(compiled).as(messages.toString()).isTrue();
    return new Mutant(classes, className);
  }

  @SuppressWarnings("unchecked")
  Pmmh<Object> pmmh(CompiledModel<Object> model, Series design) {
    return (Pmmh<Object>) sampler("pmmh", model, design);
  }

  @SuppressWarnings("unchecked")
  ParticleGibbs<Object> particleGibbs(CompiledModel<Object> model, Series design) {
    return (ParticleGibbs<Object>) sampler("particleGibbs", model, design);
  }

  private Object sampler(String method, CompiledModel<Object> model, Series design) {
    try {
      return loadClass(Samplers.class.getName())
          .getMethod(method, CompiledModel.class, Series.class)
          .invoke(null, model, design);
    } catch (ReflectiveOperationException failure) {
      throw new LinkageError(method, failure);
    }
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    if (!name.startsWith(editedPackage) && CALLERS.stream().noneMatch(name::startsWith)) {
      return super.loadClass(name, resolve);
    }
    synchronized (getClassLoadingLock(name)) {
      Class<?> loaded = findLoadedClass(name);
      return loaded == null ? findClass(name) : loaded;
    }
  }
}
