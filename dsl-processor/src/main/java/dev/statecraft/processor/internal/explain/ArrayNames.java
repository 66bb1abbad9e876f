package dev.statecraft.processor.internal.explain;

import dev.statecraft.processor.internal.ir.Expr;
import dev.statecraft.processor.internal.ir.Input;
import dev.statecraft.processor.internal.ir.Op;
import dev.statecraft.processor.internal.model.Model;
import dev.statecraft.processor.internal.model.Parameter;
import dev.statecraft.processor.internal.model.Shape;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Gives arrays their names back, which reading took apart into numbers. Indices count from 1. */
final class ArrayNames {
  /** An array's name, then the indices that are known; a blank stands for all of them. */
  private record Part(String array, List<String> indices, String time) {
    @Override
    public String toString() {
      boolean whole = indices.stream().allMatch(String::isEmpty);
      return array + (whole ? "" : "[" + String.join(",", indices) + "]") + time;
    }
  }

  private static final Pattern JAVA_INDEX = Pattern.compile("\\[(\\d+)]");

  private final Model model;
  private final Map<Expr, Part> parts = new HashMap<>();
  private final Map<String, List<Integer>> shapes = new HashMap<>();

  ArrayNames(Model model) {
    this.model = model;
    for (Parameter parameter : model.parameters()) {
      List<Integer> shape = parameter.shape();
      shapes.put(parameter.name(), shape);
      for (int i = 0; !shape.isEmpty() && i < parameter.elements().size(); i++) {
        List<Integer> at =
            shape.size() == 1 ? List.of(i) : List.of(i / shape.get(1), i % shape.get(1));
        parts.put(parameter.elements().get(i), new Part(parameter.name(), fromOne(at), ""));
      }
    }
  }

  /** An element of a static array, whose input is named by the Java that reads it. */
  Expr constant(Expr input) {
    String java = input.toString();
    List<Integer> at =
        JAVA_INDEX.matcher(java).results().map(index -> Integer.valueOf(index.group(1))).toList();
    return symbol(input, new Part(java.replaceAll(".*\\.|\\[.*", ""), fromOne(at), ""));
  }

  /** A component of the state at some time. */
  Expr component(Expr input, String name, String time) {
    if (model.variables().state() instanceof Shape.Vector vector) {
      String array = model.variables().stateName();
      shapes.put(array, List.of(vector.length()));
      return symbol(
          input,
          new Part(
              array,
              fromOne(List.of(((Input) input.detail()).index())),
              IndexedNotation.at("", time)));
    }
    return IndexedNotation.symbol(input, IndexedNotation.at(name, time));
  }

  /** A pick as an indexed array, or else as a list with an index from 1. */
  Expr lookup(Expr pick) {
    List<Expr> options = pick.args().subList(1, pick.args().size());
    Expr index = pick.arg(0);
    Expr next =
        index.op() == Op.SUBTRACT && index.arg(1).is(1)
            ? index.arg(0)
            : index.plus(model.graph().integer(1));
    return along(partsOf(options), next.toString(), false)
        .map(part -> symbol(pick, part))
        .orElseGet(
            () ->
                IndexedNotation.symbol(
                    pick,
                    "["
                        + IndexedNotation.abbreviate(options.stream().map(Expr::toString).toList())
                        + "]["
                        + next
                        + "]"));
  }

  /** The name of the vector, row or column that these numbers are the whole of. */
  Optional<String> vector(List<Expr> elements) {
    return along(partsOf(elements), "", true).map(Part::toString);
  }

  /** The name of the matrix that these rows are the whole of. */
  Optional<String> matrix(List<List<Expr>> rows) {
    List<Part> named =
        rows.stream().flatMap(row -> along(partsOf(row), "", true).stream()).toList();
    boolean byRow = named.size() == rows.size() && named.get(0).indices().lastIndexOf("") == 1;
    return byRow ? along(named, "", true).map(Part::toString) : Optional.empty();
  }

  private List<Part> partsOf(List<Expr> elements) {
    return elements.stream().allMatch(parts::containsKey)
        ? elements.stream().map(parts::get).toList()
        : List.of();
  }

  /** What the parts have in common, if they differ only in one index, which runs from 1. */
  private Optional<Part> along(List<Part> all, String index, boolean toTheEnd) {
    return all.stream()
        .limit(1)
        .flatMap(
            first ->
                IntStream.range(0, first.indices().size())
                    .filter(
                        d ->
                            IntStream.range(0, all.size())
                                .allMatch(
                                    i -> all.get(i).equals(with(first, d, String.valueOf(i + 1)))))
                    .filter(d -> !toTheEnd || isLast(first, d, all.size()))
                    .mapToObj(d -> with(first, d, index)))
        .findFirst();
  }

  private boolean isLast(Part part, int dimension, int length) {
    List<Integer> shape = shapes.get(part.array());
    return shape != null && dimension < shape.size() && shape.get(dimension) == length;
  }

  private static Part with(Part part, int dimension, String index) {
    List<String> indices = new ArrayList<>(part.indices());
    indices.set(dimension, index);
    return new Part(part.array(), indices, part.time());
  }

  private Expr symbol(Expr like, Part part) {
    Expr symbol = IndexedNotation.symbol(like, part.toString());
    parts.put(symbol, part);
    return symbol;
  }

  private static List<String> fromOne(List<Integer> indices) {
    return indices.stream().map(index -> String.valueOf(index + 1)).toList();
  }
}
