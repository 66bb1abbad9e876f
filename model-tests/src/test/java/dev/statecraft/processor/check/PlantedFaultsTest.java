package dev.statecraft.processor.check;

import static dev.statecraft.processor.check.VolatilityModel.VOLATILITY;
import static dev.statecraft.processor.check.VolatilityModel.blank;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.statecraft.Check;
import dev.statecraft.CheckResult;
import dev.statecraft.CheckRow;
import dev.statecraft.FilterKind;
import dev.statecraft.Gibbs;
import dev.statecraft.ParticleGibbs;
import dev.statecraft.Pmmh;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.Samplers;
import dev.statecraft.spi.Series;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A check must catch each of the usual faults, and pass the same sampler without it. Each of the
 * four controls has a false-alarm rate of 0.001.
 *
 * <p>For speed, each fit has one chain and some parameters held. Filters have three particles,
 * since their faults fade as they get more.
 */
class PlantedFaultsTest {
  private static final long SEED = 1;

  @Test
  void theRightConditionalsPass() {
    checkOfConditionals(VOLATILITY).replicates(300).run().assertPassed();
  }

  @Test
  void aMisprintedExponentIsCaught() {
    Check check = checkOfConditionals(WrongConditionals.withMisprintedExponent(VOLATILITY));

    assertFinds(check.replicates(300).run(), "geweke", "phi", "too low");
  }

  /** So gross a fault needs only the first few of the control's data sets. */
  @Test
  void aForgottenInitialTermIsCaught() {
    Check check = checkOfConditionals(WrongConditionals.withoutInitialTerm(VOLATILITY, "mu"));

    assertFinds(check.replicates(80).run(), "geweke", "log density(initial)", "too low");
  }

  @Test
  void theRightMovesPass() {
    checkMoves(/* withJacobian= */ true, /* withNextState= */ true).assertPassed();
  }

  @Test
  void aWrongMoveOfAParameterIsCaughtAndNamed() {
    CheckResult result = checkMoves(/* withJacobian= */ false, /* withNextState= */ true);

    assertFinds(result, "move(persistence)", "phi", "too high");
    assertPasses(result, "move(first state)");
  }

  @Test
  void aWrongMoveOfThePathIsCaughtAndNamed() {
    CheckResult result = checkMoves(/* withJacobian= */ true, /* withNextState= */ false);

    assertFinds(result, "move(first state)", "log density(transition)", "too low");
    assertPasses(result, "move(persistence)");
  }

  @Test
  void theRightPmmhPasses() {
    checkPmmh(Samplers::pmmh).assertPassed();
  }

  @Test
  void aDroppedJacobianIsCaught(@TempDir Path classes) throws IOException {
    Mutant mutant = Mutations.droppedJacobian(classes);

    assertFinds(checkPmmh(mutant::pmmh), "calibration", "sigma2", "too low");
  }

  @Test
  void aReestimatedLikelihoodIsCaught(@TempDir Path classes) throws IOException {
    Mutant mutant = Mutations.reestimatedLikelihood(classes);

    assertFinds(checkPmmh(mutant::pmmh), "geweke", "log density(observation)", "too low");
  }

  @Test
  void theRightParticleGibbsPasses() {
    checkParticleGibbs(Samplers::particleGibbs).assertPassed();
  }

  @Test
  void ancestorWeightsWithoutTheTransitionAreCaught(@TempDir Path classes) throws IOException {
    Mutant mutant = Mutations.ancestorsWithoutTransition(classes);

    assertFinds(
        checkParticleGibbs(mutant::particleGibbs), "geweke", "log density(transition)", "too low");
  }

  @Test
  void aMutationOfTextThatHasGoneFailsLoudly(@TempDir Path classes) {
    assertThatThrownBy(() -> Mutant.of(classes, "mcmc.Chain", Map.of("no such text", "")))
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining("the source of dev.statecraft.internal.mcmc.Chain");
  }

  private static Check checkOfConditionals(CompiledModel<Object> derived) {
    return Impostor.check(gibbs(VOLATILITY), gibbs(derived));
  }

  private static CheckResult checkMoves(boolean withJacobian, boolean withNextState) {
    return gibbs(VOLATILITY)
        .move("persistence", Moves.persistence(withJacobian))
        .move("first state", Moves.firstState(withNextState))
        .check()
        .replicates(100)
        .run();
  }

  private static CheckResult checkPmmh(
      BiFunction<CompiledModel<Object>, Series, Pmmh<Object>> pmmh) {
    return pmmh.apply(VOLATILITY, blank(8))
        .filter(FilterKind.BOOTSTRAP)
        .particles(3)
        .fix("mu", 0)
        .fix("phi", 0.9)
        .chains(1)
        .seed(SEED)
        .check()
        .replicates(200)
        .run();
  }

  private static CheckResult checkParticleGibbs(
      BiFunction<CompiledModel<Object>, Series, ParticleGibbs<Object>> particleGibbs) {
    return particleGibbs
        .apply(VOLATILITY, blank(20))
        .particles(3)
        .fix("phi", 0.9)
        .fix("sigma2", 0.5)
        .chains(1)
        .seed(SEED)
        .check()
        .replicates(100)
        .run();
  }

  private static Gibbs<Object> gibbs(CompiledModel<Object> model) {
    return Samplers.gibbs(model, blank(5)).fix("sigma2", 0.5).chains(1).seed(SEED);
  }

  private static void assertFinds(CheckResult result, String test, String quantity, String how) {
    assertThat(result.passed()).as("%s", result).isFalse();
    assertThat(result.rows())
        .as("%s", result)
        .filteredOn(row -> row.test().equals(test) && row.quantity().equals(quantity))
        .singleElement()
        .matches(row -> row.pValue() < result.threshold())
        .extracting(CheckRow::finding)
        .isEqualTo("the draws are " + how);
    assertPasses(result, "completion");
  }

  private static void assertPasses(CheckResult result, String test) {
    assertThat(result.rows())
        .as("%s", result)
        .filteredOn(row -> row.test().equals(test))
        .isNotEmpty()
        .allMatch(CheckRow::passed);
  }
}
