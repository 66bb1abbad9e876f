package dev.statecraft.processor.internal.read;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreeScanner;
import dev.statecraft.processor.internal.model.Footprint;
import dev.statecraft.processor.internal.read.syntax.SourceFile;
import dev.statecraft.processor.internal.read.syntax.Symbols;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** The code in a model's file that a method can run, whether or not it is understood. */
final class ReachableCode {
  private final SourceFile file;
  private final TypeElement model;
  private final Set<Element> methods = new LinkedHashSet<>();
  private final Set<String> parameters = new LinkedHashSet<>();
  private boolean complete = true;

  ReachableCode(SourceFile file, TypeElement model, ExecutableElement method) {
    this.file = file;
    this.model = model;
    follow(method);
  }

  /** The method, and the methods and constructors that it may call. */
  List<MethodTree> code() {
    return methods.stream().flatMap(method -> file.method(method).stream()).toList();
  }

  Footprint footprint() {
    return new Footprint(Set.copyOf(parameters), complete);
  }

  private void follow(Element method) {
    if (methods.add(method)) {
      file.method(method).ifPresent(tree -> new Scanner().scan(tree.getBody(), null));
    }
  }

  private void mention(@Nullable Element element) {
    if (element == null || element.asType().getKind() == TypeKind.ERROR) {
      complete = false;
    } else if (element instanceof ExecutableElement method) {
      follow(method);
      if (file.method(method).isEmpty()) {
        Symbols.accessedField(method).ifPresent(this::mention);
      }
    } else if (element instanceof VariableElement field
        && field.getKind() == ElementKind.FIELD
        && !Symbols.isStatic(field)) {
      mentionField(field);
    } else if (element instanceof TypeElement type
        && type.getKind() == ElementKind.CLASS
        && type.getNestingKind() == NestingKind.MEMBER
        && !Symbols.isStatic(type)) {
      // An inner class holds the model, and any of its methods may be called later.
      complete = false;
    }
  }

  private void mentionField(VariableElement field) {
    Element owner = Symbols.owner(field);
    if (model.equals(owner)) {
      parameters.add(Symbols.name(field));
    } else if (field.getConstantValue() == null
        && Symbols.supertypes(model.asType())
            .flatMap(type -> Symbols.classOf(type).stream())
            .anyMatch(owner::equals)) {
      // The constructor can have worked an inherited field out from any parameter.
      complete = false;
    }
  }

  /** Filters call these methods of a distribution that the user wrote. */
  private void followDistribution(@Nullable Element constructor) {
    if (constructor != null && constructor.getKind() == ElementKind.CONSTRUCTOR) {
      ElementFilter.methodsIn(Symbols.owner(constructor).getEnclosedElements()).stream()
          .filter(
              method ->
                  Set.of("sample", "logDensity").contains(Symbols.name(method))
                      && !Symbols.isStatic(method)
                      && !Symbols.isPrivate(method))
          .filter(
              method ->
                  Symbols.supertypes(Symbols.owner(method).asType())
                      .anyMatch(type -> Symbols.className(type).startsWith(Symbols.DIST)))
          .forEach(this::follow);
    }
  }

  private static boolean isSelf(CharSequence name) {
    return "this".contentEquals(name) || "super".contentEquals(name);
  }

  private final class Scanner extends TreeScanner<@Nullable Void, @Nullable Void> {
    @Override
    public @Nullable Void visitIdentifier(IdentifierTree tree, @Nullable Void unused) {
      use(tree, tree.getName());
      return null;
    }

    @Override
    public @Nullable Void visitMemberSelect(MemberSelectTree tree, @Nullable Void unused) {
      use(tree, tree.getIdentifier());
      boolean onSelf =
          tree.getExpression() instanceof IdentifierTree owner && isSelf(owner.getName());
      return onSelf ? null : super.visitMemberSelect(tree, null);
    }

    @Override
    public @Nullable Void visitAnnotation(AnnotationTree tree, @Nullable Void unused) {
      return null;
    }

    @Override
    public @Nullable Void visitMemberReference(MemberReferenceTree tree, @Nullable Void unused) {
      mention(file.element(tree));
      return super.visitMemberReference(tree, null);
    }

    @Override
    public @Nullable Void visitNewClass(NewClassTree tree, @Nullable Void unused) {
      Element constructor = file.element(tree);
      mention(constructor);
      followDistribution(constructor);
      return super.visitNewClass(tree, null);
    }

    private void use(Tree tree, CharSequence name) {
      Element element = file.element(tree);
      if (isSelf(name) && !(element instanceof ExecutableElement)) {
        complete = false;
        return;
      }
      mention(element);
      // An inherited method can call back into the model.
      if (element != null
          && element.getKind() == ElementKind.METHOD
          && !Symbols.isStatic(element)
          && isOnSelf(tree)) {
        boolean own =
            Symbols.owner(element).getKind() == ElementKind.RECORD
                || Symbols.owner(element).equals(model);
        complete &=
            own && (file.method(element).isPresent() || Symbols.accessedField(element).isPresent());
      }
    }

    private boolean isOnSelf(Tree callee) {
      return !(callee instanceof MemberSelectTree member)
          || (member.getExpression() instanceof IdentifierTree owner && isSelf(owner.getName()));
    }
  }
}
