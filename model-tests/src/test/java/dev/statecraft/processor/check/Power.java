package dev.statecraft.processor.check;

import static dev.statecraft.processor.check.VolatilityModel.VOLATILITY;
import static org.assertj.core.api.Assertions.assertThat;

import dev.statecraft.Check;
import dev.statecraft.CheckResult;
import dev.statecraft.CheckRow;
import dev.statecraft.Gibbs;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.Samplers;
import dev.statecraft.spi.Series;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The planted faults at a check's default options, for the manual. Only -Dtest=Power runs it. */
class Power {
  private static final Series ROWS = VolatilityModel.blank(20);

  @Test
  void jacobian(@TempDir Path classes) throws IOException {
    report(
        "A dropped Jacobian",
        Mutations.droppedJacobian(classes).pmmh(VOLATILITY, ROWS).seed(1).check());
  }

  @Test
  void exponent() {
    report(
        "A misprinted exponent",
        Impostor.check(
            gibbs(VOLATILITY), gibbs(WrongConditionals.withMisprintedExponent(VOLATILITY))));
  }

  @Test
  void initialTerm() {
    report(
        "A forgotten initial term",
        Impostor.check(
            gibbs(VOLATILITY), gibbs(WrongConditionals.withoutInitialTerm(VOLATILITY, "phi"))));
  }

  @Test
  void reestimation(@TempDir Path classes) throws IOException {
    report(
        "A re-estimated likelihood",
        Mutations.reestimatedLikelihood(classes).pmmh(VOLATILITY, ROWS).seed(1).check());
  }

  @Test
  void ancestors(@TempDir Path classes) throws IOException {
    report(
        "Wrong ancestor weights",
        Mutations.ancestorsWithoutTransition(classes)
            .particleGibbs(VOLATILITY, ROWS)
            .seed(1)
            .check());
  }

  @Test
  void move() {
    report(
        "A wrong move",
        gibbs(VOLATILITY).move("walk", Moves.persistence(/* withJacobian= */ false)).check());
  }

  private static Gibbs<Object> gibbs(CompiledModel<Object> model) {
    return Samplers.gibbs(model, ROWS).seed(1);
  }

  private static void report(String fault, Check check) {
    CheckResult result = check.run();
    CheckRow worst =
        result.rows().stream().min(Comparator.comparingDouble(CheckRow::pValue)).orElseThrow();
    System.out.printf(
        Locale.ROOT,
        "| %s | `%s` | %.0e | `%s`, %s |%n",
        fault,
        result.methods().get(0),
        worst.pValue(),
        worst.test(),
        worst.quantity());
    assertThat(worst.pValue()).isLessThan(result.threshold());
  }
}
