package dev.statecraft.internal.kernel;

import dev.statecraft.ModelException;
import dev.statecraft.StatecraftException;
import dev.statecraft.internal.data.Walk;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.KernelFault;
import dev.statecraft.spi.Particles;
import dev.statecraft.spi.Structure;
import dev.statecraft.spi.ValueType;
import java.util.List;
import java.util.StringJoiner;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Turns what a model threw into a message with its line, row, state and parameters. */
final class FaultMessages<M> {
  private final CompiledModel<M> compiled;
  private final Structure structure;
  private final Walk walk;
  private double[] parameters = {};

  FaultMessages(CompiledModel<M> compiled, Walk walk) {
    this.compiled = compiled;
    this.structure = compiled.structure();
    this.walk = walk;
  }

  /** Checks the parameters of a run, and keeps them for its messages. */
  void accept(M model) {
    if (model.getClass() != compiled.type()) {
      throw new IllegalArgumentException(
          ("the parameters must be an instance of %s itself, not of %s: a subclass could override"
                  + " the methods that were compiled")
              .formatted(structure.name(), model.getClass().getName()));
    }
    parameters = compiled.valuesOf(model);
    for (int i = 0; i < parameters.length; i++) {
      if (Double.isNaN(parameters[i])) {
        throw new IllegalArgumentException("the parameter " + parameterNames().get(i) + " is NaN");
      }
    }
  }

  RuntimeException inBinding(Throwable thrown) {
    return explain(thrown, 0, "");
  }

  RuntimeException inInitial(Throwable thrown) {
    Structure.Method method = structure.initial();
    return explain(thrown, method.line(), where(method));
  }

  RuntimeException inMove(Throwable thrown, Particles from, int particle) {
    return inMethod(thrown, structure.transition(), from, particle);
  }

  RuntimeException inMethod(
      Throwable thrown, Structure.Method method, Particles from, int particle) {
    return explain(thrown, method.line(), where(method) + state("from state", from, particle));
  }

  RuntimeException inObservation(Throwable thrown, int index, Particles states, int particle) {
    Structure.Method method = structure.observations().get(index);
    return explain(thrown, method.line(), where(method) + state("with state", states, particle));
  }

  private RuntimeException explain(Throwable thrown, int methodLine, String context) {
    Throwable cause = thrown;
    int line = methodLine;
    if (thrown instanceof KernelFault fault) {
      cause = fault.getCause();
      line = fault.line() > 0 ? fault.line() : line;
    }
    if (cause instanceof CancellationException cancelled
        && Thread.currentThread().isInterrupted()) {
      return cancelled;
    }
    if (cause != null) {
      line =
          Stream.of(cause.getStackTrace())
              .filter(frame -> isInModel(frame) && frame.getLineNumber() > 0)
              .mapToInt(StackTraceElement::getLineNumber)
              .findFirst()
              .orElse(line);
    }
    String source = structure.sourceFile() + (line > 0 ? ":" + line : "");
    String problem = cause == null ? thrown.getMessage() : describe(cause);
    return new ModelException(source + ": " + problem + context + parameterValues(), cause);
  }

  /** The package counts too, since a model's file may share its name with one of the runtime's. */
  private boolean isInModel(StackTraceElement frame) {
    String type = frame.getClassName();
    String packageName = type.substring(0, Math.max(0, type.lastIndexOf('.')));
    return structure.sourceFile().equals(frame.getFileName())
        && packageName.equals(compiled.type().getPackageName());
  }

  private String describe(Throwable cause) {
    String message = cause.getMessage();
    if (message != null && isWordedByRuntime(cause)) {
      return message;
    }
    return cause.getClass().getSimpleName() + (message == null ? "" : ": " + message);
  }

  private boolean isWordedByRuntime(Throwable cause) {
    StackTraceElement[] stack = cause.getStackTrace();
    return cause instanceof StatecraftException
        || (cause instanceof IllegalArgumentException
            && stack.length > 0
            && stack[0].getClassName().matches("dev\\.statecraft\\.(dist|internal|spi)\\..*")
            && !isInModel(stack[0]));
  }

  private String where(Structure.Method method) {
    return "\n  in " + method.name() + "(), at " + walk.describe();
  }

  private String state(String label, Particles states, int particle) {
    StringJoiner text = new StringJoiner(", ", "\n  " + label + " ", "").setEmptyValue("");
    for (int c = 0; particle >= 0 && c < structure.state().size(); c++) {
      Structure.Component component = structure.state().get(c);
      text.add(component.name() + " = " + component.type().format(states.get(c, particle)));
    }
    return text.toString();
  }

  private String parameterValues() {
    StringJoiner text = new StringJoiner(", ", "\n  with parameters ", "").setEmptyValue("");
    List<String> names = parameterNames();
    for (int i = 0; i < parameters.length; i++) {
      text.add(names.get(i) + " = " + ValueType.REAL.format(parameters[i]));
    }
    return text.toString();
  }

  private List<String> parameterNames() {
    return compiled.parameters().stream()
        .flatMap(parameter -> IntStream.range(0, parameter.size()).mapToObj(parameter::elementName))
        .toList();
  }
}
