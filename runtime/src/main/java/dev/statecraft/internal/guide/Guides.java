package dev.statecraft.internal.guide;

import dev.statecraft.FilterKind;
import dev.statecraft.internal.filter.BootstrapGuide;
import dev.statecraft.internal.filter.Guide;
import dev.statecraft.internal.finite.FiniteOptimalProposal;
import dev.statecraft.internal.kernel.GuardedKernel;
import dev.statecraft.spi.Capabilities;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.Guidance;
import java.util.Locale;
import java.util.function.Predicate;

/** Makes the guide of each kind of filter. */
public final class Guides {
  /** The shares of an auxiliary filter's resampling that ignore a first stage. */
  private static final double DEFENSIVE_SHARE_OF_LOOKAHEAD = 0.1;

  private static final double DEFENSIVE_SHARE_OF_MEAN = 0.4;

  private record RowHoldingFactory<M>(Guide.Factory<M> guide, Predicate<CompiledModel<M>> keepsRows)
      implements Guide.Factory<M> {
    @Override
    public Guide<M> create(GuardedKernel<M> kernel) {
      return guide.create(kernel);
    }

    @Override
    public boolean holdsRows(CompiledModel<M> compiled) {
      return keepsRows.test(compiled);
    }
  }

  private Guides() {}

  /**
   * The kind asked for, or the best for a sampler if that is {@code AUTO}.
   *
   * @throws dev.statecraft.StatecraftException with the reason, if it does not apply
   */
  public static FilterKind resolve(CompiledModel<?> compiled, FilterKind kind) {
    if (kind == FilterKind.AUTO) {
      return compiled.guidance().preferred();
    }
    if (kind != FilterKind.BOOTSTRAP && kind != FilterKind.IMPORTANCE) {
      compiled
          .capabilities()
          .resolve(Capabilities.Kind.FILTER, kind.name().toLowerCase(Locale.ROOT));
    }
    return kind;
  }

  /** The guide of a kind that has been resolved. */
  public static <M> Guide.Factory<M> of(FilterKind kind) {
    return switch (kind) {
      case AUTO, IMPORTANCE, BOOTSTRAP -> BootstrapGuide::new;
      case GUIDED -> new RowHoldingFactory<>(Guides::guided, Guides::isFinite);
      case AUXILIARY -> new RowHoldingFactory<>(Guides::auxiliary, Guides::isFinite);
      case TWISTED -> twisted(/* anchored= */ false);
    };
  }

  /** The same, for one chain whose parameters stay near their first. */
  public static <M> Guide.Factory<M> forChain(FilterKind kind) {
    return kind == FilterKind.TWISTED ? twisted(/* anchored= */ true) : of(kind);
  }

  /** The default threshold of resampling. A twisted filter has few chances, and takes them all. */
  public static double resampleBelow(FilterKind kind) {
    return kind == FilterKind.IMPORTANCE ? 0 : kind == FilterKind.TWISTED ? 1 : 0.5;
  }

  private static <M> Guide.Factory<M> twisted(boolean anchored) {
    return new RowHoldingFactory<>(
        kernel -> new TwistedGuide<>(kernel, anchored), compiled -> true);
  }

  private static boolean isFinite(CompiledModel<?> compiled) {
    return compiled.finiteChain().isPresent();
  }

  /** The best moves that look one row ahead, which are the model's own if there are no others. */
  private static <M> Guide<M> guided(GuardedKernel<M> kernel) {
    CompiledModel<M> compiled = kernel.compiled();
    Guidance<M> guidance = compiled.guidance();
    if (guidance.proposal().isPresent()) {
      return new ProposalGuide<>(kernel, guidance.proposal().get());
    }
    if (guidance.optimalMove().isPresent()) {
      return new OptimalGuide<>(kernel, new GaussianOptimalProposal<>(kernel, guidance));
    }
    return compiled.finiteChain().isPresent()
        ? new OptimalGuide<>(
            kernel, new FiniteOptimalProposal<>(compiled, kernel.series(), kernel.capacity()))
        : new BootstrapGuide<>(kernel);
  }

  private static <M> Guide<M> auxiliary(GuardedKernel<M> kernel) {
    Guidance<M> guidance = kernel.compiled().guidance();
    Guide<M> inner = guided(kernel);
    if (guidance.lookahead().isPresent()) {
      FirstStage<M> written = new WrittenLookahead<>(kernel, guidance.lookahead().get());
      return new AuxiliaryGuide<>(kernel, inner, written, DEFENSIVE_SHARE_OF_LOOKAHEAD);
    }
    if (inner instanceof OptimalGuide<M> optimal) {
      return new AuxiliaryGuide<>(kernel, inner, optimal.firstStage(), 0);
    }
    FirstStage<M> atMean = new MeanLookahead<>(kernel, guidance.mean().orElseThrow());
    return new AuxiliaryGuide<>(kernel, inner, atMean, DEFENSIVE_SHARE_OF_MEAN);
  }
}
