package dev.statecraft.internal.prior;

import dev.statecraft.StatecraftException;
import dev.statecraft.internal.random.Streams;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.Parameter;
import dev.statecraft.spi.RandomStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/**
 * One series' coordinates, split into its own and those that all series share. It is immutable.
 *
 * @param <M> the model
 */
public final class SplitSpace<M> {
  private static final int PRIOR_DRAWS = 8;

  private final CompiledModel<M> model;
  private final ParameterSpace<M> space;
  private final List<Parameter<M>> byCoordinate = new ArrayList<>();
  private final int[] readByLikelihood;

  /** Roughly where the prior puts each of a series' own coordinates, given the shared ones. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
  public record Spread(double[] centres, double[] scales) {}

  public SplitSpace(CompiledModel<M> model, ParameterSpace<M> space) {
    this.model = model;
    this.space = space;
    for (PriorMethod<M> held : space.heldUnderMethods()) {
      // Its prior would see one value in every series, and could shrink onto it without limit.
      if (isOwn(held.row().parameter())) {
        throw new StatecraftException(
            "%s:%s: cannot fix %s in a pooled fit: it is @PerSeries, and has a prior method. Remove @PerSeries to give all series one value"
                .formatted(
                    model.structure().sourceFile(), held.line(), held.row().parameter().name()));
      }
    }
    for (PriorSource<M> source : space.sampled()) {
      IntStream.range(0, source.dimension())
          .forEach(any -> byCoordinate.add(source.row().parameter()));
    }
    this.readByLikelihood =
        space.sampled().stream()
            .map(PriorSource::row)
            .filter(row -> !isHyper(row.parameter()))
            .flatMapToInt(row -> IntStream.range(row.offset(), row.offset() + row.length()))
            .toArray();
  }

  public ParameterSpace<M> whole() {
    return space;
  }

  /** The coordinates of which each series has its own. */
  public int[] own() {
    return coordinates(this::isOwn);
  }

  /** The shared coordinates that only priors read. */
  public int[] hyper() {
    return coordinates(parameter -> !isOwn(parameter) && isHyper(parameter));
  }

  /** The other shared ones. */
  public int[] common() {
    return coordinates(parameter -> !isOwn(parameter) && !isHyper(parameter));
  }

  /** Whether two points are the same in all that the likelihood reads. */
  public boolean sameLikelihood(Point<M> a, Point<M> b) {
    for (int index : readByLikelihood) {
      if (a.values()[index] != b.values()[index]) {
        return false;
      }
    }
    return true;
  }

  /** The part of a point's log prior that a panel counts once, and not for each series. */
  public double sharedLogPrior(Point<M> point) {
    double sum = 0;
    int from = 0;
    for (PriorSource<M> source : space.sampled()) {
      if (!isOwn(source.row().parameter())) {
        Transform transform = source.prior(point.values()).transform();
        sum += transform.constrain(point.position(), from, new double[source.row().length()]);
        sum += source.logDensity(point.model(), point.values(), transform);
      }
      from += source.dimension();
    }
    for (PriorMethod<M> held : space.heldUnderMethods()) {
      sum += held.heldLogDensity(point.model(), point.values());
    }
    return sum;
  }

  /** Refuses what the compiler could not see: a shared prior that differs between two series. */
  public void requireShared(Point<M> a, Point<M> b) {
    boolean sameValues =
        space.sampled().stream()
            .map(PriorSource::row)
            .allMatch(
                row ->
                    isOwn(row.parameter())
                        || Arrays.equals(row.read(a.values()), row.read(b.values())));
    if (!sameValues || sharedLogPrior(a) != sharedLogPrior(b)) {
      throw new StatecraftException(
          model.structure().sourceFile()
              + ": the prior of a shared parameter reads one that is @PerSeries, and so has no one value in a pooled fit. Mark both @PerSeries, or neither");
    }
  }

  /**
   * A function of the shared values alone. It comes from a few draws with fixed noise, so it
   * follows a prior's location and scale exactly. Where the prior cannot be drawn from, it is 0 and
   * 1.
   */
  public Spread spread(double[] values) {
    RandomStream rng = Streams.of(0);
    int[] own = own();
    List<SummaryStatistics> drawn =
        IntStream.of(own).mapToObj(any -> new SummaryStatistics()).toList();
    for (int draw = 0; draw < PRIOR_DRAWS; draw++) {
      double[] coordinates = drawOwn(values, own.length, rng);
      IntStream.range(0, own.length).forEach(j -> drawn.get(j).addValue(coordinates[j]));
    }
    Spread spread = new Spread(new double[own.length], new double[own.length]);
    for (int j = 0; j < own.length; j++) {
      double scale = drawn.get(j).getStandardDeviation();
      boolean known = scale > 0 && Double.isFinite(scale);
      spread.centres()[j] = known ? drawn.get(j).getMean() : 0;
      spread.scales()[j] = known ? scale : 1;
    }
    return spread;
  }

  /**
   * The same at a position, of which only the shared coordinates count; empty if they are ruled
   * out.
   */
  public Optional<Spread> spreadAt(double[] position) {
    double[] values = space.template();
    int from = 0;
    for (PriorSource<M> source : space.sampled()) {
      if (!isOwn(source.row().parameter())) {
        double[] row = new double[source.row().length()];
        if (!Double.isFinite(source.prior(values).transform().constrain(position, from, row))) {
          return Optional.empty();
        }
        source.row().write(row, values);
      }
      from += source.dimension();
    }
    return Optional.of(spread(values));
  }

  private double[] drawOwn(double[] shared, int count, RandomStream rng) {
    List<PriorSource<M>> own =
        space.sampled().stream().filter(source -> isOwn(source.row().parameter())).toList();
    double[] values = shared.clone();
    own.forEach(source -> source.row().write(source.row().placeholders(), values));
    double[] coordinates = new double[count];
    Arrays.fill(coordinates, Double.NaN);
    try {
      int from = 0;
      for (PriorSource<M> source : own) {
        RowPrior prior = source.prior(values);
        double[] row = prior.draw().apply(rng);
        if (source.row().parameter().ordered()) {
          Arrays.sort(row);
        }
        source.row().write(row, values);
        System.arraycopy(
            prior.transform().unconstrain(row), 0, coordinates, from, source.dimension());
        from += source.dimension();
      }
      return coordinates;
    } catch (RuntimeException undrawable) {
      // A prior of the user's need not draw. The spread only shapes proposals.
      return coordinates;
    }
  }

  private int[] coordinates(Predicate<Parameter<M>> wanted) {
    return IntStream.range(0, byCoordinate.size())
        .filter(j -> wanted.test(byCoordinate.get(j)))
        .toArray();
  }

  private boolean isOwn(Parameter<M> parameter) {
    return model.perSeries().contains(parameter.name());
  }

  private boolean isHyper(Parameter<M> parameter) {
    return model.readOnlyByPriors().contains(parameter.name());
  }
}
