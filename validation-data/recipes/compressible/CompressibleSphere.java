import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/**
 * Steady axisymmetric laminar flow of a perfect gas over an isothermal sphere, with or without
 * slip.
 *
 * <p>Cell-centred finite volumes, MUSCL with the HLLC flux, implicit line relaxation. Each case is
 * solved on three grids; the change between the last two is the error reported for every point.
 *
 * <p>Usage: {@code javac -d out *.java; java -cp out CompressibleSphere NAME re=300 mach=2 [tw_t0=1
 * gamma=1.4 omega=0.75 pr=0.72 sigma=1]}, which writes the case NAME.csv. With sigma, the share of
 * diffuse reflections, the gas slips. Exit code 1 means that the grids or the steps did not
 * converge.
 */
public final class CompressibleSphere {
  /** Of a curve's range: between the last two grids, and over the last 100 steps. */
  private static final double MOST_GRID_CHANGE = 0.08, MOST_DRIFT = 0.003;

  private CompressibleSphere() {}

  /** Iterates until the loads stand still, and returns their change over the last 100 steps. */
  private static double solve(Field field, double firstCourant, double mostCourant, int mostSteps) {
    Residual residual = new Residual(field);
    LineRelaxation relaxation = new LineRelaxation(field);
    WallLoads last = null;
    double drift = Double.NaN, courant = firstCourant;
    for (int step = 0; step <= mostSteps; step++) {
      field.fillGhostsAndSlopes();
      boolean refresh = courant < mostCourant || step % 5 == 0;
      if (refresh) field.updateViscosityAndShockSensor();
      if (Double.isNaN(residual.compute()))
        throw new IllegalStateException("diverged at step " + step);
      if (step % 100 == 0) {
        WallLoads now = WallLoads.of(field);
        drift = last == null ? drift : Math.max(now.changeFrom(last), now.changeFrom(last, 3) / 3);
        if (drift < 1e-4) break;
        last = now;
      }
      if (refresh) relaxation.factor(courant);
      relaxation.step(residual.residual);
      courant = Math.min(mostCourant, courant * 1.03);
    }
    return drift;
  }

  public static void main(String[] args) throws IOException {
    Locale.setDefault(Locale.ROOT);
    Map<String, Double> o =
        new HashMap<>(
            Map.of(
                "tw_t0", 1.0, "gamma", 1.4, "omega", 0.75, "pr", 0.72, "sigma", 0.0, "ni", 36.0,
                "steps", 2000.0));
    for (int k = 1; k < args.length; k++)
      o.put(args[k].split("=")[0], Double.valueOf(args[k].split("=")[1]));
    var flow =
        new FreeStream(
            o.get("re"),
            o.get("mach"),
            o.get("tw_t0"),
            o.get("gamma"),
            o.get("omega"),
            o.get("pr"),
            o.get("sigma"));
    double courant = o.getOrDefault("courant", flow.mach() < 0.55 ? 100.0 : 15.0);
    int steps = o.get("steps").intValue();
    var field =
        new Field(
            flow,
            o.get("ni").intValue(),
            o.getOrDefault("nj", flow.mach() < 1.3 ? 38.0 : 28.0).intValue());
    solve(field, 0.02, courant, steps);
    field = field.refined();
    solve(field, 0.5, courant, steps);
    WallLoads coarse = WallLoads.of(field);
    field = field.refined();
    double drift = solve(field, 2, courant, steps);
    WallLoads fine = WallLoads.of(field);

    Path file = Path.of(args[0] + ".csv");
    args[0] = Path.of(args[0]).getFileName().toString();
    Files.writeString(
        file, header(flow, fine, coarse, String.join(" ", args)) + table(fine.halved(), coarse));
    double gridChange = fine.halved().changeFrom(coarse);
    System.out.printf(
        "%s: Cd %.4f (half grid %.4f)  grid change %.2f%%  drift %.3f%%%n",
        args[0], fine.drag(), coarse.drag(), 100 * gridChange, 100 * drift);
    System.exit(gridChange <= MOST_GRID_CHANGE && drift <= MOST_DRIFT ? 0 : 1);
  }

  private static String header(
      FreeStream flow, WallLoads fine, WallLoads coarse, String arguments) {
    return """
    # format: sphereload-case 1
    # kind: cfd
    # source: CompressibleSphere.java, steady axisymmetric laminar Navier-Stokes%s
    # re: %s
    # mach: %s
    # gamma: %s
    # omega: %s
    # pr: %s
    # tw_t0: %s
    # wall: %s
    # cd: %.6g
    # errors: change from a grid of half the cells each way; cd there %.6g
    # recipe: CompressibleSphere.java %s
    """
        .formatted(
            flow.slips() ? " with slip and a temperature jump" : "",
            flow.re(),
            flow.mach(),
            flow.gamma(),
            flow.omega(),
            flow.pr(),
            flow.twT0(),
            !flow.slips()
                ? "no-slip"
                : flow.sigma() == 1 ? "diffuse" : "maxwell\n# sigma_t: " + flow.sigma(),
            fine.drag(),
            coarse.drag(),
            arguments);
  }

  private static String table(WallLoads loads, WallLoads coarse) {
    var text = new StringBuilder("theta_deg,cf,cf_err,cp,cp_err,ch,ch_err\n");
    for (int i = 0; i < loads.rows().length; i++) {
      double[] row = loads.rows()[i];
      text.append("%.6g".formatted(row[0]));
      for (int k = 1; k < 4; k++)
        text.append(",%.6g,%.2g".formatted(row[k], Math.abs(row[k] - coarse.rows()[i][k])));
      text.append('\n');
    }
    return text.toString();
  }
}
