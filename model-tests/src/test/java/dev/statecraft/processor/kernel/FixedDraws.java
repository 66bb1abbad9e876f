package dev.statecraft.processor.kernel;

import dev.statecraft.dist.Rng;
import dev.statecraft.spi.RandomStream;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A stream whose draws do not depend on the order in which they are asked for, so that a kernel and
 * a plain call can be compared exactly. Each draw is the first of a real, freshly seeded stream.
 */
final class FixedDraws implements InvocationHandler {
  /** Kernels draw these one at a time; all particles get the same. */
  private static final Set<String> UNVECTORISED =
      Set.of(
          "studentT",
          "gamma",
          "inverseGamma",
          "exponential",
          "beta",
          "poisson",
          "binomial",
          "negativeBinomial");

  private final int[] particles;
  private int calls;

  private FixedDraws(int[] particles) {
    this.particles = particles;
  }

  /** The noise of these particles. Each call as written takes the next one's. */
  static RandomStream of(int... particles) {
    return (RandomStream)
        Proxy.newProxyInstance(
            RandomStream.class.getClassLoader(),
            new Class<?>[] {RandomStream.class},
            new FixedDraws(particles));
  }

  @Override
  public Object invoke(Object proxy, Method method, Object[] args) throws Throwable {
    String name = method.getName();
    if (name.equals("standardNormals") || name.equals("uniforms")) {
      for (int i = 0; i < (int) args[1]; i++) {
        Rng rng = Rng.seeded(particles[i]);
        ((double[]) args[0])[i] = name.equals("uniforms") ? rng.uniform(0, 1) : rng.normal(0, 1);
      }
      return null;
    }
    if (method.isDefault()) {
      return InvocationHandler.invokeDefault(proxy, method, args);
    }
    if (name.equals("beginCall")) {
      calls++;
      return null;
    }
    Object real;
    try {
      real = method.invoke(Rng.seeded(UNVECTORISED.contains(name) ? -1 : particle()), args);
    } catch (InvocationTargetException refused) {
      throw refused.getCause();
    }
    return switch (name) {
      case "multivariateNormal" -> vector((double[]) args[0], (double[][]) args[1]);
      case "multinomial" -> counts((int) args[0], (double[]) args[1]);
      default -> real;
    };
  }

  private int particle() {
    return particles[Math.max(0, calls - 1)];
  }

  /** Every component of the noise is the particle's one normal. */
  private double[] vector(double[] mean, double[][] covariance) {
    double z = Rng.seeded(particle()).normal(0, 1);
    double[][] rest = Stream.of(covariance).map(double[]::clone).toArray(double[][]::new);
    double[] draw = mean.clone();
    for (int j = 0; j < draw.length; j++) {
      for (int i = j; i < draw.length && rest[j][j] > 1e-12; i++) {
        draw[i] += rest[i][j] / Math.sqrt(rest[j][j]) * z;
        for (int k = j + 1; k <= i; k++) {
          rest[i][k] -= rest[i][j] * rest[k][j] / rest[j][j];
        }
      }
    }
    return draw;
  }

  private static int[] counts(int trials, double[] p) {
    int[] counts = new int[p.length];
    int left = trials;
    for (int i = 0; i < p.length - 1; i++) {
      double tail = 0;
      for (int j = p.length - 1; j >= i; j--) {
        tail += p[j];
      }
      counts[i] = Rng.seeded(-1).binomial(left, tail > 0 ? p[i] / tail : 0);
      left -= counts[i];
    }
    counts[p.length - 1] = left;
    return counts;
  }
}
