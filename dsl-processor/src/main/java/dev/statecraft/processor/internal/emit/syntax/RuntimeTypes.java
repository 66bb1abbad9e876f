package dev.statecraft.processor.internal.emit.syntax;

import com.palantir.javapoet.ClassName;

/** The runtime's classes, which the processor names but does not depend on. */
public final class RuntimeTypes {
  public static final ClassName FILTER_KIND = root("FilterKind");
  public static final ClassName FORWARD_FILTER = root("ForwardFilter");
  public static final ClassName KALMAN_FILTER = root("KalmanFilter");
  public static final ClassName PARTICLE_FILTER = root("ParticleFilter");
  public static final ClassName GIBBS = root("Gibbs");
  public static final ClassName JOINT = root("Joint");
  public static final ClassName MARGINAL = root("Marginal");
  public static final ClassName PARTICLE_GIBBS = root("ParticleGibbs");
  public static final ClassName POOLED = root("Pooled");
  public static final ClassName PMMH = root("Pmmh");
  public static final ClassName PREDICTIVE = root("Predictive");
  public static final ClassName MLE = root("Mle");
  public static final ClassName CORRELATED_PMMH = root("CorrelatedPmmh");
  public static final ClassName ONLINE_FILTER = root("OnlineFilter");
  public static final ClassName FORECASTER = root("Forecaster");
  public static final ClassName POSTERIOR = root("Posterior");
  public static final ClassName SAMPLER = root("Sampler");
  public static final ClassName SIMULATION = root("Simulation");
  public static final ClassName SMOOTHER = root("Smoother");

  public static final ClassName CHOICE = dist("Choice");
  public static final ClassName CONTINUOUS = dist("Continuous");
  public static final ClassName DISCRETE = dist("Discrete");
  public static final ClassName MULTIVARIATE = dist("Multivariate");

  public static final ClassName CAPABILITIES = spi("Capabilities");
  public static final ClassName BULK = spi("Bulk");
  public static final ClassName UNCHECKED_ROW = spi("UncheckedRow");
  public static final ClassName COEFFICIENTS = spi("Coefficients");
  public static final ClassName COMPILED_MODEL = spi("CompiledModel");
  public static final ClassName CONDITIONALS = spi("Conditionals");
  public static final ClassName DENSITY = spi("Density");
  public static final ClassName FORMS = spi("Forms");
  public static final ClassName FILTERS = spi("Filters");
  public static final ClassName FINITE_CHAIN = spi("FiniteChain");
  public static final ClassName FLAT_VALUES = spi("FlatValues");
  public static final ClassName FORMULA = spi("Formula");
  public static final ClassName DENSITY_MATH = spi("DensityMath");
  public static final ClassName FINITE_STEPS = spi("FiniteSteps");
  public static final ClassName FORWARD_RUN = spi("ForwardRun");
  public static final ClassName GUIDANCE = spi("Guidance");
  public static final ClassName KALMAN_STEPS = spi("KalmanSteps");
  public static final ClassName KERNEL = spi("Kernel");
  public static final ClassName KERNEL_FAULT = spi("KernelFault");
  public static final ClassName LAWS = spi("Laws");
  public static final ClassName LATENT_GAUSSIAN = spi("LatentGaussian");
  public static final ClassName LINEAR_GAUSSIAN = spi("LinearGaussian");
  public static final ClassName MEMO = spi("Memo");
  public static final ClassName MOVER = spi("Mover");
  public static final ClassName PARAMETER = spi("Parameter");
  public static final ClassName PARTICLES = spi("Particles");
  public static final ClassName FORECASTERS = spi("Forecasters");
  public static final ClassName PRIOR_SPEC = spi("PriorSpec");
  public static final ClassName RANDOM_STREAM = spi("RandomStream");
  public static final ClassName SAMPLERS = spi("Samplers");
  public static final ClassName ESTIMATORS = spi("Estimators");
  public static final ClassName SERIES = spi("Series");
  public static final ClassName STEP = spi("Step");
  public static final ClassName STRUCTURE = spi("Structure");
  public static final ClassName SIMULATIONS = spi("Simulations");
  public static final ClassName SUPPORT = spi("Support");
  public static final ClassName VALUE_TYPE = spi("ValueType");
  public static final ClassName VECTORS = spi("Vectors");

  private RuntimeTypes() {}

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
