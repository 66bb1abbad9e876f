package dev.statecraft.processor.check;

import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.Conditionals;
import dev.statecraft.spi.Conditionals.Block;
import dev.statecraft.spi.Conditionals.Term;
import dev.statecraft.spi.Formula;
import dev.statecraft.spi.Formula.Domain;
import dev.statecraft.spi.Step;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Models as a compiler would give them if it derived one parameter's conditional wrongly. */
final class WrongConditionals {
  private WrongConditionals() {}

  /** The conditional of phi has {@code (1 - phi)^(b + 1/2)} for {@code (1 - phi)^(b - 1/2)}. */
  static CompiledModel<Object> withMisprintedExponent(CompiledModel<Object> model) {
    List<Term> terms = model.conditionals().orElseThrow().terms();
    var factor = Formula.Spec.of(Domain.INITIAL, List.of(), ".", points -> new LogOfOneLessPhi());
    return edited(
        model,
        plus(terms, new Term(-1, Optional.of(factor))),
        "phi",
        block -> withParts(block, block.statistics(), plus(block.rest(), terms.size())));
  }

  /** The conditional of a parameter leaves out the density of the first state. */
  static CompiledModel<Object> withoutInitialTerm(CompiledModel<Object> model, String parameter) {
    List<Term> terms = model.conditionals().orElseThrow().terms();
    return edited(
        model,
        terms,
        parameter,
        block ->
            withParts(
                block,
                block.statistics().stream().filter(spec -> !isInitial(spec)).toList(),
                block.rest().stream()
                    .filter(term -> !isInitial(terms.get(term).formula().orElseThrow()))
                    .toList()));
  }

  @SuppressWarnings("unchecked")
  private static CompiledModel<Object> edited(
      CompiledModel<Object> model, List<Term> terms, String parameter, UnaryOperator<Block> edit) {
    List<Block> blocks =
        model.conditionals().orElseThrow().blocks().stream()
            .map(block -> block.name().equals(parameter) ? edit.apply(block) : block)
            .toList();
    Optional<Conditionals> wrong = Optional.of(new Conditionals(terms, blocks));
    return (CompiledModel<Object>)
        Proxy.newProxyInstance(
            CompiledModel.class.getClassLoader(),
            new Class<?>[] {CompiledModel.class},
            (proxy, method, arguments) ->
                method.getName().equals("conditionals") ? wrong : method.invoke(model, arguments));
  }

  private static Block withParts(Block block, List<Formula.Spec> statistics, List<Integer> rest) {
    return new Block(
        block.name(),
        block.elements(),
        block.form(),
        block.power(),
        statistics,
        block.prior(),
        block.covered(),
        rest,
        block.exact());
  }

  private static boolean isInitial(Formula.Spec spec) {
    return spec.domain() == Domain.INITIAL;
  }

  private static <T> List<T> plus(List<T> items, T last) {
    return Stream.concat(items.stream(), Stream.of(last)).toList();
  }

  private static final class LogOfOneLessPhi implements Formula {
    @Override
    public void bind(double[] values, double[] constants) {
      constants[0] = Math.log1p(-values[VolatilityModel.PHI]);
    }

    @Override
    public void run(Step step, double[][] in, double[][] out, int n) {}
  }
}
