package dev.statecraft.processor.internal.read.syntax;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.io.Writer;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;

/**
 * Resolves copies of the models' files, in silence. The running javac cannot be asked to resolve a
 * body early: it would give each warning twice, refuse some valid uses of the class that is yet to
 * be generated, and crash on a {@code var} whose type it could not find the first time.
 */
final class SecondJavac {
  private final DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
  private final Map<URI, Copy> copies = new HashMap<>();
  private final JavacTask task;
  private final Trees trees;

  SecondJavac(
      RunningJavac running,
      Set<TypeElement> models,
      JavaCompiler compiler,
      StandardJavaFileManager files)
      throws IOException {
    Dependencies dependencies = new Dependencies(running, models);
    files.setLocationFromPaths(StandardLocation.CLASS_PATH, dependencies.classPath());
    files.setLocationFromPaths(StandardLocation.SOURCE_PATH, List.of());
    List<Copy> sources = new ArrayList<>();
    for (CompilationUnitTree unit : dependencies.units()) {
      Copy copy = new Copy(sources.size(), new OriginalFile(running.trees(), unit));
      sources.add(copy);
      copies.put(copy.toUri(), copy);
    }
    // The running javac has accepted the syntax, so the widest language will do.
    List<String> options =
        List.of(
            "-proc:none",
            "-Xmaxerrs",
            String.valueOf(Integer.MAX_VALUE),
            "--enable-preview",
            "-source",
            String.valueOf(Runtime.version().feature()));
    task =
        (JavacTask)
            compiler.getTask(Writer.nullWriter(), files, diagnostics, options, null, sources);
    task.setLocale(Locale.ROOT);
    trees = Trees.instance(task);
  }

  /** The copy of a model, with all of its code resolved. */
  Optional<ModelView> view(TypeElement model) {
    TypeElement copy = task.getElements().getTypeElement(model.getQualifiedName().toString());
    Optional<SourceFile> file = copy == null ? Optional.empty() : fileOf(copy);
    if (copy == null || file.isEmpty()) {
      return Optional.empty();
    }
    file.get().outermostClass(copy);
    return Optional.of(new ModelView(copy, task.getElements(), this::fileOf, hasUnknownName(copy)));
  }

  private Optional<SourceFile> fileOf(Element element) {
    return Optional.ofNullable(trees.getPath(element))
        .map(TreePath::getCompilationUnit)
        .map(unit -> new SourceFile(trees, unit, copyOf(unit).original));
  }

  /** Whether its file names something that does not exist, other than an inference class. */
  private boolean hasUnknownName(TypeElement model) {
    Copy file = copyOf(trees.getPath(model).getCompilationUnit());
    return diagnostics.getDiagnostics().stream()
        .filter(found -> file.equals(found.getSource()))
        .filter(found -> found.getCode().matches("compiler.err.(cant.resolve.*|doesnt.exist)"))
        .anyMatch(found -> !file.textOf(found).contains("Inference"));
  }

  private Copy copyOf(CompilationUnitTree unit) {
    return requireNonNull(copies.get(unit.getSourceFile().toUri()));
  }

  private static final class Copy extends SimpleJavaFileObject {
    private final OriginalFile original;
    private final String text;

    Copy(int number, OriginalFile original) throws IOException {
      super(URI.create("copy:/" + number), Kind.SOURCE);
      this.original = original;
      this.text = original.unit().getSourceFile().getCharContent(true).toString();
    }

    String textOf(Diagnostic<?> found) {
      int start = (int) Math.max(0, found.getStartPosition());
      return text.substring(start, (int) Math.max(start, found.getEndPosition()));
    }

    @Override
    public String getName() {
      return original.unit().getSourceFile().getName();
    }

    @Override
    public boolean isNameCompatible(String simpleName, Kind wanted) {
      return original.unit().getSourceFile().isNameCompatible(simpleName, wanted);
    }

    @Override
    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
      return text;
    }
  }
}
