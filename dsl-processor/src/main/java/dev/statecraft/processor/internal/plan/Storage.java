package dev.statecraft.processor.internal.plan;

import static java.util.Objects.requireNonNull;

import dev.statecraft.processor.internal.ir.Expr;
import dev.statecraft.processor.internal.ir.Loop;
import dev.statecraft.processor.internal.ir.Op;
import dev.statecraft.processor.internal.ir.Stage;
import dev.statecraft.processor.internal.ir.Type;
import dev.statecraft.processor.internal.ir.Walk;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Decides which values get a variable: a field or local if all particles share it, and otherwise an
 * array with a loop of its own. The rest are computed where they are used.
 */
public final class Storage {
  /** C2 vectorises only short loops. */
  private static final int MOST_INLINE_PARTS = 10;

  private static final Set<Op> BULK =
      Set.of(Op.EXP, Op.LOG, Op.EXPM1, Op.LOG1P, Op.IF_LESS, Op.IF_AT_MOST);

  private final List<Expr> order;
  private final Map<Expr, List<Expr>> users = new HashMap<>();
  private final Set<Expr> stored = new HashSet<>();
  private final Set<Expr> remembered;

  /**
   * @param repeats whether the kernel goes through the same steps in every run
   */
  public Storage(Program program, boolean repeats) {
    order = Walk.postOrder(program.roots());
    remembered = repeats ? DataTerms.calls(order) : Set.of();
    order.forEach(
        expr ->
            expr.args()
                .forEach(arg -> users.computeIfAbsent(arg, key -> new ArrayList<>()).add(expr)));
    Set<Expr> outputs = new HashSet<>(program.outputs());
    order.stream()
        .filter(expr -> !isInPlace(expr) && (outputs.contains(expr) || needsVariable(expr)))
        .forEach(stored::add);
    storeWhatLoopsShare();
    splitLongExpressions();
    storeWhatLoopsShare();
  }

  /** Everything that is computed, operands first. */
  public List<Expr> order() {
    return order;
  }

  public boolean isStored(Expr expr) {
    return stored.contains(expr);
  }

  /** Whether its values are kept from one run to the next. */
  public boolean isRemembered(Expr expr) {
    return remembered.contains(expr);
  }

  /** Whether the runtime computes it for a whole array. */
  public static boolean isBulk(Expr expr) {
    return expr.stage() == Stage.PARTICLE && BULK.contains(expr.op());
  }

  /** Literals, and what already has a home of another kind. */
  private static boolean isInPlace(Expr expr) {
    return expr.isConstant()
        || expr.type() == Type.VOID
        || expr.op() == Op.AFTER_LOOP
        || expr.op().isElement();
  }

  private boolean needsVariable(Expr expr) {
    if (!expr.op().isFunction() || isBulk(expr) || isRemembered(expr)) {
      return true;
    }
    List<Expr> uses = usersOf(expr);
    if (uses.stream().anyMatch(user -> user.op().isBlend() || isRemembered(user))) {
      return true;
    }
    boolean shared = expr.stage() != Stage.PARTICLE && uses.size() > 1;
    return shared || uses.stream().anyMatch(user -> isHoistedFrom(expr, user));
  }

  private static boolean isHoistedFrom(Expr expr, Expr user) {
    if (Lookups.isLookup(user)
        && !user.arg(0).equals(expr)
        && Lookups.tableStage(user) == Stage.PARAMETERS) {
      return false;
    }
    int usersLoop = user.op() == Op.LOOP ? Loop.of(user).detail().id() : user.loop();
    boolean isStart = user.op() == Op.LOOP && expr.loop() != usersLoop;
    return isStart
        || expr.loop() != usersLoop
        || expr.stage().orLater(Stage.PARAMETERS).isBefore(user.stage());
  }

  private void storeWhatLoopsShare() {
    Map<Expr, Expr> hosts = new HashMap<>();
    for (int i = order.size() - 1; i >= 0; i--) {
      Expr expr = order.get(i);
      if (isInline(expr)) {
        List<Expr> loops =
            usersOf(expr).stream().map(user -> hosts.getOrDefault(user, user)).distinct().toList();
        if (loops.size() == 1) {
          hosts.put(expr, loops.get(0));
        } else {
          stored.add(expr);
        }
      }
    }
  }

  private void splitLongExpressions() {
    Map<Expr, Integer> sizes = new HashMap<>();
    for (Expr expr : order) {
      List<Expr> parts =
          expr.args().stream()
              .distinct()
              .filter(this::isInline)
              .sorted(Comparator.comparing(part -> -requireNonNull(sizes.get(part))))
              .toList();
      int size = 1 + parts.stream().mapToInt(part -> requireNonNull(sizes.get(part))).sum();
      // The options of a lookup are each a statement of their own.
      for (int i = 0; size > MOST_INLINE_PARTS && !Lookups.isLookup(expr); i++) {
        stored.add(parts.get(i));
        size -= requireNonNull(sizes.get(parts.get(i)));
      }
      sizes.put(
          expr,
          Lookups.isLookup(expr)
              ? 1 + (isInline(expr.arg(0)) ? requireNonNull(sizes.get(expr.arg(0))) : 0)
              : size);
    }
  }

  private boolean isInline(Expr expr) {
    return !isInPlace(expr) && !stored.contains(expr);
  }

  private List<Expr> usersOf(Expr expr) {
    return users.getOrDefault(expr, List.of());
  }
}
