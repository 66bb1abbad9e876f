package dev.statecraft.processor.internal.read.syntax;

import java.util.Optional;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;

/** The source code behind elements, as far as the running compiler shows it. */
public interface Sources {
  /**
   * For finding the lines of the running compiler's elements. Bodies come from {@link ModelCopies}.
   */
  static Sources of(ProcessingEnvironment environment) {
    try {
      return RunningJavac.of(environment).map(RunningJavac::sources).orElseGet(Sources::none);
    } catch (LinkageError noJavac) {
      return none();
    }
  }

  static Sources none() {
    return element -> Optional.empty();
  }

  /** The file that declares an element, if it is being compiled and its trees can be read. */
  Optional<SourceFile> fileOf(Element element);
}
