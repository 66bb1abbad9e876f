package dev.statecraft.internal.prior;

import dev.statecraft.dist.Rng;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.Parameter;
import dev.statecraft.spi.ParameterPrior;
import dev.statecraft.spi.PriorSpec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Draws of one parameter, for a picture of its prior. Unlike {@link PriorDraws} it refuses nothing,
 * never tries again, and keeps values that overflow.
 *
 * @param <M> the model
 */
public final class ParameterDraws<M> implements ParameterPrior<M> {
  private final List<PriorSource<M>> rows;

  private ParameterDraws(List<PriorSource<M>> rows) {
    this.rows = rows;
  }

  /** See {@link ParameterPrior#allOf}. */
  public static <M> List<ParameterPrior<M>> allOf(CompiledModel<M> model) {
    List<ParameterDraws<M>> all = new ArrayList<>();
    int offset = 0;
    for (Parameter<M> parameter : model.parameters()) {
      if (!(parameter.prior() instanceof PriorSpec.Fixed)) {
        List<ParameterRow<M>> rows = ParameterRow.of(parameter, offset);
        all.add(
            new ParameterDraws<>(rows.stream().map(row -> PriorSource.of(model, row)).toList()));
      }
      offset += parameter.size();
    }
    all.sort(Comparator.comparingInt(draws -> draws.rows.get(0).rank()));
    return List.copyOf(all);
  }

  @Override
  public Parameter<M> parameter() {
    return rows.get(0).row().parameter();
  }

  @Override
  public int offset() {
    return rows.get(0).row().offset();
  }

  @Override
  public boolean draw(double[] values, Rng rng) {
    try {
      for (PriorSource<M> source : rows) {
        double[] drawn = source.prior(values).draw().apply(rng);
        if (Arrays.stream(drawn).anyMatch(Double::isNaN)) {
          return false;
        }
        source.row().write(drawn, values);
      }
      return true;
    } catch (RuntimeException | AssertionError refused) {
      // A sampler needs only a prior's density, so a model may well have no draws to give.
      return false;
    }
  }

  @Override
  public boolean order(double[] values) {
    if (!parameter().ordered()) {
      return true;
    }
    for (PriorSource<M> source : rows) {
      int from = source.row().offset();
      int to = from + source.row().length();
      if (source.row().isExchangeable()) {
        Arrays.sort(values, from, to);
      } else if (IntStream.range(from + 1, to).anyMatch(i -> values[i] < values[i - 1])) {
        return false;
      }
    }
    return true;
  }
}
