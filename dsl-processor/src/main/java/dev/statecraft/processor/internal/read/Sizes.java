package dev.statecraft.processor.internal.read;

import dev.statecraft.processor.internal.source.Position;
import dev.statecraft.processor.internal.source.Problem;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Element;

/** Reads {@code @Size}. */
final class Sizes {
  /** Each number becomes a node of the compiler's graph. */
  private static final int MOST_NUMBERS = 100_000;

  private Sizes() {}

  /** The lengths of an array of this rank; empty once a fault is reported. */
  static Optional<List<Integer>> read(
      Context context, Element owner, String what, int rank, Optional<ModelAnnotation> size) {
    String example =
        "write " + (rank == 1 ? "@Size(3)" : "@Size({3, 3})") + ", with your own numbers";
    if (size.isEmpty()) {
      if (rank > 0) {
        context.report(owner, Problem.SIZE, what, "is an array without a @Size", example);
      }
      return rank == 0 ? Optional.of(List.of()) : Optional.empty();
    }
    List<Integer> lengths = size.get().values("value", Integer.class);
    Position position = size.get().position();
    if (rank == 0) {
      context.report(position, Problem.SIZE, what, "is not an array", "remove it");
    } else if (lengths.size() != rank || lengths.stream().anyMatch(length -> length <= 0)) {
      context.report(
          position,
          Problem.SIZE,
          what,
          "has "
              + (rank == 1 ? "one dimension" : "two dimensions")
              + ", but its @Size is "
              + lengths,
          example);
    } else if (lengths.stream().mapToDouble(length -> length).reduce(1, (a, b) -> a * b)
        > MOST_NUMBERS) {
      context.report(
          position,
          Problem.SIZE,
          what,
          "has more than " + MOST_NUMBERS + " numbers",
          "make it smaller");
    } else {
      return Optional.of(lengths);
    }
    return Optional.empty();
  }
}
