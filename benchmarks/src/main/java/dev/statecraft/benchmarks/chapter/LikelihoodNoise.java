package dev.statecraft.benchmarks.chapter;

import dev.statecraft.ParticleFilter;
import dev.statecraft.Resampling;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.stat.StatUtils;

/** The variance of the bootstrap filter's log likelihood at the true parameters. */
final class LikelihoodNoise {
  private static final int SETS = 20;
  private static final int REPEATS = 100;

  private record Case(int length, int particles, double printed) {}

  private static final List<Case> CASES =
      List.of(
          new Case(400, 50, 4.4),
          new Case(400, 100, 1.8),
          new Case(400, 200, 0.8),
          new Case(200, 50, 2.0),
          new Case(200, 100, 0.8),
          new Case(200, 200, 0.4));

  private LikelihoodNoise() {}

  static void report(ChapterPage page) throws IOException {
    MarkdownTable table =
        new MarkdownTable()
            .row(
                "T",
                "M",
                "Printed",
                "Multinomial at every step",
                "Systematic at every step",
                "Statecraft's default");
    for (Case each : CASES) {
      table
          .row("" + each.length(), "" + each.particles(), "" + each.printed())
          .cell(variance(each, LikelihoodNoise::asPrinted))
          .cell(variance(each, filter -> filter.resampleBelow(1)))
          .cell(variance(each, filter -> filter));
    }
    page.table("likelihood", table);
  }

  /** The chapter's filter resamples independently at every step. */
  static ParticleFilter<Volatility> asPrinted(ParticleFilter<Volatility> filter) {
    return filter.resampling(Resampling.MULTINOMIAL).resampleBelow(1);
  }

  private static String variance(Case each, UnaryOperator<ParticleFilter<Volatility>> options) {
    MeanAndRange variance =
        MeanAndRange.overSets(
            SETS,
            set -> {
              SimulatedReturns data = SimulatedReturns.forParticles(each.length(), set);
              var filter =
                  options.apply(data.inference().bootstrapFilter().particles(each.particles()));
              return StatUtils.variance(
                  new Random(Runs.chainSeed(set))
                      .longs(REPEATS)
                      .mapToDouble(seed -> filter.seed(seed).logLikelihood(data.truth()))
                      .toArray());
            });
    return variance.withError(2) + " (" + variance.range(1) + ")";
  }
}
