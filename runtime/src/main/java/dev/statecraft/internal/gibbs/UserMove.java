package dev.statecraft.internal.gibbs;

import dev.statecraft.ModelException;
import dev.statecraft.Move;
import dev.statecraft.StatePath;
import dev.statecraft.Sweep;
import dev.statecraft.dist.Rng;
import dev.statecraft.internal.mcmc.WrongStepException;
import dev.statecraft.internal.path.Path;
import dev.statecraft.internal.prior.Point;
import dev.statecraft.spi.Parameter;
import dev.statecraft.spi.RandomStream;
import dev.statecraft.spi.Series;
import dev.statecraft.spi.Structure;
import dev.statecraft.spi.ValueType;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;

/**
 * Runs a user's move, and checks what it does to the chain.
 *
 * @param <M> the model
 */
final class UserMove<M> implements Update {
  private final String name;
  private final Move<M> move;
  private final ChainState<M> chain;
  private final LogDensityTerms<M> terms;
  private final ParameterUpdates<M> generated;
  private final Acceptance acceptance = new Acceptance();

  UserMove(
      String name,
      Move<M> move,
      ChainState<M> chain,
      LogDensityTerms<M> terms,
      ParameterUpdates<M> generated) {
    this.name = name;
    this.move = move;
    this.chain = chain;
    this.terms = terms;
    this.generated = generated;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public void apply(RandomStream rng) {
    View view = new View(rng);
    try {
      move.apply(view);
    } catch (ModelException | CancellationException explained) {
      throw explained;
    } catch (RuntimeException | AssertionError thrown) {
      throw new WrongStepException(
          "the move "
              + name
              + " failed: "
              + Objects.toString(thrown.getMessage(), thrown.toString()),
          thrown);
    }
    if (view.changed && view.at(chain.point()) == Double.NEGATIVE_INFINITY) {
      throw new WrongStepException(
          "the move " + name + " left the chain where the posterior density is zero", null);
    }
    acceptance.count(view.changed);
  }

  @Override
  public void adapt() {
    acceptance.reset();
  }

  /** A sweep counts as accepted if the move set the parameters or the path. */
  @Override
  public Optional<Acceptance> acceptance() {
    return Optional.of(acceptance);
  }

  private final class View implements Sweep<M> {
    private final Rng rng;
    private boolean changed;

    View(Rng rng) {
      this.rng = rng;
    }

    @Override
    public M parameters() {
      return chain.compiled().instantiate(chain.point().values());
    }

    @Override
    public StatePath path() {
      return chain.path();
    }

    @Override
    public double[] column(String column) {
      Series series = chain.path().timeline().series();
      List<String> names =
          series.structure().columns().stream().map(Structure.Column::name).toList();
      if (!names.contains(column)) {
        throw new IllegalArgumentException(
            "the data have no column " + column + ", only " + String.join(", ", names));
      }
      double[] cells = new double[series.rows()];
      series.copy(names.indexOf(column), 0, cells, cells.length);
      return cells;
    }

    @Override
    public Rng rng() {
      return rng;
    }

    @Override
    public double logDensity(M parameters) {
      double[] values = valuesOf(parameters);
      for (ParameterUpdates.Tied tied : generated.tied()) {
        if (IntStream.of(tied.elements())
            .anyMatch(element -> values[element] != chain.point().values()[element])) {
          throw new IllegalArgumentException(
              tied.name()
                  + " has no density given the path, so logDensity cannot weigh a change to it");
        }
      }
      Point<M> point = chain.prior().at(values);
      return point == null ? Double.NEGATIVE_INFINITY : at(point);
    }

    @Override
    public void setParameters(M parameters) {
      Point<M> point = chain.prior().at(valuesOf(parameters));
      if (point == null) {
        throw new IllegalArgumentException(
            "the parameters "
                + Arrays.toString(valuesOf(parameters))
                + " are outside their prior's support");
      }
      chain.moveTo(point);
      changed = true;
    }

    @Override
    public void setState(String component, double[] values) {
      int index = Path.indexOf(chain.path().stateNames(), component);
      double[] target = chain.path().component(index);
      if (values.length != target.length) {
        throw new IllegalArgumentException(
            "the path has "
                + target.length
                + " times, but "
                + values.length
                + " values were given for "
                + component);
      }
      ValueType type = chain.compiled().structure().state().get(index).type();
      for (double value : values) {
        boolean level = type.levels().isEmpty() || (value >= 0 && value < type.levels().size());
        if (!Double.isFinite(value)
            || !level
            || (type.kind() != ValueType.Kind.REAL && value != (int) value)) {
          throw new IllegalArgumentException(component + " cannot be " + value);
        }
      }
      System.arraycopy(values, 0, target, 0, target.length);
      changed = true;
    }

    double at(Point<M> point) {
      return point.logPrior() + terms.sum(generated.regularTerms(), point, chain.path());
    }

    private double[] valuesOf(M parameters) {
      double[] values = chain.compiled().valuesOf(parameters);
      int index = 0;
      for (Parameter<M> parameter : chain.compiled().parameters()) {
        for (int i = 0; i < parameter.size(); i++, index++) {
          if (!chain.prior().isSampled(index) && values[index] != chain.point().values()[index]) {
            throw new IllegalArgumentException(
                parameter.elementName(i) + " is held fixed, and cannot be changed");
          }
        }
      }
      return values;
    }
  }
}
