package dev.statecraft.processor.internal.analyse.gaussian;

import dev.statecraft.processor.internal.model.Body;
import dev.statecraft.processor.internal.model.Law;
import dev.statecraft.processor.internal.model.Method;
import dev.statecraft.processor.internal.model.Model;
import dev.statecraft.processor.internal.source.Finding;
import dev.statecraft.processor.internal.source.Obstacle;
import java.util.List;
import java.util.Optional;

/**
 * A model whose state and observations are linear and Gaussian.
 *
 * @param measurements one for each observed column
 * @param noiseless the reason, if some column is observed without noise
 */
public record LinearGaussian(
    GaussianState state, List<Measurement> measurements, Optional<Obstacle> noiseless) {

  public static Finding<LinearGaussian> of(Model model, GaussianState state) {
    return Measurements.ofAll(model)
        .then(
            all ->
                MatrixBudget.within(
                    new LinearGaussian(state, all, noiseless(model)),
                    all.stream().flatMap(Measurement::parts).toList(),
                    model.position()));
  }

  /** This, if a path and the data have a joint density. */
  public Finding<LinearGaussian> withDensity() {
    return state
        .withDensity()
        .then(
            dense ->
                noiseless
                    .<Finding<LinearGaussian>>map(Finding.Fails::new)
                    .orElse(Finding.of(this)));
  }

  /** Every observation must be known to be normal or log-normal, so that it has an sd. */
  private static Optional<Obstacle> noiseless(Model model) {
    return model.observations().stream().flatMap(method -> noiseless(method).stream()).findFirst();
  }

  private static Optional<Obstacle> noiseless(Method method) {
    return method.understood().flatMap(Body.Understood::law).stream()
        .flatMap(Law::leaves)
        .filter(leaf -> leaf instanceof Law.Scalar scalar && scalar.args().get(1).is(0))
        .map(
            leaf -> new Obstacle(((Law.Scalar) leaf).position(), method.name() + "() has no noise"))
        .findFirst();
  }
}
