package org.sphereload.equations.graph;

import java.util.Collection;
import java.util.List;
import java.util.Map;

/**
 * Rewrites expressions so that they run faster, at the cost of a few units in the last place. All
 * tuning is here, so that a form can keep its equations as they are printed.
 */
public final class Tuning {
  private static final int MOST_MULTIPLIED = 16;

  private final Graph g;
  private final boolean inLibrary;

  private Tuning(Graph graph, boolean inLibrary) {
    g = graph;
    this.inLibrary = inLibrary;
  }

  /** For exported code. It divides only where the form does, so it adds no trap. */
  public static Map<Node, Node> portable(Graph graph, Collection<Node> outputs) {
    return graph.rewrite(outputs, new Tuning(graph, false)::tuned);
  }

  /** For code that may divide by zero ahead of need. */
  public static Map<Node, Node> thorough(Graph graph, Collection<Node> outputs) {
    return graph.rewrite(outputs, new Tuning(graph, true)::tuned);
  }

  private Node tuned(Node node, List<Node> operands) {
    Node x = operands.isEmpty() ? node : operands.get(0);
    return switch (node.op()) {
      case POWER -> power(x, operands.get(1));
      case MULTIPLY -> product(x, operands.get(1));
      case DIVIDE -> quotient(x, operands.get(1));
      case RADIANS -> product(g.constant(Math.PI / 180), x);
      case DEGREES -> product(g.constant(180 / Math.PI), x);
      case EXPM1 -> g.apply(Op.EXPM1_FROM_EXP, x, g.apply(Op.EXP, x));
      case ERF -> g.apply(Op.ERF_FROM_TAIL, x, tail(x));
      case ERFC -> g.apply(Op.ERFC_FROM_TAIL, x, tail(x));
      default -> g.like(node, operands);
    };
  }

  /** Whole and half powers need no logarithm, and the other powers of one base share theirs. */
  private Node power(Node base, Node exponent) {
    double n = exponent.value();
    if (exponent.op() != Op.CONSTANT
        || 2 * n != Math.rint(2 * n)
        || (Math.abs(n) > MOST_MULTIPLIED && n != Math.rint(n))
        || Math.abs(n) > 1e6) {
      return g.apply(Op.EXP, product(exponent, logarithm(base)));
    }
    if (n <= 0) {
      return n == 0 ? g.constant(1) : g.over(g.constant(1), power(base, g.constant(-n)));
    }
    if (n != Math.rint(n)) {
      return g.times(power(base, g.constant(n - 0.5)), g.apply(Op.SQRT, base));
    }
    Node half = n == 1 ? base : power(base, g.constant(Math.floor(n / 2)));
    return n == 1 ? base : n % 2 == 0 ? square(half) : g.times(square(half), base);
  }

  private Node square(Node x) {
    Node size = x.op() == Op.NEGATE ? x.operand(0) : x;
    return g.apply(Op.MULTIPLY, size, size);
  }

  private Node logarithm(Node x) {
    if (x.op() == Op.MULTIPLY && x.operand(0).op() == Op.CONSTANT && x.operand(0).value() > 0) {
      return g.plus(g.apply(Op.LOG, x.operand(0)), g.apply(Op.LOG, x.operand(1)));
    }
    return x.op() == Op.EXP ? x.operand(0) : g.apply(Op.LOG, x);
  }

  /**
   * Factors that change less often go first and together, so that their product is computed ahead.
   */
  private Node product(Node a, Node b) {
    if (a.isConstant(1) || b.isConstant(1)) {
      return a.isConstant(1) ? b : a;
    }
    Node early = a.stage() <= b.stage() ? a : b;
    Node late = a.stage() <= b.stage() ? b : a;
    if (early.stage() < late.stage()
        && late.op() == Op.MULTIPLY
        && late.operand(0).stage() < late.stage()) {
      return g.apply(Op.MULTIPLY, product(early, late.operand(0)), late.operand(1));
    }
    return g.apply(Op.MULTIPLY, early, late);
  }

  private Node quotient(Node a, Node b) {
    boolean ahead =
        b.stage() < a.stage() && (inLibrary || (b.op() == Op.CONSTANT && b.value() != 0));
    return ahead ? product(g.over(g.constant(1), b), a) : g.apply(Op.DIVIDE, a, b);
  }

  /**
   * erfc |x|, which erf(x), erfc(x) and erfc(−x) all share, and which in the library shares e^(−x²)
   * with the form.
   */
  private Node tail(Node x) {
    Node size = x.op() == Op.NEGATE ? x.operand(0) : x;
    return inLibrary
        ? g.apply(Op.TAIL_FROM_GAUSSIAN, size, g.apply(Op.EXP, g.negated(square(size))))
        : g.apply(Op.ERFC, g.apply(Op.ABS, size));
  }
}
