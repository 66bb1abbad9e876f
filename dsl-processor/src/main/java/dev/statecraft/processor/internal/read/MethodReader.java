package dev.statecraft.processor.internal.read;

import dev.statecraft.processor.internal.model.Body;
import dev.statecraft.processor.internal.model.Footprint;
import dev.statecraft.processor.internal.model.Method;
import dev.statecraft.processor.internal.model.MethodArgument;
import dev.statecraft.processor.internal.read.body.BodyReader;
import dev.statecraft.processor.internal.read.body.ModelScope;
import dev.statecraft.processor.internal.read.lint.Lints;
import dev.statecraft.processor.internal.read.syntax.SourceFile;
import dev.statecraft.processor.internal.read.syntax.Symbols;
import dev.statecraft.processor.internal.source.Obstacle;
import dev.statecraft.processor.internal.source.Position;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;

/** Joins a method's signature with what can be made of its body. */
final class MethodReader {
  private final Context context;
  private final Optional<ModelScope> scope;

  /**
   * @param scope empty under a compiler that shows no bodies
   */
  MethodReader(Context context, Optional<ModelScope> scope) {
    this.context = context;
    this.scope = scope;
  }

  /**
   * @param fitsState false for a method that has another type of state. That is reported, and its
   *     body would only give misleading errors.
   */
  Method read(
      AnnotatedMethod method,
      List<MethodArgument> arguments,
      List<Integer> observed,
      boolean fitsState) {
    ExecutableElement element = method.element();
    Position position = context.positions().of(element);
    Body body =
        new Body.Opaque(
            new Obstacle(position, "this compiler does not show method bodies"), List.of());
    Body compact = body;
    Optional<Body> brief = Optional.empty();
    Footprint footprint = Footprint.UNKNOWN;
    if (scope.isPresent()) {
      SourceFile file = scope.get().file();
      TypeElement type = scope.get().type();
      ReachableCode reachable = new ReachableCode(file, type, element);
      footprint = reachable.footprint();
      reachable.code().forEach(code -> Lints.run(file, type, code, context.reporter()));
      Optional<ExecutableElement> accessor = Accessors.misleading(context, type);
      if (accessor.isPresent()) {
        body =
            new Body.Opaque(
                new Obstacle(
                    context.positions().of(accessor.get()),
                    "the accessor " + accessor.get() + " does not simply return its parameter"),
                List.of());
        compact = body;
      } else if (arguments.size() == element.getParameters().size() && fitsState) {
        BodyReader reader = new BodyReader(scope.get(), element, method.role(), arguments);
        body = reader.read();
        compact = reader.compact(body);
        brief = reader.brief(compact);
      }
    }
    return new Method(
        method.role(),
        method.name(),
        Symbols.isStatic(element),
        arguments,
        method.returns(),
        observed,
        body,
        compact,
        brief.orElse(compact),
        footprint,
        position);
  }
}
