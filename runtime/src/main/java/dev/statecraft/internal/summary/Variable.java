package dev.statecraft.internal.summary;

import dev.statecraft.internal.data.Structures;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.FiniteChain;
import dev.statecraft.spi.Structure;
import dev.statecraft.spi.ValueType;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Something to summarise.
 *
 * @param values all that it can take, in increasing order; empty if they are not known to be few
 */
public record Variable(String name, ValueType type, List<Integer> values) {
  /** A variable that takes whatever its type allows. */
  public static Variable of(String name, ValueType type) {
    int count = type.kind() == ValueType.Kind.BOOLEAN ? 2 : type.levels().size();
    return new Variable(name, type, IntStream.range(0, count).boxed().toList());
  }

  /** The state's components, in order. Those of a finite state have levels, whatever their type. */
  public static List<Variable> ofState(CompiledModel<?> compiled) {
    List<Structure.Component> state = compiled.structure().state();
    List<List<Integer>> reached = compiled.finiteChain().map(FiniteChain::states).orElse(List.of());
    return IntStream.range(0, state.size())
        .mapToObj(c -> of(state.get(c), reached.stream().map(values -> values.get(c))))
        .toList();
  }

  private static Variable of(Structure.Component component, Stream<Integer> reached) {
    return component.type().kind() == ValueType.Kind.INTEGER
        ? new Variable(component.name(), component.type(), reached.distinct().sorted().toList())
        : of(component.name(), component.type());
  }

  /** The observed columns, in the order of the model's observation methods. */
  public static List<Variable> ofObservations(Structure structure) {
    return Structures.observedColumns(structure).stream()
        .map(structure.columns()::get)
        .map(column -> of(column.name(), column.type()))
        .toList();
  }

  List<String> levels() {
    return values.stream().map(type::format).toList();
  }
}
