package dev.statecraft.processor.internal.read.syntax;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.TypeElement;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;

/** One round's models, copied so that their bodies can be read. */
public final class ModelCopies implements AutoCloseable {
  private final ProcessingEnvironment environment;
  private final Map<TypeElement, ModelView> views = new HashMap<>();
  private @Nullable StandardJavaFileManager files;

  public ModelCopies(ProcessingEnvironment environment, Set<TypeElement> models) {
    this.environment = environment;
    try {
      copy(models);
    } catch (IOException | RuntimeException | AssertionError | LinkageError failed) {
      // There is no javac, or it failed on broken code. The models are read without their bodies,
      // and a note says so.
    }
  }

  /** The ways to read a model, best first. The last shows its declarations only. */
  public List<ModelView> of(TypeElement model) {
    ModelView declarations =
        new ModelView(model, environment.getElementUtils(), Sources.none(), false);
    ModelView copy = views.get(model);
    return copy == null ? List.of(declarations) : List.of(copy, declarations);
  }

  private void copy(Set<TypeElement> models) throws IOException {
    Optional<RunningJavac> running = RunningJavac.of(environment);
    if (models.isEmpty() || running.isEmpty()) {
      return;
    }
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    if (compiler != null) {
      files = compiler.getStandardFileManager(ignored -> {}, null, null);
      SecondJavac second = new SecondJavac(running.get(), models, compiler, files);
      models.forEach(model -> second.view(model).ifPresent(view -> views.put(model, view)));
    }
  }

  @Override
  public void close() {
    try {
      if (files != null) {
        files.close();
      }
    } catch (IOException harmless) {
      // The files were only read.
    }
  }
}
