package dev.statecraft.processor.internal.read.syntax;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreeScanner;
import com.sun.source.util.Trees;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/** A file as the running javac holds it, which is where messages have to point. */
record OriginalFile(Trees trees, CompilationUnitTree unit) {
  /** Points at the same code as a path in a copy does, or else at the nearest code around it. */
  void print(Diagnostic.Kind kind, String message, Trees copy, TreePath place) {
    for (Tree tree : place) {
      Tree same = find(Span.of(tree, place.getCompilationUnit(), copy.getSourcePositions()));
      if (same != null) {
        trees.printMessage(kind, message, same, unit);
        return;
      }
    }
    trees.printMessage(kind, message, unit, unit);
  }

  private @Nullable Tree find(Span wanted) {
    if (wanted.start() < 0) {
      return null;
    }
    SourcePositions positions = trees.getSourcePositions();
    return new TreeScanner<@Nullable Tree, @Nullable Void>() {
      @Override
      public @Nullable Tree scan(@Nullable Tree tree, @Nullable Void unused) {
        return tree == null || Span.of(tree, unit, positions).equals(wanted)
            ? tree
            : super.scan(tree, null);
      }

      @Override
      public @Nullable Tree reduce(@Nullable Tree later, @Nullable Tree earlier) {
        return earlier != null ? earlier : later;
      }
    }.scan(unit, null);
  }

  private record Span(Tree.Kind kind, long start, long end) {
    static Span of(Tree tree, CompilationUnitTree unit, SourcePositions positions) {
      return new Span(
          tree.getKind(),
          positions.getStartPosition(unit, tree),
          positions.getEndPosition(unit, tree));
    }
  }
}
