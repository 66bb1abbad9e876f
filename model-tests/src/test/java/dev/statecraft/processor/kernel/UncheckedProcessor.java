package dev.statecraft.processor.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import dev.statecraft.annotations.StateSpaceModel;
import dev.statecraft.processor.internal.emit.InferenceClass;
import dev.statecraft.processor.internal.model.Method;
import dev.statecraft.processor.internal.model.Model;
import dev.statecraft.processor.internal.plan.Program;
import dev.statecraft.processor.internal.read.Context;
import dev.statecraft.processor.internal.read.ModelReader;
import dev.statecraft.processor.internal.read.syntax.ModelCopies;
import dev.statecraft.processor.internal.read.syntax.ModelView;
import dev.statecraft.processor.internal.read.syntax.Positions;
import dev.statecraft.processor.internal.read.syntax.Sources;
import dev.statecraft.processor.internal.source.Reporter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/** The processor without its checks, which refuse models that are sure to fail at run time. */
final class UncheckedProcessor extends AbstractProcessor {
  /** What the reader says when it fails, which is right only for code that does not compile. */
  static final String READER_FAILED = "the compiler could not follow it";

  /** For each {@code Model.method} that has no kernel, the line and the reason. */
  final Map<String, String> obstacles = new TreeMap<>();

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return Set.of("*");
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    Set<TypeElement> models =
        ElementFilter.typesIn(round.getElementsAnnotatedWith(StateSpaceModel.class));
    try (ModelCopies copies = new ModelCopies(processingEnv, models)) {
      models.forEach(model -> compile(model, copies.of(model).get(0)));
    }
    return false;
  }

  private void compile(TypeElement origin, ModelView view) {
    TypeElement type = view.type();
    Sources sources = view.sources();
    Positions positions = new Positions(processingEnv.getMessager(), sources);
    Context context = new Context(view.elements(), sources, positions, new Reporter());
    Model model = new ModelReader(context, type).read().orElseThrow();
    assertThat(context.reporter().errors()).as("errors in the declarations of %s", type).isZero();
    try {
      InferenceClass.write(model, /* mistyped= */ false, origin, processingEnv.getFiler());
    } catch (IOException refused) {
      throw new UncheckedIOException(refused);
    }
    for (Method method : model.methods()) {
      Program.of(model, method)
          .obstacle()
          .ifPresent(obstacle -> obstacles.put(type + "." + method.name(), obstacle.describe()));
    }
  }
}
