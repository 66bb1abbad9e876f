package dev.statecraft.internal.forms;

import dev.statecraft.internal.path.ModelCalls;
import dev.statecraft.internal.path.Path;
import dev.statecraft.internal.path.Timeline;
import dev.statecraft.internal.prior.Point;
import dev.statecraft.spi.CompiledModel;
import dev.statecraft.spi.Forms;
import dev.statecraft.spi.RandomStream;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * Holds the standard normal innovations of a Gaussian state, which is the non-centred form of every
 * parameter of that state. Their density is free of the parameters, so it needs no term and no
 * Jacobian, and the noise may be singular.
 *
 * <p>It runs the recursion on the change in the path. Run on the path itself, an explosive
 * transition would magnify rounding until the same parameters gave another path.
 *
 * @param <M> the model
 */
public final class InnovationMap<M> implements PathMap<M> {
  private final List<Innovations> stages;
  private final ModelCalls<M> calls;
  private final IntPredicate remade;
  private Path held;

  /** A map that makes again the components that pass a test, and holds the others as they are. */
  public InnovationMap(CompiledModel<M> compiled, Path path, IntPredicate remade) {
    Forms forms = compiled.forms().orElseThrow();
    this.remade = remade;
    Timeline timeline = path.timeline();
    this.stages =
        List.of(
            new Innovations(forms.initial(), timeline, /* firstNode= */ 0),
            new Innovations(forms.moves(), timeline, /* firstNode= */ 1));
    this.calls = new ModelCalls<>(compiled, timeline);
    this.held = path;
  }

  @Override
  public void hold(Point<M> point, Path path, RandomStream rng) {
    held = path;
    stages.forEach(stage -> stage.hold(point.values(), path, rng));
  }

  @Override
  public double map(Point<M> point, Path into) {
    for (Innovations stage : stages) {
      int invalid = stage.writeChanges(point.values(), held, into);
      if (invalid >= 0) {
        calls.bind(point.model());
        calls.setState(held, Math.max(0, invalid - 1));
        calls.rehearse(invalid);
        return Double.NEGATIVE_INFINITY;
      }
    }
    for (int c = 0; c < held.dimension(); c++) {
      double[] from = held.component(c);
      double[] to = into.component(c);
      if (!remade.test(c)) {
        Arrays.fill(to, 0);
      }
      for (int node = 0; node < to.length; node++) {
        to[node] += from[node];
      }
      if (Overflow.isIn(to)) {
        return Double.NEGATIVE_INFINITY;
      }
    }
    return 0;
  }
}
