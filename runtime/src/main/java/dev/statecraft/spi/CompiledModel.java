package dev.statecraft.spi;

import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A model as the processor compiled it. Parameter values travel as one flat array: every parameter
 * in the order declared, fixed ones included, and matrices row by row.
 *
 * @param <M> the model
 */
public interface CompiledModel<M> {
  /** The model's own class. */
  Class<M> type();

  /** The parameters, in the order declared. */
  List<Parameter<M>> parameters();

  /** The names of those that take one value for each series of a panel. */
  default Set<String> perSeries() {
    return Set.of();
  }

  /** Where there are any of those, the names of the parameters that surely only priors read. */
  default Set<String> readOnlyByPriors() {
    return Set.of();
  }

  /** The state, the data and the methods. */
  Structure structure();

  /** What the compiler found, and which algorithms apply. */
  Capabilities capabilities();

  /** A new instance that shares no array with {@code values}. */
  M instantiate(double[] values);

  /** The values that an instance holds. */
  double[] valuesOf(M model);

  /** Kernels with working space for up to {@code capacity} particles. */
  Kernel<M> newKernel(int capacity);

  /** The log density of initial states, if every component has one, for so many particles. */
  default Optional<Density<M>> newInitialDensity(int capacity) {
    return Optional.empty();
  }

  /** The same for the transition. */
  default Optional<Density<M>> newTransitionDensity(int capacity) {
    return Optional.empty();
  }

  /** What the guided and auxiliary filters need. */
  default Guidance<M> guidance() {
    return Guidance.none();
  }

  /** The chain, if the state takes finitely many values. */
  default Optional<FiniteChain> finiteChain() {
    return Optional.empty();
  }

  /** Its matrices, if it is linear and Gaussian. */
  default Optional<LinearGaussian> linearGaussian() {
    return Optional.empty();
  }

  /** Its state's matrices and its observations' derivatives, if only the state need be Gaussian. */
  default Optional<LatentGaussian> latentGaussian() {
    return Optional.empty();
  }

  /** The joint density and the updates derived from it. */
  default Optional<Conditionals> conditionals() {
    return Optional.empty();
  }

  /** Its other parameterisations, if it has any and a sampler that applies can use them. */
  default Optional<Forms> forms() {
    return Optional.empty();
  }
}
