package dev.statecraft.processor.internal.emit.syntax;

import dev.statecraft.processor.internal.ir.Detail;
import dev.statecraft.processor.internal.ir.Expr;
import dev.statecraft.processor.internal.ir.Input;
import dev.statecraft.processor.internal.ir.Op;
import dev.statecraft.processor.internal.ir.Type;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.SourceVersion;

/** Hands out identifiers that stay close to the user's and collide with nothing. */
public final class Names {
  private final Set<String> taken;

  public Names(Collection<String> reserved) {
    taken = new HashSet<>(reserved);
  }

  /** Another scope, in which everything taken here is reserved. */
  public Names inner(String... reserved) {
    Names inner = new Names(taken);
    inner.taken.addAll(List.of(reserved));
    return inner;
  }

  /** A name that may start with a capital, so that it could hide a class, gets a small letter. */
  public String variable(String wanted) {
    String name = identifier(wanted);
    return unique(Character.isUpperCase(name.charAt(0)) ? decapitalise(name) : name);
  }

  public String type(String wanted) {
    return unique(capitalise(identifier(wanted)));
  }

  /** The name itself, if it is an identifier and free. */
  public String exact(String wanted) {
    return unique(identifier(wanted));
  }

  public static String capitalise(String name) {
    return Character.toUpperCase(name.charAt(0)) + name.substring(1);
  }

  private static String decapitalise(String name) {
    return name.equals(name.toUpperCase(Locale.ROOT))
        ? name.toLowerCase(Locale.ROOT)
        : Character.toLowerCase(name.charAt(0)) + name.substring(1);
  }

  private String unique(String name) {
    String candidate = name;
    String separator = Character.isDigit(name.charAt(name.length() - 1)) ? "_" : "";
    for (int i = 2;
        SourceVersion.isKeyword(candidate) || candidate.equals("yield") || !taken.add(candidate);
        i++) {
      candidate = name + separator + i;
    }
    return candidate;
  }

  /** {@code p[1,2]} gives {@code p_1_2}, and {@code daily cases} gives {@code dailyCases}. */
  private static String identifier(String text) {
    StringBuilder name = new StringBuilder();
    for (String word : text.split("[^\\p{L}\\p{Nd}_$]+", -1)) {
      if (!word.isEmpty()) {
        name.append(
            Character.isDigit(word.charAt(0))
                ? "_" + word
                : name.isEmpty() ? word : capitalise(word));
      }
    }
    return name.isEmpty() ? "value" : name.toString();
  }

  /** Words for what a value is, from as many levels of its operands as {@code depth} allows. */
  public static String suggestion(Expr expr, int depth) {
    if (expr.detail() instanceof Input input) {
      return input.kind() == Input.Kind.STATIC
          ? input.name().substring(input.name().lastIndexOf('.') + 1)
          : input.name();
    }
    if (expr.detail() instanceof Detail.Variable variable) {
      return variable.name();
    }
    Optional<String> written = expr.graph().name(expr);
    if (written.isPresent()) {
      return written.get();
    }
    if (expr.detail() instanceof Detail.Site site) {
      return expr.op() == Op.DRAW ? site.family() : "noise";
    }
    if (expr.op() == Op.CAST && depth > 0) {
      return suggestion(expr.arg(0), depth - 1) + (expr.type() == Type.DOUBLE ? " real" : " whole");
    }
    if (expr.op().form() == Op.Form.MATH || expr.op().form() == Op.Form.FORMULA) {
      String operand = depth > 0 ? suggestion(expr.arg(0), depth - 1) : "term";
      return expr.op().symbol() + " " + operand;
    }
    return expr.type() == Type.BOOLEAN ? "holds" : "term";
  }
}
