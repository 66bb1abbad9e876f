package dev.statecraft.processor.internal.read.syntax;

import com.sun.source.util.Trees;
import java.util.Optional;
import javax.annotation.processing.ProcessingEnvironment;

/** The javac that runs the processor. Its trees are looked at, but never resolved. */
record RunningJavac(ProcessingEnvironment environment, Trees trees) {
  /** Also behind IntelliJ's wrapper; empty behind any other, and under another compiler. */
  static Optional<RunningJavac> of(ProcessingEnvironment given) {
    ProcessingEnvironment environment = unwrap(given);
    try {
      return Optional.of(new RunningJavac(environment, Trees.instance(environment)));
    } catch (IllegalArgumentException notJavac) {
      return Optional.empty();
    }
  }

  Sources sources() {
    return element ->
        Optional.ofNullable(trees.getPath(element))
            .map(path -> path.getCompilationUnit())
            .map(unit -> new SourceFile(trees, unit, new OriginalFile(trees, unit)));
  }

  /** IntelliJ passes a proxy, which javac refuses, and offers this way to undo it. */
  private static ProcessingEnvironment unwrap(ProcessingEnvironment environment) {
    try {
      Object unwrapped =
          Class.forName(
                  "org.jetbrains.jps.javac.APIWrappers",
                  true,
                  environment.getClass().getClassLoader())
              .getMethod("unwrap", Class.class, Object.class)
              .invoke(null, ProcessingEnvironment.class, environment);
      return unwrapped instanceof ProcessingEnvironment inner ? inner : environment;
    } catch (ReflectiveOperationException notWrapped) {
      return environment;
    }
  }
}
