import static dev.statecraft.dist.Distributions.*;
import static java.lang.Math.*;

import dev.statecraft.annotations.*;
import dev.statecraft.dist.*;

@StateSpaceModel
record OwnRandomness() {
  static final java.util.Random RANDOM = new java.util.Random(1);
  static final Rng SHARED = Rng.seeded(1);
  @Initial double start() { return RANDOM.nextGaussian(); }
//                                                    ^ hidden-randomness: RANDOM.nextGaussian() is random, but does not draw from the method's Rng.
  @Transition double next(double x) { return x + jitter() + SHARED.normal(0, 1); }
//                                                          ^ hidden-randomness: SHARED is random, but does not draw from the method's Rng.
  @Observation Continuous y(double x) {
    return normal(x + java.util.concurrent.ThreadLocalRandom.current().nextDouble(), 1);
//                                                                               ^ hidden-randomness: java.util.concurrent.ThreadLocalRandom.current().nextDouble() is random, but does not draw from the method's Rng.
  }
  @Observation Continuous z(double x) {
    return normal(java.util.stream.DoubleStream.generate(Math::random).limit(3).sum(), 1);
//                                                       ^ hidden-randomness: Math::random is random, but does not draw from the method's Rng.
  }
  @Observation Continuous u(double x) { return normal(Rng.seeded(2).normal(x, 1), 1); }
//                                                              ^ hidden-randomness: Rng.seeded(2) is random, but does not draw from the method's Rng.
  @Observation Continuous v(double x) { return new Flip(); }
  static double jitter() { return Math.random() - 0.5; }
//                                           ^ hidden-randomness: Math.random() is random, but does not draw from the method's Rng.

  record Flip() implements Continuous {
    public double logDensity(double x) { return 0; }
    public double sample(Rng rng) { return random(); }
//                                               ^ hidden-randomness: random() is random, but does not draw from the method's Rng.
  }
}

@StateSpaceModel
class WritesToFields {
  static int calls;
  static final double[] SCRATCH = new double[2];
  @Prior.HalfNormal(sd = 1) double sd;
  @Prior.Flat @Size({2, 2}) double[][] a;
  @Initial Continuous start() {
    calls++;
//       ^ field-write: calls++ writes to the field calls.
    this.sd *= 2;
//          ^ field-write: this.sd *= 2 writes to the field sd.
    return normal(0, sd);
  }
  @Transition Continuous next(double x) {
    SCRATCH[0] = x;
//             ^ field-write: SCRATCH[0] = x writes to the field SCRATCH.
    double[] row = a[0];
    row[1] = x;
//         ^ field-write: row[1] = x writes to the field a.
    for (double[] each : a) {
      java.util.Arrays.fill(each, 0);
//                         ^ field-write: java.util.Arrays.fill(each, 0) writes to the field a.
    }
    return normal(x, sd);
  }
  @Observation Continuous y(double x) { return normal(x, 1); }
}

@StateSpaceModel
record WritesThroughAHelper(@Prior.Gamma(shape = 1, rate = 1) @Size(2) double[] weights) {
  @Initial Discrete start() { return categorical(normalised(weights)); }
//                                                         ^ field-write: normalised(weights) writes to the field weights.
  @Transition int next(int k) {
    weights()[k] = 1;
//               ^ field-write: weights()[k] = 1 writes to the field weights.
    return k;
  }
  @Observation Continuous y(int k) { return normal(k, 1); }
  static double[] normalised(double[] w) {
    double total = w[0] + w[1];
    w[0] /= total;
    w[1] /= total;
    return w;
  }
}
