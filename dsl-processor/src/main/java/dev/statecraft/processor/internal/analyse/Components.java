package dev.statecraft.processor.internal.analyse;

import dev.statecraft.processor.internal.ir.Type;
import dev.statecraft.processor.internal.model.Method;
import dev.statecraft.processor.internal.model.Model;
import dev.statecraft.processor.internal.model.Shape;
import dev.statecraft.processor.internal.source.Finding;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Which of the state's components are real numbers, and which are discrete. */
public final class Components {
  private Components() {}

  /** The names of all of them, in order. */
  public static List<String> names(Model model) {
    return model.variables().components().stream().map(Shape.Named::name).toList();
  }

  /** The name of the first that is a real number. */
  public static Optional<String> firstReal(Model model) {
    return first(model, part -> part.type() == Type.DOUBLE);
  }

  /** The name of the first that is not. */
  public static Optional<String> firstDiscrete(Model model) {
    return first(model, part -> part.type() != Type.DOUBLE);
  }

  /** The model, if all are real numbers. Otherwise the obstacle is put at a method. */
  public static Finding<Model> allReal(Model model, Method method) {
    return firstDiscrete(model)
        .map(name -> Finding.<Model>blocked(method.position(), name + " is not a real number"))
        .orElse(Finding.of(model));
  }

  private static Optional<String> first(Model model, Predicate<Shape.Named> test) {
    return model.variables().components().stream().filter(test).map(Shape.Named::name).findFirst();
  }
}
