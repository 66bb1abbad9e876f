package dev.statecraft.processor.diagnostics;

import static org.assertj.core.api.Assertions.assertThat;

import dev.statecraft.processor.testing.Compilation;
import dev.statecraft.processor.testing.Javac;
import dev.statecraft.processor.testing.Source;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Models that look as if they could be wrong, but are not. */
class ValidModelsTest {
  @Test
  void noneIsRefusedOrWarnedOf() throws IOException {
    List<Source> programs = Programs.in("valid");
    Compilation compiled = Javac.compile(programs, "-proc:only", "-Xlint:-auxiliaryclass");

    assertThat(compiled.diagnostics()).isEmpty();
    Pattern model = Pattern.compile("(?s)@StateSpaceModel.*?(?:record|class) (\\w+)");
    assertThat(
            programs.stream()
                .flatMap(program -> model.matcher(program.text()).results())
                .map(found -> found.group(1)))
        .hasSizeGreaterThan(60)
        .allMatch(name -> compiled.generated(name).contains("Kernel"));
  }
}
