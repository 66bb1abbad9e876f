package dev.statecraft.processor.internal.offer;

import dev.statecraft.processor.internal.analyse.forms.Forms;
import dev.statecraft.processor.internal.analyse.gaussian.LinearGaussian;
import dev.statecraft.processor.internal.source.Finding;
import java.util.List;

/** Decides which parameterisations apply. */
final class FormOffers {
  private static final Offer.Kind KIND = Offer.Kind.PARAMETERISATION;
  private static final String GAUSSIAN = "a state that is linear and Gaussian";

  private FormOffers() {}

  static List<Offer> of(Findings findings) {
    Offer centred = Offer.given(KIND, "centred", GAUSSIAN, findings.forms());
    Offer nonCentred =
        centred.applies()
            ? new Offer(
                KIND,
                "non-centred",
                "observations with noise",
                findings.linearGaussian.fact().flatMap(LinearGaussian::noiseless))
            : renamed(centred, "non-centred");
    Offer interweaved =
        nonCentred.applies()
            ? Offer.given(KIND, "interweaved", "a parameter that has two forms", another(findings))
            : renamed(nonCentred, "interweaved");
    return List.of(interweaved, centred, nonCentred);
  }

  private static Finding<Forms> another(Findings findings) {
    return findings
        .forms()
        .then(
            forms ->
                forms.isEmpty()
                    ? Finding.blocked(
                        findings.model.position(),
                        "none is in the state, or shifts or scales it in the observations")
                    : Finding.of(forms));
  }

  private static Offer renamed(Offer refused, String name) {
    return new Offer(KIND, name, refused.need(), refused.obstacle());
  }
}
