package dev.statecraft.processor.internal.emit.kernel;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.statecraft.processor.internal.emit.syntax.Java;
import dev.statecraft.processor.internal.ir.Type;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.Modifier;

/**
 * A kernel's working arrays. Those that are never needed at once share memory, to stay in cache.
 */
final class ScratchArrays {
  private static final class Span {
    final String name;
    final Type type;
    final int first;
    int last;

    Span(String name, Type type, int first) {
      this.name = name;
      this.type = type;
      this.first = first;
      this.last = first;
    }
  }

  private final Map<String, Span> spans = new LinkedHashMap<>();
  private int now;

  /**
   * Moves on to the next pass over the particles, which may write to an array that it last reads.
   */
  int advance() {
    return ++now;
  }

  void create(String name, Type type) {
    spans.put(name, new Span(name, type, now));
  }

  void use(String name) {
    Span span = spans.get(name);
    if (span != null) {
      span.last = now;
    }
  }

  /** What a loop reads from before it has to last through all its turns. */
  void endLoop(int start) {
    advance();
    spans.values().stream()
        .filter(span -> span.first < start && span.last >= start)
        .forEach(span -> span.last = now);
  }

  /** Adds the fields, and their allocation to the constructor. */
  void declare(TypeSpec.Builder owner, MethodSpec.Builder constructor) {
    List<Span> holders = new ArrayList<>();
    for (Span span : spans.values()) {
      owner.addField(
          ArrayTypeName.of(Java.type(span.type)), span.name, Modifier.PRIVATE, Modifier.FINAL);
      Optional<Span> free =
          holders.stream()
              .filter(holder -> holder.type == span.type && holder.last <= span.first)
              .max(Comparator.comparingInt(holder -> holder.last));
      if (free.isPresent()) {
        constructor.addStatement("$L = $L", span.name, free.get().name);
        holders.remove(free.get());
      } else {
        constructor.addStatement("$L = new $T[capacity]", span.name, Java.type(span.type));
      }
      holders.add(span);
    }
  }
}
