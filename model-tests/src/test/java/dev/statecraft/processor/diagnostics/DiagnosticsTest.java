package dev.statecraft.processor.diagnostics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.google.testing.compile.Compiler;
import dev.statecraft.processor.StateSpaceProcessor;
import dev.statecraft.processor.internal.source.Problem;
import dev.statecraft.processor.testing.Javac;
import dev.statecraft.processor.testing.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Holds together the catalogue, the bad programs and the manual. */
class DiagnosticsTest {
  private static final Pattern ENTRY =
      Pattern.compile("(?m)^\\| `([a-z-]+)` \\| (error|warning|note) \\| \\S.+ \\| \\S.+ \\|$");

  private static final List<Source> PROGRAMS = new ArrayList<>();
  private static final List<Diagnostic<? extends JavaFileObject>> FOUND = new ArrayList<>();

  @BeforeAll
  static void compile() throws IOException {
    List<Source> withBodies = Programs.in("bad");
    List<Source> without = Programs.in("bad/without-bodies");
    PROGRAMS.addAll(withBodies);
    PROGRAMS.addAll(without);
    FOUND.addAll(
        Compiler.javac()
            .withProcessors(new StateSpaceProcessor())
            .withOptions("-Xmaxerrs", "1000", "-Xmaxwarns", "1000")
            .compile(withBodies)
            .diagnostics());
    FOUND.addAll(Javac.compileAsWritten(without, "-Xlint:-auxiliaryclass").diagnostics());
  }

  @TestFactory
  Stream<DynamicTest> eachProgramGivesWhatItMarksAndNothingElse() {
    return PROGRAMS.stream().map(program -> dynamicTest(program.className(), () -> check(program)));
  }

  private static void check(Source program) {
    List<Diagnostic<? extends JavaFileObject>> left = new ArrayList<>(FOUND);
    left.removeIf(found -> !isIn(found, program));
    List<Object> mismatches = new ArrayList<>();
    for (Expectation expected : Expectation.in(program)) {
      left.stream()
          .filter(expected::isMetBy)
          .findFirst()
          .ifPresentOrElse(left::remove, () -> mismatches.add(expected));
    }
    mismatches.addAll(left);
    assertThat(mismatches).as("marked but not given, then given but not marked").isEmpty();
  }

  private static boolean isIn(Diagnostic<? extends JavaFileObject> found, Source program) {
    return found.getSource() != null && found.getSource().toUri().equals(program.toUri());
  }

  @Test
  void nothingIsReportedOutsideThePrograms() {
    assertThat(FOUND)
        .allMatch(found -> PROGRAMS.stream().anyMatch(program -> isIn(found, program)));
  }

  @Test
  void everyProblemHasAnExampleOfItsSeverity() {
    assertThat(
            FOUND.stream()
                .map(
                    found ->
                        entry(
                            found
                                .getMessage(Locale.ROOT)
                                .replaceAll("(?s)\\[statecraft:(.*?)].*", "$1"),
                            found.getKind()))
                .distinct())
        .containsExactlyInAnyOrderElementsOf(catalogue());
  }

  @Test
  void theManualHasOneEntryForEveryProblem() throws IOException {
    assertThat(
            ENTRY
                .matcher(Files.readString(Path.of("../docs/errors.md")))
                .results()
                .map(row -> row.group(1) + " " + row.group(2)))
        .containsExactlyInAnyOrderElementsOf(catalogue());
  }

  @Test
  void aTypoIsJavacsErrorAndNotAnUnusedParameter() {
    Source typo =
        Source.model(
            """
            @StateSpaceModel
            record Typo(@Prior.HalfNormal(sd = 1) double sigma) {
              @Initial Continuous start() { return normal(0, 1); }
              @Transition Continuous next(double x) { return normal(x, sigam); }
              @Observation Continuous y(double x) { return normal(x, 1); }
            }
            """);

    assertThat(Javac.compile(List.of(typo)).diagnostics())
        .extracting(found -> found.getLineNumber() + " " + found.getCode())
        .containsExactly("4 compiler.err.cant.resolve.location");
  }

  private static List<String> catalogue() {
    return Stream.of(Problem.values())
        .map(problem -> entry(problem.tag(), problem.kind()))
        .toList();
  }

  private static String entry(String tag, Diagnostic.Kind kind) {
    return tag + " " + kind.name().toLowerCase(Locale.ROOT);
  }
}
