package org.sphereload.fitting;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sphereload.data.Curve;
import org.sphereload.data.DataSet;
import org.sphereload.data.Provenance;
import org.sphereload.data.Quantity;
import org.sphereload.data.Scores;
import org.sphereload.data.SurfaceCase;
import org.sphereload.fitting.estimation.Estimator;
import org.sphereload.fitting.objective.Cluster;
import org.sphereload.fitting.solver.Parameter;
import org.sphereload.fitting.solver.Solver;
import org.sphereload.model.Flow;
import org.sphereload.model.InvalidInputException;
import org.sphereload.model.Model;
import org.sphereload.model.PreparedFlow;
import org.sphereload.model.Regime;

class FitTest {
  private static final Model PAPER = Model.paper();
  private static final Model TRUTH =
      PAPER
          .with("FM.m2", 0.3)
          .with("FM.s0", 0.62)
          .with("PM.m2", 0)
          .with("RM.m4", -0.2)
          .with("thetaMax.k4", 0.2);
  private static final double[] ANGLES =
      IntStream.range(0, 30).mapToDouble(i -> 3 + 6 * i).toArray();

  @TempDir Path folder;

  /** Curves of a model, with an error of this size that is smooth along each curve. */
  private static DataSet synthetic(
      Model truth, int count, double mostMach, double noise, Random random) {
    return new DataSet(
        IntStream.range(0, count)
            .mapToObj(
                i -> {
                  Flow flow =
                      Flow.of(
                              50 * (1 + i % 5),
                              0.35 + (mostMach - 0.35) * Math.pow(i / (count - 1.0), 2))
                          .withContinuum(true);
                  Map<Quantity, Curve> curves = new EnumMap<>(Quantity.class);
                  for (Quantity quantity : Quantity.values()) {
                    double[] exact = quantity.of(truth, new PreparedFlow(flow, ANGLES));
                    double size = noise * Curve.of(ANGLES, exact).range();
                    double[] modes = {
                      random.nextGaussian(),
                      random.nextGaussian(),
                      random.nextGaussian(),
                      random.nextGaussian()
                    };
                    curves.put(
                        quantity,
                        Curve.of(
                            ANGLES,
                            IntStream.range(0, exact.length)
                                .mapToDouble(
                                    k ->
                                        exact[k]
                                            + size
                                                * IntStream.range(0, 4)
                                                    .mapToDouble(
                                                        m ->
                                                            modes[m]
                                                                * Math.cos(
                                                                    m * Math.toRadians(ANGLES[k])))
                                                    .sum())
                                .toArray()));
                  }
                  return new SurfaceCase(Provenance.named("case " + i), flow, curves);
                })
            .toList(),
        List.of());
  }

  private static DataSet exact(double mostMach) {
    return synthetic(TRUTH, 16, mostMach, 0, new Random(0));
  }

  private static void assertRefused(String expected, Fit fit) {
    String message = assertThrows(InvalidInputException.class, fit::run).getMessage();
    assertTrue(message.contains(expected), message);
  }

  @Test
  void knownCoefficientsAreRecovered() {
    FitResult result = new Fit(PAPER, exact(4)).free("FM", "PM", "RM", "thetaMax.k4").run();
    assertTrue(result.record().converged());
    assertArrayEquals(TRUTH.values(), result.model().values(), 1e-7);
    assertEquals(0, result.crossValidated().orElseThrow().mean(Quantity.CF), 1e-7);
  }

  @Test
  void theStagedFitRecoversThemFromTheLandmarks() {
    Model found =
        new Fit(PAPER, exact(4))
            .free("FM", "PM", "RM", "thetaMax.k4")
            .staged()
            .folds(0)
            .run()
            .model();
    // Landmarks read off points 6 degrees apart are good to about a degree.
    for (String name : List.of("FM.m2", "FM.s0", "PM.m2", "thetaMax.k4")) {
      assertEquals(TRUTH.value(name), found.value(name), 0.03, name);
    }
  }

  @Test
  void supersonicConstantsKeepTheirStartUnderSubsonicData() {
    FitResult result =
        new Fit(PAPER, synthetic(TRUTH, 10, 0.9, 0.01, new Random(1)))
            .free("FM", "thetaMin")
            .folds(0)
            .run();
    for (String name : List.of("FM.s0", "FM.s2", "thetaMin.k5", "thetaMin.k8")) {
      assertEquals(Estimate.State.UNDETERMINED, result.estimate(name).state());
      assertEquals(PAPER.value(name), result.model().value(name));
    }
    assertTrue(result.toString().contains("cannot determine"));
    assertEquals(1, result.fitted().warnings(Flow.of(100, 2).withContinuum(true)).size());
  }

