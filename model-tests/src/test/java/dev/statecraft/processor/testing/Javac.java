package dev.statecraft.processor.testing;

import dev.statecraft.processor.StateSpaceProcessor;
import java.lang.reflect.Proxy;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** Compiles sources in memory. Many models in one compilation are much faster than one in each. */
public final class Javac {
  private static final JavaCompiler COMPILER = ToolProvider.getSystemJavaCompiler();

  /** Shared, so that the jars of the class path are opened once. */
  private static final StandardJavaFileManager FILES =
      COMPILER.getStandardFileManager(null, Locale.ROOT, StandardCharsets.UTF_8);

  private Javac() {}

  /** Runs the processor as a user's build does, under {@code -Xlint:all} and any other options. */
  public static Compilation compile(List<Source> sources, String... options) {
    return compileWith(new StateSpaceProcessor(), sources, options);
  }

  /** Hides method bodies, as Eclipse's compiler does, so that every method runs as written. */
  public static Compilation compileAsWritten(List<Source> sources, String... options) {
    return compileWith(new WithoutTrees(), sources, options);
  }

  /** Runs another processor. */
  public static synchronized Compilation compileWith(
      Processor processor, List<Source> sources, String... options) {
    var diagnostics = new DiagnosticCollector<JavaFileObject>();
    var output = new MemoryFiles(FILES);
    List<String> all = new ArrayList<>(List.of("-Xlint:all", "-implicit:none"));
    all.addAll(List.of(options));
    var task = COMPILER.getTask(null, output, diagnostics, all, null, sources);
    task.setProcessors(List.of(processor));
    task.call();
    return new Compilation(diagnostics.getDiagnostics(), output);
  }

  private static final class WithoutTrees extends AbstractProcessor {
    private final Processor processor = new StateSpaceProcessor();

    @Override
    public synchronized void init(ProcessingEnvironment javac) {
      processor.init(
          (ProcessingEnvironment)
              Proxy.newProxyInstance(
                  getClass().getClassLoader(),
                  new Class<?>[] {ProcessingEnvironment.class},
                  (proxy, method, arguments) -> method.invoke(javac, arguments)));
    }

    @Override
    public Set<String> getSupportedAnnotationTypes() {
      return processor.getSupportedAnnotationTypes();
    }

    @Override
    public SourceVersion getSupportedSourceVersion() {
      return processor.getSupportedSourceVersion();
    }

    @SuppressWarnings("DoNotClaimAnnotations") // It answers for the real processor.
    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
      return processor.process(annotations, round);
    }
  }
}
