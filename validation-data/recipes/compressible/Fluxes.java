/** What passes through one face: mass, both momenta and energy, for each unit of its area. */
final class Fluxes {
  /** The viscous traction on the last face. */
  final double[] stress = new double[2];

  private final Field field;
  private final FreeStream flow;
  private final InviscidFlux inviscid;
  private final double[] wl = new double[4], wr = new double[4], atWall = new double[4];

  Fluxes(Field field) {
    this.field = field;
    flow = field.flow;
    inviscid = new InviscidFlux(flow.gamma());
  }

  /** From the states that the slopes extrapolate to the face. */
  void secondOrder(Face s, double[][] slopes, double[] out) {
    int l = s.left(), r = s.right();
    for (int k = 0; k < 4; k++) {
      wl[k] = field.w[l][k] + slopes[l][k] / 2;
      wr[k] = field.w[r][k] - slopes[r][k] / 2;
    }
    if (flow.mach() < 1.3) softenVelocityJump();
    inviscid.between(wl, wr, s, Math.max(field.shock[l], field.shock[r]), out);
    viscous(field.w[l], field.w[r], s, false, out);
  }

  void firstOrder(Face s, double[] out) {
    int l = s.left(), r = s.right();
    inviscid.between(field.w[l], field.w[r], s, Math.max(field.shock[l], field.shock[r]), out);
    viscous(field.w[l], field.w[r], s, false, out);
  }

  void throughWall(int i, double pressure, double[] out) {
    Face s = field.grid.jFaces[field.grid.at(i, 0)];
    double[] cell = field.w[s.right()];
    double slip = field.wall.speedBeside(i, cell);
    atWall[Field.RHO] = 1;
    atWall[Field.U] = slip * s.ny();
    atWall[Field.V] = -slip * s.nx();
    atWall[Field.P] = field.wall.temperatureBeside(i, cell);
    out[0] = 0;
    out[1] = pressure * s.nx();
    out[2] = pressure * s.ny();
    out[3] = 0;
    viscous(atWall, cell, s, true, out);
  }

  /** Subtracts the viscous flux from {@code out}, and leaves the traction in {@link #stress}. */
  private void viscous(double[] l, double[] r, Face s, boolean wall, double[] out) {
    double[] a = field.corner[s.a()], b = field.corner[s.b()];
    double du = r[Field.U] - l[Field.U], dv = r[Field.V] - l[Field.V];
    double dt = r[Field.P] / r[Field.RHO] - l[Field.P] / l[Field.RHO];
    double ux = du * s.acrossX() + (b[0] - a[0]) * s.alongX(),
        uy = du * s.acrossY() + (b[0] - a[0]) * s.alongY();
    double wx = dv * s.acrossX() + (b[1] - a[1]) * s.alongX(),
        wy = dv * s.acrossY() + (b[1] - a[1]) * s.alongY();
    double tx = dt * s.acrossX() + (b[2] - a[2]) * s.alongX(),
        ty = dt * s.acrossY() + (b[2] - a[2]) * s.alongY();
    double u = wall ? l[Field.U] : (l[Field.U] + r[Field.U]) / 2,
        v = wall ? l[Field.V] : (l[Field.V] + r[Field.V]) / 2;
    double m = (field.mu[s.left()] + field.mu[s.right()]) / 2,
        dilatation = 2 * (ux + wy + v / s.y()) / 3;
    stress[0] = m * ((2 * ux - dilatation) * s.nx() + (uy + wx) * s.ny());
    stress[1] = m * ((uy + wx) * s.nx() + (2 * wy - dilatation) * s.ny());
    out[1] -= stress[0];
    out[2] -= stress[1];
    out[3] -=
        u * stress[0]
            + v * stress[1]
            + m * flow.gamma() / ((flow.gamma() - 1) * flow.pr()) * (tx * s.nx() + ty * s.ny());
  }

  /** Scales the velocity jump by the local Mach number, so that slow flow is not over-damped. */
  private void softenVelocityJump() {
    double mach =
        Math.sqrt(
            wl[Field.RHO]
                * (wl[Field.U] * wl[Field.U] + wl[Field.V] * wl[Field.V])
                / (flow.gamma() * wl[Field.P]));
    double share = (1 - Math.min(1, mach + 0.1 * flow.mach())) / 2;
    for (int k = Field.U; k <= Field.V; k++) {
      double shift = share * (wr[k] - wl[k]);
      wl[k] += shift;
      wr[k] -= shift;
    }
  }
}
