package dev.statecraft.processor.internal.read;

import dev.statecraft.processor.internal.model.Role;
import dev.statecraft.processor.internal.model.Shape;
import dev.statecraft.processor.internal.read.syntax.Symbols;
import dev.statecraft.processor.internal.source.Problem;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Works out the type of the state from the methods that take and return it. */
final class StateReader {
  /** A place that says what the state is; {@code key} compares types. */
  private record Claim(
      AnnotatedMethod method, Element at, String verb, String key, Optional<TypeMirror> type) {}

  private final Context context;
  private final List<AnnotatedMethod> methods;
  private final Set<AnnotatedMethod> misfits = new HashSet<>();

  StateReader(Context context, List<AnnotatedMethod> methods) {
    this.context = context;
    this.methods = methods;
  }

  /** Empty if no method says, or once a fault in the type is reported. */
  Optional<Shape> read() {
    List<Claim> claims =
        methods.stream()
            .sorted(Comparator.comparing(method -> method.role() != Role.TRANSITION))
            .flatMap(this::claims)
            .toList();
    if (claims.isEmpty()) {
      return Optional.empty();
    }
    // The odd one out is the likely mistake; a tie goes to the transition.
    Claim state =
        Collections.max(
            claims,
            Comparator.comparingLong(
                claim -> claims.stream().filter(other -> other.key().equals(claim.key())).count()));
    Optional<Claim> typed =
        claims.stream()
            .filter(claim -> claim.key().equals(state.key()) && claim.type().isPresent())
            .findFirst();
    Optional<Shape> shape =
        typed.flatMap(
            claim ->
                shape(
                    claim.type().orElseThrow(),
                    claim.at(),
                    "The state",
                    outerSize(),
                    new HashSet<>()));
    Set<AnnotatedMethod> told = new HashSet<>();
    for (Claim claim : claims) {
      if (typed.isPresent() && shape.isEmpty()) {
        // Nothing should be changed to agree with a type that was refused.
        misfits.add(claim.method());
      } else if (!claim.key().equals(state.key()) && told.add(claim.method())) {
        misfits.add(claim.method());
        context.report(
            claim.at(),
            Problem.STATE_MISMATCH,
            claim.method().name(),
            claim.verb(),
            describe(claim),
            describe(state));
      }
    }
    return shape;
  }

  /** Whether a method takes and returns the state that {@link #read} found. */
  boolean fits(AnnotatedMethod method) {
    return !misfits.contains(method);
  }

  static Shape.Enumeration enumeration(Context context, TypeElement type) {
    context.requireVisible(type);
    return new Shape.Enumeration(
        Context.reference(type), Symbols.enumConstants(type).stream().map(Symbols::name).toList());
  }

  private Stream<Claim> claims(AnnotatedMethod method) {
    Stream<Claim> taken =
        method
            .stateArgument()
            .map(argument -> claim(method, argument, "takes", argument.asType()))
            .stream();
    TypeMirror type = method.element().getReturnType();
    Optional<Claim> returned =
        switch (method.returns()) {
          case CONTINUOUS -> Optional.of(implied(method, "double"));
          case DISCRETE -> Optional.of(implied(method, "int"));
          case MULTIVARIATE -> Optional.of(implied(method, "double[]"));
          case CHOICE ->
              method
                  .chosenEnum()
                  .map(chosen -> claim(method, method.element(), "returns", chosen.asType()));
          case VALUE ->
              type.getKind() == TypeKind.VOID || method.role() == Role.PROPOSAL
                  ? Optional.empty()
                  : Optional.of(claim(method, method.element(), "returns", type));
        };
    return method.role().drawsState() || method.role() == Role.PROPOSAL
        ? Stream.concat(taken, returned.stream())
        : taken;
  }

  private static Claim claim(AnnotatedMethod method, Element at, String verb, TypeMirror type) {
    return new Claim(
        method,
        at,
        verb,
        Unresolved.throwIfIn(type).toString().replaceAll("@\\S+ ", "").replace("...", "[]"),
        Optional.of(type));
  }

  private static Claim implied(AnnotatedMethod method, String key) {
    return new Claim(method, method.element(), "returns a distribution of", key, Optional.empty());
  }

  private static String describe(Claim claim) {
    return claim.type().map(Symbols::describe).orElse(claim.key());
  }

  /** The {@code @Size} of a state that is itself an array, which may stand in several places. */
  private Optional<ModelAnnotation> outerSize() {
    List<ModelAnnotation> sizes =
        methods.stream()
            .flatMap(
                method ->
                    Stream.<Element>concat(
                        Stream.of(method.element()).filter(element -> method.role().drawsState()),
                        method.stateArgument().stream()))
            .flatMap(element -> context.annotation(element, "Size").stream())
            .toList();
    for (ModelAnnotation size : sizes) {
      List<Integer> first = sizes.get(0).values("value", Integer.class);
      if (!size.values("value", Integer.class).equals(first)) {
        context.report(
            size.position(),
            Problem.SIZE,
            "The state",
            "has the @Size " + first + " elsewhere",
            "make them agree");
        // Neither length can be trusted to judge a body by.
        misfits.addAll(methods);
      }
    }
    return sizes.stream().findFirst();
  }

  private Optional<Shape> shape(
      TypeMirror type,
      Element at,
      String what,
      Optional<ModelAnnotation> size,
      Set<TypeElement> around) {
    Unresolved.throwIfIn(type);
    if (Symbols.rank(type) == 1 && Symbols.elementKind(type) == TypeKind.DOUBLE) {
      return Sizes.read(context, at, what, 1, size)
          .map(lengths -> new Shape.Vector(lengths.get(0)));
    }
    Optional<TypeElement> enumeration =
        Symbols.enumOf(type).filter(element -> !Symbols.enumConstants(element).isEmpty());
    Optional<TypeElement> composite =
        Symbols.classOf(type)
            .filter(
                element ->
                    element.getKind() == ElementKind.RECORD
                        && element.getTypeParameters().isEmpty()
                        && !element.getRecordComponents().isEmpty()
                        && !around.contains(element));
    if (type.getKind() != TypeKind.DOUBLE
        && type.getKind() != TypeKind.INT
        && enumeration.isEmpty()
        && composite.isEmpty()) {
      context.report(at, Problem.STATE_TYPE, what, Symbols.describe(type));
      return Optional.empty();
    }
    if (Sizes.read(context, at, what, 0, size).isEmpty()) {
      return Optional.empty();
    }
    if (composite.isPresent()) {
      return composite(composite.get(), around);
    }
    return Optional.of(
        enumeration
            .<Shape>map(element -> enumeration(context, element))
            .orElse(
                type.getKind() == TypeKind.INT ? Shape.Primitive.INTEGER : Shape.Primitive.REAL));
  }

  private Optional<Shape> composite(TypeElement type, Set<TypeElement> around) {
    context.requireVisible(type);
    Accessors.misleading(context, type)
        .ifPresent(
            accessor ->
                context.report(accessor, Problem.STATE_ACCESSOR, Symbols.describe(accessor)));
    around.add(type);
    List<Shape.Named> fields = new ArrayList<>();
    for (VariableElement field : Symbols.instanceFields(type)) {
      shape(
              field.asType(),
              field,
              Symbols.describe(field),
              context.annotation(field, "Size"),
              around)
          .ifPresent(shape -> fields.add(new Shape.Named(Symbols.name(field), shape)));
    }
    around.remove(type);
    return fields.size() == type.getRecordComponents().size()
        ? Optional.of(new Shape.Composite(Context.reference(type), fields))
        : Optional.empty();
  }
}
