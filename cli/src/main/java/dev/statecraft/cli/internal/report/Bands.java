package dev.statecraft.cli.internal.report;

import dev.statecraft.Posterior;
import dev.statecraft.Sampler;
import dev.statecraft.Smoother;
import dev.statecraft.StatecraftException;
import dev.statecraft.TimeSummary;
import dev.statecraft.cli.internal.data.ColumnRoles;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.Filters;
import dev.statecraft.spi.Series;
import dev.statecraft.spi.Structure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The smoothed state and the predictive distribution, as far as they can be had at a bounded cost.
 * That cost grows with the cells: the times, multiplied by the numbers to summarise at each.
 *
 * @param remarks sentences on how they were made, or why they were not
 */
public record Bands(
    Optional<TimeSummary> smoothed, Optional<TimeSummary> predictive, List<String> remarks) {
  private static final int MOST_CELLS = 250_000;

  /** Up to here there is still a state, if it takes no simulation. */
  private static final int MOST_EXACT_CELLS = 2_500_000;

  // The cells, multiplied by the draws of the parameters, that each way may take.
  private static final int WATCHING_WORK = 500_000;
  private static final int EXACT_WORK = 4_000_000;
  private static final int PARTICLE_WORK = 200_000;

  private static final int MOST_DRAWS = 200;
  private static final int FEWEST_WATCHED = 100;
  private static final int FEWEST_DRAWS = 4;

  /** The sampler, set to summarise the state as it runs unless the series is too long. */
  public static <M> Sampler<M, ?> watching(Sampler<M, ?> sampler, Series data) {
    double cells = cells(data);
    int draws = (int) Math.max(FEWEST_WATCHED, Math.min(MOST_DRAWS, WATCHING_WORK / cells));
    return cells <= MOST_CELLS ? sampler.smoothing(draws) : sampler;
  }

  /** What the sampler summarised, or else what a smoother makes of some of its draws. */
  static <M> Bands of(
      CompiledModel<M> model, Series data, Posterior<M> posterior, long seed, int threads) {
    if (posterior.smoothedStates().isPresent() || data.rows() == 0) {
      return new Bands(posterior.smoothedStates(), posterior.smoothedObservations(), List.of());
    }
    double cells = cells(data);
    Smoother<M> smoother = Filters.smoother(model, data).seed(seed).threads(threads);
    if (cells > (smoother.isExact() ? MOST_EXACT_CELLS : MOST_CELLS)) {
      return new Bands(Optional.empty(), Optional.empty(), List.of(tooLong("states and bands")));
    }
    double affordable = (smoother.isExact() ? EXACT_WORK : PARTICLE_WORK) / cells;
    int count = (int) Math.max(FEWEST_DRAWS, Math.min(MOST_DRAWS, affordable));
    List<M> all = posterior.draws();
    List<M> draws = Arrays.stream(Thinning.evenly(all.size(), count)).mapToObj(all::get).toList();
    // An exact smoother needs particles only to set the paths that predictive bands rest on.
    return smooth(
        smoother.isExact() ? smoother.particles(Math.max(25, count)) : smoother, draws, cells);
  }

  private static <M> Bands smooth(Smoother<M> smoother, List<M> draws, double cells) {
    Optional<TimeSummary> smoothed = Optional.empty();
    Optional<TimeSummary> predictive = Optional.empty();
    List<String> remarks = new ArrayList<>();
    try {
      smoothed = Optional.of(smoother.states(draws));
      remarks.add(
          (smoother.isExact() ? "An exact" : "A particle")
              + (" smoother made these after the fit, from "
                  + NumberText.count(draws.size(), "draw"))
              + " of the parameters.");
      remarks.addAll(smoothed.get().warnings());
      if (cells <= MOST_CELLS) {
        predictive = Optional.of(smoother.observations(draws));
      } else {
        remarks.add(tooLong("predictive bands"));
      }
    } catch (StatecraftException | IllegalArgumentException | OutOfMemoryError fault) {
      remarks.add(
          (smoothed.isEmpty()
                  ? "There are no states or bands: "
                  : "There are no predictive bands: ")
              + (fault instanceof OutOfMemoryError ? "memory ran out." : fault.getMessage()));
    }
    return new Bands(smoothed, predictive, remarks);
  }

  private static String tooLong(String what) {
    return "The series is too long for a report to work out its "
        + what
        + ". The command smooth --observations gives them.";
  }

  private static double cells(Series data) {
    Structure structure = data.structure();
    int rows = data.rows();
    double times =
        rows == 0 || structure.takesElapsed()
            ? rows
            : data.time(rows - 1) - structure.initialTime().orElse(data.time(0)) + 1;
    int observed = ColumnRoles.observed(structure).size();
    return times * structure.state().size() + (double) rows * observed;
  }
}
