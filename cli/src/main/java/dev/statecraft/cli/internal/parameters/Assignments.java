package dev.statecraft.cli.internal.parameters;

import static java.util.stream.Collectors.joining;

import dev.statecraft.BaseSampler;
import dev.statecraft.StatecraftException;
import dev.statecraft.cli.internal.text.Wording;
import dev.statecraft.spi.Parameter;
import dev.statecraft.spi.PriorSpec;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** The values that a command line gives to a model's parameters. */
public final class Assignments {
  private final List<? extends Parameter<?>> parameters;
  private final Map<String, double[]> given = new LinkedHashMap<>();

  /** Reads texts of the form {@code name=value}. */
  public Assignments(List<? extends Parameter<?>> parameters, List<String> texts) {
    this.parameters = parameters;
    texts.forEach(this::add);
  }

  /** The parameters that were given, each with its numbers row by row. */
  public Map<String, double[]> given() {
    return Collections.unmodifiableMap(given);
  }

  /** The sampler with each parameter that was given held at its value. */
  public <S extends BaseSampler<?, S>> S holdIn(S sampler) {
    S holding = sampler;
    for (Map.Entry<String, double[]> held : given.entrySet()) {
      holding = holding.fix(held.getKey(), held.getValue());
    }
    return holding;
  }

  /** The parameters that have neither a value nor a default. */
  public List<String> unset() {
    return parameters.stream()
        .filter(parameter -> !(parameter.prior() instanceof PriorSpec.Fixed))
        .map(Parameter::name)
        .filter(name -> !given.containsKey(name))
        .toList();
  }

  /** Every parameter's numbers in the order declared, with the defaults of fixed ones. */
  public double[] complete() {
    DoubleStream.Builder values = DoubleStream.builder();
    for (Parameter<?> parameter : parameters) {
      double[] numbers = given.get(parameter.name());
      if (numbers != null) {
        Arrays.stream(numbers).forEach(values);
      } else if (parameter.prior() instanceof PriorSpec.Fixed<?> fixed) {
        for (int i = 0; i < parameter.size(); i++) {
          values.add(fixed.values().get(i % fixed.values().size()));
        }
      } else {
        throw incomplete("");
      }
    }
    return values.build().toArray();
  }

  /** The refusal that asks for what is {@link #unset}, and then offers an alternative. */
  public StatecraftException incomplete(String alternative) {
    return new StatecraftException(
        "every parameter needs a value. Add"
            + unset().stream()
                .map(
                    name -> " --set " + name + "=" + ValueParser.template(find(name).orElseThrow()))
                .collect(joining())
            + alternative);
  }

  private void add(String text) {
    int equals = text.indexOf('=');
    if (equals < 1) {
      throw new StatecraftException("--set " + text + ": write name=value, as in --set phi=0.9");
    }
    String name = text.substring(0, equals).strip();
    Parameter<?> parameter = find(name).orElseThrow(() -> unknown(text, name));
    if (given.put(name, ValueParser.parse(parameter, text.substring(equals + 1))) != null) {
      throw new StatecraftException("--set " + text + ": " + name + " is set twice");
    }
  }

  private Optional<? extends Parameter<?>> find(String name) {
    return parameters.stream().filter(parameter -> parameter.name().equals(name)).findFirst();
  }

  private StatecraftException unknown(String text, String name) {
    String whole = name.replaceFirst("\\[.*", "");
    List<String> names = parameters.stream().map(Parameter::name).toList();
    String reason =
        find(whole)
            .map(p -> "set the whole of " + whole + ", as " + whole + "=" + ValueParser.template(p))
            .orElse(
                "the model has no parameter called "
                    + name
                    + (names.isEmpty() ? "" : ", only " + Wording.list(names))
                    + Wording.didYouMean(name, names));
    return new StatecraftException("--set " + text + ": " + reason);
  }
}
