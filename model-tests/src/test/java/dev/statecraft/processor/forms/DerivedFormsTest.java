package dev.statecraft.processor.forms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.statecraft.Gibbs;
import dev.statecraft.Parameterisation;
import dev.statecraft.internal.forms.InnovationMap;
import dev.statecraft.internal.forms.SignalMap;
import dev.statecraft.internal.path.Path;
import dev.statecraft.internal.prior.ValuePrior;
import dev.statecraft.internal.random.Streams;
import dev.statecraft.processor.testing.Subject;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.Forms;
import dev.statecraft.spi.RandomStream;
import dev.statecraft.spi.Samplers;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DerivedFormsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Returns  | beta, centred: holds 2 * log(beta) + x[t]
      Returns  | sigma, non-centred for scale
      Returns  | phi, non-centred: holds e
      Returns  | x[t] = phi * x[t-1] + sigma * e[t]
      Trials   | mu, centred: holds mu + sigma * x[t]
      Trials   | sigma, centred: holds sigma * x[t]
      Trending | level, non-centred for location
      Trending | trend, centred: holds trend * t + x[t]
      Sloped   | slopeSd, partly non-centred: holds the e of slope, and the other components
      Gappy    | effect, centred: holds effect * dose[t] + gain * x[t]
      """)
  void explainShowsEachForm(String model, String line) {
    assertThat(String.join("\n", FormSubjects.named(model).compiled().capabilities().lines()))
        .contains(line);
  }

  /** A level with no noise of its own cannot stay while its slope moves. */
  @Test
  void aComponentIsHeldOnlyIfItHasTheFreedomToStay() {
    assertThat(FormSubjects.named("Smooth").compiled().forms().orElseThrow().parts()).isEmpty();
    assertThat(FormSubjects.named("Shared").compiled().forms().orElseThrow().parts()).isEmpty();
    assertThat(FormSubjects.named("Sloped").compiled().forms().orElseThrow().parts())
        .extracting(Forms.Part::elements)
        .containsExactly(List.of(1, 2));
  }

  @Test
  void noNearMissIsTakenForASignal() {
    CompiledModel<Object> compiled = FormSubjects.named("Misses").compiled();
    assertThat(compiled.forms().orElseThrow().signals())
        .extracting(signal -> compiled.parameters().get(signal.element()).name())
        .containsExactly("hit");
  }

  @Property(tries = 40, seed = "1")
  void holdingASignalLeavesTheObservationsDensityAlone(
      @ForAll @IntRange(max = 3) int model, @ForAll @IntRange(min = 1, max = 600) int rows) {
    Subject subject =
        FormSubjects.named(List.of("Counted", "Returns", "Trials", "Trending").get(model));
    RandomStream rng = Streams.of(rows);
    Subject.Draw draw = subject.draw(model == 3 ? 1 + rows % 20 : rows, rng);
    ValuePrior<Object> prior = subject.space().valuePrior();
    double[] from = subject.compiled().valuesOf(draw.parameters());
    double[] other = subject.compiled().valuesOf(subject.draw(0, rng).parameters());
    List<Forms.Signal> signals = subject.compiled().forms().orElseThrow().signals();
    assertThat(signals).isNotEmpty();
    for (Forms.Signal signal : signals) {
      double[] to = from.clone();
      to[signal.element()] = other[signal.element()];
      SignalMap<Object> map = new SignalMap<>(signal, from, draw.path());
      Path mapped = new Path(draw.path().timeline());
      map.hold(prior.at(from), draw.path(), rng);
      map.map(prior.at(to), mapped);
      double expected = subject.joint(from, draw.path());
      assertThat(subject.joint(to, mapped))
          .isCloseTo(expected, within(1e-8 * (1 + Math.abs(expected))));
    }
  }

  @Property(tries = 20, seed = "1")
  void aPathMadeAgainHasTheSameInnovations(@ForAll @IntRange(min = 1, max = 600) int rows) {
    Subject subject = FormSubjects.named("Returns");
    CompiledModel<Object> compiled = subject.compiled();
    RandomStream rng = Streams.of(rows);
    Subject.Draw draw = subject.draw(rows, rng);
    double[] from = compiled.valuesOf(draw.parameters());
    double[] to = compiled.valuesOf(subject.draw(0, rng).parameters());
    InnovationMap<Object> map = new InnovationMap<>(compiled, draw.path(), any -> true);
    Path mapped = new Path(draw.path().timeline());
    map.hold(subject.space().valuePrior().at(from), draw.path(), rng);
    assertThat(map.map(subject.space().valuePrior().at(to), mapped)).isZero();
    assertThat(innovations(mapped.component(0), to[1], to[2]))
        .containsExactly(innovations(draw.path().component(0), from[1], from[2]), within(1e-9));
  }

  private static double[] innovations(double[] x, double sigma, double phi) {
    return IntStream.range(0, x.length)
        .mapToDouble(
            t -> (t == 0 ? x[0] * Math.sqrt(1 - phi * phi) : x[t] - phi * x[t - 1]) / sigma)
        .toArray();
  }

  @Test
  void aStateThatIsNotGaussianHasNoOtherForm() {
    Subject subject = FormSubjects.named("Regimes");
    Gibbs<Object> sampler = Samplers.gibbs(subject.compiled(), subject.series(0.1, 0.9));
    assertThatThrownBy(() -> sampler.parameterisation(Parameterisation.NON_CENTRED))
        .hasMessageContainingAll("parameterisation non-centred", "linear and Gaussian", "line ");
    assertThat(sampler.parameterisation(Parameterisation.AUTO).seed(1).sample().converged())
        .isTrue();
  }

  @Test
  void theNonCentredFormIsRefusedWhenAHeldValueTakesTheObservationsNoise() {
    Subject subject = FormSubjects.named("Exchangeable");
    Gibbs<Object> sampler =
        Samplers.gibbs(subject.compiled(), subject.series(0.1, 0.9, 2)).fix("noise", 0).seed(1);
    assertThatThrownBy(() -> sampler.parameterisation(Parameterisation.NON_CENTRED).sample())
        .hasMessageContaining("observations with noise");
    assertThat(sampler.sample().converged()).isTrue();
  }
}
