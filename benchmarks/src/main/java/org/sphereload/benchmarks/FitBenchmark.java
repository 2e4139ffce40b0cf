package org.sphereload.benchmarks;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.*;
import org.sphereload.data.DataSet;
import org.sphereload.fitting.Fit;
import org.sphereload.fitting.FitResult;
import org.sphereload.model.Model;

/** A fit of all the paper's coefficients to the bundled curves, with its errors, on all cores. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(value = 1, jvmArgsAppend = "-XX:+UseSerialGC")
@Warmup(iterations = 4, time = 2)
@Measurement(iterations = 5, time = 2)
public class FitBenchmark {
  private final DataSet curves = DataSet.bundled().withoutDrag();

  @Benchmark
  public FitResult fit() {
    return new Fit(Model.paper(), curves).folds(0).run();
  }
}
