package dev.statecraft.processor.internal.read.syntax;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.ParenthesizedTree;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Small questions about elements and types. */
public final class Symbols {
  /** The package of the runtime's distributions, with its dot. */
  public static final String DIST = "dev.statecraft.dist.";

  private Symbols() {}

  public static String name(Element element) {
    return element.getSimpleName().toString();
  }

  /** What declares a member. */
  public static Element owner(Element member) {
    return requireNonNull(member.getEnclosingElement());
  }

  /** The qualified name of the class that declares a member; empty for anything else. */
  public static String ownerName(Element member) {
    return member.getEnclosingElement() instanceof TypeElement owner
        ? owner.getQualifiedName().toString()
        : "";
  }

  /** Such as {@code java.lang.Math.exp}. */
  public static String qualifiedName(Element member) {
    return ownerName(member) + "." + name(member);
  }

  /** A member with its class, such as {@code Math.exp}. */
  public static String describe(Element member) {
    String owner = name(owner(member));
    return member.getKind() == ElementKind.CONSTRUCTOR
        ? "new " + owner
        : owner + "." + name(member);
  }

  /** A type as its user wrote it, without packages. */
  public static String describe(TypeMirror type) {
    return type.toString()
        .replaceAll("@\\S+ ", "")
        .replaceAll("(\\p{javaJavaIdentifierPart}+\\.)+(?=[^.])", "");
  }

  public static Optional<TypeElement> classOf(@Nullable TypeMirror type) {
    return type != null && type.getKind() == TypeKind.DECLARED
        ? Optional.of((TypeElement) ((DeclaredType) type).asElement())
        : Optional.empty();
  }

  /** The qualified name of a class type; empty for any other type. */
  public static String className(@Nullable TypeMirror type) {
    return classOf(type).map(element -> element.getQualifiedName().toString()).orElse("");
  }

  public static Optional<TypeElement> enumOf(@Nullable TypeMirror type) {
    return classOf(type).filter(element -> element.getKind() == ElementKind.ENUM);
  }

  public static List<? extends Element> enumConstants(Element type) {
    return type.getEnclosedElements().stream()
        .filter(member -> member.getKind() == ElementKind.ENUM_CONSTANT)
        .toList();
  }

  /** The fields of each instance; for a record, its components in order. */
  public static List<VariableElement> instanceFields(TypeElement type) {
    List<VariableElement> fields =
        new ArrayList<>(ElementFilter.fieldsIn(type.getEnclosedElements()));
    fields.removeIf(field -> isStatic(field) || field.getConstantValue() != null);
    List<String> components = type.getRecordComponents().stream().map(Symbols::name).toList();
    fields.sort(Comparator.comparingInt(field -> components.indexOf(name(field))));
    return fields;
  }

  /** The field of the record component whose accessor this is. */
  public static Optional<VariableElement> accessedField(Element method) {
    if (method instanceof ExecutableElement executable
        && executable.getParameters().isEmpty()
        && method.getEnclosingElement() instanceof TypeElement owner
        && owner.getKind() == ElementKind.RECORD) {
      return instanceFields(owner).stream()
          .filter(field -> name(field).equals(name(method)))
          .findFirst();
    }
    return Optional.empty();
  }

  public static boolean isStatic(Element element) {
    return element.getModifiers().contains(Modifier.STATIC);
  }

  public static boolean isPrivate(Element element) {
    return element.getModifiers().contains(Modifier.PRIVATE);
  }

  /** An element and the classes around it, from the innermost. */
  public static List<Element> withOwners(Element element) {
    return Stream.iterate(
            element,
            inner -> inner != null && !(inner instanceof PackageElement),
            Element::getEnclosingElement)
        .toList();
  }

  public static String packageName(Element element) {
    List<Element> owners = withOwners(element);
    return ((PackageElement) requireNonNull(owners.get(owners.size() - 1).getEnclosingElement()))
        .getQualifiedName()
        .toString();
  }

  /** Whether it and every class around it are public. */
  public static boolean isPublic(Element element) {
    return withOwners(element).stream()
        .allMatch(owner -> owner.getModifiers().contains(Modifier.PUBLIC));
  }

  /** Whether a class generated in this package can name it. */
  public static boolean isVisibleFrom(Element element, String packageName) {
    return isPublic(element)
        || (packageName(element).equals(packageName)
            && withOwners(element).stream().noneMatch(Symbols::isPrivate));
  }

  /** An expression without the parentheses around it. */
  public static ExpressionTree unwrap(ExpressionTree tree) {
    return tree instanceof ParenthesizedTree parenthesized
        ? unwrap(parenthesized.getExpression())
        : tree;
  }

  /** The number of dimensions of an array type; 0 for any other. */
  public static int rank(TypeMirror type) {
    return type.getKind() == TypeKind.ARRAY ? 1 + rank(((ArrayType) type).getComponentType()) : 0;
  }

  /** The kind of an array's innermost elements, or of the type itself. */
  public static TypeKind elementKind(TypeMirror type) {
    return type.getKind() == TypeKind.ARRAY
        ? elementKind(((ArrayType) type).getComponentType())
        : type.getKind();
  }

  /** A class type, and then all that it extends or implements. */
  public static Stream<TypeMirror> supertypes(@Nullable TypeMirror type) {
    return classOf(type).stream()
        .flatMap(
            declared ->
                Stream.concat(
                    Stream.of(requireNonNull(type)),
                    Stream.concat(
                            Stream.of(declared.getSuperclass()), declared.getInterfaces().stream())
                        .flatMap(Symbols::supertypes)));
  }
}
