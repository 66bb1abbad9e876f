package dev.statecraft.processor.internal.read.body;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import dev.statecraft.processor.internal.read.syntax.SourceFile;
import dev.statecraft.processor.internal.read.syntax.Subtrees;
import dev.statecraft.processor.internal.read.syntax.Symbols;
import dev.statecraft.processor.internal.read.syntax.Writes;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Proves that no code can write to the arrays that a private field holds. */
final class ReadOnlyArrays {
  private static final Set<String> STORING =
      Set.of("java.util.Arrays.fill", "java.util.Arrays.setAll", "java.lang.System.arraycopy");

  private final SourceFile file;
  private final Set<Element> assumed = new HashSet<>();

  ReadOnlyArrays(SourceFile file) {
    this.file = file;
  }

  boolean isNeverWritten(VariableElement field) {
    return Symbols.isPrivate(field) && isNeverWrittenHere(field);
  }

  /** Whether the class around the field leaves its arrays alone, whatever other classes do. */
  boolean isNeverWrittenHere(VariableElement field) {
    ExpressionTree initialiser =
        file.declaration(field).map(tree -> ((VariableTree) tree).getInitializer()).orElse(null);
    return isFresh(initialiser) && isOnlyRead(field, file.outermostClass(field));
  }

  /** Whether the class around the field never gives it another row, whose length could differ. */
  boolean keepsItsRows(VariableElement field) {
    return Symbols.rank(field.asType()) < 2
        || isNeverWrittenHere(field)
        || Subtrees.of(file.outermostClass(field)).stream().noneMatch(this::storesRow);
  }

  private boolean storesRow(Tree tree) {
    if (tree instanceof MethodInvocationTree call) {
      return file.element(call) instanceof ExecutableElement method
          && STORING.contains(Symbols.qualifiedName(method))
          && call.getArguments().stream().anyMatch(argument -> rank(argument) > 1);
    }
    return Writes.target(tree)
        .filter(target -> Symbols.unwrap(target) instanceof ArrayAccessTree && rank(target) > 0)
        .isPresent();
  }

  private int rank(Tree tree) {
    TypeMirror type = file.type(tree);
    return type == null ? 0 : Symbols.rank(type);
  }

  /** Whether nothing else can hold the array or its rows. */
  private boolean isFresh(@Nullable Tree tree) {
    if (tree instanceof NewArrayTree array) {
      return array.getInitializers() == null
          || array.getInitializers().stream()
              .allMatch(element -> isPrimitive(element) || isFresh(element));
    }
    return false;
  }

  private boolean isOnlyRead(@Nullable Element variable, Tree code) {
    if (variable == null) {
      return false;
    }
    if (!assumed.add(variable)) {
      return true;
    }
    return Subtrees.withAncestors(code, List.of()).stream()
        .filter(outwards -> names(outwards.get(0), variable))
        .allMatch(use -> isRead(use, code));
  }

  private boolean names(Tree tree, Element variable) {
    return (tree instanceof IdentifierTree || tree instanceof MemberSelectTree)
        && variable.equals(file.element(tree));
  }

  /** The list runs from an expression that holds the array, or a row of it, outwards. */
  private boolean isRead(List<Tree> outwards, Tree code) {
    Tree use = outwards.get(0);
    Tree parent = outwards.get(1);
    if (parent instanceof ParenthesizedTree
        || (parent instanceof ArrayAccessTree access && access.getExpression().equals(use))) {
      return isRead(outwards.subList(1, outwards.size()), code);
    }
    if (isPrimitive(use)) {
      return !Writes.target(parent).map(use::equals).orElse(false);
    }
    if (parent instanceof MemberSelectTree member) {
      boolean flat =
          file.type(use) instanceof ArrayType array
              && array.getComponentType().getKind().isPrimitive();
      return member.getIdentifier().contentEquals("length")
          || (flat && member.getIdentifier().contentEquals("clone"));
    }
    if (parent instanceof EnhancedForLoopTree each) {
      return isPrimitive(each.getVariable()) || isOnlyRead(file.element(each.getVariable()), code);
    }
    if (parent instanceof VariableTree local) {
      Element element = file.element(local);
      return element != null && !element.getKind().isField() && isOnlyRead(element, code);
    }
    return parent instanceof MethodInvocationTree call
        && isReadBy(call, call.getArguments().indexOf(use));
  }

  private boolean isReadBy(MethodInvocationTree call, int argument) {
    // A record's constructor stores its arguments, though no code says so.
    if (!(file.element(call) instanceof ExecutableElement method)
        || method.getKind() == ElementKind.CONSTRUCTOR) {
      return false;
    }
    if (Symbols.ownerName(method).startsWith(Symbols.DIST)) {
      return Set.of("Distributions", "Rng").contains(Symbols.name(Symbols.owner(method)));
    }
    boolean cannotBeOverridden =
        Symbols.isStatic(method)
            || Symbols.isPrivate(method)
            || Symbols.owner(method).getKind() == ElementKind.RECORD;
    return cannotBeOverridden
        && !method.isVarArgs()
        && file.method(method)
            .filter(tree -> isOnlyRead(method.getParameters().get(argument), tree))
            .isPresent();
  }

  private boolean isPrimitive(Tree tree) {
    TypeMirror type = file.type(tree);
    return type != null && type.getKind().isPrimitive();
  }
}
