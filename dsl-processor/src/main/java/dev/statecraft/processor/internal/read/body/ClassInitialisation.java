package dev.statecraft.processor.internal.read.body;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import dev.statecraft.processor.internal.read.syntax.SourceFile;
import dev.statecraft.processor.internal.read.syntax.Subtrees;
import dev.statecraft.processor.internal.read.syntax.Symbols;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/**
 * Finds whether initialising one class can start on another. The second then sees zero in the
 * fields that the first has yet to set, so its values depend on which class a program uses first.
 */
final class ClassInitialisation {
  private final SourceFile file;
  private final Element target;
  private final Set<Element> initialised = new HashSet<>();
  private final Set<Tree> scanned = new HashSet<>();

  private ClassInitialisation(SourceFile file, Element target) {
    this.file = file;
    this.target = target;
  }

  /** Code that cannot be seen may start on any class. */
  static boolean mayStart(SourceFile file, Element first, Element second) {
    return new ClassInitialisation(file, second).isStartedWith(first);
  }

  private boolean isStartedWith(Element type) {
    return Symbols.supertypes(type.asType())
        .flatMap(supertype -> Symbols.classOf(supertype).stream())
        .filter(each -> !isLibrary(each) && initialised.add(each))
        .anyMatch(each -> each.equals(target) || isStartedByInitialisers(each));
  }

  private boolean isStartedByInitialisers(TypeElement type) {
    return classTree(type)
        .map(
            tree ->
                tree.getMembers().stream().filter(this::isInitialiser).anyMatch(this::isStartedBy))
        .orElse(true);
  }

  private boolean isInitialiser(Tree member) {
    Element field = member instanceof VariableTree ? file.element(member) : null;
    return member instanceof BlockTree block
        ? block.isStatic()
        : field != null && Symbols.isStatic(field);
  }

  private boolean isStartedBy(Tree code) {
    return scanned.add(code)
        && Subtrees.of(code).stream()
            .filter(ExpressionTree.class::isInstance)
            .anyMatch(tree -> isStartedByUseOf(file.element(tree)));
  }

  private boolean isStartedByUseOf(@Nullable Element member) {
    if (member instanceof VariableElement field) {
      return Symbols.isStatic(field)
          && field.getConstantValue() == null
          && isStartedWith(Symbols.owner(field));
    }
    if (!(member instanceof ExecutableElement) || isLibrary(Symbols.owner(member))) {
      return false;
    }
    // Once an object is made, any of its methods may be called.
    Optional<? extends Tree> code =
        member.getKind() == ElementKind.CONSTRUCTOR
            ? classTree(Symbols.owner(member))
            : file.method(member);
    return isStartedWith(Symbols.owner(member)) || code.filter(this::isStartedBy).isPresent();
  }

  private Optional<ClassTree> classTree(Element type) {
    Optional<ClassTree> tree = file.declaration(type).map(ClassTree.class::cast);
    // This resolves the code in it.
    tree.ifPresent(found -> file.outermostClass(type));
    return tree;
  }

  /** The JDK and the distributions run none of a user's code but what they are handed. */
  private static boolean isLibrary(Element type) {
    String name = Symbols.className(type.asType());
    return name.startsWith("java.") || name.startsWith(Symbols.DIST) || name.equals("Array");
  }
}
