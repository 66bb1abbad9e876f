package dev.statecraft.processor.internal.read.body;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import dev.statecraft.processor.internal.read.body.JumpTargets.Jump;
import dev.statecraft.processor.internal.read.body.JumpTargets.Target;
import dev.statecraft.processor.internal.read.syntax.Symbols;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeMirror;

/** Evaluates calls. Methods and record constructors in the model's own file are read in place. */
final class Calls {
  private static final int DEEPEST_CALL = 24;

  private final Interpreter interpreter;
  private Value self = Value.Unique.MODEL;
  private int depth;

  Calls(Interpreter interpreter) {
    this.interpreter = interpreter;
  }

  /** What {@code this} is. */
  Value self() {
    return self;
  }

  Value call(MethodInvocationTree tree) {
    if (!(interpreter.element(tree) instanceof ExecutableElement method)) {
      throw Conversions.unfollowed();
    }
    if (method.getKind() == ElementKind.CONSTRUCTOR) {
      return delegate(method, tree);
    }
    ExpressionTree owner =
        tree.getMethodSelect() instanceof MemberSelectTree member ? member.getExpression() : null;
    LibraryCalls library = new LibraryCalls(interpreter);
    if (!library.knows(method)
        && !DistributionCalls.knows(method)
        && Symbols.accessedField(method).isEmpty()
        && interpreter.file().method(method).isEmpty()) {
      throw elsewhere(method);
    }
    Value receiver = Value.Unique.NOTHING;
    if (!Symbols.isStatic(method)) {
      receiver = owner == null ? self : interpreter.evaluate(owner);
    } else if (owner != null) {
      requireClassName(owner);
    }
    if (DistributionCalls.knows(method)) {
      return new DistributionCalls(interpreter, method, tree).call(receiver);
    }
    List<Value> arguments = arguments(method, tree.getArguments(), 0);
    return library.knows(method)
        ? library.call(method, receiver, arguments, tree)
        : invoke(method, receiver, arguments);
  }

  /** Calls a method of the model, of a record, or a static one. */
  Value invoke(ExecutableElement method, Value receiver, List<Value> arguments) {
    TypeElement actual =
        receiver instanceof Value.Instance instance
            ? instance.type()
            : receiver == Value.Unique.MODEL ? interpreter.scope.type() : null;
    // An enum is final unless one of its constants has methods of its own.
    boolean ofPlainEnum =
        receiver instanceof Value.Scalar
            && Symbols.owner(method).getModifiers().contains(Modifier.FINAL);
    if (!Symbols.isStatic(method) && !ofPlainEnum && !Symbols.owner(method).equals(actual)) {
      throw new Unsupported(
          "it calls " + Symbols.describe(method) + " on an object that the compiler cannot follow");
    }
    Optional<MethodTree> declaration = interpreter.file().method(method);
    if (declaration.isPresent()) {
      return inFrame(
          method,
          receiver,
          arguments,
          () -> runBody(declaration.get().getBody(), method.getReturnType()));
    }
    Optional<VariableElement> field = Symbols.accessedField(method);
    if (field.isEmpty() || !isImplicit(method)) {
      throw elsewhere(method);
    }
    return interpreter.fields.read(field.get(), () -> receiver);
  }

  Value construct(NewClassTree tree) {
    Element constructor = interpreter.element(tree);
    if (Symbols.owner(constructor).getKind() != ElementKind.RECORD
        || Symbols.owner(constructor).equals(interpreter.scope.type())) {
      throw new Unsupported(
          "it makes an object of class " + interpreter.position(tree.getIdentifier()).text());
    }
    return construct((ExecutableElement) constructor, tree.getArguments());
  }

  /**
   * Evaluates a call's arguments from {@code first} on, with variable ones gathered in an array.
   */
  List<Value> arguments(
      ExecutableElement method, List<? extends ExpressionTree> written, int first) {
    List<? extends VariableElement> parameters = method.getParameters();
    int single = parameters.size() - (isSpread(method, written) ? 1 : 0);
    List<Value> values = new ArrayList<>();
    for (int i = first; i < single; i++) {
      values.add(
          Conversions.convert(interpreter.evaluate(written.get(i)), parameters.get(i).asType()));
    }
    if (single < parameters.size()) {
      TypeMirror element = ((ArrayType) parameters.get(single).asType()).getComponentType();
      values.add(
          interpreter.heap.allocate(
              written.stream()
                  .skip(single)
                  .map(tree -> Conversions.convert(interpreter.evaluate(tree), element))
                  .toList()));
    }
    return values;
  }

