package dev.statecraft.processor.internal.offer;

import dev.statecraft.processor.internal.analyse.conjugacy.Conditional;
import dev.statecraft.processor.internal.analyse.conjugacy.Conditionals;
import dev.statecraft.processor.internal.analyse.conjugacy.JointDensity;
import dev.statecraft.processor.internal.analyse.density.FiniteDensity;
import dev.statecraft.processor.internal.analyse.density.StateDensity;
import dev.statecraft.processor.internal.analyse.derivative.LatentGaussian;
import dev.statecraft.processor.internal.analyse.finite.FiniteState;
import dev.statecraft.processor.internal.analyse.forms.Forms;
import dev.statecraft.processor.internal.analyse.gaussian.GaussianDensity;
import dev.statecraft.processor.internal.analyse.gaussian.GaussianState;
import dev.statecraft.processor.internal.analyse.gaussian.LinearGaussian;
import dev.statecraft.processor.internal.model.Method;
import dev.statecraft.processor.internal.model.Model;
import dev.statecraft.processor.internal.model.Role;
import dev.statecraft.processor.internal.plan.particle.Guides;
import dev.statecraft.processor.internal.plan.particle.ParticleDensity;
import dev.statecraft.processor.internal.source.Finding;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The results of every analysis of one model, each worked out once. */
public final class Findings {
  public final Model model;
  public final Finding<FiniteState> finiteState;
  public final Finding<GaussianState> gaussianState;
  public final Finding<LinearGaussian> linearGaussian;
  public final Finding<LatentGaussian> latentGaussian;

  public final Finding<ParticleDensity> initialDensity;
  public final Finding<ParticleDensity> transitionDensity;
  public final Guides guides;
  private @Nullable JointDensity jointDensity;
  private @Nullable List<Conditional> conditionals;
  private @Nullable Finding<Forms> forms;
  private @Nullable List<Offer> offers;

  public Findings(Model model) {
    this.model = model;
    this.finiteState = FiniteState.of(model);
    this.initialDensity = ParticleDensity.of(model, model.initial(), finiteState.fact());
    this.transitionDensity = ParticleDensity.of(model, model.transition(), finiteState.fact());
    this.guides = Guides.of(model, finiteState, transitionDensity);
    this.gaussianState = GaussianState.of(model);
    this.linearGaussian = gaussianState.then(state -> LinearGaussian.of(model, state));
    this.latentGaussian =
        linearGaussian
            .fact()
            .flatMap(LinearGaussian::noiseless)
            .<Finding<GaussianState>>map(Finding.Fails::new)
            .orElse(gaussianState)
            .then(state -> LatentGaussian.of(model, state, jointDensity()));
  }

  /** Every algorithm, with those of each kind in the order in which {@code auto} prefers them. */
  public List<Offer> offers() {
    if (offers == null) {
      offers = decide();
    }
    return offers;
  }

  /** The particle filter that PMMH takes when it is not told. */
  public String preferredFilter() {
    return new FilterOffers(this).preferred();
  }

  /** The density of the path and the data. */
  public JointDensity jointDensity() {
    if (jointDensity == null) {
      jointDensity =
          JointDensity.of(
              model,
              finiteState.fact().isPresent(),
              linearGaussian.fact().isPresent(),
              this::density);
    }
    return jointDensity;
  }

  /** An update for each parameter, given the path. */
  public List<Conditional> conditionals() {
    if (conditionals == null) {
      conditionals = Conditionals.of(model, jointDensity());
    }
    return conditionals;
  }

  /** The other parameterisations of a state that is linear and Gaussian. */
  public Finding<Forms> forms() {
    if (forms == null) {
      forms = gaussianState.map(state -> Forms.of(model, state, jointDensity(), this::density));
    }
    return forms;
  }

  private Finding<StateDensity> density(Method method) {
    if (finiteState.fact().isPresent()
        && StateDensity.ofEveryComponent(model, method).fact().isEmpty()) {
      return finiteState.map(finite -> FiniteDensity.of(model, finite, method.role()));
    }
    Finding<StateDensity> inverted = StateDensity.of(model, method);
    return gaussianState
        .fact()
        .filter(any -> inverted.fact().isEmpty())
        .map(state -> method.role() == Role.INITIAL ? state.initial() : state.transition())
        .flatMap(move -> GaussianDensity.of(model, move))
        .map(Finding::of)
        .orElse(inverted);
  }

  private List<Offer> decide() {
    List<Offer> offers = new ArrayList<>();
    offers.add(
        Offer.given(Offer.Kind.FILTER, "kalman", "a linear and Gaussian model", linearGaussian));
    offers.add(Offer.given(Offer.Kind.FILTER, "forward", "a finite state", finiteState));
    offers.addAll(new FilterOffers(this).all());
    offers.addAll(new SamplerOffers(this).all());
    offers.addAll(FormOffers.of(this));
    offers.addAll(PathOffers.of(this));
    return PilotOffers.mark(model, offers);
  }

  public boolean applies(Offer.Kind kind, String name) {
    return offers().stream()
        .anyMatch(offer -> offer.kind() == kind && offer.name().equals(name) && offer.applies());
  }
}
