package dev.statecraft.processor.internal.analyse.gaussian;

import static dev.statecraft.processor.internal.ir.Algebra.add;
import static dev.statecraft.processor.internal.ir.Algebra.difference;
import static dev.statecraft.processor.internal.ir.Algebra.multiply;

import dev.statecraft.processor.internal.analyse.Bodies;
import dev.statecraft.processor.internal.analyse.Components;
import dev.statecraft.processor.internal.ir.Algebra;
import dev.statecraft.processor.internal.ir.Expr;
import dev.statecraft.processor.internal.ir.Graph;
import dev.statecraft.processor.internal.ir.Input;
import dev.statecraft.processor.internal.ir.Op;
import dev.statecraft.processor.internal.ir.Type;
import dev.statecraft.processor.internal.ir.Walk;
import dev.statecraft.processor.internal.model.Body;
import dev.statecraft.processor.internal.model.Method;
import dev.statecraft.processor.internal.model.Model;
import dev.statecraft.processor.internal.source.Finding;
import dev.statecraft.processor.internal.source.Position;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A Gaussian draw of the state, given its row's linear Gaussian observations. The draw's mean and
 * spread may be any functions of the state before.
 *
 * @param checks those of the model's method that no draw takes part in
 * @param values the state's components, as functions of normal noise
 * @param logPredictive the log density of the row, given the state before; NaN where a method of
 *     the model would fail
 */
public record OptimalDraw(List<Expr> checks, List<Expr> values, Expr logPredictive) {
  /** Beyond this, compiling the formulas would cost more than they are likely to save. */
  private static final int MOST_PARTS = 1_500;

  private static final double LOG_TWO_PI = StrictMath.log(2 * Math.PI);

  /** That of the initial state or the transition. */
  public static Finding<OptimalDraw> of(Model model, Method method) {
    return Components.allReal(model, method)
        .then(Measurements::ofAll)
        .then(
            measurements ->
                Bodies.withoutLoops(method).then(body -> of(model, method, body, measurements)));
  }

  /** The state before is known, so it stands in as data while the draws are found to be affine. */
  private static Finding<OptimalDraw> of(
      Model model, Method method, Body.Understood body, List<Measurement> measurements) {
    Graph graph = model.graph();
    Map<Expr, Expr> asData = new HashMap<>();
    Map<Expr, Expr> asState = new HashMap<>();
    for (Expr state : model.variables().stateInputs()) {
      Expr known = graph.input(Type.DOUBLE, Input.Kind.COLUMN, -1 - asData.size(), "" + state);
      asData.put(state, known);
      asState.put(known, state);
    }
    Position position = method.position();

    List<Expr> checks =
        body.checks().stream()
            .filter(check -> !Walk.contains(check, part -> part.op() == Op.DRAW))
            .toList();
    List<Expr> drawn = body.checks().stream().filter(check -> !checks.contains(check)).toList();
    return AffineForms.of(standIn(body.values(), asData), position)
        .then(
            forms ->
                Validity.of(graph, standIn(drawn, asData), position)
                    .then(valid -> condition(forms, valid, measurements, position)))
        .map(roots -> Walk.substitute(roots, asState))
        .map(roots -> new OptimalDraw(checks, roots.subList(1, roots.size()), roots.get(0)));
  }

  /** Unlike a substitution, this keeps each part's line for an obstacle to cite. */
  private static List<Expr> standIn(List<Expr> roots, Map<Expr, Expr> replacements) {
    return Walk.rewrite(roots, expr -> replacements.getOrDefault(expr, expr));
  }

  /** The log predictive density, and then the components. */
  private static Finding<List<Expr>> condition(
      List<AffineForm> forms, Expr valid, List<Measurement> measurements, Position position) {
    List<Expr> shocks = GaussianMove.shocks(forms);
    if ((long) forms.size() * shocks.size() * measurements.size() > MOST_PARTS) {
      return tooLong(position);
    }
    Expr[] mean = forms.stream().map(AffineForm::offset).toArray(Expr[]::new);
    Expr[][] loadings =
        forms.stream().map(form -> form.on(shocks).toArray(Expr[]::new)).toArray(Expr[][]::new);
    Expr logPredictive = Algebra.nanUnless(valid);
    for (Measurement measurement : measurements) {
      logPredictive = Algebra.sum(logPredictive, update(measurement, mean, loadings));
    }
    Expr[] noise =
        shocks.stream()
            .map(draw -> draw.graph().make(Op.NORMAL_NOISE, Type.DOUBLE, List.of(), draw.detail()))
            .toArray(Expr[]::new);
    List<Expr> roots = new ArrayList<>(List.of(logPredictive));
    for (int c = 0; c < mean.length; c++) {
      roots.add(add(mean[c], dot(loadings[c], noise, valid.real(0))));
    }
    return Walk.postOrder(roots).size() > MOST_PARTS ? tooLong(position) : Finding.of(roots);
  }

  /**
   * Potter's square-root update, which returns the measurement's log density. One that is missing
   * becomes a standard normal zero that says nothing of the state, so no particle's loop branches.
   */
  private static Expr update(Measurement measurement, Expr[] mean, Expr[][] loadings) {
    Expr zero = measurement.value().real(0);
    Expr one = zero.real(1);
    Expr present = measurement.value().equalTo(measurement.value());
    Expr[] row =
        measurement.loadings().stream().map(h -> present.select(h, zero)).toArray(Expr[]::new);
    Expr sd = present.select(measurement.sd(), one);
    Expr value = present.select(difference(measurement.value(), measurement.offset()), zero);
    Expr[] seen = new Expr[loadings[0].length];
    for (int s = 0; s < seen.length; s++) {
      int shock = s;
      seen[s] = dot(row, Stream.of(loadings).map(own -> own[shock]).toArray(Expr[]::new), zero);
    }
    Expr variance = add(sd.times(sd), dot(seen, seen, zero));
    Expr precision = one.over(variance);
    Expr error = difference(value, dot(row, mean, zero));
    Expr shrinkage = one.over(one.plus(sd.times(precision.apply(Op.SQRT))));
    for (int c = 0; c < mean.length; c++) {
      Expr gain = multiply(dot(loadings[c], seen, zero), precision);
      mean[c] = add(mean[c], multiply(gain, error));
      for (int s = 0; s < seen.length; s++) {
        loadings[c][s] = difference(loadings[c][s], multiply(multiply(gain, shrinkage), seen[s]));
      }
    }
    return Algebra.sum(
        present.select(add(measurement.logJacobian(), zero.real(-LOG_TWO_PI / 2)), zero),
        zero.real(-0.5).times(variance.apply(Op.LOG)),
        zero.real(-0.5).times(precision).times(error.times(error)));
  }

  private static Expr dot(Expr[] a, Expr[] b, Expr zero) {
    return IntStream.range(0, a.length)
        .mapToObj(i -> multiply(a[i], b[i]))
        .reduce(zero, Algebra::add);
  }

  private static <T> Finding<T> tooLong(Position position) {
    return Finding.blocked(position, "written out, the optimal proposal is too long");
  }
}
