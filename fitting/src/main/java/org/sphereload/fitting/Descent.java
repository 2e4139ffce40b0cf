package org.sphereload.fitting;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.exception.MathIllegalStateException;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresBuilder;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresProblem;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LevenbergMarquardtOptimizer;
import org.hipparchus.util.Pair;

/**
 * One run of Hipparchus's Levenberg-Marquardt on the sum of squares plus ridge × |coordinates|².
 *
 * <p>It is handed a square system with the same cost, gradient and curvature as the full one, so
 * its own work does not grow with the data. Steps are projected onto the bounds, and a parameter
 * that presses against one is taken out of the system; without the latter, projection ends at a
 * wrong optimum.
 *
 * <p>Hipparchus scales its trust region by the norms of the columns, so it lets the least
 * determined coefficients take the wildest steps, and crawls. It is therefore shown a rotated basis
 * in which all columns are alike; its region is then round in the coordinates.
 */
final class Descent {
  private final Problem<?> problem;
  private final int[] free;
  private final double ridge;
  private final double[] origin;

  /** The Hartley transform: dense, orthogonal, and its own inverse. */
  private final double[][] rotation;

  private double[] best;
  private double bestCost = Double.POSITIVE_INFINITY;
  private double lastCost;
  private int steps;

  Descent(Problem<?> problem, double[] start, int[] free, double ridge) {
    this.problem = problem;
    this.free = free;
    this.ridge = ridge;
    origin = start;
    best = start;
    rotation = new double[free.length][free.length];
    double[] wave =
        IntStream.range(0, free.length)
            .mapToDouble(
                i ->
                    Math.sqrt(2.0 / free.length)
                        * StrictMath.sin(2 * Math.PI * i / free.length + Math.PI / 4))
            .toArray();
    for (int i = 0; i < free.length; i++) {
      for (int j = 0; j < free.length; j++) {
        rotation[i][j] = wave[i * j % free.length];
      }
    }
  }

  private double[] rotated(double[] vector) {
    double[] result = new double[vector.length];
    for (int i = 0; i < vector.length; i++) {
      for (int j = 0; vector[i] != 0 && j < vector.length; j++) {
        result[j] += vector[i] * rotation[i][j];
      }
    }
    return result;
  }

  double[] best() {
    return best;
  }

  int steps() {
    return steps;
  }

  /**
   * Runs until a step gains less than the tolerance, or the steps are used up; returns the share
   * gained.
   */
  double run(double tolerance, int mostSteps) {
    double first = cost(origin);
    LeastSquaresProblem squares =
        new LeastSquaresBuilder()
            .start(new double[free.length])
            .target(new double[free.length + 1])
            .model(this::evaluate)
            .parameterValidator(this::project)
            .maxEvaluations(Integer.MAX_VALUE)
            .maxIterations(Integer.MAX_VALUE)
            .checker(
                (iteration, previous, current) -> {
                  accept(coordinates(current.getPoint()));
                  return ++steps >= mostSteps;
                })
            .build();
    try {
      new LevenbergMarquardtOptimizer()
          .withInitialStepBoundFactor(Math.sqrt(first))
          .withCostRelativeTolerance(tolerance)
          .withParameterRelativeTolerance(1e-11)
          .optimize(squares);
    } catch (MathIllegalStateException e) {
      // It throws when rounding allows no further gain; the best point so far stands.
    }
    return first > 0 ? 1 - bestCost / first : 0;
  }

  private void accept(double[] coordinates) {
    best = coordinates;
    bestCost = lastCost;
  }

  private double cost(double[] coordinates) {
    return problem.sumOfSquares(coordinates) + ridge * Normal.dot(coordinates, coordinates);
  }

  /**
   * The point within the bounds that a step leads to. What rounding in the rotation adds is
   * dropped.
   */
  private double[] coordinates(RealVector step) {
    double[] shift = rotated(step.toArray());
    double[] coordinates = origin.clone();
    double noise = 1e-14 * step.getLInfNorm();
    for (int k = 0; k < free.length; k++) {
      coordinates[free[k]] =
          problem
              .parameters()
              .get(free[k])
              .clamp(origin[free[k]] + (Math.abs(shift[k]) > noise ? shift[k] : 0));
    }
    return coordinates;
  }

  private RealVector project(RealVector step) {
    double[] coordinates = coordinates(step);
    return new ArrayRealVector(
        rotated(
            Arrays.stream(free).mapToDouble(place -> coordinates[place] - origin[place]).toArray()),
        false);
  }

  private Pair<RealVector, RealMatrix> evaluate(RealVector shift) {
    if (Thread.currentThread().isInterrupted()) {
      throw new java.util.concurrent.CancellationException("the fit was interrupted");
    }
    double[] coordinates = coordinates(shift);
    lastCost = shift.isNaN() ? Double.NaN : cost(coordinates);
    RealVector residuals = new ArrayRealVector(free.length + 1);
    double[][] jacobian = new double[free.length + 1][free.length];
    // A step that gains nothing will be rejected, so it needs no derivatives.
    double explained = lastCost < bestCost ? compress(coordinates, residuals, jacobian) : 0;
    residuals.setEntry(
        free.length,
        Math.sqrt(Double.isFinite(lastCost) ? Math.max(0, lastCost - explained) : 1e6 * bestCost));
    if (bestCost == Double.POSITIVE_INFINITY) {
      accept(coordinates);
    }
    return new Pair<>(residuals, new Array2DRowRealMatrix(jacobian, false));
  }

  /** With JᵀJ = LLᵀ, writes Lᵀ and L⁻¹Jᵀr, and returns the squared length of the latter. */
  private double compress(double[] coordinates, RealVector residuals, double[][] jacobian) {
    Normal normal = problem.linearise(coordinates, free).total();
    IntToDoubleFunction gradient = place -> normal.gradient[place] + ridge * coordinates[place];
    int[] moving =
        IntStream.range(0, free.length)
            .filter(
                k -> {
                  Parameter parameter = problem.parameters().get(free[k]);
                  return gradient.applyAsDouble(free[k]) > 0
                      ? !parameter.isAtLower(coordinates[free[k]])
                      : !parameter.isAtUpper(coordinates[free[k]]);
                })
            .toArray();
    if (moving.length == 0) {
      return 0;
    }
    int[] places = Arrays.stream(moving).map(k -> free[k]).toArray();
    RealMatrix lower = new CholeskyDecomposition(normal.matrix(places, ridge), 0, 0).getL();
    RealVector solved =
        new ArrayRealVector(Arrays.stream(places).mapToDouble(gradient).toArray(), false);
    MatrixUtils.solveLowerTriangularSystem(lower, solved);
    // A stiff row without a residual keeps a parameter where it is.
    double stiff =
        Math.sqrt(
            ridge
                + Arrays.stream(places)
                    .mapToDouble(place -> normal.curvature(place, place))
                    .max()
                    .orElseThrow());
    for (int k = 0; k < free.length; k++) {
      jacobian[k][k] = stiff;
    }
    for (int i = 0; i < moving.length; i++) {
      residuals.setEntry(moving[i], solved.getEntry(i));
      for (int j = i; j < moving.length; j++) {
        jacobian[moving[i]][moving[j]] = lower.getEntry(j, i);
      }
    }
    Arrays.setAll(jacobian, row -> rotated(jacobian[row]));
    return solved.dotProduct(solved);
  }
}
