package dev.statecraft.internal.panel;

import dev.statecraft.internal.mcmc.proposal.Ellipsoid;
import dev.statecraft.internal.prior.SplitSpace;
import dev.statecraft.internal.store.StoreReader;
import dev.statecraft.internal.store.StoreWriter;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * What the warm-up has learnt of the posterior, for all chains. It is immutable.
 *
 * @param own the shape of each series' own coordinates
 * @param common that of the shared coordinates that the likelihood reads, if there are any
 * @param slopes how every other coordinate follows those
 */
record PanelShapes(List<Ellipsoid> own, Optional<Ellipsoid> common, RidgeSlopes slopes) {
  /** After a round. Each draw is a position for each series. */
  PanelShapes learn(SplitSpace<?> split, List<List<double[]>> draws) {
    int[] ownCoordinates = split.own();
    return new PanelShapes(
        IntStream.range(0, own.size())
            .mapToObj(s -> learn(own.get(s), draws, s, ownCoordinates))
            .toList(),
        common.map(shape -> learn(shape, draws, 0, split.common())),
        common.isEmpty() ? slopes : RidgeSlopes.learn(split, draws));
  }

  void write(StoreWriter out) {
    out.list(own, Ellipsoid::write).optional(common, Ellipsoid::write);
    slopes.write(out);
  }

  static PanelShapes read(StoreReader in) {
    return new PanelShapes(
        in.list(Ellipsoid::read), in.optional(Ellipsoid::read), RidgeSlopes.read(in));
  }

  private static Ellipsoid learn(
      Ellipsoid shape, List<List<double[]>> draws, int series, int[] which) {
    List<double[]> part =
        draws.stream().map(draw -> Subvectors.read(draw.get(series), which)).toList();
    long moves = part.stream().mapToDouble(draw -> draw[0]).distinct().count();
    return shape.learn(part, (int) moves);
  }
}
