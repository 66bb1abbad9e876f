package dev.statecraft.processor.internal.read.lint;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreeScanner;
import dev.statecraft.processor.internal.read.syntax.SourceFile;
import dev.statecraft.processor.internal.read.syntax.Symbols;
import dev.statecraft.processor.internal.read.syntax.Writes;
import dev.statecraft.processor.internal.source.Position;
import dev.statecraft.processor.internal.source.Problem;
import dev.statecraft.processor.internal.source.Reporter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Finds writes to a parameter or a static field, which outlast a call. */
final class FieldWrites {
  /** The argument that each of these writes into. */
  private static final Map<String, Integer> WRITERS =
      Map.of(
          "java.util.Arrays.fill",
          0,
          "java.util.Arrays.sort",
          0,
          "java.util.Arrays.setAll",
          0,
          "java.lang.System.arraycopy",
          2);

  private final SourceFile file;
  private final TypeElement model;
  private final Reporter reporter;

  /** For each method seen, the fields and arguments that it writes to, by the code that does. */
  private final Map<MethodTree, List<Write>> found = new HashMap<>();

  private record Write(Tree code, Element variable) {}

  FieldWrites(SourceFile file, TypeElement model, Reporter reporter) {
    this.file = file;
    this.model = model;
    this.reporter = reporter;
  }

  void check(MethodTree method) {
    for (Write write : writes(method)) {
      if (write.variable().getKind() == ElementKind.FIELD) {
        Position position = file.position(write.code());
        reporter.report(
            position, Problem.FIELD_WRITE, position.text(), write.variable().getSimpleName());
      }
    }
  }

  private List<Write> writes(MethodTree method) {
    List<Write> writes = found.get(method);
    if (writes == null) {
      writes = new ArrayList<>();
      found.put(method, writes);
      new Scanner(method, writes).scan(method.getBody(), null);
    }
    return List.copyOf(writes);
  }

  /** The arguments of a call that it writes into. */
  private List<ExpressionTree> writtenArguments(MethodInvocationTree call) {
    if (!(file.element(call) instanceof ExecutableElement method)) {
      return List.of();
    }
    Stream<Integer> known = Stream.ofNullable(WRITERS.get(Symbols.qualifiedName(method)));
    Stream<Integer> seen =
        file.method(method).filter(tree -> !method.isVarArgs()).stream()
            .flatMap(tree -> writes(tree).stream())
            .map(write -> method.getParameters().indexOf(write.variable()));
    return Stream.concat(known, seen)
        .distinct()
        .filter(index -> index >= 0 && index < call.getArguments().size())
        .<ExpressionTree>map(call.getArguments()::get)
        .toList();
  }

  private final class Scanner extends TreeScanner<@Nullable Void, @Nullable Void> {
    private final boolean constructing;
    private final List<Write> writes;
    private final Set<Element> reassigned = new HashSet<>();

    /** The field or argument that each local refers into. */
    private final Map<Element, Element> aliases = new HashMap<>();

    Scanner(MethodTree method, List<Write> writes) {
      this.constructing = method.getReturnType() == null;
      this.writes = writes;
      new TreeScanner<@Nullable Void, @Nullable Void>() {
        @Override
        public @Nullable Void visitAssignment(AssignmentTree tree, @Nullable Void unused) {
          Optional.ofNullable(file.element(tree.getVariable())).ifPresent(reassigned::add);
          return super.visitAssignment(tree, null);
        }
      }.scan(method, null);
    }

    @Override
    public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
      if (tree == null) {
        return null;
      }
      Stream<Element> written = Writes.target(tree).flatMap(target -> root(target, true)).stream();
      if (tree instanceof MethodInvocationTree call) {
        written =
            writtenArguments(call).stream().flatMap(argument -> root(argument, false).stream());
      } else if (tree instanceof VariableTree local && local.getInitializer() != null) {
        noteAlias(local, local.getInitializer());
      } else if (tree instanceof EnhancedForLoopTree each) {
        noteAlias(each.getVariable(), each.getExpression());
      }
      written.forEach(variable -> writes.add(new Write(tree, variable)));
      return super.scan(tree, null);
    }

    private void noteAlias(VariableTree local, ExpressionTree value) {
      Element element = file.element(local);
      if (element != null) {
        root(value, false).ifPresent(root -> aliases.put(element, root));
      }
    }

    /**
     * The lasting field, or the argument, that a write changes.
     *
     * @param toVariable whether the write is to the expression itself, and not into what it holds
     */
    private Optional<Element> root(ExpressionTree written, boolean toVariable) {
      ExpressionTree tree = Symbols.unwrap(written);
      if (tree instanceof ArrayAccessTree access) {
        return root(access.getExpression(), false);
      }
      Element element = file.element(tree);
      if (element == null) {
        return Optional.empty();
      }
      if (tree instanceof MethodInvocationTree call) {
        return Symbols.accessedField(element)
            .filter(field -> file.method(element).isEmpty())
            .flatMap(field -> rootOfField(field, call.getMethodSelect()));
      }
      if (element.getKind() == ElementKind.FIELD) {
        return rootOfField(element, tree);
      }
      return toVariable || reassigned.contains(element)
          ? Optional.empty()
          : element.getKind() == ElementKind.PARAMETER
              ? Optional.of(element)
              : Optional.ofNullable(aliases.get(element));
    }

    private Optional<Element> rootOfField(Element field, ExpressionTree access) {
      if (SourceVersion.isKeyword(field.getSimpleName())) {
        return Optional.empty();
      }
      if (Symbols.isStatic(field)) {
        return Optional.of(field);
      }
      if (access instanceof MemberSelectTree member
          && !member.getExpression().toString().matches("(.*\\.)?this")) {
        return root(member.getExpression(), false);
      }
      return Optional.of(field).filter(own -> !constructing && model.equals(Symbols.owner(own)));
    }
  }
}
