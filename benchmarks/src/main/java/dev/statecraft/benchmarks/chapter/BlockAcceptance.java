package dev.statecraft.benchmarks.chapter;

import dev.statecraft.Move;
import dev.statecraft.StateUpdate;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.DoubleStream;

/** The acceptance rate of a block of the volatility model's path, against its size. */
final class BlockAcceptance {
  static final int EXPANSIONS_TO_MODE = 10;

  private static final double[] PHIS = {0.8, 0.9, 0.95, 0.99};
  private static final double[] SIZES = {100, 400, 1000, 2500, 5000};
  private static final double TAU2 = 0.2;
  private static final int SETS = 20;
  private static final int SWEEPS = 200;
  private static final int DIRECT_PROPOSALS = 100;

  private BlockAcceptance() {}

  static void report(ChapterPage page) throws IOException {
    MarkdownTable table =
        new MarkdownTable().row("φ").cells(SIZES, size -> "Size " + MarkdownTable.plain(size));
    List<Plot> plots = new ArrayList<>();
    for (double phi : PHIS) {
      table.row(MarkdownTable.plain(phi));
      List<List<Double>> bySize =
          DoubleStream.of(SIZES)
              .mapToObj(
                  size ->
                      Runs.overSets(SETS, set -> acceptance(data(phi, (int) size, set), SWEEPS)))
              .toList();
      List<MeanAndRange> rates =
          bySize.stream().map(sets -> MeanAndRange.of(sets, rate -> rate)).toList();
      rates.forEach(
          rate ->
              table.cell(rate.withError(2) + " (" + MarkdownTable.fixed(rate.least(), 3) + ")"));
      plots.add(
          new Plot("φ = " + MarkdownTable.plain(phi), "Block size", "Acceptance rate")
              .yRange(-0.02, 1)
              .dots(
                  "Each data set",
                  DoubleStream.of(SIZES)
                      .flatMap(size -> DoubleStream.generate(() -> size).limit(SETS))
                      .toArray(),
                  bySize.stream().flatMap(List::stream).mapToDouble(rate -> rate).toArray())
              .line("Mean", SIZES, rates.stream().mapToDouble(MeanAndRange::mean).toArray()));
    }
    page.table("blocks", table);
    page.figure("blocks", 2, plots);
    page.table("expansions", byExpansions());
  }

  /** The series is one block. The chain starts at the true path, and so is stationary. */
  static double acceptance(SimulatedReturns data, int sweeps) {
    AtomicBoolean started = new AtomicBoolean();
    Move<Volatility> start =
        sweep -> {
          if (!started.getAndSet(true)) {
            sweep.setState("x", data.x());
          }
        };
    return Runs.pathAcceptance(
        data.holdingAll(data.inference().gibbs(), sweeps)
            .states(StateUpdate.BLOCK)
            .blockSize(data.y().length)
            .move("start", start)
            .sample());
  }

  static SimulatedReturns data(double phi, int size, int set) {
    return SimulatedReturns.simulate(SimulatedReturns.withVariance(phi, TAU2), size, set);
  }

  private static MarkdownTable byExpansions() {
    double[] expansions = {1, 2, EXPANSIONS_TO_MODE};
    MarkdownTable table =
        new MarkdownTable()
            .row("φ", "Size")
            .cells(expansions, count -> "I = " + MarkdownTable.plain(count));
    for (double phi : List.of(0.8, 0.99)) {
      for (int size : List.of(400, 2500, 5000)) {
        table.row(MarkdownTable.plain(phi), "" + size);
        for (double count : expansions) {
          MeanAndRange rate =
              MeanAndRange.overSets(
                  SETS,
                  set ->
                      new DirectBlock(data(phi, size, set), (int) count)
                          .acceptance(DIRECT_PROPOSALS));
          table.cell(rate.withError(3) + String.format(Locale.ROOT, " (%.0e)", rate.least()));
        }
      }
    }
    return table;
  }
}
