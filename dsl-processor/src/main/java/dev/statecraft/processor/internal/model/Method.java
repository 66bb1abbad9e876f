package dev.statecraft.processor.internal.model;

import dev.statecraft.processor.internal.source.Position;
import java.util.List;
import java.util.Optional;

/**
 * One of the model's annotated methods.
 *
 * @param observed the columns whose distribution it returns
 * @param body its meaning, with loops written out where that is possible, which suits analysis
 * @param compactBody the same meaning with long loops kept, which suits kernels
 * @param briefBody the same meaning in the form that is easiest for people to read
 */
public record Method(
    Role role,
    String name,
    boolean isStatic,
    List<MethodArgument> arguments,
    ReturnKind returns,
    List<Integer> observed,
    Body body,
    Body compactBody,
    Body briefBody,
    Footprint footprint,
    Position position) {

  public boolean takes(MethodArgument.Kind kind) {
    return arguments.stream().anyMatch(argument -> argument.kind() == kind);
  }

  /** Its meaning, if the compiler understood it. */
  public Optional<Body.Understood> understood() {
    return body instanceof Body.Understood understood ? Optional.of(understood) : Optional.empty();
  }
}
