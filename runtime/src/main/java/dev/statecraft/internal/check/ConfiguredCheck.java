package dev.statecraft.internal.check;

import dev.statecraft.Check;
import dev.statecraft.CheckResult;
import dev.statecraft.DataException;
import dev.statecraft.internal.limits.OptionChecks;
import dev.statecraft.spi.Samplers;

/**
 * A check, as users hold it.
 *
 * @param <M> the model
 */
public record ConfiguredCheck<M>(SamplerUnderTest<M> sampler, int dataSets, int rows, double rate)
    implements Check {
  /** With fewer, the tests' normal tails are too rough. */
  static final int FEWEST_REPLICATES = 50;

  private static final int MOST_REPLICATES = 100_000;

  /** One with the default options. Short series leave most to the prior and the start. */
  public ConfiguredCheck(SamplerUnderTest<M> sampler) {
    this(sampler, 1000, Math.min(Samplers.CHECK_STEPS, sampler.design().rows()), 0.001);
  }

  @Override
  public Check replicates(int count) {
    if (count < FEWEST_REPLICATES || count > MOST_REPLICATES) {
      throw new IllegalArgumentException(
          "the number of replicates must be from %s to %s, but is %s"
              .formatted(FEWEST_REPLICATES, MOST_REPLICATES, count));
    }
    return new ConfiguredCheck<>(sampler, count, rows, rate);
  }

  @Override
  public Check steps(int count) {
    if (OptionChecks.positive("the number of steps", count) > sampler.design().rows()) {
      throw new IllegalArgumentException(
          "the check was asked for %s steps, but the data have only %s rows"
              .formatted(count, sampler.design().rows()));
    }
    return new ConfiguredCheck<>(sampler, dataSets, count, rate);
  }

  @Override
  public Check falseAlarmRate(double chance) {
    if (!(chance > 0 && chance < 1)) {
      throw new IllegalArgumentException(
          "the false-alarm rate must be between 0 and 1, but is " + chance);
    }
    return new ConfiguredCheck<>(sampler, dataSets, rows, chance);
  }

  @Override
  public CheckResult run() {
    if (rows == 0) {
      throw new DataException("a check needs at least one row to simulate, but the data have none");
    }
    return new CheckRun<>(this).run();
  }
}
