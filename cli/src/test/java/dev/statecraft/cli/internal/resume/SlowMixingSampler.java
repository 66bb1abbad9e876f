package dev.statecraft.cli.internal.resume;

import dev.statecraft.internal.mcmc.Algorithm;
import dev.statecraft.internal.mcmc.Chain;
import dev.statecraft.internal.mcmc.Workers;
import dev.statecraft.internal.prior.ParameterSpace;
import dev.statecraft.internal.samplers.ConfigurableSampler;
import dev.statecraft.internal.samplers.SamplerJob;
import dev.statecraft.internal.store.StoreReader;
import dev.statecraft.internal.store.StoreWriter;
import dev.statecraft.internal.store.Transfer;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.RandomStream;
import dev.statecraft.spi.Series;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A sampler of one parameter whose steps cost next to nothing, and mix slowly. */
final class SlowMixingSampler<M> extends ConfigurableSampler<M, SlowMixingSampler<M>>
    implements Algorithm {
  private static final class Autoregression implements Chain {
    private final double[] x = {10};

    @Override
    public double[] advance(RandomStream rng) {
      x[0] = rng.normal(10 + 0.9999 * (x[0] - 10), 0.01);
      return x;
    }

    @Override
    public void transfer(Transfer state) {
      state.fill(x);
    }
  }

  private SlowMixingSampler(SamplerJob<M> job) {
    super(job);
  }

  static <M> SlowMixingSampler<M> of(CompiledModel<M> model) {
    return new SlowMixingSampler<>(new SamplerJob<>(model, Series.blank(model.structure(), 0)));
  }

  @Override
  protected SlowMixingSampler<M> with(SamplerJob<M> changed) {
    return new SlowMixingSampler<>(changed);
  }

  @Override
  protected Algorithm algorithm(ParameterSpace<M> space) {
    return this;
  }

  @Override
  public String name() {
    return "sluggish";
  }

  @Override
  public List<? extends Chain> warmUp(Workers workers) {
    return Stream.generate(Autoregression::new).limit(settings.chains()).toList();
  }

  @Override
  public void save(StoreWriter out) {}

  @Override
  public List<? extends Chain> restore(StoreReader in, Workers workers) {
    return warmUp(workers);
  }

  @Override
  public Map<String, Double> statistics() {
    return Map.of();
  }

  @Override
  public List<String> warnings() {
    return List.of();
  }
}
