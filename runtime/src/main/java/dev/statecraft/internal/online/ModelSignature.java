package dev.statecraft.internal.online;

import dev.statecraft.StatecraftException;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.Structure;
import dev.statecraft.spi.ValueType;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Lines that tell one model from another. They leave out what a filter's numbers do not depend on:
 * priors, comments and line numbers.
 */
final class ModelSignature {
  private ModelSignature() {}

  static String of(CompiledModel<?> compiled) {
    Structure structure = compiled.structure();
    List<String> lines = new ArrayList<>(List.of("model " + structure.name()));
    compiled.parameters().forEach(p -> lines.add("parameter " + p.name() + " " + p.shape()));
    structure.state().forEach(part -> lines.add("state " + part.name() + " " + of(part.type())));
    structure.columns().forEach(c -> lines.add("column " + c.name() + " " + of(c.type())));
    structure.timeColumn().ifPresent(c -> lines.add("time " + structure.columns().get(c).name()));
    structure.initialTime().ifPresent(time -> lines.add("start " + ValueType.REAL.format(time)));
    lines.add(structure.takesElapsed() ? "moves once a row" : "moves once a unit");
    compiled.finiteChain().ifPresent(chain -> lines.add("states " + chain.states()));
    compiled.capabilities().equations().forEach(line -> lines.add(line.strip()));
    return String.join("\n", lines);
  }

  /** Refuses a signature that is not this model's, with the first line that differs. */
  static void require(CompiledModel<?> compiled, String saved) {
    List<String> theirs = saved.lines().toList();
    List<String> ours = of(compiled).lines().toList();
    for (int i = 0; i < Math.max(theirs.size(), ours.size()); i++) {
      if (!quote(theirs, i).equals(quote(ours, i))) {
        throw new StatecraftException(
            "this filter was saved by another model: it has %s where %s has %s"
                .formatted(quote(theirs, i), compiled.structure().name(), quote(ours, i)));
      }
    }
  }

  private static String quote(List<String> lines, int index) {
    return index < lines.size() ? '"' + lines.get(index) + '"' : "nothing";
  }

  private static String of(ValueType type) {
    return type.levels().isEmpty()
        ? type.kind().name().toLowerCase(Locale.ROOT)
        : type.levels().toString();
  }
}
