package org.sphereload.benchmarks;

import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.*;
import org.sphereload.model.kernel.FastMath;

/**
 * Whether the hand-written exp and log earn their place: the JDK's beside them, in nanoseconds for
 * a power.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
public class FunctionBenchmark {
  private static final int COUNT = 1000;

  private final double[] bases = new Random(1).doubles(COUNT, 0.01, 1000).toArray();

  @Benchmark
  @OperationsPerInvocation(COUNT)
  public double own() {
    double sum = 0;
    for (double base : bases) {
      sum += FastMath.exp(0.37 * FastMath.log(base));
    }
    return sum;
  }

  @Benchmark
  @OperationsPerInvocation(COUNT)
  public double jdk() {
    double sum = 0;
    for (double base : bases) {
      sum += Math.exp(0.37 * Math.log(base));
    }
    return sum;
  }
}
