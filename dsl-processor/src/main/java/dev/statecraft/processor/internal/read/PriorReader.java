package dev.statecraft.processor.internal.read;

import dev.statecraft.processor.internal.family.Argument;
import dev.statecraft.processor.internal.ir.Interval;
import dev.statecraft.processor.internal.ir.Notation;
import dev.statecraft.processor.internal.model.Prior;
import dev.statecraft.processor.internal.model.PriorFamily;
import dev.statecraft.processor.internal.source.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the annotation that gives one parameter its prior or its fixed value. */
final class PriorReader {
  private final Context context;
  private final String name;
  private final List<Integer> shape;
  private final boolean whole;
  private final int size;

  PriorReader(Context context, String name, List<Integer> shape, boolean whole) {
    this.context = context;
    this.name = name;
    this.shape = shape;
    this.whole = whole;
    this.size = shape.stream().reduce(1, (a, b) -> a * b);
  }

  /** Empty once a fault is reported. */
  Optional<Prior> read(ModelAnnotation annotation) {
    int errors = context.reporter().errors();
    Prior prior = annotation.name().equals("Fixed") ? fixed(annotation) : standard(annotation);
    return context.reporter().errors() == errors ? Optional.of(prior) : Optional.empty();
  }

  void checkOrdered(ModelAnnotation ordered, Optional<Prior> prior) {
    Prior known = prior.orElse(null);
    if (shape.size() != 1) {
      misshapen(ordered, "needs a vector", "It orders the elements of a double[]: remove it");
    } else if (known instanceof Prior.Fixed) {
      misshapen(
          ordered,
          "has no prior to restrict",
          "A @Fixed parameter is not estimated: remove one of the two");
    } else if (known instanceof Prior.Standard standard) {
      double least = Double.NEGATIVE_INFINITY;
      for (int i = 0; i < size; i++) {
        Interval support = standard.family().support(standard.argumentsAt(i));
        least = Math.max(least, support.lower());
        if (least >= support.upper()) {
          misshapen(
              ordered,
              "cannot hold",
              "Element "
                  + (i + 1)
                  + " must exceed "
                  + Notation.of(least)
                  + ", which its prior rules out: change the bounds");
          return;
        }
      }
    }
  }

  private Prior fixed(ModelAnnotation annotation) {
    List<Double> values = values(annotation, "value", false);
    for (double value : values) {
      if (Double.isNaN(value) || (whole && value != (int) value)) {
        refuse(annotation, "value", value, whole ? "a whole number that an int holds" : "a number");
      }
    }
    return new Prior.Fixed(values);
  }

  private Prior standard(ModelAnnotation annotation) {
    int errors = context.reporter().errors();
    PriorFamily family =
        Stream.of(PriorFamily.values())
            .filter(candidate -> candidate.annotation().equals(annotation.name()))
            .findFirst()
            .orElseThrow();
    boolean simplex = family == PriorFamily.DIRICHLET;
    if (simplex && (shape.isEmpty() || shape.get(shape.size() - 1) < 2)) {
      misshapen(
          annotation,
          "needs at least two probabilities",
          "They sum to 1: use an array with a larger @Size, or @Prior.Beta for a single probability");
      return new Prior.Fixed(List.of());
    }
    List<List<Double>> arguments = new ArrayList<>();
    for (Argument argument : family.arguments()) {
      List<Double> values = values(annotation, argument.name(), simplex);
      values.stream()
          .filter(value -> !argument.domain().interval().contains(value))
          .findFirst()
          .ifPresent(
              value ->
                  refuse(
                      annotation,
                      argument.name(),
                      value,
                      Double.isFinite(value) ? argument.domain().phrase() : "finite"));
      arguments.add(values);
    }
    Prior.Standard prior = new Prior.Standard(family, arguments, annotation.position());
    if (context.reporter().errors() == errors) {
      IntStream.range(0, size)
          .mapToObj(i -> family.support(prior.argumentsAt(i)))
          .filter(support -> support.lower() >= support.upper())
          .findFirst()
          .ifPresent(
              support ->
                  refuse(
                      annotation,
                      "upper",
                      support.upper(),
                      "more than lower, which is " + Notation.of(support.lower())));
    }
    return prior;
  }

  private List<Double> values(ModelAnnotation annotation, String key, boolean byColumn) {
    List<Double> values = annotation.numbers(key);
    int count = values.size();
    if (count != 1 && count != size && !(byColumn && count == shape.get(shape.size() - 1))) {
      context.report(
          annotation.position(key),
          Problem.PRIOR_SHAPE,
          annotation.name(),
          name,
          "has " + count + " values" + (key.equals("value") ? "" : " for " + key),
          size == 1
              ? "A single number takes one: give one"
              : "It takes one for all elements or one for each: give 1 or " + size);
    }
    return values;
  }

  private void refuse(ModelAnnotation annotation, String key, double value, String rule) {
    context.report(
        annotation.position(key),
        Problem.PRIOR_ARGUMENT,
        key,
        annotation.name(),
        name,
        Notation.of(value),
        rule);
  }

  private void misshapen(ModelAnnotation annotation, String found, String remedy) {
    context.report(
        annotation.position(), Problem.PRIOR_SHAPE, annotation.name(), name, found, remedy);
  }
}
