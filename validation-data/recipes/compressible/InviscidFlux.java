/** The HLLC flux between two states, blended towards HLL inside shocks. */
record InviscidFlux(double gamma) {
  void between(double[] l, double[] r, Face s, double hll, double[] out) {
    double nx = s.nx(),
        ny = s.ny(),
        ul = l[Field.U] * nx + l[Field.V] * ny,
        ur = r[Field.U] * nx + r[Field.V] * ny;
    double cl = Math.sqrt(gamma * l[Field.P] / l[Field.RHO]),
        cr = Math.sqrt(gamma * r[Field.P] / r[Field.RHO]);
    double sl = Math.min(0, Math.min(ul - cl, ur - cr)),
        sr = Math.max(0, Math.max(ul + cl, ur + cr));
    double el = energy(l),
        er = energy(r),
        ml = l[Field.RHO] * (sl - ul),
        mr = r[Field.RHO] * (sr - ur);
    double contact = (r[Field.P] - l[Field.P] + ml * ul - mr * ur) / (ml - mr);
    boolean fromLeft = sl == 0 || (sr != 0 && contact >= 0);
    double[] k = fromLeft ? l : r;
    double un = fromLeft ? ul : ur, wave = fromLeft ? sl : sr, e = fromLeft ? el : er;
    double star = wave == 0 ? 0 : k[Field.RHO] * (wave - un) / (wave - contact),
        jump = contact - un;
    double starEnergy =
        wave == 0
            ? 0
            : star
                * (e / k[Field.RHO] + jump * (contact + k[Field.P] / (k[Field.RHO] * (wave - un))));
    out[0] = k[Field.RHO] * un + wave * (star - k[Field.RHO]);
    out[1] =
        k[Field.RHO] * un * k[Field.U]
            + k[Field.P] * nx
            + wave * (star * (k[Field.U] + jump * nx) - k[Field.RHO] * k[Field.U]);
    out[2] =
        k[Field.RHO] * un * k[Field.V]
            + k[Field.P] * ny
            + wave * (star * (k[Field.V] + jump * ny) - k[Field.RHO] * k[Field.V]);
    out[3] = (e + k[Field.P]) * un + wave * (starEnergy - e);
    if (hll > 0) {
      double a = sr / (sr - sl), b = 1 - a, d = sl * sr / (sr - sl);
      double fl = a * l[Field.RHO] * ul - d * l[Field.RHO],
          fr = b * r[Field.RHO] * ur + d * r[Field.RHO],
          p = a * l[Field.P] + b * r[Field.P];
      out[0] += hll * (fl + fr - out[0]);
      out[1] += hll * (fl * l[Field.U] + fr * r[Field.U] + p * nx - out[1]);
      out[2] += hll * (fl * l[Field.V] + fr * r[Field.V] + p * ny - out[2]);
      out[3] +=
          hll * (a * (el + l[Field.P]) * ul + b * (er + r[Field.P]) * ur + d * (er - el) - out[3]);
    }
  }

  private double energy(double[] q) {
    return q[Field.P] / (gamma - 1)
        + q[Field.RHO] * (q[Field.U] * q[Field.U] + q[Field.V] * q[Field.V]) / 2;
  }
}
