package dev.statecraft.cli.internal.parameters;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.statecraft.StatecraftException;
import dev.statecraft.spi.Parameter;
import dev.statecraft.spi.PriorSpec;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AssignmentsTest {
  private static final List<Parameter<Object>> PARAMETERS =
      List.of(
          free("phi"),
          new Parameter<>("size", List.of(), true, false, new PriorSpec.Fixed<>(List.of(763.0))),
          free("p", 2, 3),
          new Parameter<>("w", List.of(2), false, false, new PriorSpec.Fixed<>(List.of(0.5))));

  @Test
  void valuesComeInTheOrderDeclaredWithDefaults() {
    assertThat(set("p=[[1, 2,3],[4,5,6e0]]", "phi = -.9").complete())
        .containsExactly(-0.9, 763, 1, 2, 3, 4, 5, 6, 0.5, 0.5);
  }

  @Test
  void aDefaultCanBeOverridden() {
    assertThat(set("p=[[1,2,3],[4,5,6]]", "phi=0", "size=10", "w=[7,8]").complete())
        .containsExactly(0, 10, 1, 2, 3, 4, 5, 6, 7, 8);
  }

  @Test
  void everyAbsentValueIsAskedForAtOnce() {
    assertThatThrownBy(set()::complete)
        .hasMessage("every parameter needs a value. Add --set phi=_ --set p=[[_,_,_],[_,_,_]]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          phi                   | write name=value
          phi=                  | phi takes one number
          phi=0,9               | phi takes one number
          phi=NaN               | "NaN" is not a finite number
          pih=1                 | Did you mean phi?
          size=1.5              | it takes whole numbers
          size=3e9              | 3e9 is too large
          w[1]=2                | set the whole of w, as w=[_,_]
          w=[1,2,3]             | w takes 2 numbers
          w=[1 2]               | w takes 2 numbers
          p=[[1,2],[3,4],[5,6]] | p takes 2 rows of 3 numbers
          """)
  void aBadValueIsQuotedWithItsFault(String text, String fault) {
    assertThatThrownBy(() -> set(text))
        .isInstanceOf(StatecraftException.class)
        .hasMessageStartingWith("--set " + text + ": ")
        .hasMessageContaining(fault);
  }

  @Test
  void aParameterIsSetOnce() {
    assertThatThrownBy(() -> set("phi=1", "phi=2")).hasMessageEndingWith("phi is set twice");
  }

  private static Assignments set(String... texts) {
    return new Assignments(PARAMETERS, List.of(texts));
  }

  private static Parameter<Object> free(String name, Integer... shape) {
    var prior = new PriorSpec.Standard<>(PriorSpec.Family.FLAT, List.of(), /* line= */ 0);
    return new Parameter<>(name, List.of(shape), false, false, prior);
  }
}
