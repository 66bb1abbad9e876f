package dev.statecraft.processor.internal.read;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreeScanner;
import dev.statecraft.processor.internal.read.syntax.Symbols;
import dev.statecraft.processor.internal.read.syntax.Writes;
import java.util.regex.Pattern;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Finds parameters that a constructor may change, so that their priors no longer bound them. */
final class ConstructorAdjustments {
  private ConstructorAdjustments() {}

  static boolean mayChange(Context context, TypeElement model, VariableElement field) {
    return context.sources().fileOf(model).stream()
        .flatMap(
            file ->
                ElementFilter.constructorsIn(model.getEnclosedElements()).stream()
                    .filter(
                        constructor ->
                            constructor.getParameters().size()
                                == Symbols.instanceFields(model).size())
                    .flatMap(constructor -> file.method(constructor).stream()))
        .anyMatch(constructor -> changes(constructor.getBody(), field));
  }

  private static boolean changes(Tree body, VariableElement field) {
    String name = Symbols.name(field);
    String named = "(this\\.)?" + Pattern.quote(name) + "(\\[.*])?";
    return Boolean.TRUE.equals(
        new TreeScanner<@Nullable Boolean, @Nullable Void>() {
          @Override
          public @Nullable Boolean scan(@Nullable Tree tree, @Nullable Void unused) {
            if (tree == null) {
              return false;
            }
            boolean written =
                Writes.target(tree).filter(target -> target.toString().matches(named)).isPresent()
                    && !(tree instanceof AssignmentTree assignment
                        && Accessors.isCopy(assignment.getExpression(), name));
            boolean handedOn =
                Sizes.rank(field.asType()) > 0
                    && tree instanceof MethodInvocationTree call
                    && !Accessors.isCopy(call, name)
                    && call.getArguments().stream()
                        .anyMatch(argument -> argument.toString().matches(named));
            return written || handedOn || Boolean.TRUE.equals(super.scan(tree, null));
          }

          @Override
          public Boolean reduce(@Nullable Boolean first, @Nullable Boolean second) {
            return Boolean.TRUE.equals(first) || Boolean.TRUE.equals(second);
          }
        }.scan(body, null));
  }
}
