package dev.statecraft.internal.prior;

import dev.statecraft.StatecraftException;
import dev.statecraft.dist.Rng;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.Parameter;
import dev.statecraft.spi.PriorSpec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Independent draws from the prior of the parameters that are not held. As in a sampler, a value
 * that overflows has no place in it. It is immutable.
 *
 * @param <M> the model
 */
public final class PriorDraws<M> {
  private static final int MOST_ATTEMPTS = 100_000;

  private final CompiledModel<M> model;
  private final List<PriorSource<M>> sources = new ArrayList<>();
  private final double[] template;
  private final String remedy;

  /**
   * Draws of every parameter that has no held value.
   *
   * @param remedy what to do about a prior that cannot be drawn from, as a sentence
   * @throws StatecraftException if one of those has an annotation that is improper
   */
  public PriorDraws(CompiledModel<M> model, HeldValues<M> held, String remedy) {
    this.remedy = remedy;
    this.model = model;
    this.template = new double[model.parameters().stream().mapToInt(Parameter::size).sum()];
    int offset = 0;
    for (Parameter<M> parameter : model.parameters()) {
      Optional<double[]> values = held.of(parameter);
      if (values.isPresent()) {
        System.arraycopy(values.get(), 0, template, offset, parameter.size());
      } else {
        requireProper(parameter);
        for (ParameterRow<M> row : ParameterRow.of(parameter, offset)) {
          row.write(row.placeholders(), template);
          sources.add(PriorSource.of(model, row));
        }
      }
      offset += parameter.size();
    }
    sources.sort(Comparator.comparingInt(PriorSource::rank));
  }

  /** One draw. */
  public M draw(Rng rng) {
    String stubborn = "";
    for (int attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
      double[] values = template.clone();
      Optional<ParameterRow<M>> refused = fill(values, rng);
      if (refused.isEmpty()) {
        return PriorFaults.instantiate(model, values);
      }
      stubborn = refused.get().name();
    }
    throw new StatecraftException(
        "the prior of %s cannot be drawn from: %s draws in a row were out of order or out of range"
            .formatted(stubborn, MOST_ATTEMPTS));
  }

  /** Returns the row, if any, that spoils the draw. Starting again from the top keeps it exact. */
  private Optional<ParameterRow<M>> fill(double[] values, Rng rng) {
    List<RowPrior> used = new ArrayList<>();
    for (PriorSource<M> source : sources) {
      RowPrior prior = source.prior(values);
      double[] drawn = sample(source, prior, values, rng);
      // An annotation depends on nothing, so it may try again alone.
      for (int attempt = 0;
          source instanceof PriorSource.Annotation && !fits(source.row(), prior, drawn);
          attempt++) {
        if (attempt == MOST_ATTEMPTS) {
          throw new StatecraftException(
              "the prior of %s cannot be drawn from: its draws are nearly never in order and in range"
                  .formatted(source.row().name()));
        }
        drawn = sample(source, prior, values, rng);
      }
      if (!fits(source.row(), prior, drawn)) {
        return Optional.of(source.row());
      }
      source.row().write(drawn, values);
      used.add(prior);
    }
    IntStream.range(0, used.size())
        .forEach(i -> requireSettled(sources.get(i), used.get(i), values));
    return Optional.empty();
  }

  private double[] sample(PriorSource<M> source, RowPrior prior, double[] values, Rng rng) {
    ParameterRow<M> row = source.row();
    double[] drawn;
    try {
      drawn = Arrays.copyOf(prior.draw().apply(rng), row.length());
    } catch (RuntimeException refused) {
      throw fault(
          source, "cannot be drawn from: " + PriorFaults.reason(refused) + ". " + remedy, values);
    }
    if (source instanceof PriorMethod && Arrays.stream(drawn).anyMatch(Double::isNaN)) {
      throw fault(source, "drew NaN. " + remedy, values);
    }
    // Drawing again would skew a prior with more room for rounding at one bound than the other.
    for (int i = 0; i < drawn.length && prior.transform().dimension() > 0; i++) {
      drawn[i] = prior.transform().support(i).offBounds(drawn[i]);
    }
    if (row.parameter().ordered() && row.isExchangeable()) {
      Arrays.sort(drawn);
    }
    return drawn;
  }

  /** A method that the compiler could not read may depend on a parameter that is drawn later. */
  private void requireSettled(PriorSource<M> source, RowPrior used, double[] values) {
    if (source instanceof PriorMethod<M> method) {
      double[] row = source.row().read(values);
      double before = method.density(used, row, values);
      double after = method.density(method.prior(values), row, values);
      if (Math.abs(before - after) > 1e-9 * (1 + Math.abs(before))) {
        throw fault(
            source,
            "cannot be drawn from, as it reads its own value or one that is drawn after it",
            values);
      }
    }
  }

  private RuntimeException fault(PriorSource<M> source, String what, double[] values) {
    int line = source instanceof PriorMethod<M> method ? method.line() : 0;
    return PriorFaults.at(
        model, line, "the prior of " + source.row().name() + " " + what, values, null);
  }

  private void requireProper(Parameter<M> parameter) {
    if (parameter.prior() instanceof PriorSpec.Standard<M> prior
        && !AnnotationPriors.isProper(prior.family())) {
      throw new StatecraftException(
          "%s%s: %s has the improper prior @Prior.%s, which cannot be drawn from. %s"
              .formatted(
                  model.structure().sourceFile(),
                  prior.line() > 0 ? ":" + prior.line() : "",
                  parameter.name(),
                  prior.family() == PriorSpec.Family.FLAT ? "Flat" : "LogUniform",
                  remedy));
    }
  }

  private static boolean fits(ParameterRow<?> row, RowPrior prior, double[] drawn) {
    boolean certain = prior.transform().dimension() == 0;
    return IntStream.range(0, drawn.length)
        .allMatch(
            i ->
                (certain ? drawn[i] == 1 : prior.transform().support(i).contains(drawn[i]))
                    && (i == 0 || !row.parameter().ordered() || drawn[i - 1] < drawn[i]));
  }
}
