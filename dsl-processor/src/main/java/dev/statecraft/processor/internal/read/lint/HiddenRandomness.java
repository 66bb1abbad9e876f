package dev.statecraft.processor.internal.read.lint;

import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import dev.statecraft.processor.internal.read.syntax.SourceFile;
import dev.statecraft.processor.internal.read.syntax.Symbols;
import dev.statecraft.processor.internal.source.Problem;
import dev.statecraft.processor.internal.source.Reporter;
import java.util.Set;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Finds randomness that does not come from the {@code Rng} that a method is given. */
record HiddenRandomness(SourceFile file, Reporter reporter) {
  private static final Set<String> RANDOM_METHODS =
      Set.of(
          "java.lang.Math.random",
          "java.lang.StrictMath.random",
          "java.util.UUID.randomUUID",
          Symbols.DIST + "Rng.seeded");
  private static final Set<String> GENERATORS =
      Set.of(
          "java.util.random.RandomGenerator",
          "org.apache.commons.math3.random.RandomGenerator",
          "org.apache.commons.rng.UniformRandomProvider");

  void check(Tree tree) {
    if (isRandom(tree)) {
      reporter.report(file.position(tree), Problem.HIDDEN_RANDOMNESS, file.position(tree).text());
    }
  }

  private boolean isRandom(Tree tree) {
    if (tree instanceof MemberReferenceTree reference) {
      return file.element(tree) instanceof ExecutableElement method
          && draws(method, reference.getQualifierExpression());
    }
    if (tree instanceof MethodInvocationTree call) {
      return file.element(call) instanceof ExecutableElement method
          && draws(
              method,
              call.getMethodSelect() instanceof MemberSelectTree member
                  ? member.getExpression()
                  : call);
    }
    return (tree instanceof IdentifierTree || tree instanceof MemberSelectTree)
        && file.element(tree) instanceof VariableElement field
        && Symbols.isStatic(field)
        && Symbols.className(field.asType()).equals(Symbols.DIST + "Rng");
  }

  private boolean draws(ExecutableElement method, Tree receiver) {
    String name = Symbols.qualifiedName(method);
    return RANDOM_METHODS.contains(name)
        || (name.equals("java.util.Collections.shuffle") && method.getParameters().size() == 1)
        || name.matches("org\\.apache\\.commons\\.math3\\.distribution\\.\\w+\\.sample")
        || (method.getKind() == ElementKind.METHOD
            && !Symbols.isStatic(method)
            && method.getReturnType().getKind() != TypeKind.VOID
            && !isGenerator(method.getReturnType())
            && isGenerator(file.type(receiver)));
  }

  private static boolean isGenerator(@Nullable TypeMirror type) {
    return Symbols.supertypes(type).map(Symbols::className).anyMatch(GENERATORS::contains);
  }
}
