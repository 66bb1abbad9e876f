package dev.statecraft.processor.internal.read;

import dev.statecraft.processor.internal.model.Shape;
import dev.statecraft.processor.internal.source.Problem;
import dev.statecraft.processor.internal.source.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import javax.lang.model.element.Element;

/** Collects the data columns that a model's methods name. */
final class Columns {
  private final Context context;
  private final List<Shape.Named> columns = new ArrayList<>();
  private final Map<Integer, String> observers = new HashMap<>();
  private final OptionalInt time;

  /**
   * @param timeColumn empty if there is none
   */
  Columns(Context context, String timeColumn) {
    this.context = context;
    this.time = timeColumn.isEmpty() ? OptionalInt.empty() : OptionalInt.of(0);
    time.ifPresent(index -> columns.add(new Shape.Named(timeColumn, Shape.Primitive.REAL)));
  }

  List<Shape.Named> all() {
    return List.copyOf(columns);
  }

  OptionalInt time() {
    return time;
  }

  /** Adds a column that an observation describes. Observations come before covariates. */
  int observe(String name, Shape shape, AnnotatedMethod method) {
    int index = indexOf(name);
    if (index >= 0) {
      String other = observers.get(index);
      context.report(
          method.element(),
          Problem.COLUMN_CONFLICT,
          name,
          other == null
              ? "both the time and an observation"
              : "observed by both " + other + " and " + method.name());
      return index;
    }
    observers.put(columns.size(), method.name());
    return add(name, shape, method.element());
  }

  int covariate(String name, Shape shape, Element argument) {
    int index = indexOf(name);
    if (index < 0) {
      return add(name, shape, argument);
    }
    if (shape.equals(Shape.Primitive.INTEGER)
        && columns.get(index).shape().equals(Shape.Primitive.REAL)
        && !observers.containsKey(index)) {
      columns.set(index, new Shape.Named(name, shape));
    }
    requireFit(index, shape, argument);
    return index;
  }

  /** The column behind an {@code @Observed} argument. */
  OptionalInt observed(String name, Shape shape, Element argument) {
    int index = indexOf(name);
    if (!observers.containsKey(index)) {
      List<String> names =
          observers.keySet().stream().sorted().map(column -> columns.get(column).name()).toList();
      context.report(
          argument, Problem.UNKNOWN_NAME, "observed column", name, Spelling.suggest(name, names));
      return OptionalInt.empty();
    }
    requireFit(index, shape, argument);
    return OptionalInt.of(index);
  }

  private int add(String name, Shape shape, Element at) {
    if (name.isBlank()) {
      context.report(at, Problem.COLUMN_CONFLICT, '"' + name + '"', "without a name");
    }
    columns.add(new Shape.Named(name, shape));
    return columns.size() - 1;
  }

  private void requireFit(int index, Shape wanted, Element argument) {
    Shape.Named column = columns.get(index);
    if (!column.shape().equals(wanted)
        && !(column.shape().equals(Shape.Primitive.INTEGER)
            && wanted.equals(Shape.Primitive.REAL))) {
      context.report(
          argument,
          Problem.COLUMN_CONFLICT,
          column.name(),
          describe(wanted) + " here, and " + describe(column.shape()) + " elsewhere");
    }
  }

  private int indexOf(String name) {
    return columns.stream().map(Shape.Named::name).toList().indexOf(name);
  }

  private static String describe(Shape shape) {
    return shape instanceof Shape.Enumeration enumeration
        ? enumeration.javaType().simpleName()
        : ((Shape.Primitive) shape).type().name().toLowerCase(Locale.ROOT);
  }
}
