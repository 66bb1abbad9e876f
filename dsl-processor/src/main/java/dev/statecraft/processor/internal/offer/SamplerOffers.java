package dev.statecraft.processor.internal.offer;

import dev.statecraft.processor.internal.analyse.Components;
import dev.statecraft.processor.internal.analyse.conjugacy.Conditional;
import dev.statecraft.processor.internal.analyse.density.FixedSupport;
import dev.statecraft.processor.internal.analyse.density.StateDensity;
import dev.statecraft.processor.internal.analyse.finite.FiniteState;
import dev.statecraft.processor.internal.analyse.gaussian.LinearGaussian;
import dev.statecraft.processor.internal.model.Model;
import dev.statecraft.processor.internal.offer.Offer.Kind;
import dev.statecraft.processor.internal.source.Finding;
import dev.statecraft.processor.internal.source.Obstacle;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Decides which samplers and state updates apply, and in which order {@code auto} prefers them. */
final class SamplerOffers {
  /** Beyond this many numbers, a Metropolis proposal for all of them at once is slow to tune. */
  private static final int MOST_FOR_MARGINAL = 24;

  private static final String EXACT =
      "a state that is finite, or a model that is linear and Gaussian";

  private static final String LATENT =
      "a state that is linear and Gaussian, and observations whose density is smooth in it";
  private static final String DENSITY = "a density for the path";
  private static final String EVERY_MOVE =
      "every move to be possible, or it could not reach every path";

  private final Findings findings;
  private final Model model;
  private final Finding<?> exact;

  SamplerOffers(Findings findings) {
    this.findings = findings;
    this.model = findings.model;
    this.exact =
        Components.firstReal(model).isPresent() ? findings.linearGaussian : findings.finiteState;
  }

  List<Offer> all() {
    Offer marginal = Offer.given(Kind.SAMPLER, "marginal", EXACT, exact);
    Offer joint = Offer.given(Kind.SAMPLER, "joint", LATENT, findings.latentGaussian);
    Offer pmmh = Offer.always(Kind.SAMPLER, "pmmh");
    List<Offer> offers = new ArrayList<>();
    if (marginal.applies() || joint.applies()) {
      Offer gibbs = Offer.always(Kind.SAMPLER, "gibbs");
      offers.addAll(
          prefersGibbs()
              ? List.of(gibbs, marginal, joint, pmmh)
              : marginal.applies()
                  ? List.of(marginal, gibbs, joint, pmmh)
                  : List.of(marginal, joint, gibbs, pmmh));
    } else {
      offers.addAll(List.of(marginal, joint, pmmh, unstructuredSites(Kind.SAMPLER, "gibbs")));
    }
    offers.add(Offer.always(Kind.SAMPLER, "correlated-pmmh"));
    offers.add(Offer.given(Kind.STATES, "exact", EXACT, exact));
    offers.add(
        findings.finiteState.fact().isPresent() || !marginal.applies()
            ? Offer.given(Kind.STATES, "cached", EXACT, exact)
            : withDensity("cached"));
    offers.add(Offer.given(Kind.STATES, "block", LATENT, findings.latentGaussian));
    offers.add(singleSite());
    return offers;
  }

  private Offer singleSite() {
    String name = "single-site";
    if (findings.finiteState.fact().isPresent()) {
      return Offer.given(
          Kind.STATES, name, EVERY_MOVE, findings.finiteState.then(this::withEveryMove));
    }
    if (exact.fact().isPresent()) {
      return withDensity(name);
    }
    return findings
        .latentGaussian
        .fact()
        .map(
            latent ->
                new Offer(Kind.STATES, name, DENSITY, latent.state().transition().singularity()))
        .orElseGet(() -> unstructuredSites(Kind.STATES, name));
  }

  private Offer withDensity(String name) {
    return Offer.given(
        Kind.STATES, name, DENSITY, findings.linearGaussian.then(LinearGaussian::withDensity));
  }

  /** What single-site Metropolis asks of a state that has no structure to use. */
  private Offer unstructuredSites(Kind kind, String name) {
    Finding<StateDensity> density = StateDensity.ofEveryComponent(model, model.transition());
    if (density.fact().isEmpty()) {
      return Offer.given(kind, name, "the density of the transition", density);
    }
    Optional<Obstacle> restriction = FixedSupport.obstacle(model);
    if (restriction.isPresent()) {
      return new Offer(kind, name, EVERY_MOVE, restriction);
    }
    return new Offer(
        kind,
        name,
        "the density of the initial state",
        findings.conditionals().stream()
            .filter(update -> update.form() == Conditional.Form.TIED)
            .map(
                update ->
                    new Obstacle(
                        model.initial().position(),
                        "it has none in " + update.name() + ", which could then never move"))
            .findFirst());
  }

  private boolean prefersGibbs() {
    int numbers =
        model.parameters().stream()
            .filter(parameter -> !parameter.isFixed())
            .mapToInt(parameter -> parameter.elements().size())
            .sum();
    return numbers > MOST_FOR_MARGINAL
        && findings.conditionals().stream()
            .noneMatch(update -> update.form() == Conditional.Form.TIED);
  }

  private Finding<FiniteState> withEveryMove(FiniteState finite) {
    return finite.transitions().stream().allMatch(row -> row.support().size() == finite.size())
        ? Finding.of(finite)
        : Finding.blocked(model.transition().position(), "some states never lead to some others");
  }
}
