package dev.statecraft.processor.internal.analyse.gaussian;

import dev.statecraft.processor.internal.analyse.Components;
import dev.statecraft.processor.internal.model.Model;
import dev.statecraft.processor.internal.source.Finding;

/** A state whose start and transition are linear and Gaussian, whatever is observed. */
public record GaussianState(GaussianMove initial, GaussianMove transition) {

  public static Finding<GaussianState> of(Model model) {
    return Components.allReal(model, model.transition())
        .then(real -> GaussianMove.of(model, model.transition()))
        .then(
            transition ->
                GaussianMove.of(model, model.initial())
                    .map(initial -> new GaussianState(initial, transition)));
  }

  public int dimension() {
    return initial.offsets().size();
  }

  /** This, if a path has a density: the noise of the start and of each move is of full rank. */
  public Finding<GaussianState> withDensity() {
    return transition
        .singularity()
        .or(initial::singularity)
        .<Finding<GaussianState>>map(Finding.Fails::new)
        .orElse(Finding.of(this));
  }
}
