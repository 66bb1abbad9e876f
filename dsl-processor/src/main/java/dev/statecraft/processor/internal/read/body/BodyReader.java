package dev.statecraft.processor.internal.read.body;

import static java.util.Objects.requireNonNull;

import dev.statecraft.processor.internal.ir.Expr;
import dev.statecraft.processor.internal.ir.Op;
import dev.statecraft.processor.internal.ir.Walk;
import dev.statecraft.processor.internal.model.Body;
import dev.statecraft.processor.internal.model.Law;
import dev.statecraft.processor.internal.model.MethodArgument;
import dev.statecraft.processor.internal.model.Role;
import dev.statecraft.processor.internal.model.Variables;
import dev.statecraft.processor.internal.source.Obstacle;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.TypeMirror;

/** Reads the body of an annotated method. */
public final class BodyReader {
  /** A body with more parts than this gets its loops kept for the kernels. */
  private static final int SMALL = 400;

  private static final int FEW_DRAWS = 4;

  private final ModelScope scope;
  private final ExecutableElement method;
  private final Role role;
  private final List<MethodArgument> arguments;

  public BodyReader(
      ModelScope scope, ExecutableElement method, Role role, List<MethodArgument> arguments) {
    this.scope = scope;
    this.method = method;
    this.role = role;
    this.arguments = arguments;
  }

  /** The body with its loops written out. */
  public Body read() {
    return read(false, Draws.Checks.FEWEST);
  }

  /** The form of a body that suits kernels, given the one that {@link #read()} gave. */
  public Body compact(Body body) {
    if (size(body) <= SMALL) {
      return body;
    }
    Body compact = read(true, Draws.Checks.FEWEST);
    return size(compact) < size(body) ? compact : body;
  }

  /** A form with its loops kept, if this one has more draws than a reader wants to see. */
  public Optional<Body> brief(Body body) {
    return draws(body) > FEW_DRAWS
        ? Optional.of(read(true, Draws.Checks.FEWEST)).filter(rolled -> size(rolled) < size(body))
        : Optional.empty();
  }

  private static int draws(Body body) {
    return body instanceof Body.Understood understood
        ? Walk.find(understood.values(), part -> part.op() == Op.DRAW).size()
        : 0;
  }

  private static int size(Body body) {
    return body instanceof Body.Understood understood
        ? Walk.postOrder(understood.roots()).size()
        : Integer.MAX_VALUE;
  }

  private Body read(boolean compact, Draws.Checks checks) {
    Interpreter interpreter =
        new Interpreter(
            scope, role, compact, checks, scope.file().declaration(method).orElseThrow());
    String reason;
    try {
      Body.Understood body = understand(interpreter);
      Draws.Checks needed = checks == Draws.Checks.FEWEST ? interpreter.draws.needed(body) : checks;
      return needed == checks ? body : read(compact, needed);
    } catch (Unsupported unsupported) {
      reason = requireNonNull(unsupported.getMessage());
    } catch (ControlFlow.Jumped alwaysThrows) {
      reason = "it never returns";
    } catch (RuntimeException | StackOverflowError malformed) {
      // Code that javac is about to refuse can break any assumption made here.
      reason = "the compiler could not follow it";
    }
    return new Body.Opaque(new Obstacle(interpreter.here(), reason), interpreter.journal.events());
  }

  private Body.Understood understand(Interpreter interpreter) {
    StateValues states = new StateValues(interpreter);
    List<Value> values =
        IntStream.range(0, arguments.size())
            .mapToObj(
                i -> valueOf(arguments.get(i), method.getParameters().get(i).asType(), states))
            .toList();
    Value result = interpreter.calls.invoke(method, Value.Unique.MODEL, values);
    Optional<Law> law =
        result instanceof Value.Distribution distribution
            ? Optional.of(distribution.law().merged())
            : Optional.empty();
    List<Expr> numbers = List.of();
    if (role.drawsState()) {
      numbers =
          law.isPresent()
              ? interpreter.draws.from(law.get())
              : states.components(result, scope.variables().state());
      states.requireCount(numbers.size(), scope.variables().components().size());
    } else if (role == Role.LOOKAHEAD) {
      numbers = List.of(Conversions.scalar(result));
    } else if (law.isEmpty()) {
      throw Conversions.unfollowed();
    } else if (role == Role.PROPOSAL && fitsState(law.get())) {
      numbers = interpreter.draws.from(law.get());
    } else if (role == Role.PROPOSAL && law.get() instanceof Law.Branch) {
      throw Conversions.unfollowed();
    }
    return new Body.Understood(
        numbers, law, interpreter.journal.checks(), interpreter.journal.events());
  }

  /** A proposal that never does is reported by a check. */
  private boolean fitsState(Law law) {
    return law.leaves().allMatch(leaf -> leaf.dimension() == scope.variables().components().size());
  }

  private Value valueOf(MethodArgument argument, TypeMirror type, StateValues states) {
    Variables variables = scope.variables();
    return switch (argument.kind()) {
      case STATE -> states.build(variables.state(), type, variables.stateInputs().iterator());
      case RNG -> Value.Unique.RNG;
      case TIME -> Conversions.convert(new Value.Scalar(variables.time()), type);
      case ELAPSED -> Conversions.convert(new Value.Scalar(variables.elapsed()), type);
      case COVARIATE, OBSERVED ->
          Conversions.convert(new Value.Scalar(variables.column(argument.column())), type);
    };
  }
}
