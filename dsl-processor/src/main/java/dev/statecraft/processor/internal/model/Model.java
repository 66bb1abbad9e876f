package dev.statecraft.processor.internal.model;

import dev.statecraft.processor.internal.ir.Graph;
import dev.statecraft.processor.internal.source.Position;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * A whole model.
 *
 * @param methods every annotated method, in the order declared
 * @param hasEveryMethod false only after an error, if a role is unfilled or a method was left out
 */
public record Model(
    TypeRef javaType,
    String sourceFile,
    Construction construction,
    List<Parameter> parameters,
    Variables variables,
    OptionalInt timeColumn,
    OptionalDouble initialTime,
    List<Method> methods,
    boolean hasEveryMethod,
    Position position) {

  public Graph graph() {
    return variables.graph();
  }

  public List<Method> methods(Role role) {
    return methods.stream().filter(method -> method.role() == role).toList();
  }

  public Method initial() {
    return methods(Role.INITIAL).get(0);
  }

  public Method transition() {
    return methods(Role.TRANSITION).get(0);
  }

  public List<Method> observations() {
    return methods(Role.OBSERVATION);
  }
}
