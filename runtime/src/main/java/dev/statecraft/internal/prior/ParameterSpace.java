package dev.statecraft.internal.prior;

import dev.statecraft.StatecraftException;
import dev.statecraft.dist.Rng;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.Parameter;
import dev.statecraft.spi.PriorSpec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The parameters that are sampled, as unconstrained coordinates. It is immutable.
 *
 * <p>Rows are filled one after another, each by a transform that depends only on earlier ones. The
 * Jacobian is therefore triangular, even where a support depends on other parameters.
 *
 * @param <M> the model
 */
public final class ParameterSpace<M> implements DrawLayout<M> {
  private final CompiledModel<M> model;
  private final List<PriorSource<M>> sampled = new ArrayList<>();
  private final List<PriorMethod<M>> heldUnderMethods = new ArrayList<>();
  private final List<Element> elements = new ArrayList<>();
  private final ValuePrior<M> valuePrior;
  private final double[] template;
  private final int dimension;

  /**
   * The space of the parameters that are not held.
   *
   * @throws StatecraftException if there are none
   */
  public ParameterSpace(CompiledModel<M> model, HeldValues<M> held) {
    this(model, held, /* mayBeEmpty= */ false);
  }

  /** The same for a sampler that may have only the path to draw. */
  public ParameterSpace(CompiledModel<M> model, HeldValues<M> held, boolean mayBeEmpty) {
    this.model = model;
    template = new double[model.parameters().stream().mapToInt(Parameter::size).sum()];
    int offset = 0;
    for (Parameter<M> parameter : model.parameters()) {
      Optional<double[]> values = held.of(parameter);
      if (values.isPresent()) {
        System.arraycopy(values.get(), 0, template, offset, parameter.size());
      }
      ParameterRow.of(parameter, offset).forEach(values.isPresent() ? this::hold : this::sample);
      offset += parameter.size();
    }
    sampled.sort(Comparator.comparingInt(PriorSource::rank));
    valuePrior = new ValuePrior<>(model, sampled, heldUnderMethods);
    dimension = sampled.stream().mapToInt(PriorSource::dimension).sum();
    if (dimension == 0 && !mayBeEmpty) {
      throw new StatecraftException(
          "there is nothing to sample or estimate: every parameter of "
              + model.structure().name()
              + " is fixed");
    }
  }

  /** The number of coordinates. */
  public int dimension() {
    return dimension;
  }

  @Override
  public List<Element> elements() {
    return List.copyOf(elements);
  }

  @Override
  public M instantiate(double[] sampledValues) {
    double[] values = template.clone();
    for (int i = 0; i < sampledValues.length; i++) {
      values[elements.get(i).index()] = sampledValues[i];
    }
    return PriorFaults.instantiate(model, values);
  }

  /** The point at a position, or null if its prior density is zero or it rounds onto a bound. */
  public @Nullable Point<M> at(double[] position) {
    double[] values = template.clone();
    Transform[] used = new Transform[sampled.size()];
    double logPrior = fill(position, values, used);
    if (!Double.isFinite(logPrior)) {
      return null;
    }
    M instance = PriorFaults.instantiate(model, values);
    logPrior += valuePrior.logDensity(instance, values, used);
    return Double.isFinite(logPrior) ? new Point<>(position, values, instance, logPrior) : null;
  }

  /** The position of some values, which is not finite if they are outside the support. */
  public double[] positionOf(double[] values) {
    return sampled.stream()
        .map(source -> source.prior(values).transform().unconstrain(source.row().read(values)))
        .flatMapToDouble(Arrays::stream)
        .toArray();
  }

  /** The log prior density of each held parameter whose prior is a method, by name. */
  public Map<String, Double> heldLogPriors(double[] values) {
    M instance = PriorFaults.instantiate(model, values);
    Map<String, Double> densities = new LinkedHashMap<>();
    heldUnderMethods.forEach(
        held -> densities.put(held.row().name(), held.heldLogDensity(instance, values)));
    return densities;
  }

