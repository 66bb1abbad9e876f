package dev.statecraft.processor.internal.emit;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.statecraft.processor.internal.ir.Detail;
import dev.statecraft.processor.internal.ir.Expr;
import dev.statecraft.processor.internal.ir.Input;
import dev.statecraft.processor.internal.ir.Walk;
import dev.statecraft.processor.internal.model.Body;
import dev.statecraft.processor.internal.model.Event;
import dev.statecraft.processor.internal.model.Law;
import dev.statecraft.processor.internal.model.Model;
import dev.statecraft.processor.internal.model.Role;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;

/**
 * A digest of what a method computes, by which a saved filter knows its model. It takes in no text
 * that is written for people, no position and no name of a local variable.
 */
final class MethodDigest {
  /**
   * Raise this whenever an unchanged model gets another digest, as when the reader builds other
   * expressions. Digests of different versions are not compared, so saved filters still open.
   */
  static final int VERSION = 1;

  /** A constant's last bits are rounded away, since JDKs may fold a call of Math differently. */
  private static final int DROPPED_BITS = 20;

  private final Map<Expr, Expr> tableEntries = new HashMap<>();
  private final Map<Expr, Integer> numbers = new HashMap<>();
  private final StringBuilder text = new StringBuilder();

  private MethodDigest() {}

  /** One for each method but the priors, which is empty if the method is called as written. */
  static List<String> ofAll(Model model) {
    return Stream.of(Role.INITIAL, Role.TRANSITION, Role.OBSERVATION, Role.PROPOSAL, Role.LOOKAHEAD)
        .flatMap(role -> model.methods(role).stream())
        .map(method -> method.understood().map(body -> new MethodDigest().of(body)).orElse(""))
        .toList();
  }

  private String of(Body.Understood body) {
    for (Event event : body.events()) {
      if (event instanceof Event.Table table) {
        tableEntries.putAll(table.declared());
      }
    }
    List<Expr> results = body.law().map(Law::operands).orElse(body.values());
    for (Expr expr : Walk.postOrder(results)) {
      numbers.put(expr, numbers.size());
      text.append(label(tableEntries.getOrDefault(expr, expr))).append(numbersOf(expr.args()));
    }
    text.append(body.law().map(MethodDigest::outline).orElse("")).append(numbersOf(results));
    return UUID.nameUUIDFromBytes(text.toString().getBytes(UTF_8)).toString();
  }

  private List<Integer> numbersOf(List<Expr> exprs) {
    return exprs.stream().map(numbers::get).toList();
  }

  private static String outline(Law law) {
    if (law instanceof Law.Branch branch) {
      return "if(" + outline(branch.then()) + "," + outline(branch.otherwise()) + ")";
    }
    String family =
        law instanceof Law.Scalar scalar ? scalar.family().name() : "multivariateNormal";
    return family + "/" + law.operands().size();
  }

  private static String label(Expr expr) {
    String symbol = expr.op().symbol();
    return expr.type().name()
        + " "
        + (symbol.isEmpty() ? expr.op().name() : symbol)
        + " "
        + label(expr.detail());
  }

  private static String label(Detail detail) {
    if (detail instanceof Detail.Literal literal) {
      return literal.value() instanceof Double real
          ? Long.toString(
              (Double.doubleToLongBits(real) + (1L << (DROPPED_BITS - 1))) >>> DROPPED_BITS)
          : literal.value().toString();
    }
    if (detail instanceof Input input) {
      return input.kind() == Input.Kind.STATIC ? input.name() : input.kind().name() + input.index();
    }
    if (detail instanceof Detail.Site draw) {
      return draw.family();
    }
    return detail instanceof Detail.Variable variable ? Integer.toString(variable.index()) : "";
  }
}
