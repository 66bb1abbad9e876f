package dev.statecraft.processor.internal.emit;

import com.palantir.javapoet.ClassName;

/** The runtime's classes, which the processor names but does not depend on. */
final class Api {
  static final ClassName FILTER_KIND = root("FilterKind");
  static final ClassName FORWARD_FILTER = root("ForwardFilter");
  static final ClassName KALMAN_FILTER = root("KalmanFilter");
  static final ClassName PARTICLE_FILTER = root("ParticleFilter");
  static final ClassName GIBBS = root("Gibbs");
  static final ClassName JOINT = root("Joint");
  static final ClassName MARGINAL = root("Marginal");
  static final ClassName PARTICLE_GIBBS = root("ParticleGibbs");
  static final ClassName POOLED = root("Pooled");
  static final ClassName PMMH = root("Pmmh");
  static final ClassName PREDICTIVE = root("Predictive");
  static final ClassName MLE = root("Mle");
  static final ClassName CORRELATED_PMMH = root("CorrelatedPmmh");
  static final ClassName ONLINE_FILTER = root("OnlineFilter");
  static final ClassName FORECASTER = root("Forecaster");
  static final ClassName POSTERIOR = root("Posterior");
  static final ClassName SAMPLER = root("Sampler");
  static final ClassName SIMULATION = root("Simulation");
  static final ClassName SMOOTHER = root("Smoother");

  static final ClassName CHOICE = dist("Choice");
  static final ClassName CONTINUOUS = dist("Continuous");
  static final ClassName DISCRETE = dist("Discrete");
  static final ClassName MULTIVARIATE = dist("Multivariate");

  static final ClassName CAPABILITIES = spi("Capabilities");
  static final ClassName BULK = spi("Bulk");
  static final ClassName UNCHECKED_ROW = spi("UncheckedRow");
  static final ClassName COEFFICIENTS = spi("Coefficients");
  static final ClassName COMPILED_MODEL = spi("CompiledModel");
  static final ClassName CONDITIONALS = spi("Conditionals");
  static final ClassName DENSITY = spi("Density");
  static final ClassName FORMS = spi("Forms");
  static final ClassName FILTERS = spi("Filters");
  static final ClassName FINITE_CHAIN = spi("FiniteChain");
  static final ClassName FLAT_VALUES = spi("FlatValues");
  static final ClassName FORMULA = spi("Formula");
  static final ClassName DENSITY_MATH = spi("DensityMath");
  static final ClassName FINITE_STEPS = spi("FiniteSteps");
  static final ClassName FORWARD_RUN = spi("ForwardRun");
  static final ClassName GUIDANCE = spi("Guidance");
  static final ClassName KALMAN_STEPS = spi("KalmanSteps");
  static final ClassName KERNEL = spi("Kernel");
  static final ClassName KERNEL_FAULT = spi("KernelFault");
  static final ClassName LAWS = spi("Laws");
  static final ClassName LATENT_GAUSSIAN = spi("LatentGaussian");
  static final ClassName LINEAR_GAUSSIAN = spi("LinearGaussian");
  static final ClassName MEMO = spi("Memo");
  static final ClassName MOVER = spi("Mover");
  static final ClassName PARAMETER = spi("Parameter");
  static final ClassName PARTICLES = spi("Particles");
  static final ClassName FORECASTERS = spi("Forecasters");
  static final ClassName PRIOR_SPEC = spi("PriorSpec");
  static final ClassName RANDOM_STREAM = spi("RandomStream");
  static final ClassName SAMPLERS = spi("Samplers");
  static final ClassName ESTIMATORS = spi("Estimators");
  static final ClassName SERIES = spi("Series");
  static final ClassName STEP = spi("Step");
  static final ClassName STRUCTURE = spi("Structure");
  static final ClassName SIMULATIONS = spi("Simulations");
  static final ClassName SUPPORT = spi("Support");
  static final ClassName VALUE_TYPE = spi("ValueType");
  static final ClassName VECTORS = spi("Vectors");

  private Api() {}

  private static ClassName root(String name) {
    return ClassName.get("dev.statecraft", name);
  }

  private static ClassName dist(String name) {
    return ClassName.get("dev.statecraft.dist", name);
  }

  private static ClassName spi(String name) {
    return ClassName.get("dev.statecraft.spi", name);
  }
}
