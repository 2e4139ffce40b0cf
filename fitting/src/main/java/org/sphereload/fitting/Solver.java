package org.sphereload.fitting;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.function.Consumer;
import org.sphereload.io.text.Numbers;

/**
 * Minimises ln S + pull × |coordinates|², where S is the sum of squares. The second term draws
 * weakly determined coefficients towards their start, and vanishes from exact data.
 */
record Solver(double pull, int mostSteps, Consumer<String> progress) {
  /** The pull starts this many times stronger, which leads past poor minima. */
  private static final double[] EASING = {1000, 30};

  private static final double EASING_TOLERANCE = 1e-3;

  /** The least share of the cost that a step must gain. */
  private static final double TOLERANCE = 1e-5;

  /**
   * The same for a descent of {@link #STRIDE} steps. Along a kink of a model, steps creep on for
   * long, by gains far below what would move a coefficient by its error.
   */
  private static final double DESCENT_TOLERANCE = 1e-3;

  private static final int STRIDE = 10;

  /** A sum of squares this far below that at the start is rounding. */
  private static final double EXACT = 1e-24;

  /** Where a descent ended; {@code held} are the parameters that the data does not determine. */
  @SuppressWarnings("ArrayRecordComponent")
  record Solution(double[] coordinates, BitSet held, boolean converged, int steps) {}

  Solution solve(Problem<?> problem, double[] start, int[] free) {
    double[] point = start;
    int steps = 0;
    for (int i = 0; i < EASING.length && pull > 0 && steps < mostSteps; i++) {
      Descent descent =
          new Descent(problem, point, free, EASING[i] * pull * problem.sumOfSquares(point));
      descent.run(EASING_TOLERANCE, mostSteps - steps);
      point = descent.best();
      steps += descent.steps();
    }
    return holdUndetermined(
        problem, settle(problem, new Solution(point, new BitSet(), false, steps), free), free);
  }

  /** Descends again until a fresh start, with the ridge that S then gives, gains nothing. */
  private Solution settle(Problem<?> problem, Solution from, int[] free) {
    double[] point = from.coordinates;
    int steps = from.steps;
    double floor = EXACT * problem.sumOfSquares(new double[point.length]);
    boolean converged = free.length == 0;
    while (!converged && steps < mostSteps) {
      double sum = problem.sumOfSquares(point);
      progress.accept("step " + steps + ", sum of squares " + Numbers.rounded(sum, 6));
      Descent descent =
          new Descent(problem, point, free, pull * sum / (1 + pull * Normal.dot(point, point)));
      converged =
          sum <= floor
              || descent.run(
                      pull > 0 ? TOLERANCE : 1e-14,
                      Math.min(pull > 0 ? STRIDE : mostSteps, mostSteps - steps))
                  <= (pull > 0 ? DESCENT_TOLERANCE : 1e-13);
      point = descent.best();
      steps += descent.steps();
      converged &= steps < mostSteps;
    }
    return new Solution(point, from.held, converged, steps);
  }

  /** Puts undetermined parameters back at their start, if the others can make up for that. */
  private Solution holdUndetermined(Problem<?> problem, Solution found, int[] free) {
    double sum = problem.sumOfSquares(found.coordinates);
    Normal normal = problem.linearise(found.coordinates, free).total();
    BitSet weak = Rank.undetermined(normal, free, pull * sum);
    BitSet unmoved = new BitSet();
    weak.stream().filter(i -> found.coordinates[i] == 0).forEach(unmoved::set);
    double allowed =
        sum * 1.001 + 1e-16 * problem.sumOfSquares(new double[found.coordinates.length]);
    for (BitSet held : new LinkedHashSet<>(List.of(weak, Rank.undetermined(normal, free, 0)))) {
      double[] reset = found.coordinates.clone();
      held.stream().forEach(i -> reset[i] = 0);
      if (Arrays.equals(reset, found.coordinates)) {
        return new Solution(reset, held, found.converged, found.steps);
      }
      if (!found.converged || !Double.isFinite(problem.sumOfSquares(reset))) {
        continue;
      }
      Solution again =
          settle(
              problem,
              new Solution(reset, held, false, found.steps),
              Arrays.stream(free).filter(i -> !held.get(i)).toArray());
      if (again.converged && problem.sumOfSquares(again.coordinates) <= allowed) {
        return again;
      }
    }
    return new Solution(found.coordinates, unmoved, found.converged, found.steps);
  }
}
