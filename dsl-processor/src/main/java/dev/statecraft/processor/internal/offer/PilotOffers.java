package dev.statecraft.processor.internal.offer;

import dev.statecraft.processor.internal.analyse.Components;
import dev.statecraft.processor.internal.analyse.gaussian.Concavity;
import dev.statecraft.processor.internal.model.Model;
import dev.statecraft.processor.internal.model.Role;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Decides which samplers {@code auto} compares on the data, where structure cannot rank them. */
final class PilotOffers {
  private PilotOffers() {}

  /** The same offers, with those samplers marked. */
  static List<Offer> mark(Model model, List<Offer> offers) {
    Set<String> names = contenders(model, offers);
    return offers.stream()
        .map(
            offer ->
                offer.kind() == Offer.Kind.SAMPLER && names.contains(offer.name())
                    ? offer.inPilot()
                    : offer)
        .toList();
  }

  /**
   * A sampler that holds a path contends only where it cannot seem to mix while it is stuck: gibbs
   * if the path has one mode, or else ancestor sampling of a state with no discrete part.
   */
  private static Set<String> contenders(Model model, List<Offer> offers) {
    String first = applicable(offers, Offer.Kind.SAMPLER).get(0);
    if (!first.equals("joint") && !first.equals("pmmh")) {
      return Set.of();
    }
    Set<String> names = new HashSet<>(List.of(first, "pmmh"));
    if (first.equals("joint") && Concavity.holds(model)) {
      names.add("gibbs");
    } else if (applicable(offers, Offer.Kind.PATHS).contains("ancestor")
        && Components.firstDiscrete(model).isEmpty()) {
      names.add("particle-gibbs");
    }
    boolean severalFilters =
        applicable(offers, Offer.Kind.FILTER).contains("guided")
            || !model.methods(Role.LOOKAHEAD).isEmpty();
    return names.size() > 1 || severalFilters ? names : Set.of();
  }

  private static List<String> applicable(List<Offer> offers, Offer.Kind kind) {
    return offers.stream()
        .filter(offer -> offer.kind() == kind && offer.applies())
        .map(Offer::name)
        .toList();
  }
}
