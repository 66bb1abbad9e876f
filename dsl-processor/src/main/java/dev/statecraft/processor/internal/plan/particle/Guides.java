package dev.statecraft.processor.internal.plan.particle;

import dev.statecraft.processor.internal.analyse.Bodies;
import dev.statecraft.processor.internal.analyse.Components;
import dev.statecraft.processor.internal.analyse.Noise;
import dev.statecraft.processor.internal.analyse.finite.FiniteState;
import dev.statecraft.processor.internal.analyse.gaussian.OptimalDraw;
import dev.statecraft.processor.internal.model.Method;
import dev.statecraft.processor.internal.model.MethodArgument;
import dev.statecraft.processor.internal.model.Model;
import dev.statecraft.processor.internal.model.Role;
import dev.statecraft.processor.internal.plan.Program;
import dev.statecraft.processor.internal.source.Finding;
import dev.statecraft.processor.internal.source.Position;
import java.util.List;
import java.util.Optional;

/**
 * The kernels of the filters that look at a row before they move to it. The model's own proposal
 * and lookahead go before anything derived.
 *
 * @param proposal the model's own, if it and the transition have densities
 * @param optimal the locally optimal draw of a Gaussian transition, if the model has no proposal
 * @param mean the transition with each draw at its mean, if nothing better looks ahead
 * @param guided whether the guided filter applies
 * @param auxiliary whether the auxiliary filter does
 */
public record Guides(
    Optional<ParticleDensity> proposal,
    Optional<Optimal> optimalStart,
    Optional<Optimal> optimal,
    Optional<Method> lookahead,
    Optional<Program> mean,
    Finding<?> guided,
    Finding<?> auxiliary) {

  /** The kernels of an {@link OptimalDraw}. */
  public record Optimal(Method method, Program draw, Program predictive) {}

  public static Guides of(
      Model model, Finding<FiniteState> finite, Finding<ParticleDensity> transition) {
    Optional<Method> lookahead = model.methods(Role.LOOKAHEAD).stream().findFirst();
    Optional<Finding<ParticleDensity>> proposal =
        model.methods(Role.PROPOSAL).stream()
            .findFirst()
            .map(
                method ->
                    transition.then(any -> ParticleDensity.of(model, method, Optional.empty())));
    Finding<Optimal> optimal = optimal(model, model.transition());
    boolean discrete = Components.firstReal(model).isEmpty();
    Finding<?> guided = proposal.isPresent() ? proposal.get() : discrete ? finite : optimal;
    boolean derived = proposal.isEmpty() && guided.fact().isPresent();
    Optional<Finding<Program>> mean =
        derived || lookahead.isPresent() ? Optional.empty() : Optional.of(mean(model));
    Optional<Optimal> move = optimal.fact().filter(any -> derived);
    return new Guides(
        proposal.flatMap(Finding::fact),
        // One step serves the draw and the row, which disagree on the time elapsed at the start.
        move.filter(any -> !model.initial().takes(MethodArgument.Kind.ELAPSED))
            .flatMap(any -> optimal(model, model.initial()).fact()),
        move,
        lookahead,
        mean.flatMap(Finding::fact),
        guided,
        mean.isPresent() ? mean.get() : Finding.of(model));
  }

  /** Whether the auxiliary filter's first stage and moves are both exact. */
  public boolean isFullyAdapted() {
    return guided.fact().isPresent() && proposal.isEmpty() && lookahead.isEmpty();
  }

  private static Finding<Optimal> optimal(Model model, Method method) {
    Position position = method.position();
    return OptimalDraw.of(model, method)
        .then(
            found ->
                Program.of(List.of(), found.values(), position)
                    .then(
                        draw ->
                            Program.of(found.checks(), List.of(found.logPredictive()), position)
                                .map(predictive -> new Optimal(method, draw, predictive))));
  }

  private static Finding<Program> mean(Model model) {
    Method method = model.transition();
    return Bodies.understood(method.compactBody())
        .then(body -> Program.of(List.of(), Noise.centre(body.values()), method.position()));
  }
}
