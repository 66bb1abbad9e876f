package dev.statecraft.processor.internal.offer;

import dev.statecraft.processor.internal.analyse.Components;
import dev.statecraft.processor.internal.analyse.Ranges;
import dev.statecraft.processor.internal.analyse.density.SwitchingParameters;
import dev.statecraft.processor.internal.model.Model;
import dev.statecraft.processor.internal.model.Role;
import dev.statecraft.processor.internal.source.Obstacle;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Offers particle Gibbs, and its path updates in the order in which {@code auto} prefers them. */
final class PathOffers {
  private static final String DENSITY = "the density of the transition";

  private PathOffers() {}

  static List<Offer> of(Findings findings) {
    Optional<Obstacle> noDensity =
        findings
            .transitionDensity
            .obstacle()
            .or(
                () ->
                    findings
                        .gaussianState
                        .fact()
                        .flatMap(state -> state.transition().singularity()))
            .or(() -> switchedOff(findings));
    List<Offer> offers = new ArrayList<>();
    offers.add(Offer.always(Offer.Kind.SAMPLER, "particle-gibbs"));
    offers.add(new Offer(Offer.Kind.PATHS, "ancestor", DENSITY, noDensity));
    offers.add(new Offer(Offer.Kind.PATHS, "backward", DENSITY, noDensity));
    offers.add(Offer.always(Offer.Kind.PATHS, "plain"));
    for (String name : List.of("exchangeable", "exchangeable-plain")) {
      offers.add(
          noDensity.isPresent()
              ? new Offer(Offer.Kind.PATHS, name, DENSITY, noDensity)
              : new Offer(
                  Offer.Kind.PATHS, name, "a state of real numbers", discrete(findings.model)));
    }
    return offers;
  }

  /** Noise that a parameter can make zero has a density only for some values. */
  private static Optional<Obstacle> switchedOff(Findings findings) {
    Model model = findings.model;
    if (Components.firstReal(model).isEmpty()) {
      return Optional.empty();
    }
    Ranges ranges = new Ranges(model);
    return findings.jointDensity().terms().stream()
        .filter(term -> term.method().role() == Role.TRANSITION)
        .flatMap(term -> term.logDensity().stream())
        .flatMap(density -> SwitchingParameters.ofNoise(density, ranges).stream())
        .findFirst()
        .map(
            parameter ->
                new Obstacle(
                    model.transition().position(), parameter + " can switch its noise off"));
  }

  private static Optional<Obstacle> discrete(Model model) {
    return Components.firstDiscrete(model)
        .map(name -> new Obstacle(model.transition().position(), name + " is discrete"));
  }
}
