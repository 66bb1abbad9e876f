package dev.statecraft.processor.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import dev.statecraft.processor.testing.Compilation;
import dev.statecraft.processor.testing.Javac;
import dev.statecraft.processor.testing.Source;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.Diagnostic;

/** Models compiled twice: into kernels, and into plain calls of their methods. */
final class Twins {
  final Compilation compiled;
  private final Compilation written;

  /** For each {@code Model.method} that has no kernel, the line and the reason. */
  final Map<String, String> obstacles;

  Twins(List<Source> sources) {
    UncheckedProcessor processor = new UncheckedProcessor();
    compiled = Javac.compileWith(processor, sources, "-Xlint:-processing").succeeded();
    obstacles = processor.obstacles;
    written = Javac.compileAsWritten(sources).succeeded();
    // The models here are odd on purpose, and may earn warnings. Generated code may not.
    for (Compilation compilation : List.of(compiled, written)) {
      assertThat(compilation.diagnostics())
          .filteredOn(found -> !(found.getSource() instanceof Source))
          .filteredOn(found -> found.getKind() != Diagnostic.Kind.NOTE)
          .isEmpty();
    }
  }

  static Twins of(String... models) {
    return new Twins(Stream.of(models).map(Source::model).toList());
  }

  /** One model at these parameter values. */
  Comparison at(String model, double... parameters) {
    return new Comparison(
        model,
        new Runner(compiled.model(model), parameters),
        new Runner(written.model(model), parameters));
  }

  /** How many of a model's methods have a kernel. */
  long kernels(String model) {
    return Pattern.compile("class \\S+Kernel_?\\d* \\{")
        .matcher(compiled.generated(model))
        .results()
        .count();
  }
}
