package dev.statecraft.internal.prior;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.statecraft.ModelException;
import dev.statecraft.dist.Multivariate;
import dev.statecraft.dist.Rng;
import dev.statecraft.internal.mcmc.HandWrittenModel;
import dev.statecraft.internal.mcmc.Priors;
import dev.statecraft.internal.mcmc.Values;
import dev.statecraft.spi.PriorSpec;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

/** A prior of the user's own whose density throws is named with its line, whoever asks for it. */
class FailingDensityTest {
  private record Unfinished() implements Multivariate {
    @Override
    public int dimension() {
      return 2;
    }

    @Override
    public double logDensity(double[] x) {
      throw new IllegalStateException("not written yet");
    }

    @Override
    public double[] sample(Rng rng) {
      return new double[] {1, 2};
    }
  }

  private final HandWrittenModel model =
      new HandWrittenModel(
          List.of(
              Priors.array(
                  "a", new PriorSpec.Joint<>(v -> new Unfinished(), Priors.METHOD_LINE, 0), 2)));
  private final HeldValues<Values> none = new HeldValues<>(model.parameters());

  @Test
  void inASampler() {
    assertNamed(() -> new ParameterSpace<>(model, none).at(new double[2]));
  }

  @Test
  void inASearchForTheMaximum() {
    assertNamed(() -> new ParameterSpace<>(model, none).searchSpace().at(new double[2]));
  }

  @Test
  void inADrawFromThePrior() {
    assertNamed(() -> new PriorDraws<>(model, none, "").draw(Rng.seeded(1)));
  }

  private static void assertNamed(ThrowingCallable call) {
    assertThatThrownBy(call)
        .isInstanceOf(ModelException.class)
        .hasMessageContaining("Declared.java:7: the prior of a failed: not written yet");
  }
}
