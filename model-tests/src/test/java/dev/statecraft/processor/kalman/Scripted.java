package dev.statecraft.processor.kalman;

import static org.assertj.core.api.Assertions.assertThat;

import dev.statecraft.spi.RandomStream;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Normal draws that are all zero but one. A Gaussian sampler is an affine function of its draws, so
 * this gives its exact mean and covariance, with no sampling error.
 */
final class Scripted {
  private int drawn;

  /** A stream whose draw of this index is one; with -1, they are all zero. */
  RandomStream unit(int index) {
    drawn = 0;
    return (RandomStream)
        java.lang.reflect.Proxy.newProxyInstance(
            getClass().getClassLoader(),
            new Class<?>[] {RandomStream.class},
            (proxy, method, arguments) -> {
              assertThat(method.getName()).isEqualTo("standardNormals");
              for (int i = 0; i < (int) arguments[1]; i++) {
                ((double[]) arguments[0])[i] = drawn++ == index ? 1 : 0;
              }
              return null;
            });
  }

  /** What each draw adds to a sampler's result. */
  double[][] effects(Function<RandomStream, double[]> sampler) {
    double[] centre = sampler.apply(unit(-1));
    return IntStream.range(0, drawn)
        .mapToObj(k -> difference(sampler.apply(unit(k)), centre))
        .toArray(double[][]::new);
  }

  static double[] difference(double[] a, double[] b) {
    return IntStream.range(0, a.length).mapToDouble(i -> a[i] - b[i]).toArray();
  }

  /** The covariance that independent effects add up to. */
  static double covariance(double[][] effects, int i, int j) {
    double sum = 0;
    for (double[] effect : effects) {
      sum += effect[i] * effect[j];
    }
    return sum;
  }
}
