package dev.statecraft.processor.internal.offer;

import dev.statecraft.processor.internal.analyse.gaussian.Concavity;
import dev.statecraft.processor.internal.model.Role;
import dev.statecraft.processor.internal.plan.particle.Guides;
import java.util.List;

/** Decides which particle filters apply, and which of them a sampler takes. */
final class FilterOffers {
  private final Findings findings;
  private final Guides guides;

  FilterOffers(Findings findings) {
    this.findings = findings;
    this.guides = findings.guides;
  }

  /** The plainest first, since that is what a likelihood takes when it is not told. */
  List<Offer> all() {
    boolean written = !findings.model.methods(Role.PROPOSAL).isEmpty();
    return List.of(
        Offer.always(Offer.Kind.FILTER, "bootstrap"),
        Offer.always(Offer.Kind.FILTER, "importance"),
        Offer.given(
            Offer.Kind.FILTER,
            "guided",
            written
                ? "densities for the transition and the proposal"
                : "a @Proposal, a finite state, or normal moves with linear Gaussian observations",
            guides.guided()),
        Offer.given(
            Offer.Kind.FILTER,
            "auxiliary",
            "a @Lookahead, or the mean of the transition",
            guides.auxiliary()),
        Offer.given(
            Offer.Kind.FILTER,
            "twisted",
            "a linear Gaussian state, and observations with a smooth density",
            findings.latentGaussian));
  }

  /**
   * The filter for PMMH. What the user wrote comes first. A twist needs a concave log density,
   * since it would hide any other mode of the path; and a guess from the mean seldom repays its
   * cost.
   */
  String preferred() {
    if (guides.lookahead().isPresent()) {
      return "auxiliary";
    }
    if (guides.proposal().isPresent()) {
      return "guided";
    }
    if (findings.latentGaussian.fact().isPresent() && Concavity.holds(findings.model)) {
      return "twisted";
    }
    return guides.isFullyAdapted() ? "auxiliary" : "bootstrap";
  }
}
