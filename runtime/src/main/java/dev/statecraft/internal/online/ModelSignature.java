package dev.statecraft.internal.online;

import dev.statecraft.StatecraftException;
import dev.statecraft.internal.store.StoreReader;
import dev.statecraft.internal.store.StoreWriter;
import dev.statecraft.spi.Capabilities.Fingerprint;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.Structure;
import dev.statecraft.spi.ValueType;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * What tells the model of a saved filter from another. It leaves out what a filter's numbers do not
 * depend on, such as priors, and nothing in it that a later release may change can refuse a model.
 *
 * @param declarations lines on the parameters, state, columns and timing, whose wording is part of
 *     the stored format
 * @param equations as {@code explain} gave them, only to be quoted in a refusal
 */
record ModelSignature(List<String> declarations, Fingerprint fingerprint, List<String> equations) {
  /** The signature for the filter of this name. */
  static ModelSignature of(CompiledModel<?> compiled, String filter) {
    Structure structure = compiled.structure();
    List<String> lines = new ArrayList<>(List.of("model " + structure.name()));
    compiled.parameters().forEach(p -> lines.add("parameter " + p.name() + " " + p.shape()));
    structure
        .state()
        .forEach(part -> lines.add("state " + part.name() + " " + nameOf(part.type())));
    structure.columns().forEach(c -> lines.add("column " + c.name() + " " + nameOf(c.type())));
    structure.timeColumn().ifPresent(c -> lines.add("time " + structure.columns().get(c).name()));
    structure.initialTime().ifPresent(time -> lines.add("start " + ValueType.REAL.format(time)));
    lines.add(structure.takesElapsed() ? "moves once a row" : "moves once a unit");
    // No other filter depends on the states, which a later compiler may be the first to list.
    if (filter.equals(FilterEngine.FORWARD)) {
      compiled.finiteChain().ifPresent(chain -> lines.add("states " + chain.states()));
    }
    return new ModelSignature(
        lines,
        compiled.capabilities().fingerprint(),
        compiled.capabilities().equations().stream().map(String::strip).toList());
  }

  static ModelSignature read(StoreReader in) {
    return new ModelSignature(
        in.list(StoreReader::text),
        new Fingerprint(in.integer(), in.list(StoreReader::text)),
        in.list(StoreReader::text));
  }

  void write(StoreWriter out) {
    out.list(declarations, (line, to) -> to.text(line));
    out.integer(fingerprint.version()).list(fingerprint.digests(), (digest, to) -> to.text(digest));
    out.list(equations, (line, to) -> to.text(line));
  }

  /** Refuses a model that is not the one saved, with the first line that differs. */
  void requireSame(CompiledModel<?> compiled, String filter) {
    ModelSignature now = of(compiled, filter);
    String name = compiled.structure().name();
    Optional<String> difference = firstDifference(declarations, now.declarations, name);
    if (difference.isEmpty() && methodsDiffer(now.fingerprint)) {
      difference =
          firstDifference(equations, now.equations, name)
              .or(
                  () ->
                      Optional.of(
                          "a method of "
                              + name
                              + " has changed in a detail that 'explain' does not show"));
    }
    if (difference.isPresent()) {
      throw new StatecraftException("this filter was saved by another model: " + difference.get());
    }
  }

  /** A method that had no digest matches any, since a later compiler may understand more. */
  private boolean methodsDiffer(Fingerprint now) {
    List<String> saved = fingerprint.digests();
    return now.version() == fingerprint.version()
        && (saved.size() != now.digests().size()
            || IntStream.range(0, saved.size())
                .anyMatch(
                    i -> !saved.get(i).isEmpty() && !saved.get(i).equals(now.digests().get(i))));
  }

  private static Optional<String> firstDifference(
      List<String> saved, List<String> now, String name) {
    return IntStream.range(0, Math.max(saved.size(), now.size()))
        .filter(i -> !quote(saved, i).equals(quote(now, i)))
        .mapToObj(i -> "it has %s where %s has %s".formatted(quote(saved, i), name, quote(now, i)))
        .findFirst();
  }

  private static String quote(List<String> lines, int index) {
    return index < lines.size() ? '"' + lines.get(index) + '"' : "nothing";
  }

  private static String nameOf(ValueType type) {
    return type.levels().isEmpty()
        ? type.kind().name().toLowerCase(Locale.ROOT)
        : type.levels().toString();
  }
}
