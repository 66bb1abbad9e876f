package dev.statecraft.processor.internal.analyse.gaussian;

import dev.statecraft.processor.internal.analyse.Bodies;
import dev.statecraft.processor.internal.ir.Detail;
import dev.statecraft.processor.internal.ir.Expr;
import dev.statecraft.processor.internal.ir.Op;
import dev.statecraft.processor.internal.model.Body;
import dev.statecraft.processor.internal.model.Law;
import dev.statecraft.processor.internal.model.Method;
import dev.statecraft.processor.internal.model.Model;
import dev.statecraft.processor.internal.source.Finding;
import dev.statecraft.processor.internal.source.Obstacle;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A draw of the state: {@code offsets + matrix · state + loadings · shocks}, where the shocks are
 * independent and standard normal. Every expression depends on parameters and data alone.
 *
 * @param matrix a row for each component; all zero for the initial state
 * @param loadings a row for each component, with a column for each shock
 * @param valid the condition that the method does not fail
 * @param singularity why the noise is not of full rank, if it is not
 */
public record GaussianMove(
    List<Expr> offsets,
    List<List<Expr>> matrix,
    List<List<Expr>> loadings,
    Expr valid,
    Optional<Obstacle> singularity) {

  /** The move that an initial or transition method makes. */
  static Finding<GaussianMove> of(Model model, Method method) {
    return Bodies.understood(method.body())
        .then(
            body ->
                covariance(body)
                    .then(unused -> AffineForms.of(body.values(), method.position()))
                    .then(
                        forms ->
                            Validity.of(model.graph(), body.checks(), method.position())
                                .map(valid -> of(model, method, forms, valid))))
        .then(move -> MatrixBudget.within(move, move.parts(), method.position()));
  }

  /** A returned covariance is looked at first, since its factor would give an obscure reason. */
  private static Finding<Body> covariance(Body.Understood body) {
    return body.law().stream()
        .flatMap(Law::leaves)
        .flatMap(leaf -> Measurements.randomSpread(leaf).stream())
        .findFirst()
        .<Finding<Body>>map(Finding.Fails::new)
        .orElse(Finding.of(body));
  }

  private static GaussianMove of(Model model, Method method, List<AffineForm> forms, Expr valid) {
    List<Expr> shocks = shocks(forms);
    List<List<Expr>> loadings = forms.stream().map(form -> form.on(shocks)).toList();
    List<Expr> state = model.variables().stateInputs();
    return new GaussianMove(
        forms.stream().map(AffineForm::offset).toList(),
        forms.stream().map(form -> form.on(state)).toList(),
        loadings,
        valid,
        NoiseRank.firstDependent(model, loadings, valid).stream()
            .mapToObj(
                c ->
                    new Obstacle(
                        method.position(),
                        "in %s(), %s has no noise of its own"
                            .formatted(method.name(), state.get(c))))
            .findFirst());
  }

  /** The draws that some forms depend on, in the order in which they are made. */
  static List<Expr> shocks(List<AffineForm> forms) {
    return forms.stream()
        .flatMap(form -> form.coefficients().keySet().stream())
        .filter(variable -> variable.op() == Op.DRAW)
        .distinct()
        .sorted(Comparator.comparingInt(draw -> ((Detail.Site) draw.detail()).id()))
        .toList();
  }

  public int shocks() {
    return loadings.get(0).size();
  }

  private List<Expr> parts() {
    return Stream.of(List.of(offsets, List.of(valid)), matrix, loadings)
        .flatMap(List::stream)
        .flatMap(List::stream)
        .toList();
  }
}
