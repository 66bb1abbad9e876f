package dev.statecraft.processor.online;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.statecraft.OnlineFilter;
import dev.statecraft.StatecraftException;
import dev.statecraft.processor.testing.Compilation;
import dev.statecraft.processor.testing.Javac;
import dev.statecraft.spi.Capabilities;
import dev.statecraft.spi.Capabilities.Fingerprint;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.Forecasters;
import dev.statecraft.spi.UncheckedRow;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Which models, and which later releases, take up a saved filter. */
class SavedFilterTest {
  private static final CompiledModel<Object> LEVEL = OnlineModels.named("Level");
  private static final Capabilities TODAY = LEVEL.capabilities();
  private static final byte[] SAVED = OnlineModels.online("Level", 0, 1).save();

  private static final Compilation EDITED =
      Javac.compile(
          Stream.of(
                  OnlineModels.LEVEL.replace("0.5", "0.6"),
                  OnlineModels.LEVEL.replace("Level", "Slight").replace("0.5", "0.5000001"),
                  OnlineModels.LEVEL
                      .replace("Level", "Tidied")
                      .replace("FREE noise", "@Prior.HalfNormal(sd = 3) double noise")
                      .replace(
                          "return normal(x + drift,",
                          "double mean = x + drift; return normal(mean,"))
              .map(OnlineModels::source)
              .toList());

  @Test
  void anotherModelsRecordIsRefusedEvenUnderTheSameName() {
    assertThatThrownBy(() -> OnlineModels.restore("Herd", SAVED))
        .isInstanceOf(StatecraftException.class)
        .hasMessageContainingAll("another model", "model Level", "model Herd");
    assertThatThrownBy(() -> restore(EDITED.model("Level"), SAVED))
        .hasMessageContainingAll("another model", "0.5)", "0.6)");
    assertThatThrownBy(() -> restore(levelWith(EDITED.model("Slight").capabilities()), SAVED))
        .hasMessageContainingAll("another model", "does not show");
    assertThatThrownBy(() -> restore(LEVEL, Arrays.copyOf(SAVED, SAVED.length - 9)))
        .hasMessageContaining("damaged");
  }

  @Test
  void priorsAndLocalVariablesMayChange() {
    assertThat(EDITED.model("Tidied").capabilities().fingerprint()).isEqualTo(TODAY.fingerprint());
  }

  @Test
  void aReleaseThatRewordsTheEquationsOpensIt() {
    List<String> reworded =
        TODAY.lines().stream().map(line -> line.replace("~", "follows")).toList();
    var later = new Capabilities(reworded, TODAY.offers(), TODAY.fingerprint());

    assertThat(later.equations()).isNotEqualTo(TODAY.equations());
    assertThat(restore(levelWith(later), SAVED).rows()).isZero();
  }

  @Test
  void aReleaseThatReadsMethodsDifferentlyOrUnderstandsMoreOpensIt() {
    int version = TODAY.fingerprint().version();
    var later = levelWith(new Fingerprint(version + 1, List.of("a", "b", "c")));
    var earlier = levelWith(new Fingerprint(version, List.of("", "", "")));
    byte[] savedEarlier =
        Forecasters.<Object, UncheckedRow>at(
                earlier, LEVEL.instantiate(new double[] {0, 1}), row -> row)
            .online()
            .save();

    assertThat(restore(later, SAVED).rows()).isZero();
    assertThat(restore(LEVEL, savedEarlier).rows()).isZero();
  }

  @Test
  void theDigestsOfAVersionNeverChange() {
    List<Fingerprint> found =
        Stream.of("Trend", "Diffusing", "Weather", "Herd")
            .map(name -> OnlineModels.named(name).capabilities().fingerprint())
            .toList();

    assertThat(found).allMatch(fingerprint -> fingerprint.version() == 1);
    assertThat(found.stream().map(Fingerprint::digests).toList().hashCode())
        .as("other digests need a new MethodDigest.VERSION, or users' saved filters are refused")
        .isEqualTo(-321_848_996);
  }

  /**
   * It holds drift 0.25 and noise 1, after the one row y = 2: the state is normal(1, sqrt(0.5)).
   */
  @Test
  void aRecordOfVersionOneOpens() throws IOException {
    OnlineFilter<UncheckedRow> filter;
    try (InputStream bytes = getClass().getResourceAsStream("filter-v1.bin")) {
      filter = restore(LEVEL, requireNonNull(bytes).readAllBytes());
    }

    assertThat(filter.logLikelihood())
        .isCloseTo(References.normal(0, Math.sqrt(2)).logDensity(2), within(1e-12));
    assertThat(filter.observe(OnlineModels.row("Level", "y=3")))
        .isCloseTo(References.normal(1.25, Math.sqrt(1.75)).logDensity(3), within(1e-12));
    assertThat(filter.state().times()).containsExactly(2);
  }

  private static OnlineFilter<UncheckedRow> restore(CompiledModel<Object> model, byte[] saved) {
    return Forecasters.restore(model, saved, row -> row);
  }

  private static CompiledModel<Object> levelWith(Fingerprint fingerprint) {
    return levelWith(new Capabilities(TODAY.lines(), TODAY.offers(), fingerprint));
  }

  /** The model as another release might compile it. */
  @SuppressWarnings("unchecked")
  private static CompiledModel<Object> levelWith(Capabilities capabilities) {
    return (CompiledModel<Object>)
        Proxy.newProxyInstance(
            CompiledModel.class.getClassLoader(),
            new Class<?>[] {CompiledModel.class},
            (proxy, method, arguments) ->
                method.getName().equals("capabilities")
                    ? capabilities
                    : method.invoke(LEVEL, arguments));
  }
}
