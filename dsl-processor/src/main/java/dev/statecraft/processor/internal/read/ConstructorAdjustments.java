package dev.statecraft.processor.internal.read;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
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
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Finds parameters that a constructor may change, so that their priors no longer bound them. */
final class ConstructorAdjustments {
  private final SourceFile file;
  private final VariableElement field;
  private final String name;

  /** The parameter's name, and those of the locals that hold its array or a row of it. */
  private final Set<String> names = new HashSet<>();

  private final Set<Element> followed = new HashSet<>();

  private ConstructorAdjustments(SourceFile file, VariableElement field) {
    this.file = file;
    this.field = field;
    this.name = Symbols.name(field);
    names.add(name);
  }

  static boolean mayChange(Context context, TypeElement model, VariableElement field) {
    int parameters = Symbols.instanceFields(model).size();
    return context.sources().fileOf(model).stream()
        .anyMatch(
            file ->
                ElementFilter.constructorsIn(model.getEnclosedElements()).stream()
                    .filter(constructor -> constructor.getParameters().size() == parameters)
                    .flatMap(constructor -> file.method(constructor).stream())
                    .anyMatch(new ConstructorAdjustments(file, field)::isAdjustedBy));
  }

  /** A class that leaves the storing to other code may have given that code another value. */
  private boolean isAdjustedBy(MethodTree constructor) {
    boolean stored =
        Symbols.owner(field).getKind() == ElementKind.RECORD
            || Subtrees.of(constructor.getBody()).stream().anyMatch(this::storesUnchanged);
    return !stored || isChangedIn(constructor);
  }

  private boolean isChangedIn(MethodTree method) {
    for (List<Tree> outwards : Subtrees.withAncestors(method.getBody(), List.of(method))) {
      Tree tree = outwards.get(0);
      if (escapes(tree, outwards.get(1))) {
        return true;
      }
      if (tree instanceof VariableTree local) {
        noteAlias(local, local.getInitializer());
      } else if (tree instanceof EnhancedForLoopTree each) {
        noteAlias(each.getVariable(), each.getExpression());
      } else if (tree instanceof MethodInvocationTree call) {
        if (isHandedOn(call) || isChangedByOwnMethod(file.element(call))) {
          return true;
        }
      } else if (Writes.target(tree).map(Symbols::unwrap).filter(this::isPart).isPresent()
          && !storesUnchanged(tree)) {
        return true;
      }
    }
    return false;
  }

  /** Whether the model, or an array of the parameter, goes where its uses are not followed. */
  private boolean escapes(Tree use, Tree parent) {
    if (parent instanceof MemberSelectTree) {
      return false;
    }
    if (use instanceof IdentifierTree self && self.getName().contentEquals("this")) {
      return !(parent instanceof MethodInvocationTree call && call.getMethodSelect().equals(use));
    }
    return isArray(use)
        && isPart(use)
        && switch (parent.getKind()) {
          case ARRAY_ACCESS, EQUAL_TO, NOT_EQUAL_TO, PLUS, METHOD_INVOCATION, ENHANCED_FOR_LOOP ->
              false;
          case VARIABLE -> !isArray(parent);
          case ASSIGNMENT -> !storesUnchanged(parent);
          default -> true;
        };
  }

  private boolean isArray(Tree tree) {
    TypeMirror type = file.type(tree);
    return type != null && Symbols.rank(type) > 0;
  }

  private void noteAlias(VariableTree local, @Nullable Tree value) {
    if (isPart(value) && isArray(local)) {
      names.add(local.getName().toString());
    }
  }

  private boolean isHandedOn(MethodInvocationTree call) {
    return Symbols.rank(field.asType()) > 0
        && !Accessors.isCopy(call, name)
        && call.getArguments().stream().anyMatch(this::isPart);
  }

  private boolean isChangedByOwnMethod(@Nullable Element callee) {
    return callee != null
        && callee.getKind() == ElementKind.METHOD
        && !Symbols.isStatic(callee)
        && Symbols.owner(callee).equals(Symbols.owner(field))
        && followed.add(callee)
        && file.method(callee).filter(this::isChangedIn).isPresent();
  }

  private boolean storesUnchanged(Tree tree) {
    return tree instanceof AssignmentTree assignment
        && isPart(assignment.getVariable())
        && Accessors.isCopy(assignment.getExpression(), name);
  }

  /** Whether the code is the parameter, a row of it, an element, or a copy that shares its rows. */
  private boolean isPart(@Nullable Tree code) {
    return names.contains(String.valueOf(code).replaceAll("^this\\.|\\[.*]$", ""))
        || (Symbols.rank(field.asType()) > 1 && Accessors.isCopy(code, name));
  }
}
