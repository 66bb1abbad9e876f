package dev.statecraft.internal.finite;

import dev.statecraft.ModelException;
import dev.statecraft.internal.data.ObservationOrder;
import dev.statecraft.internal.path.ModelCalls;
import dev.statecraft.internal.path.Timeline;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.Structure;
import java.util.List;
import java.util.StringJoiner;

/** Asks the model's own methods about one state, where a formula has no answer. */
final class FiniteModelCalls<M> {
  /** A fault that lies behind a draw shows only when that draw comes up. */
  private static final int REHEARSALS = 100_000;

  private final Structure structure;
  private final Timeline timeline;
  private final States states;
  private final ModelCalls<M> calls;
  private final int[] order;

  FiniteModelCalls(CompiledModel<M> compiled, Timeline timeline, States states) {
    this.structure = compiled.structure();
    this.timeline = timeline;
    this.states = states;
    this.calls = new ModelCalls<>(compiled, timeline);
    this.order = ObservationOrder.of(structure);
  }

  void bind(M model) {
    calls.bind(model);
  }

  /** The log density of a row. As in a particle filter, a state is dropped once it is ruled out. */
  double logDensity(int row, int state) {
    set(state);
    double total = 0;
    for (int i = 0; i < order.length && total > Double.NEGATIVE_INFINITY; i++) {
      total += calls.logDensity(order[i], row);
    }
    return total;
  }

  /** Throws or returns the fault of the draw that leads from a state to a node. */
  ModelException fault(int node, int from) {
    set(from);
    for (int i = 0; i < REHEARSALS; i++) {
      calls.rehearse(node);
    }
    Structure.Method method = node == 0 ? structure.initial() : structure.transition();
    return new ModelException(
        "%s:%s: some rare outcome of the draws makes this method fail\n  in %s(), at %s%s"
            .formatted(
                structure.sourceFile(),
                method.line(),
                method.name(),
                timeline.describe(node),
                node == 0 ? "" : "\n  from state " + describe(from)),
        null);
  }

  private String describe(int state) {
    StringJoiner text = new StringJoiner(", ");
    for (int c = 0; c < structure.state().size(); c++) {
      Structure.Component component = structure.state().get(c);
      text.add(component.name() + " = " + component.type().format(states.listed.get(state).get(c)));
    }
    return text.toString();
  }

  private void set(int state) {
    List<Integer> components = states.listed.get(state);
    for (int c = 0; c < components.size(); c++) {
      calls.setState(c, components.get(c));
    }
  }
}
