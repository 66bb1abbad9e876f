package dev.statecraft.processor.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.statecraft.spi.CompiledModel;
import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.List;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;

/** What one run of the compiler reported and wrote. */
public final class Compilation {
  private final List<Diagnostic<? extends JavaFileObject>> diagnostics;
  private final MemoryFiles output;

  Compilation(List<Diagnostic<? extends JavaFileObject>> diagnostics, MemoryFiles output) {
    this.diagnostics = diagnostics;
    this.output = output;
  }

  /** Every error, warning and note. */
  public List<Diagnostic<? extends JavaFileObject>> diagnostics() {
    return diagnostics;
  }

  /** Fails the test if there was an error or a warning. */
  public Compilation clean() {
    assertThat(diagnostics).filteredOn(found -> found.getKind() != Diagnostic.Kind.NOTE).isEmpty();
    return this;
  }

  /** Fails the test if there was an error. */
  public Compilation succeeded() {
    assertThat(diagnostics).filteredOn(found -> found.getKind() == Diagnostic.Kind.ERROR).isEmpty();
    return this;
  }

  /** A class, by its binary name. */
  public Class<?> load(String name) {
    try {
      return Class.forName(name, true, output.loader);
    } catch (ClassNotFoundException absent) {
      throw new AssertionError(name + " was not compiled: " + diagnostics, absent);
    }
  }

  /** The source generated for the top-level model with this qualified name. */
  public String generated(String model) {
    return output.source(model + "Inference");
  }

  /** What the runtime sees of the top-level model with this qualified name. */
  @SuppressWarnings("unchecked")
  public CompiledModel<Object> model(String model) {
    // The field is MODEL, unless the user has taken that name.
    Field field =
        Arrays.stream(load(model + "Inference").getDeclaredFields())
            .filter(candidate -> CompiledModel.class.isAssignableFrom(candidate.getType()))
            .findFirst()
            .orElseThrow();
    field.setAccessible(true);
    try {
      return (CompiledModel<Object>) field.get(null);
    } catch (IllegalAccessException refused) {
      throw new LinkageError(model, refused);
    }
  }
}
