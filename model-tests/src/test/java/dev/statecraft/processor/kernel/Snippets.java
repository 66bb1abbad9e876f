package dev.statecraft.processor.kernel;

import dev.statecraft.processor.testing.Source;
import java.util.List;

/** Models that differ in the body of their transition, all in one compilation. */
final class Snippets {
  /** The values of a, b and turns. */
  static final double[] PARAMETERS = {0.5, -2, 3};

  private static final double[] STATES = {-3, -0.5, 0, 0.25, 1, 2, 2.5, 40};

  private final List<String> snippets;
  private final List<Source> sources;
  final Twins twins;

  /** Each is the statements of the transition; a line {@code ---} starts further members. */
  Snippets(List<String> snippets) {
    this.snippets = snippets;
    this.sources = snippets.stream().map(this::model).toList();
    this.twins = new Twins(sources);
  }

  /** Splits a text at its blank lines. */
  static List<String> split(String text) {
    return List.of(text.strip().split("\n\n", -1));
  }

  String name(String snippet) {
    return "Snippet" + snippets.indexOf(snippet);
  }

  /** The line that the snippet marks with {@code // here}. */
  int markedLine(String snippet) {
    return sources.get(snippets.indexOf(snippet)).lineOf("// here");
  }

  /** Why the transition has no kernel, or null. */
  String obstacle(String snippet) {
    return twins.obstacles.get(name(snippet) + ".next");
  }

  /** Compares the transition from several states, and after several gaps. */
  Comparison compare(String snippet) {
    Comparison comparison = twins.at(name(snippet), PARAMETERS).rounded();
    for (double elapsed : new double[] {0.25, 1, 3}) {
      comparison.time(7, elapsed).move(Comparison.grid(STATES));
    }
    return comparison;
  }

  private Source model(String snippet) {
    String[] parts = (snippet + "\n---").split("\n---", -1);
    return Source.model(
        """
        @StateSpaceModel(time = "day")
        record %s(@Fixed(1) double a, @Fixed(1) double b, @Fixed(1) int turns) {
          @Initial double start() { return 0; }
          @Observation Continuous y(double x) { return normal(x, 1); }
          @Transition double next(double x, @Elapsed double dt, Rng rng) {
        %s
          }
        %s
        }
        """
            .formatted(name(snippet), parts[0], parts[1]));
  }
}
