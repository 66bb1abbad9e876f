package dev.statecraft.processor.internal.read.body;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Supplier;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** The exits that a jump can name. */
final class JumpTargets {
  /** The statements that jump. */
  enum Jump {
    BREAK,
    CONTINUE,
    YIELD,
    RETURN
  }

  /**
   * @param label empty for the jump without one
   * @param type what a value that is carried there is converted to
   */
  record Target(Jump jump, String label, ControlFlow.Exit exit, @Nullable TypeMirror type) {}

  private final Deque<Target> open = new ArrayDeque<>();

  /** Runs code in which these targets hide those further out. */
  Value with(List<Target> targets, Supplier<Value> code) {
    targets.forEach(open::push);
    try {
      return code.get();
    } finally {
      targets.forEach(target -> open.pop());
    }
  }

  Target find(Jump jump, @Nullable CharSequence label) {
    String name = label == null ? "" : label.toString();
    return open.stream()
        .filter(target -> target.jump() == jump && target.label().equals(name))
        .findFirst()
        .orElseThrow();
  }
}
