package dev.statecraft.processor.internal.read.lint;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import dev.statecraft.processor.internal.read.syntax.SourceFile;
import dev.statecraft.processor.internal.read.syntax.Symbols;
import dev.statecraft.processor.internal.source.Problem;
import dev.statecraft.processor.internal.source.Reporter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;

/**
 * Warns of a value that is named like a variance or a precision, and passed as a standard
 * deviation.
 */
record VarianceAsSd(SourceFile file, TypeElement model, Reporter reporter) {
  private static final Map<String, Integer> SD_ARGUMENT =
      Map.of("normal", 1, "logNormal", 1, "studentT", 2);
  private static final Pattern WORD_BREAK =
      Pattern.compile("_|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\D)(?=\\d)");
  private static final Set<String> VARIANCE =
      Set.of("variance", "variances", "var", "sq", "squared");
  private static final Set<String> PRECISION = Set.of("precision", "precisions", "prec");
  private static final Set<String> ROOT = Set.of("sd", "std", "sqrt", "root", "scale");
  private static final Set<String> SD = Set.of("sd", "std", "sigma");
  private static final Pattern SQUARED_LETTER =
      Pattern.compile("(sigma|tau|omega|σ|τ)_?2(?!\\d).*");

  void check(Tree tree) {
    if (!(tree instanceof MethodInvocationTree call)
        || !(file.element(call) instanceof ExecutableElement method)
        || !Symbols.ownerName(method).startsWith(Symbols.DIST)) {
      return;
    }
    Integer index = SD_ARGUMENT.get(Symbols.name(method));
    if (index == null || index >= call.getArguments().size()) {
      return;
    }
    ExpressionTree argument = call.getArguments().get(index);
    List<ExpressionTree> above = new ArrayList<>();
    List<ExpressionTree> below = new ArrayList<>();
    factorise(argument, above, below);
    List<ExpressionTree> squares =
        Stream.concat(above.stream(), below.stream())
            .filter(factor -> isVariance(factor) || has(factor, PRECISION))
            .toList();
    String text = file.position(argument).text();
    if (above.size() == 2
        && below.isEmpty()
        && above.get(0).toString().equals(above.get(1).toString())
        && has(above.get(0), SD)) {
      report(argument, method, text, "variance", above.get(0).toString());
    } else if (squares.size() == 1
        && Stream.concat(above.stream(), below.stream()).noneMatch(this::isRoot)) {
      // Beside another scale, a variance may be part of a ratio that is an sd after all.
      ExpressionTree square = squares.get(0);
      boolean variance = isVariance(square);
      boolean inverted = variance != above.contains(square);
      report(
          argument,
          method,
          square.toString(),
          variance ? "variance" : "precision",
          (inverted ? "1 / " : "") + "sqrt(" + text + "), or rename it");
    }
  }

  private void report(
      ExpressionTree argument, ExecutableElement method, String what, String found, String remedy) {
    reporter.report(
        file.position(argument), Problem.VARIANCE_AS_SD, what, found, Symbols.name(method), remedy);
  }

  private static void factorise(
      ExpressionTree written, List<ExpressionTree> above, List<ExpressionTree> below) {
    ExpressionTree tree = Symbols.unwrap(written);
    boolean quotient = tree.getKind() == Tree.Kind.DIVIDE;
    if (tree instanceof BinaryTree both && (quotient || tree.getKind() == Tree.Kind.MULTIPLY)) {
      factorise(both.getLeftOperand(), above, below);
      factorise(both.getRightOperand(), quotient ? below : above, quotient ? above : below);
    } else {
      above.add(tree);
    }
  }

  private boolean isVariance(ExpressionTree factor) {
    return has(factor, VARIANCE) || isSquaredLetter(nameOf(factor));
  }

  private boolean isRoot(ExpressionTree factor) {
    return has(factor, ROOT)
        || (has(factor, SD) && !isVariance(factor))
        || (factor instanceof MethodInvocationTree call
            && call.getMethodSelect().toString().endsWith("sqrt"));
  }

  private boolean has(ExpressionTree factor, Set<String> words) {
    return WORD_BREAK
        .splitAsStream(nameOf(factor))
        .anyMatch(word -> words.contains(word.toLowerCase(Locale.ROOT)));
  }

  /**
   * Beside a parameter {@code sigma} or {@code sigma1}, the parameter {@code sigma2} is just the
   * second.
   */
  private boolean isSquaredLetter(String name) {
    List<String> parameters = Symbols.instanceFields(model).stream().map(Symbols::name).toList();
    return SQUARED_LETTER.matcher(name).matches()
        && !parameters.contains(name.replaceFirst("2", "1"))
        && !(parameters.contains(name) && parameters.contains(name.replaceFirst("_?2", "")));
  }

  private String nameOf(ExpressionTree written) {
    ExpressionTree tree = Symbols.unwrap(written);
    if (tree instanceof ArrayAccessTree access) {
      return nameOf(access.getExpression());
    }
    Element element = file.element(tree);
    return element instanceof VariableElement
            || (element instanceof ExecutableElement method && method.getParameters().isEmpty())
        ? Symbols.name(element)
        : "";
  }
}
