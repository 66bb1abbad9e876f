package dev.statecraft.internal.gibbs;

import static java.util.Objects.requireNonNull;

import dev.statecraft.internal.prior.Interval;
import dev.statecraft.internal.prior.ValuePrior;
import dev.statecraft.internal.store.Transfer;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Measures how far one chain's updates move each number, and how widely it ranges, on the log or
 * logit scale if it is bounded. Half the mean squared step between two draws from a conditional is
 * that conditional's variance.
 *
 * @param <M> the model
 */
final class StepStatistics<M> {
  /** A running count, mean and sum of squared deviations. */
  static final class Moments {
    long count;
    double mean;
    double squares;

    void add(double value) {
      if (Double.isFinite(value)) {
        double deviation = value - mean;
        mean += deviation / ++count;
        squares += deviation * (value - mean);
      }
    }

    void transfer(Transfer state) {
      count = state.whole(count);
      mean = state.real(mean);
      squares = state.real(squares);
    }
  }

  private final ValuePrior<M> prior;
  private final int[] sampled;
  private final Moments[] positions;
  private final Map<Form, Moments[]> halfSquares = new EnumMap<>(Form.class);

  StepStatistics(ValuePrior<M> prior, int size) {
    this.prior = prior;
    this.sampled = IntStream.range(0, size).filter(prior::isSampled).toArray();
    this.positions = new Moments[size];
    reset();
  }

  void reset() {
    Arrays.setAll(positions, any -> new Moments());
    for (Form form : Form.values()) {
      halfSquares.put(
          form, Stream.generate(Moments::new).limit(positions.length).toArray(Moments[]::new));
    }
  }

  void add(Form form, int element, double[] before, double[] after) {
    double step = position(element, after) - position(element, before);
    halfSquares(form, element).add(step * step / 2);
  }

  /** Notes where a sweep ended. */
  void visit(double[] values) {
    for (int element : sampled) {
      positions[element].add(position(element, values));
    }
  }

  void transfer(Transfer state) {
    for (int element : sampled) {
      positions[element].transfer(state);
      for (Form form : Form.values()) {
        halfSquares(form, element).transfer(state);
      }
    }
  }

  Moments positions(int element) {
    return positions[element];
  }

  Moments halfSquares(Form form, int element) {
    return requireNonNull(halfSquares.get(form))[element];
  }

  private double position(int element, double[] values) {
    return (prior.isOnSimplex(element) ? Interval.UNIT : prior.support(element, values))
        .unconstrain(values[element]);
  }
}
