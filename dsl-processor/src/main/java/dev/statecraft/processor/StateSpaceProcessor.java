package dev.statecraft.processor;

import com.google.auto.service.AutoService;
import dev.statecraft.processor.internal.check.Checks;
import dev.statecraft.processor.internal.emit.InferenceClass;
import dev.statecraft.processor.internal.emit.StandIns;
import dev.statecraft.processor.internal.model.Model;
import dev.statecraft.processor.internal.read.AnnotationPlacement;
import dev.statecraft.processor.internal.read.Context;
import dev.statecraft.processor.internal.read.ModelReader;
import dev.statecraft.processor.internal.read.Unresolved;
import dev.statecraft.processor.internal.read.syntax.ModelCopies;
import dev.statecraft.processor.internal.read.syntax.ModelView;
import dev.statecraft.processor.internal.read.syntax.Positions;
import dev.statecraft.processor.internal.read.syntax.Sources;
import dev.statecraft.processor.internal.source.Problem;
import dev.statecraft.processor.internal.source.Reporter;
import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;

/** Compiles each {@code @StateSpaceModel}: read, check, then emit. */
@AutoService(Processor.class)
public final class StateSpaceProcessor extends AbstractProcessor {
  private static final String ANNOTATIONS = "dev.statecraft.annotations.";

  /** Elements last for one round only, so a model is kept by name. The module may be empty. */
  private record ModelName(String module, String qualified) {}

  /** Models that name a class which another processor may yet write. */
  private final Set<ModelName> deferred = new LinkedHashSet<>();

  private final StandIns standIns = new StandIns();

  /** Whether an error was reported, after which the compiler gives no further round. */
  private boolean failed;

  /** For the compiler to call. */
  public StateSpaceProcessor() {}

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return Set.of(ANNOTATIONS + "*");
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  // Unclaimed annotations would be a warning under -Xlint:all, and so an error under -Werror.
  @SuppressWarnings("DoNotClaimAnnotations")
  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    if (round.processingOver()) {
      // What is still unresolved is the Java compiler's to report.
      return false;
    }
    Set<TypeElement> models = takeDeferred();
    Context placement = newContext(processingEnv.getElementUtils(), Sources.of(processingEnv));
    Set<Element> annotated = new LinkedHashSet<>();
    for (TypeElement annotation : annotations) {
      Set<? extends Element> elements = round.getElementsAnnotatedWith(annotation);
      annotated.addAll(elements);
      if (annotation.getQualifiedName().contentEquals(ANNOTATIONS + "StateSpaceModel")) {
        models.addAll(ElementFilter.typesIn(elements));
      }
    }
    annotated.forEach(element -> AnnotationPlacement.check(placement, element));
    flush(placement.reporter());
    try (ModelCopies copies = new ModelCopies(processingEnv, models)) {
      models.removeIf(type -> compileIfResolved(type, copies.of(type)));
      if (failed || round.errorRaised() || standIns.isIdle(round)) {
        models.forEach(type -> compileAsItIs(type, copies.of(type)));
      } else {
        models.forEach(this::defer);
      }
    }
    return true;
  }

  private boolean compileIfResolved(TypeElement type, List<ModelView> views) {
    return views.stream().noneMatch(ModelView::hasUnknownName) && compileFirst(type, views);
  }

  private void compileAsItIs(TypeElement type, List<ModelView> views) {
    if (!compileFirst(type, views)) {
      standIns.writeInference(Context.reference(type), processingEnv.getFiler());
    }
  }

  private boolean compileFirst(TypeElement type, List<ModelView> views) {
    return views.stream().anyMatch(view -> compile(type, view));
  }

  /** Returns false, with nothing written or reported, if a declaration is unresolved. */
  private boolean compile(TypeElement origin, ModelView view) {
    TypeElement type = view.type();
    Context context = newContext(view.elements(), view.sources());
    Reporter reporter = context.reporter();
    try {
      Optional<Model> model = new ModelReader(context, type).read();
      model.ifPresent(read -> Checks.run(read, reporter));
      if (model.isPresent() && reporter.errors() == 0) {
        emit(model.get(), view.hasUnknownName(), origin, reporter);
      } else {
        standIns.writeInference(Context.reference(origin), processingEnv.getFiler());
      }
    } catch (Unresolved unresolved) {
      return false;
    }
    flush(reporter);
    return true;
  }

  private void flush(Reporter reporter) {
    failed |= reporter.errors() > 0;
    reporter.flush();
  }

  private void emit(Model model, boolean mistyped, TypeElement type, Reporter reporter) {
    try {
      InferenceClass.write(model, mistyped, type, processingEnv.getFiler());
    } catch (IOException refused) {
      reporter.report(
          model.position(),
          Problem.NAME_TAKEN,
          InferenceClass.simpleName(model.javaType()),
          String.valueOf(refused.getMessage()));
    }
  }

  private void defer(TypeElement type) {
    var module = processingEnv.getElementUtils().getModuleOf(type);
    deferred.add(
        new ModelName(
            module == null ? "" : module.getQualifiedName().toString(),
            type.getQualifiedName().toString()));
    standIns.askForRound(Context.reference(type), processingEnv.getFiler());
  }

  private Set<TypeElement> takeDeferred() {
    Elements elements = processingEnv.getElementUtils();
    Set<TypeElement> types = new LinkedHashSet<>();
    for (ModelName name : deferred) {
      TypeElement type =
          name.module().isEmpty()
              ? elements.getTypeElement(name.qualified())
              : elements.getTypeElement(elements.getModuleElement(name.module()), name.qualified());
      if (type != null) {
        types.add(type);
      }
    }
    deferred.clear();
    return types;
  }

  private Context newContext(Elements elements, Sources sources) {
    return new Context(
        elements, sources, new Positions(processingEnv.getMessager(), sources), new Reporter());
  }
}
