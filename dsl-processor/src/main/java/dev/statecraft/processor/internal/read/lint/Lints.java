package dev.statecraft.processor.internal.read.lint;

import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreeScanner;
import dev.statecraft.processor.internal.read.syntax.SourceFile;
import dev.statecraft.processor.internal.source.Reporter;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Runs the checks on text over the code that a model's method can reach. */
public final class Lints {
  private Lints() {}

  public static void run(SourceFile file, TypeElement model, MethodTree method, Reporter reporter) {
    FieldWrites writes = new FieldWrites(file, model, reporter);
    HiddenRandomness randomness = new HiddenRandomness(file, reporter);
    writes.check(method);
    IntegerDivision division = new IntegerDivision(file, reporter);
    VarianceAsSd variance = new VarianceAsSd(file, model, reporter);
    new TreeScanner<@Nullable Void, List<Tree>>() {
      @Override
      public @Nullable Void scan(@Nullable Tree tree, List<Tree> outer) {
        if (tree == null) {
          return null;
        }
        List<Tree> outwards = Stream.concat(Stream.of(tree), outer.stream()).toList();
        randomness.check(tree);
        division.check(outwards);
        variance.check(tree);
        return super.scan(tree, outwards);
      }
    }.scan(method.getBody(), List.of(method));
  }
}
