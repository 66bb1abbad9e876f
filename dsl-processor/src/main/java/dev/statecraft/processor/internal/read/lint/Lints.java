package dev.statecraft.processor.internal.read.lint;

import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import dev.statecraft.processor.internal.read.syntax.SourceFile;
import dev.statecraft.processor.internal.read.syntax.Subtrees;
import dev.statecraft.processor.internal.source.Reporter;
import java.util.List;
import javax.lang.model.element.TypeElement;

/** Runs the checks on text over the code that a model's method can reach. */
public final class Lints {
  private Lints() {}

  public static void run(SourceFile file, TypeElement model, MethodTree method, Reporter reporter) {
    FieldWrites writes = new FieldWrites(file, model, reporter);
    HiddenRandomness randomness = new HiddenRandomness(file, reporter);
    writes.check(method);
    IntegerDivision division = new IntegerDivision(file, reporter);
    VarianceAsSd variance = new VarianceAsSd(file, model, reporter);
    for (List<Tree> outwards : Subtrees.withAncestors(method.getBody(), List.of(method))) {
      randomness.check(outwards.get(0));
      division.check(outwards);
      variance.check(outwards.get(0));
    }
  }
}
