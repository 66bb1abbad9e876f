package dev.statecraft.processor.internal.read.syntax;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.statecraft.processor.internal.source.Position;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.TypeMirror;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/** One file's trees, with their symbols and types. It is valid for one round of processing. */
public final class SourceFile {
  private final Trees trees;
  private final CompilationUnitTree unit;
  private final TreePath root;
  private final OriginalFile original;
  private final Map<Element, Optional<Tree>> declarations = new HashMap<>();

  SourceFile(Trees trees, CompilationUnitTree unit, OriginalFile original) {
    this.trees = trees;
    this.unit = unit;
    this.root = new TreePath(unit);
    this.original = original;
  }

  /** Its name without a directory. */
  public String name() {
    String path = unit.getSourceFile().getName();
    return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
  }

  /** The declaration of a method or field, with its code resolved, if this file holds it. */
  public Optional<Tree> declaration(Element element) {
    return declarations.computeIfAbsent(element, this::attribute);
  }

  /** The declaration of a method or constructor, if this file holds it and it has a body. */
  public Optional<MethodTree> method(Element element) {
    return declaration(element)
        .filter(MethodTree.class::isInstance)
        .map(MethodTree.class::cast)
        .filter(method -> method.getBody() != null);
  }

  /** Whether javac supplies this accessor or constructor of a record in this file. */
  public boolean isImplicit(ExecutableElement member) {
    Tree tree = trees.getTree(member);
    return tree == null || trees.getSourcePositions().getEndPosition(unit, tree) < 0;
  }

  /** The outermost class around an element of this file, with all its code resolved. */
  public Tree outermostClass(Element element) {
    TreePath path = trees.getPath(element);
    while (path.getParentPath().getLeaf() instanceof ClassTree) {
      path = path.getParentPath();
    }
    resolve(path);
    return path.getLeaf();
  }

  /** What a name, call or declaration stands for; null if it stands for nothing. */
  public @Nullable Element element(Tree tree) {
    return trees.getElement(new TreePath(root, tree));
  }

  /** An expression's type; null if javac could not find it. */
  public @Nullable TypeMirror type(Tree tree) {
    return trees.getTypeMirror(new TreePath(root, tree));
  }

  public Position position(Tree tree) {
    return new TreePosition(this, tree);
  }

  /** The line on which an element is declared, after its annotations; 0 if it is elsewhere. */
  int line(Element element) {
    Tree tree = trees.getTree(element);
    if (tree instanceof MethodTree method && method.getReturnType() != null) {
      return line(method.getReturnType());
    }
    return tree == null ? 0 : line(tree);
  }

  int line(Tree tree) {
    long start = trees.getSourcePositions().getStartPosition(unit, tree);
    return start < 0 ? 0 : (int) unit.getLineMap().getLineNumber(start);
  }

  void print(Diagnostic.Kind kind, String message, Tree tree) {
    TreePath path = TreePath.getPath(unit, tree);
    original.print(kind, message, trees, path == null ? new TreePath(root, tree) : path);
  }

  /** The code of a declaration, annotation or value; for an implicit member, that of its class. */
  Tree code(
      Element element, @Nullable AnnotationMirror annotation, @Nullable AnnotationValue value) {
    Tree tree = trees.getTree(element, annotation, value);
    Element owner = element.getEnclosingElement();
    return tree != null ? tree : owner == null ? unit : code(owner, null, null);
  }

  /** The declarations around a tree, from the innermost. */
  List<Element> declarationsAround(Tree tree) {
    List<Element> around = new ArrayList<>();
    for (TreePath path = TreePath.getPath(unit, tree); path != null; path = path.getParentPath()) {
      Tree leaf = path.getLeaf();
      Element element =
          leaf instanceof VariableTree || leaf instanceof MethodTree || leaf instanceof ClassTree
              ? element(leaf)
              : null;
      if (element != null) {
        around.add(element);
      }
    }
    return around;
  }

  private Optional<Tree> attribute(Element element) {
    TreePath path = trees.getPath(element);
    if (path == null || !path.getCompilationUnit().equals(unit)) {
      return Optional.empty();
    }
    resolve(path.getParentPath());
    return Optional.of(path.getLeaf());
  }

  /**
   * Asked for the symbol of a tree that has none, javac resolves the whole class around that tree,
   * whatever errors there are elsewhere. This is undocumented, and tested on JDK 17 and 25. It is
   * safe only in a {@link SecondJavac}.
   */
  private void resolve(TreePath classPath) {
    if (classPath.getLeaf() instanceof ClassTree type) {
      trees.getElement(new TreePath(classPath, type.getModifiers()));
    }
  }
}
