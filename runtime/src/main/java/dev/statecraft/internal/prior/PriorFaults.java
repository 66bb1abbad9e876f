package dev.statecraft.internal.prior;

import dev.statecraft.ModelException;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.Parameter;
import dev.statecraft.spi.ValueType;
import java.util.Arrays;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Failures of a model's constructor and prior methods, with their line and the parameters. */
final class PriorFaults {
  private PriorFaults() {}

  static <M> M instantiate(CompiledModel<M> model, double[] values) {
    try {
      return model.instantiate(values);
    } catch (RuntimeException | AssertionError thrown) {
      throw at(model, 0, "the constructor failed: " + reason(thrown), values, thrown);
    }
  }

  static String reason(Throwable thrown) {
    return thrown.getMessage() == null ? thrown.getClass().getSimpleName() : thrown.getMessage();
  }

  /** The line stands unless the cause's stack shows a more exact one in the model's file. */
  static <M> ModelException at(
      CompiledModel<M> model, int line, String what, double[] values, @Nullable Throwable cause) {
    String file = model.structure().sourceFile();
    int exact =
        Arrays.stream(cause == null ? new StackTraceElement[0] : cause.getStackTrace())
            .filter(frame -> file.equals(frame.getFileName()) && frame.getLineNumber() > 0)
            .mapToInt(StackTraceElement::getLineNumber)
            .findFirst()
            .orElse(line);
    StringJoiner parameters = new StringJoiner(", ", "\n  parameters: ", "");
    int index = 0;
    for (Parameter<M> parameter : model.parameters()) {
      for (int i = 0; i < parameter.size(); i++) {
        parameters.add(parameter.elementName(i) + " = " + ValueType.REAL.format(values[index++]));
      }
    }
    return new ModelException(
        file + (exact > 0 ? ":" + exact : "") + ": " + what + parameters, cause);
  }
}
