package dev.statecraft.processor.internal.explain;

import dev.statecraft.processor.internal.analyse.forms.Forms;
import dev.statecraft.processor.internal.analyse.forms.Part;
import dev.statecraft.processor.internal.analyse.forms.Signal;
import dev.statecraft.processor.internal.family.Families;
import dev.statecraft.processor.internal.ir.Algebra;
import dev.statecraft.processor.internal.ir.Detail;
import dev.statecraft.processor.internal.ir.Expr;
import dev.statecraft.processor.internal.ir.Op;
import dev.statecraft.processor.internal.ir.Walk;
import dev.statecraft.processor.internal.model.Method;
import dev.statecraft.processor.internal.model.Model;
import java.util.ArrayList;
import java.util.List;

/** Writes the derived forms: what each holds still while a parameter moves. */
final class FormText {
  private static final int MOST_COMPONENTS = 6;

  private final Model model;
  private final Forms forms;

  FormText(Model model, Forms forms) {
    this.model = model;
    this.forms = forms;
  }

  List<String> lines() {
    List<String> lines = new ArrayList<>();
    for (Signal signal : forms.signals()) {
      Expr state = model.variables().stateInputs().get(signal.component());
      Expr held = Algebra.add(signal.offset(), Algebra.multiply(signal.slope(), state));
      lines.add(
          signal.element()
              + ", centred: holds "
              + new IndexedNotation(model, "t", "t").write(held));
    }
    forms.inState().forEach((element, effect) -> lines.add(element + ", non-centred" + of(effect)));
    for (Part part : forms.parts()) {
      List<String> names =
          part.components().stream()
              .map(c -> model.variables().components().get(c).name())
              .toList();
      part.elements()
          .forEach(
              element ->
                  lines.add(
                      "%s, partly non-centred: holds the e of %s, and the other components"
                          .formatted(element, IndexedNotation.abbreviate(names))));
    }
    if (!forms.inState().isEmpty()) {
      lines.add("where each innovation e is standard normal, and");
      lines.addAll(equations(model.initial(), "first", "first"));
      lines.addAll(equations(model.transition(), "t-1", "t"));
    }
    return lines;
  }

  private static String of(Forms.Effect effect) {
    return switch (effect) {
      case LOCATION -> " for location: holds the path less its prior mean, and so e";
      case SCALE -> " for scale: holds e, and stretches the path about its prior mean";
      case DYNAMICS -> ": holds e, and makes the path again from it";
    };
  }

  /** A method's draw of the state, with a name in place of each standard normal variable. */
  private List<String> equations(Method method, String before, String now) {
    List<Expr> values = method.understood().orElseThrow().values();
    List<Detail> sites =
        Walk.find(values, expr -> expr.op() == Op.DRAW).stream().map(Expr::detail).toList();
    List<Expr> written =
        Walk.rewrite(
            values,
            expr -> {
              if (expr.op() != Op.DRAW) {
                return expr;
              }
              String name = sites.size() == 1 ? "e" : "e" + (sites.indexOf(expr.detail()) + 1);
              return Families.NORMAL.fromNoise(
                  IndexedNotation.symbol(expr, IndexedNotation.at(name, now)),
                  Families.arguments(expr));
            });
    List<String> lines = new ArrayList<>();
    for (int c = 0; c < Math.min(written.size(), MOST_COMPONENTS); c++) {
      String name = IndexedNotation.at(model.variables().components().get(c).name(), now);
      lines.add(
          "  " + name + " = " + new IndexedNotation(model, before, now).write(written.get(c)));
    }
    if (written.size() > MOST_COMPONENTS) {
      lines.add("  and so on");
    }
    return lines;
  }
}
