package dev.statecraft.processor.online;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.integration.SimpsonIntegrator;
import org.apache.commons.math3.distribution.NormalDistribution;

/** Answers by definition. */
final class References {
  private References() {}

  static NormalDistribution normal(double mean, double sd) {
    return new NormalDistribution(null, mean, sd);
  }

  /** The integral of the squared gap between a distribution function and the observation's. */
  static double crps(DoubleUnaryOperator below, double observed, double low, double high) {
    SimpsonIntegrator integrator = new SimpsonIntegrator(1e-10, 1e-10, 6, 30);
    return integrator.integrate(1 << 20, x -> Math.pow(below.applyAsDouble(x), 2), low, observed)
        + integrator.integrate(
            1 << 20, x -> Math.pow(1 - below.applyAsDouble(x), 2), observed, high);
  }
}
