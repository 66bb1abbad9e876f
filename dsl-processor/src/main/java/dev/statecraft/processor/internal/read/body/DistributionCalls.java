package dev.statecraft.processor.internal.read.body;

import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import dev.statecraft.processor.internal.family.Families;
import dev.statecraft.processor.internal.family.MarkovJump;
import dev.statecraft.processor.internal.family.MultivariateNormal;
import dev.statecraft.processor.internal.ir.Expr;
import dev.statecraft.processor.internal.model.Event;
import dev.statecraft.processor.internal.model.Law;
import dev.statecraft.processor.internal.read.syntax.Symbols;
import dev.statecraft.processor.internal.source.Position;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.TypeKind;

/**
 * Evaluates one call to {@code Distributions}, to an {@code Rng}, or to a distribution's {@code
 * sample}.
 */
final class DistributionCalls {
  private static final Set<String> INTERFACES =
      Set.of("Continuous", "Discrete", "Choice", "Multivariate");

  private final Interpreter interpreter;
  private final ExecutableElement method;
  private final MethodInvocationTree tree;
  private final Position position;

  DistributionCalls(Interpreter interpreter, ExecutableElement method, MethodInvocationTree tree) {
    this.interpreter = interpreter;
    this.method = method;
    this.tree = tree;
    this.position = interpreter.position(tree);
  }

  static boolean knows(ExecutableElement method) {
    String owner = Symbols.name(Symbols.owner(method));
    return Symbols.ownerName(method).equals(Symbols.DIST + owner)
        && (owner.equals("Distributions")
            || (owner.equals("Rng") && !Symbols.isStatic(method))
            || (INTERFACES.contains(owner) && Symbols.name(method).equals("sample")));
  }

  Value call(Value receiver) {
    String name = Symbols.name(method);
    if (receiver == Value.Unique.RNG && ProcessCalls.knows(name)) {
      return new ProcessCalls(interpreter, method, tree).call();
    }
    List<Value> arguments =
        interpreter.calls.arguments(method, tree.getArguments(), name.equals("choice") ? 1 : 0);
    if (Symbols.isStatic(method)) {
      return new Value.Distribution(law(name, arguments));
    }
    if (receiver instanceof Value.Distribution distribution
        && arguments.get(0) == Value.Unique.RNG) {
      return draw(distribution.law());
    }
    if (receiver != Value.Unique.RNG) {
      throw Conversions.unfollowed();
    }
    if (name.equals("multinomial")) {
      return interpreter.heap.allocateNumbers(
          interpreter.draws.multinomial(
              Conversions.scalar(arguments.get(0)), categorical(arguments.get(1), 1)));
    }
    return draw(law(name, arguments));
  }

  private Value draw(Law law) {
    List<Expr> drawn = interpreter.draws.from(law);
    return method.getReturnType().getKind() == TypeKind.ARRAY
        ? interpreter.heap.allocateNumbers(drawn)
        : new Value.Scalar(drawn.get(0));
  }

  private Law law(String name, List<Value> arguments) {
    return switch (name) {
      case "categorical" -> categorical(arguments.get(0), 0);
      case "choice" -> choice(arguments.get(0));
      case "stationary" -> stationary(interpreter.heap.matrix(arguments.get(0)));
      case "markovJump" -> markovJump(interpreter.heap.matrix(arguments.get(0)), arguments);
      case "multivariateNormal" ->
          multivariateNormal(
              interpreter.heap.numbers(arguments.get(0)),
              interpreter.heap.matrix(arguments.get(1)));
      default ->
          interpreter.draws.make(
              new Law.Scalar(
                  Families.named(name).orElseThrow(Conversions::unfollowed),
                  arguments.stream().map(Conversions::scalar).toList(),
                  position),
              tree.getArguments().stream().map(interpreter::position).toList());
    };
  }

  private Law.Scalar categorical(Value array, int firstArgument) {
    List<Expr> p = interpreter.heap.numbers(array);
    requireLength("the probabilities", p.size(), !p.isEmpty(), "at least one");
    boolean spread = interpreter.calls.isSpread(method, tree.getArguments());
    List<Position> written =
        IntStream.range(0, p.size())
            .mapToObj(
                i ->
                    interpreter.position(tree.getArguments().get(firstArgument + (spread ? i : 0))))
            .toList();
    return interpreter.draws.make(new Law.Scalar(Families.CATEGORICAL, p, position), written);
  }

  private Law choice(Value array) {
    if (!(Symbols.unwrap(tree.getArguments().get(0)) instanceof MemberSelectTree literal)
        || !literal.getIdentifier().contentEquals("class")) {
      throw Conversions.unfollowed();
    }
    Element type = interpreter.element(literal.getExpression());
    int levels = Symbols.enumConstants(type).size();
    int length = interpreter.heap.elements(array).size();
    requireLength(
        "the probabilities",
        length,
        length == levels,
        levels + ", one for each constant of " + Symbols.name(type));
    return categorical(array, 1);
  }

  private Law stationary(List<List<Expr>> matrix) {
    requireLength("the matrix", matrix.size(), !matrix.isEmpty(), "at least one");
    requireSquare("the matrix", matrix, matrix.size());
    return interpreter.draws.stationary(matrix, position);
  }

  private Law markovJump(List<List<Expr>> rates, List<Value> arguments) {
    requireLength("the matrix", rates.size(), !rates.isEmpty(), "at least one");
    requireSquare("the matrix", rates, rates.size());
    return interpreter.draws.markovJump(
        new MarkovJump(
            rates, Conversions.scalar(arguments.get(1)), Conversions.scalar(arguments.get(2))),
        position);
  }

  private Law multivariateNormal(List<Expr> mean, List<List<Expr>> covariance) {
    requireLength("the mean", mean.size(), !mean.isEmpty(), "at least one");
    requireLength(
        "the covariance",
        covariance.size(),
        covariance.size() == mean.size(),
        mean.size() + ", as the mean does");
    requireSquare("the covariance", covariance, mean.size());
    return interpreter.draws.make(
        new Law.Vector(new MultivariateNormal(mean, covariance), position));
  }

  private void requireSquare(String what, List<List<Expr>> matrix, int size) {
    matrix.forEach(
        row ->
            requireLength(
                "a row of " + what, row.size(), row.size() == size, size + ", since it is square"));
  }

  private void requireLength(String what, int length, boolean right, String wanted) {
    if (!right) {
      String subject = what + " of " + Symbols.name(method);
      interpreter.journal.note(
          guard -> new Event.WrongLength(subject, length, wanted, guard, position));
      throw new Unsupported("the length of " + subject + " is wrong");
    }
  }
}
