package dev.statecraft.internal.mcmc;

import dev.statecraft.dist.Continuous;
import dev.statecraft.spi.Parameter;
import dev.statecraft.spi.PriorSpec;
import dev.statecraft.spi.PriorSpec.Family;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** Declares the parameters of test models. */
public final class Priors {
  public static final int METHOD_LINE = 7;

  private Priors() {}

  public static PriorSpec<Values> standard(Family family, double... arguments) {
    return new PriorSpec.Standard<>(
        family, Arrays.stream(arguments).mapToObj(List::of).toList(), /* line= */ 0);
  }

  public static PriorSpec<Values> method(int rank, Function<Values, Continuous> method) {
    return new PriorSpec.Elementwise<>(method, METHOD_LINE, rank);
  }

  public static Parameter<Values> scalar(String name, Family family, double... arguments) {
    return array(name, standard(family, arguments));
  }

  public static Parameter<Values> array(String name, PriorSpec<Values> prior, Integer... shape) {
    return new Parameter<>(name, List.of(shape), false, false, prior);
  }

  public static Parameter<Values> ordered(String name, PriorSpec<Values> prior, int size) {
    return new Parameter<>(name, List.of(size), false, true, prior);
  }
}
