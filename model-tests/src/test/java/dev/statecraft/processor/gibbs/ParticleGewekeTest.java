package dev.statecraft.processor.gibbs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.statecraft.Parameterisation;
import dev.statecraft.internal.particlegibbs.ParticleScheme;
import dev.statecraft.processor.testing.Geweke;
import dev.statecraft.processor.testing.Subject;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Whole sweeps with three particles, on models whose transitions depend on the parameters. Each
 * test has a false-alarm rate below 3e-5, and fails if a parameter never moves.
 */
class ParticleGewekeTest {
  private static final int REPLICATES = 1500;

  @ParameterizedTest
  @CsvSource({
    "Reverting, plain, 0, false",
    "Reverting, ancestor, 0, false",
    "Reverting, backward, 0, false",
    "Reverting, exchangeable, 0, false",
    "Reverting, ancestor, 3, false",
    "Reverting, ancestor, 0, true",
    "Heavy, ancestor, 0, false",
    "Heavy, backward, 0, false",
    "Heavy, exchangeable, 0, false",
    "Heavy, exchangeable-plain, 0, false",
    "Correlated, exchangeable, 0, false",
    "Counts, ancestor, 0, false",
    "Counts, plain, 12, false",
    "Letters, backward, 0, false",
    "Hierarchy, plain, 4, false",
    "Damped, auto, 0, false",
    "Spike, auto, 0, false",
    "Queue, auto, 0, false",
    "Launch, auto, 0, false",
    "Launch, exchangeable, 0, false"
  })
  void aSweepLeavesTheJointDistributionUnchanged(
      String model, String update, int augmented, boolean interweaved) {
    Subject subject = ParticleSubjects.named(model);
    Set<Integer> inside = IntStream.range(0, augmented).boxed().collect(Collectors.toSet());
    double score =
        Geweke.largestScore(
            subject,
            REPLICATES,
            timeline ->
                new ParticleScheme<>(
                    subject.compiled(),
                    timeline,
                    ParticleSubjects.update(update),
                    OptionalInt.of(3),
                    inside),
            Map.of(),
            Optional.of(Parameterisation.AUTO).filter(any -> interweaved));
    assertThat(score).isLessThan(Geweke.LIMIT);
  }
}
