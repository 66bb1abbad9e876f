package dev.statecraft.processor.internal.read.syntax;

import com.sun.source.tree.Tree;
import com.sun.source.util.TreeScanner;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lists a tree and everything in it, in the order written and with each tree before its parts. */
public final class Subtrees {
  private Subtrees() {}

  public static List<Tree> of(Tree root) {
    List<Tree> all = new ArrayList<>();
    new TreeScanner<@Nullable Void, @Nullable Void>() {
      @Override
      public @Nullable Void scan(@Nullable Tree tree, @Nullable Void nothing) {
        if (tree != null) {
          all.add(tree);
        }
        return super.scan(tree, null);
      }
    }.scan(root, null);
    return all;
  }

  /** Each list runs from one subtree outwards to the root, and on through {@code around}. */
  public static List<List<Tree>> withAncestors(Tree root, List<Tree> around) {
    List<List<Tree>> all = new ArrayList<>();
    new TreeScanner<@Nullable Void, List<Tree>>() {
      @Override
      public @Nullable Void scan(@Nullable Tree tree, List<Tree> outer) {
        if (tree == null) {
          return null;
        }
        List<Tree> outwards = Stream.concat(Stream.of(tree), outer.stream()).toList();
        all.add(outwards);
        return super.scan(tree, outwards);
      }
    }.scan(root, around);
    return all;
  }
}
