/**
 * The loads on the wall, as rows of the angle, cf, cp and ch. ch is the heat flux into the wall
 * over rho U^3 / 2.
 */
record WallLoads(double[][] rows) {
  static WallLoads of(Field field) {
    Fluxes fluxes = new Fluxes(field);
    double[] flux = new double[4];
    double[][] rows = new double[field.grid.ni][];
    for (int i = 0; i < rows.length; i++) {
      Face s = field.grid.jFaces[field.grid.at(i, 0)];
      fluxes.throughWall(i, 0, flux);
      double[] stress = fluxes.stress;
      // A gas that slips has a viscous stress across the wall too; without slip that vanishes.
      double normal = field.flow.slips() ? stress[0] * s.nx() + stress[1] * s.ny() : 0;
      rows[i] =
          new double[] {
            (i + 0.5) * 180 / rows.length,
            2 * (stress[0] * s.ny() - stress[1] * s.nx()),
            2 * (field.wallPressure(i) - normal - field.flow.pressure()),
            -2 * flux[3]
          };
    }
    return new WallLoads(rows);
  }

  double drag() {
    double sum = 0;
    for (double[] r : rows) {
      double t = Math.toRadians(r[0]);
      sum += (r[2] * Math.cos(t) + r[1] * Math.sin(t)) * Math.sin(t);
    }
    return 2 * Math.PI * sum / rows.length;
  }

  /** The mean of each two neighbours, which lies where the coarser grid has its faces. */
  WallLoads halved() {
    double[][] means = new double[rows.length / 2][4];
    for (int i = 0; i < means.length; i++) {
      for (int k = 0; k < 4; k++) means[i][k] = (rows[2 * i][k] + rows[2 * i + 1][k]) / 2;
    }
    return new WallLoads(means);
  }

  /** The largest change of a load: of cf or cp over its range, and of ch over its peak. */
  double changeFrom(WallLoads other, int load) {
    double low = Double.MAX_VALUE, high = -low, most = 0;
    for (int i = 0; i < rows.length; i++) {
      low = Math.min(low, rows[i][load]);
      high = Math.max(high, rows[i][load]);
      most = Math.max(most, Math.abs(rows[i][load] - other.rows[i][load]));
    }
    return most / (load == 3 ? Math.max(high, -low) : high - low);
  }

  double changeFrom(WallLoads other) {
    return Math.max(changeFrom(other, 1), changeFrom(other, 2));
  }
}
