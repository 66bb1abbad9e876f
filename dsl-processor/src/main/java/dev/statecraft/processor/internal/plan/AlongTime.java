package dev.statecraft.processor.internal.plan;

import dev.statecraft.processor.internal.analyse.Bodies;
import dev.statecraft.processor.internal.ir.Expr;
import dev.statecraft.processor.internal.ir.Input;
import dev.statecraft.processor.internal.ir.Op;
import dev.statecraft.processor.internal.ir.Stage;
import dev.statecraft.processor.internal.ir.Type;
import dev.statecraft.processor.internal.ir.Walk;
import dev.statecraft.processor.internal.model.Variables;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Turns expressions into a program whose arrays run along time, not over particles. Data and states
 * then all arrive as arrays of doubles, numbered as the runtime's {@code Formula} says.
 */
public final class AlongTime {
  private static final int FIRST_COLUMN = 2;

  private AlongTime() {}

  /** The outputs as doubles. Where a check fails, the first is NaN. */
  public static List<Expr> checked(List<Expr> checks, List<Expr> outputs) {
    List<Expr> reals =
        new ArrayList<>(outputs.stream().map(output -> output.as(Type.DOUBLE)).toList());
    checks.stream()
        .map(Bodies::conditionOf)
        .reduce(Expr::and)
        .ifPresent(valid -> reals.set(0, valid.select(reals.get(0), valid.real(Double.NaN))));
    return reals;
  }

  /**
   * The program of some outputs.
   *
   * @param reals functions of parameters, data, the state and the next state
   * @param prepared parts of them that arrive in arrays of their own
   */
  public static Program of(
      Variables variables, Domain domain, List<Expr> reals, List<Expr> prepared) {
    Map<Expr, Expr> arrays = new HashMap<>();
    int slot = FIRST_COLUMN + variables.columns().size() + 2 * variables.components().size();
    for (Expr term : prepared) {
      String name = term.graph().name(term).orElse("prepared");
      arrays.put(term, variables.graph().input(Type.DOUBLE, Input.Kind.STATE, slot++, name));
    }
    for (Expr input :
        Walk.find(
            reals,
            expr ->
                expr.op() == Op.INPUT
                    && (domain == Domain.INITIAL
                        ? expr.stage() == Stage.PARTICLE
                        : Stage.PARAMETERS.isBefore(expr.stage())))) {
      arrays.put(input, fromArray(variables, input));
    }
    return new Program(List.of(), Lookups.widen(Walk.substitute(reals, arrays)));
  }

  private static Expr fromArray(Variables variables, Expr expr) {
    Input input = (Input) expr.detail();
    int firstState = FIRST_COLUMN + variables.columns().size();
    int slot =
        switch (input.kind()) {
          case TIME -> 0;
          case ELAPSED -> 1;
          case COLUMN, PRESENT -> FIRST_COLUMN + input.index();
          case STATE -> firstState + input.index();
          case NEXT -> firstState + variables.components().size() + input.index();
          case STATIC, PARAMETER ->
              throw new IllegalArgumentException("parameters are bound, not read from arrays");
        };
    String name =
        input.kind() == Input.Kind.PRESENT
            ? variables.columns().get(input.index()).name()
            : input.name();
    Expr real = variables.graph().input(Type.DOUBLE, Input.Kind.STATE, slot, name);
    if (input.kind() == Input.Kind.PRESENT) {
      return real.equalTo(real);
    }
    return expr.type() == Type.BOOLEAN ? real.equalTo(real.real(1)) : real.as(expr.type());
  }
}
