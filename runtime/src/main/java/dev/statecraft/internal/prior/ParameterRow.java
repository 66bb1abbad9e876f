package dev.statecraft.internal.prior;

import dev.statecraft.spi.Parameter;
import dev.statecraft.spi.PriorSpec;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A number, a vector or one row of a matrix.
 *
 * @param first its first element within the parameter
 * @param offset its first element within the model's flat array of values
 */
record ParameterRow<M>(Parameter<M> parameter, int first, int length, int offset) {
  /** The rows of a parameter whose values start at {@code offset}. */
  static <M> List<ParameterRow<M>> of(Parameter<M> parameter, int offset) {
    List<Integer> shape = parameter.shape();
    int length = shape.isEmpty() ? 1 : shape.get(shape.size() - 1);
    return IntStream.iterate(0, first -> first < parameter.size(), first -> first + length)
        .mapToObj(first -> new ParameterRow<>(parameter, first, length, offset + first))
        .toList();
  }

  /** What a row holds until it is filled: increasing numbers from 0 to 1, which suit most uses. */
  double[] placeholders() {
    return IntStream.range(0, length).mapToDouble(i -> (i + 1.0) / (length + 1)).toArray();
  }

  double[] read(double[] values) {
    return Arrays.copyOfRange(values, offset, offset + length);
  }

  void write(double[] row, double[] values) {
    System.arraycopy(row, 0, values, offset, length);
  }

  /** An annotation's arguments for one element. */
  double[] arguments(PriorSpec.Standard<?> annotation, int element) {
    return annotation.arguments().stream()
        .mapToDouble(values -> values.get((first + element) % values.size()))
        .toArray();
  }

  /** Whether its elements share a prior. Only then does sorting a draw give the ordered prior. */
  boolean isExchangeable() {
    return parameter.prior() instanceof PriorSpec.Standard<M> annotation
        ? IntStream.range(1, length)
            .allMatch(i -> Arrays.equals(arguments(annotation, 0), arguments(annotation, i)))
        : parameter.prior() instanceof PriorSpec.Elementwise;
  }

  String elementName(int element) {
    return parameter.elementName(first + element);
  }

  /** The row as a message names it. */
  String name() {
    return parameter.shape().size() < 2
        ? parameter.name()
        : "row " + (first / length + 1) + " of " + parameter.name();
  }
}