  @Test
  void oneSupersonicCurveMovesASupersonicConstant() {
    FitResult result = new Fit(PAPER, exact(4).where(flow -> flow.mach() > 3.9)).free("FM").run();
    assertEquals(
        List.of("FM.s0"),
        result.record().estimates().stream()
            .filter(e -> e.value() != e.start())
            .map(Estimate::name)
            .toList());
  }

  /** Above Mach 1 only the sum of the two terms of P_M enters. */
  @Test
  void ofTwoRedundantCoefficientsOneIsHeld() {
    FitResult result =
        new Fit(TRUTH, exact(4).where(flow -> flow.mach() > 1))
            .free("PM")
            .start("PM.m2", 0.3)
            .folds(0)
            .run();
    assertEquals(Estimate.State.UNDETERMINED, result.estimate("PM.m4").state());
    assertEquals(0, result.model().value("PM.m2"), 1e-5);
  }

  @ParameterizedTest
  @ValueSource(ints = {8, 24, 60})
  void intervalsCoverTheTruthThoughErrorsAreCorrelatedAlongEachCurve(int cases) {
    Random random = new Random(5);
    int runs = 500;
    Map<String, Integer> covered = new TreeMap<>();
    for (int run = 0; run < runs; run++) {
      Estimator estimator =
          new Estimator(
              TRUTH, parameters(), false, new Solver(new FitSettings().pull, 100, message -> {}));
      Estimator.Outcome outcome =
          estimator.fit(
              Cluster.of(synthetic(TRUTH, cases, 4, 0.01, random), new FitSettings().objective()));
      new Inference(estimator, outcome)
          .estimates()
          .forEach(
              e ->
                  covered.merge(
                      e.name(),
                      e.low() <= e.start() && e.start() <= e.high() ? 1 : 0,
                      Integer::sum));
    }
    System.out.println(
        cases + " cases, intervals that cover the truth, of " + runs + ": " + covered);
    covered.forEach(
        (name, count) ->
            assertTrue(count >= 0.9 * runs && count <= 0.98 * runs, covered::toString));
  }

  private static List<Parameter> parameters() {
    FitSettings settings = new FitSettings();
    settings.free = List.of("FM.m2", "FM.s0", "PM.m2", "RM.m4", "thetaMax.k4");
    return settings.parameters(TRUTH);
  }

  @Test
  void theBootstrapAgreesWithTheJackknifeEvenForATrueValueOfZero() {
    Fit fit = new Fit(TRUTH, synthetic(TRUTH, 30, 4, 0.01, new Random(2))).free("PM.m2").folds(0);
    double jackknife = fit.run().estimate("PM.m2").standardError();
    assertTrue(jackknife > 1e-4 && jackknife < 0.1);
    assertEquals(
        jackknife, fit.bootstrap(200).run().estimate("PM.m2").standardError(), 0.25 * jackknife);
  }

  private static DataSet withStrayPoint(double error) {
    SurfaceCase clean = exact(0.9).cases().get(15);
    double[] values = clean.curves().get(Quantity.CP).values();
    double[] errors = new double[values.length];
    Arrays.fill(errors, 0.01);
    values[15] += 0.8;
    errors[15] = error;
    return DataSet.of(
        new SurfaceCase(
            clean.provenance(),
            clean.flow(),
            Map.of(Quantity.CP, Curve.of(ANGLES, values, errors))));
  }

  @Test
  void aRobustLossOrAWideErrorBarDisarmsAStrayPoint() {
    ToDoubleFunction<Fit> miss = fit -> Math.abs(fit.free("PM.m2").run().model().value("PM.m2"));
    double plain = miss.applyAsDouble(new Fit(TRUTH, withStrayPoint(1)));
    assertTrue(miss.applyAsDouble(new Fit(TRUTH, withStrayPoint(1)).loss(Loss.HUBER)) < plain / 5);
    assertTrue(
        miss.applyAsDouble(new Fit(TRUTH, withStrayPoint(1)).loss(Loss.CAUCHY)) < plain / 30);
    assertTrue(
        miss.applyAsDouble(new Fit(TRUTH, withStrayPoint(1)).weights(Weights.ERRORS))
            < plain / 1000);
  }

  @Test
  void theCautionsSayWhatIsAmiss() {
    assertTrue(
        new Fit(TRUTH, withStrayPoint(1)).free("PM.m2").run().toString().contains("Too few cases"));
    assertTrue(
        new Fit(PAPER, exact(4))
            .free("FM")
            .maxSteps(1)
            .run()
            .toString()
            .contains("did not converge"));
    FitResult bounded =
        new Fit(PAPER, synthetic(PAPER.with("FM.s0", 1.5), 8, 4, 0, new Random(0)))
            .free("FM.s0")
            .bounds("FM.s0", 0.5, 1.2)
            .run();
    assertEquals(Estimate.State.AT_UPPER_BOUND, bounded.estimate("FM.s0").state());
    assertTrue(bounded.toString().contains("makes the bundled data worse: Cf"));
  }

