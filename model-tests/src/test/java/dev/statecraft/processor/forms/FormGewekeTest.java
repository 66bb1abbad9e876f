package dev.statecraft.processor.forms;

import static org.assertj.core.api.Assertions.assertThat;

import dev.statecraft.Parameterisation;
import dev.statecraft.internal.samplers.PathSchemes;
import dev.statecraft.processor.testing.Geweke;
import dev.statecraft.processor.testing.Subject;
import dev.statecraft.spi.Capabilities;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each of these tests has a false-alarm rate below 3e-5. */
class FormGewekeTest {
  private static final int REPLICATES = 2000;

  @ParameterizedTest
  @CsvSource({
    "Counted, CENTRED",
    "Counted, NON_CENTRED",
    "Counted, INTERWEAVED",
    "Returns, CENTRED",
    "Returns, NON_CENTRED",
    "Returns, INTERWEAVED",
    "Trials, CENTRED",
    "Trials, NON_CENTRED",
    "Trials, INTERWEAVED",
    "Trending, CENTRED",
    "Trending, NON_CENTRED",
    "Smooth, NON_CENTRED",
    "Shared, INTERWEAVED",
    "Sloped, NON_CENTRED"
  })
  void aSweepLeavesTheJointDistributionUnchanged(String model, Parameterisation parameterisation) {
    Subject subject = FormSubjects.named(model);
    String states = subject.compiled().capabilities().resolve(Capabilities.Kind.STATES, "auto");
    assertThat(
            Geweke.largestScore(
                subject,
                REPLICATES,
                timeline -> PathSchemes.of(subject.compiled(), timeline, states),
                Map.of(),
                Optional.of(parameterisation)))
        .isLessThan(Geweke.LIMIT);
  }
}
