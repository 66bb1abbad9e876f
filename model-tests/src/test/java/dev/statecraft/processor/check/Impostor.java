package dev.statecraft.processor.check;

import dev.statecraft.Check;
import dev.statecraft.Sampler;
import dev.statecraft.internal.check.ConfiguredCheck;
import dev.statecraft.internal.check.SamplerUnderTest;
import dev.statecraft.internal.mcmc.Algorithm;
import dev.statecraft.internal.mcmc.Settings;
import dev.statecraft.internal.prior.ParameterSpace;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.Series;

/** Runs a faulty sampler in a right one's check, which still supplies the model and the rival. */
record Impostor(SamplerUnderTest<Object> right, SamplerUnderTest<Object> faulty)
    implements SamplerUnderTest<Object> {
  static Check check(Sampler<Object, ?> right, Sampler<Object, ?> faulty) {
    return new ConfiguredCheck<>(new Impostor(underTest(right), underTest(faulty)));
  }

  @Override
  public CompiledModel<Object> compiled() {
    return right.compiled();
  }

  @Override
  public Series design() {
    return right.design();
  }

  @Override
  public Settings<Object> settings() {
    return right.settings();
  }

  @Override
  public Algorithm algorithm(Series data, ParameterSpace<Object> space) {
    return faulty.algorithm(data, space);
  }

  @Override
  public Algorithm otherThan(String method, Series data, ParameterSpace<Object> space) {
    return right.otherThan(method, data, space);
  }

  @SuppressWarnings("unchecked")
  private static SamplerUnderTest<Object> underTest(Sampler<Object, ?> sampler) {
    return ((ConfiguredCheck<Object>) sampler.check()).sampler();
  }
}