  @Test
  void badInputIsRefused() {
    SurfaceCase two =
        new SurfaceCase(
            Provenance.named("two"),
            Flow.of(10, 0),
            Map.of(Quantity.CP, Curve.of(new double[] {0, 90}, new double[] {1, 0})));
    assertRefused("did you mean 'thetaMax'", new Fit(PAPER, exact(4)).free("theta_max"));
    assertRefused("outside its bounds", new Fit(PAPER, exact(4)).bounds("FM.m2", 1, 2));
    assertRefused("outside its bounds", new Fit(PAPER, exact(4)).start("FM.m2", 50));
    assertRefused("fewer than the 4 free", new Fit(PAPER, DataSet.of(two)).free("FM"));
    assertRefused("is zero", new Fit(PAPER, withStrayPoint(0)).free("PM").weights(Weights.ERRORS));
    assertRefused(
        "not finite", new Fit(PAPER, exact(4)).start("thetaMax.k5", -2).start("thetaMax.k6", 0.01));
    assertRefused("no case", new Fit(PAPER, exact(4)).regime(Regime.SLIP));
  }

  @Test
  void anInterruptEndsTheFit() {
    Fit fit = new Fit(PAPER, exact(4)).free("FM");
    Thread.currentThread().interrupt();
    assertThrows(java.util.concurrent.CancellationException.class, fit::run);
    assertTrue(Thread.interrupted());
  }

  /** Cp is linear in this coefficient, so its band must be the change that its interval makes. */
  @Test
  void aSavedFitLoadsWholeAndGivesItsBand() {
    FitResult result =
        new Fit(TRUTH, synthetic(TRUTH, 12, 4, 0.01, new Random(3)))
            .free("PM.m2")
            .holdOut(new FlowRange("mach", 1, 2))
            .run();
    result.fitted().write(folder.resolve("fitted.json"));
    FittedModel loaded = FittedModel.read(folder.resolve("fitted.json"));
    assertArrayEquals(result.model().values(), loaded.model().values());
    assertEquals(result.record().estimates(), loaded.fit().orElseThrow().estimates());
    assertEquals(CoefficientFile.text(result.fitted()), CoefficientFile.text(loaded));
    Function<Model, double[]> cp = new PreparedFlow(Flow.of(100, 0.8), 100)::cp;
    double change =
        cp.apply(result.model())[0]
            - cp.apply(result.model().with("PM.m2", result.estimate("PM.m2").high()))[0];
    assertEquals(change, loaded.band(cp)[0], 1e-5 * change);
  }

  /** {@code scipy_refit.py} ends at 0.57535 on the first 103 cases, which belong to no series. */
  @Test
  void theSumOfSquaresIsNoHigherThanSciPys() {
    Scores scores =
        new Fit(PAPER, DataSet.bundled().withoutDrag().from(file -> file.get("series").isEmpty()))
            .folds(0)
            .run()
            .after();
    double sum =
        103.0
            / scores.cases().size()
            * scores.cases().stream()
                .mapToDouble(score -> score.cf() * score.cf() + score.cp() * score.cp())
                .sum();
    assertTrue(sum <= 0.57535, Double.toString(sum));
  }

  @Test
  void theNumberOfCoresChangesNoDigit() throws Exception {
    Callable<String> fit =
        () ->
            CoefficientFile.text(
                new Fit(PAPER, synthetic(TRUTH, 20, 4, 0.01, new Random(3)))
                    .free("FM", "angles")
                    .run()
                    .fitted());
    assertEquals(new ForkJoinPool(1).submit(fit).get(), new ForkJoinPool(5).submit(fit).get());
  }

  @Test
  void aCopyOfACaseCountsOnce() {
    DataSet data = synthetic(TRUTH, 10, 4, 0.01, new Random(3));
    FitResult twice =
        new Fit(TRUTH, data.plus(data.cases().get(0).withName("copy"))).free("PM.m2").run();
    assertEquals(
        new Fit(TRUTH, data).free("PM.m2").run().estimate("PM.m2"), twice.estimate("PM.m2"));
    assertTrue(twice.toString().contains("copy repeats case 0"));
  }

  @Test
  void aBootstrapWhoseRefitsDoNotConvergeIsRefused() {
    assertRefused(
        "did not converge",
        new Fit(PAPER, synthetic(TRUTH, 10, 4, 0.01, new Random(3)))
            .free("FM")
            .folds(0)
            .maxSteps(1)
            .bootstrap(20));
  }
}
