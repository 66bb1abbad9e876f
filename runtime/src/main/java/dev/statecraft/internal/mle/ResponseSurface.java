package dev.statecraft.internal.mle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;

/**
 * A cubic polynomial fitted to noisy log likelihoods by least squares. Only its slope and curvature
 * at the origin are wanted; the cubic terms keep the likelihood's skew out of them.
 */
final class ResponseSurface {
  /** With more coordinates than this, the only cubic terms are the cubes. */
  private static final int MOST_FOR_ALL_CUBICS = 6;

  /** The fit along one principal axis, with the standard errors of its derivatives. */
  record Axis(
      RealVector unit, double curvature, double curvatureError, double slope, double slopeError) {}

  private final int dimension;
  private final List<int[]> terms;
  private final RealVector coefficients;
  private final RealMatrix covariance;

  /** A fit to at least twice as many points as it has terms. */
  ResponseSurface(List<double[]> points, double[] heights) {
    dimension = points.get(0).length;
    terms = terms(dimension);
    double mean = StatUtils.mean(heights);
    OLSMultipleLinearRegression regression = new OLSMultipleLinearRegression();
    regression.setNoIntercept(true);
    regression.newSampleData(
        Arrays.stream(heights).map(height -> height - mean).toArray(),
        points.stream().map(this::products).toArray(double[][]::new));
    coefficients = new ArrayRealVector(regression.estimateRegressionParameters());
    covariance =
        MatrixUtils.createRealMatrix(regression.estimateRegressionParametersVariance())
            .scalarMultiply(regression.estimateErrorVariance());
  }

  /** Each term, as the coordinates that it multiplies. */
  static List<int[]> terms(int dimension) {
    List<int[]> terms = new ArrayList<>();
    terms.add(new int[0]);
    for (int i = 0; i < dimension; i++) {
      terms.add(new int[] {i});
      for (int j = 0; j <= i; j++) {
        terms.add(new int[] {i, j});
        for (int k = 0; k <= j; k++) {
          if (dimension <= MOST_FOR_ALL_CUBICS || k == i) {
            terms.add(new int[] {i, j, k});
          }
        }
      }
    }
    return terms;
  }

  List<Axis> axes() {
    RealMatrix curvatures = MatrixUtils.createRealMatrix(dimension, dimension);
    for (int t = 0; t < terms.size(); t++) {
      int[] term = terms.get(t);
      if (term.length == 2) {
        curvatures.addToEntry(term[0], term[1], -coefficients.getEntry(t));
        curvatures.addToEntry(term[1], term[0], -coefficients.getEntry(t));
      }
    }
    EigenDecomposition principal = new EigenDecomposition(curvatures);
    return IntStream.range(0, dimension).mapToObj(k -> along(principal.getEigenvector(k))).toList();
  }

  private Axis along(RealVector unit) {
    RealVector linear = ofDegree(1, unit);
    RealVector square = ofDegree(2, unit);
    return new Axis(
        unit,
        -2 * square.dotProduct(coefficients),
        2 * error(square),
        linear.dotProduct(coefficients),
        error(linear));
  }

  private RealVector ofDegree(int degree, RealVector point) {
    double[] products = products(point.toArray());
    Arrays.setAll(products, t -> terms.get(t).length == degree ? products[t] : 0);
    return new ArrayRealVector(products, false);
  }

  private double error(RealVector contrast) {
    return Math.sqrt(Math.max(0, contrast.dotProduct(covariance.operate(contrast))));
  }

  private double[] products(double[] point) {
    double[] products = new double[terms.size()];
    for (int t = 0; t < products.length; t++) {
      products[t] = 1;
      for (int coordinate : terms.get(t)) {
        products[t] *= point[coordinate];
      }
    }
    return products;
  }
}
