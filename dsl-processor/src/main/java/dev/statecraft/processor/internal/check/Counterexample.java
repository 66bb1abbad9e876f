package dev.statecraft.processor.internal.check;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.statecraft.processor.internal.family.Families;
import dev.statecraft.processor.internal.ir.Expr;
import dev.statecraft.processor.internal.ir.Input;
import dev.statecraft.processor.internal.ir.Notation;
import dev.statecraft.processor.internal.ir.Op;
import dev.statecraft.processor.internal.model.Model;
import dev.statecraft.processor.internal.source.Position;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Puts into words how some expressions came to their faulty values in a trial. */
record Counterexample(Model model, TrialCall trial, List<Expr> faulty) {
  private static final int MOST_CAUSES = 5;
  private static final Pattern PRINTED_INDEX = Pattern.compile("\\[(\\d+)(?:,(\\d+))?]");

  /** Whether the fault is there at every call, given the condition under which it is reached. */
  String verb(Expr guard) {
    return guard.isTrue() && trial.causes(faulty).stream().allMatch(this::isSetting)
        ? "is"
        : "can be";
  }

  /** Such as " when sigma = -1"; empty for constants. */
  String circumstances() {
    return describe(trial.causes(faulty));
  }

  /**
   * The same, less a variable that the code quoted in the message names, and whose value it gives.
   */
  String circumstancesOf(Position quoted) {
    Expr itself = trial.origin(faulty.get(faulty.size() - 1));
    List<String> words = List.of(quoted.text().split("\\P{javaJavaIdentifierPart}+", -1));
    boolean named = words.contains(itself.toString().replaceAll("\\[.*|.*\\.", ""));
    return describe(
        trial.causes(faulty).stream().filter(cause -> !(named && cause.equals(itself))).toList());
  }

  /**
   * @param transform an example of one that keeps a value in range, or empty if there is none
   */
  String remedy(String transform) {
    List<Expr> causes =
        trial.causes(faulty.stream().map(trial::origin).toList()).stream()
            .filter(cause -> !isSetting(cause))
            .toList();
    if (causes.isEmpty()) {
      return "change it";
    }
    String otherwise = transform.isEmpty() ? "" : ", or transform it, as with " + transform;
    return causes.stream().allMatch(cause -> cause.isInput(Input.Kind.PARAMETER))
        ? "choose priors that keep it so" + otherwise
        : "guard or clamp it" + otherwise;
  }

  private String describe(List<Expr> causes) {
    String given =
        causes.stream()
            .filter(cause -> !cause.isInput(Input.Kind.STATIC))
            .limit(MOST_CAUSES)
            .map(
                cause ->
                    name(cause) + Notation.of(requireNonNull(trial.value(cause)).doubleValue()))
            .collect(joining(", "));
    return given.isEmpty() ? "" : " when " + given;
  }

  /** The message stands beside Java code, so its indices count from 0. */
  private static String name(Expr cause) {
    if (cause.op() == Op.DRAW) {
      return Families.of(cause).name() + " draws ";
    }
    return PRINTED_INDEX
            .matcher(cause.toString())
            .replaceAll(index -> fromZero(index.group(1)) + fromZero(index.group(2)))
        + " = ";
  }

  private static String fromZero(@Nullable String index) {
    return index == null ? "" : "[" + (Integer.parseInt(index) - 1) + "]";
  }

  /** Whether it is a number that the user wrote down. */
  private boolean isSetting(Expr cause) {
    return cause.isInput(Input.Kind.STATIC)
        || model.parameters().stream()
            .anyMatch(parameter -> parameter.isFixed() && parameter.elements().contains(cause));
  }
}