  /** Whether the variable arguments are written one by one. */
  boolean isSpread(ExecutableElement method, List<? extends ExpressionTree> written) {
    int last = method.getParameters().size() - 1;
    return method.isVarArgs()
        && (written.size() != last + 1
            || !isWholeArray(
                interpreter.type(written.get(last)), method.getParameters().get(last).asType()));
  }

  /** A {@code double[]} is no {@code Object[]}, and so is one element of it. */
  private static boolean isWholeArray(TypeMirror given, TypeMirror wanted) {
    return Symbols.rank(given) == Symbols.rank(wanted)
        ? Symbols.elementKind(given).isPrimitive() == Symbols.elementKind(wanted).isPrimitive()
        : Symbols.rank(given) > Symbols.rank(wanted);
  }

  /** Java evaluates an expression before a static member, and such a one is not followed. */
  void requireClassName(ExpressionTree qualifier) {
    if (!(interpreter.element(qualifier) instanceof TypeElement)) {
      throw new Unsupported("it reaches a static member through an object");
    }
  }

  private Value construct(ExecutableElement constructor, List<? extends ExpressionTree> written) {
    TypeElement type = (TypeElement) Symbols.owner(constructor);
    List<Value> arguments = arguments(constructor, written, 0);
    Optional<MethodTree> declaration = interpreter.file().method(constructor);
    if (declaration.isEmpty()) {
      if (interpreter
          .scope
          .sources()
          .fileOf(type)
          .filter(file -> file.isImplicit(constructor))
          .isEmpty()) {
        throw elsewhere(constructor);
      }
      return new Value.Instance(type, arguments);
    }
    List<VariableElement> fields = Symbols.instanceFields(type);
    return inFrame(
        constructor,
        Value.Unique.UNDER_CONSTRUCTION,
        arguments,
        () -> {
          fields.forEach(field -> interpreter.assign(field, Value.Unique.NOTHING));
          runBody(declaration.get().getBody(), constructor.getReturnType());
          Map<Element, Value> locals = interpreter.control.flow().locals;
          // A compact constructor's fields take the last values of its arguments.
          return new Value.Instance(
              type,
              IntStream.range(0, fields.size())
                  .mapToObj(
                      i ->
                          requireNonNull(
                              locals.get(
                                  locals.get(fields.get(i)) == Value.Unique.NOTHING
                                      ? constructor.getParameters().get(i)
                                      : fields.get(i))))
                  .toList());
        });
  }

  /** A record's call to {@code this(...)}, or to the {@code super()} that does nothing. */
  private Value delegate(ExecutableElement constructor, MethodInvocationTree tree) {
    if (Symbols.owner(constructor).getKind() == ElementKind.RECORD) {
      Value.Instance built = (Value.Instance) construct(constructor, tree.getArguments());
      List<VariableElement> fields = Symbols.instanceFields(built.type());
      IntStream.range(0, fields.size())
          .forEach(i -> interpreter.assign(fields.get(i), built.fields().get(i)));
    }
    return Value.Unique.NOTHING;
  }

  /** Runs the body of a method or a lambda, and gives what it returns. */
  Value runBody(BlockTree body, TypeMirror returned) {
    return interpreter.control.within(
        exit ->
            interpreter.targets.with(
                List.of(new Target(Jump.RETURN, "", exit, returned)),
                () -> interpreter.execute(body)));
  }

  private Value inFrame(
      ExecutableElement method, Value receiver, List<Value> arguments, Supplier<Value> code) {
    if (depth >= DEEPEST_CALL) {
      throw new Unsupported(
          "it calls "
              + Symbols.name(method)
              + " recursively, to a depth that is not a small constant");
    }
    Map<Element, Value> callerLocals = interpreter.control.flow().locals;
    Value caller = self;
    interpreter.control.flow().locals = new LinkedHashMap<>();
    IntStream.range(0, arguments.size())
        .forEach(i -> interpreter.assign(method.getParameters().get(i), arguments.get(i)));
    self = receiver;
    depth++;
    try {
      Value result = code.get();
      interpreter.control.flow().locals = callerLocals;
      return result;
    } finally {
      self = caller;
      depth--;
    }
  }

  private boolean isImplicit(ExecutableElement accessor) {
    return interpreter
        .scope
        .sources()
        .fileOf(Symbols.owner(accessor))
        .filter(file -> file.isImplicit(accessor))
        .isPresent();
  }

  private static Unsupported elsewhere(ExecutableElement method) {
    return new Unsupported(
        "it calls " + Symbols.describe(method) + ", whose code is not in the model's file");
  }
}