  /** The prior on the scale on which the parameters are declared. */
  public ValuePrior<M> valuePrior() {
    return valuePrior;
  }

  /** The same numbers without their prior density, and with the bounds of its support. */
  public SearchSpace<M> searchSpace() {
    return new SearchSpace<>(model, sampled, heldUnderMethods, elements, template);
  }

  /** Whether some value shows a chain adrift. */
  public boolean isExtreme(Point<M> point) {
    return elements.stream()
        .anyMatch(element -> element.isExtreme(point.values()[element.index()]));
  }

  /** Names a held value that lies outside its prior's support at this position, if one does. */
  public Optional<String> whyHeldValueIsExcluded(double[] position) {
    double[] values = template.clone();
    if (!Double.isFinite(fill(position, values, new Transform[sampled.size()]))) {
      return Optional.empty();
    }
    return heldUnderMethods.stream().flatMap(held -> held.whyOutside(values).stream()).findFirst();
  }

  /**
   * A position to try as a start: a draw from the prior, except that where the prior is vague or
   * improper, the value is within a factor of about {@code exp(reach)} of 1.
   */
  public double[] guess(Rng rng, double reach) {
    double[] position = new double[dimension];
    double[] values = template.clone();
    int from = 0;
    for (PriorSource<M> source : sampled) {
      RowPrior prior = source.prior(values);
      double[] coordinates = StartGuesses.of(prior, source.row(), rng, reach);
      System.arraycopy(coordinates, 0, position, from, coordinates.length);
      if (!Double.isFinite(fillRow(source.row(), prior.transform(), position, from, values))) {
        break;
      }
      from += coordinates.length;
    }
    return position;
  }

  /** Which coordinates are values themselves at this point, and not logarithms or logits. */
  public boolean[] linearCoordinates(Point<M> point) {
    boolean[] linear = new boolean[dimension];
    int coordinate = 0;
    for (PriorSource<M> source : sampled) {
      Transform transform = source.prior(point.values()).transform();
      for (int i = 0; i < transform.dimension(); i++) {
        linear[coordinate++] = transform.linear(i);
      }
    }
    return linear;
  }

  /** The rows that are sampled, in the order of their coordinates. */
  List<PriorSource<M>> sampled() {
    return sampled;
  }

  List<PriorMethod<M>> heldUnderMethods() {
    return heldUnderMethods;
  }

  /** All values, with stand-ins for those that are sampled. */
  double[] template() {
    return template.clone();
  }

  private void hold(ParameterRow<M> row) {
    PriorSpec<M> prior = row.parameter().prior();
    if (prior instanceof PriorSpec.Elementwise || prior instanceof PriorSpec.Joint) {
      heldUnderMethods.add(PriorMethod.of(model, row));
    }
  }

  private void sample(ParameterRow<M> row) {
    double[] placeholders = row.placeholders();
    PriorSource<M> source = PriorSource.of(model, row);
    if (source.dimension() == 0) {
      Arrays.fill(placeholders, 1);
    } else {
      sampled.add(source);
      for (int i = 0; i < row.length(); i++) {
        elements.add(new Element(source, i));
      }
    }
    row.write(placeholders, template);
  }

  private double fill(double[] position, double[] values, Transform[] used) {
    double logJacobian = 0;
    int from = 0;
    for (int r = 0; r < used.length && Double.isFinite(logJacobian); r++) {
      used[r] = sampled.get(r).prior(values).transform();
      logJacobian += fillRow(sampled.get(r).row(), used[r], position, from, values);
      from += used[r].dimension();
    }
    return logJacobian;
  }

  private static double fillRow(
      ParameterRow<?> row, Transform transform, double[] position, int from, double[] values) {
    double[] filled = new double[row.length()];
    double logJacobian = transform.constrain(position, from, filled);
    row.write(filled, values);
    return logJacobian;
  }
}
