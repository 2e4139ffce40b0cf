"""Appendix A in vectorised NumPy. As a script, the peer of `sphereload batch`: paper_numpy.py IN.csv OUT.csv"""
import sys
from typing import Any, NamedTuple

import numpy as np
from scipy.special import erfc

Values = Any  # an array, or one number for all flows


class Flows(NamedTuple):
    re: Values
    mach: Values
    gamma: Values = 1.4
    omega: Values = 0.75
    pr: Values = 0.72
    tw: Values = 1.0
    st: Values = 1.0
    sn: Values = 1.0
    continuum: Values = False


def compressible(ic: Values, far: Values, m: Values, k: tuple[float, ...]) -> Values:
    over, m2 = np.maximum(m - 1, 0), m * m
    bump = 1 + k[2] * over / (1 + k[3] * over ** k[4])
    fast = far * bump * (ic * (1 + k[0] + k[1]) / far) ** ((1 + over) ** -k[5])
    return np.minimum(180, np.where(m < .3, ic, np.where(m <= 1, ic * (1 + k[0] * m2 + k[1] * m2 * m2), fast)))


def angles(f: Flows) -> tuple[Values, ...]:
    re, m = f.re, f.mach
    ic = np.where(re <= 400, 180 - 42.5 * np.log(np.maximum(re / 20, 1)) ** .483, 77.84 + 275 * re ** -.37)
    sonic = 39 + 40 * (f.gamma - 1) / (f.gamma + 1)
    return (compressible(49.5 + 40.5 / np.sqrt(1 + .625 * re), sonic, m, (.012, .1291, .0394, 4.48, 2.7, 1.32)),
            compressible(ic, 180, m, (.012, .0625, .558, 1.2, 1.011, .072)),
            compressible(72 + 108 * (1 + .25 * re) ** -.65, 90, m, (-.0186, .2338, .476, 1.64, 1.66, .15)),
            compressible(91 + 89 * (1 + .0033 * re) ** -.85, 180, m, (.0107, .0403, .019, 1.28, 3.1, .7)))


def continuum(f: Flows, t: Values, m2: Values, rs: Values, ms2: Values) -> tuple[Values, Values]:
    re, g, fall, c = f.re, f.gamma, np.maximum(m2, 1), np.minimum(m2, 1)
    heat, r = (g - 1) / 2 * ms2, .126 * np.sqrt(f.pr)
    fm = np.where(m2 < 1, 1 + .143 * m2 - .243 * m2 * m2, .56 + .351 * ms2 - .011 * ms2 * ms2)
    peak = 6 / rs * np.sqrt(1 + rs / 2.493) * (.285 - r + (.715 * f.tw + r) * (1 + heat)) ** (f.omega / 2) * fm
    rise_in_shock = 2 * g * (fall - 1) / (g + 1)
    pitot = 2 / (g * m2) * ((1 + rise_in_shock) * np.expm1(g / (g - 1) * np.log1p(heat)) + rise_in_shock)
    nose = pitot + 12 / (rs + .644 * np.sqrt(rs))
    low = -6 / re * (1 + re ** 2.5 / 270) ** .384 * (1 + .174 * c + .045 * c * c) / fall
    rise = (re / 20) ** 1.586 / (1 + 168.5 * (re / 270) ** 1.72) * (1 + .23 * c - .452 * c * c) / fall
    t_max, t_sep, t_min, t_base = angles(f)
    front, ahead = t <= t_max, t <= t_min
    sine = np.sin(np.pi / 2 * np.where(front, t / t_max, np.minimum(t - t_sep, 0) / (t_max - t_sep)))
    cosine = np.cos(np.pi / 2 * np.where(ahead, t / t_min, np.minimum(t - t_base, 0) / (t_min - t_base - 1e-300)))
    return peak * np.where(front, sine, sine * sine), low + np.where(ahead, nose - low, rise) * cosine * cosine


def free_molecular(f: Flows, t: Values, m: Values) -> tuple[Values, Values]:
    s, angle, root, k = m * np.sqrt(f.gamma / 2), np.radians(t), np.sqrt(np.pi), 2 - f.sn
    x, emission = s * np.cos(angle), f.sn / 2 * np.sqrt(f.tw * (1 + (f.gamma - 1) / 2 * m * m))
    e, c = np.exp(-x * x), erfc(-x)
    return (f.st * np.sin(angle) / s * (e / root + x * c),
            ((k / root * x + emission) * e + (k * (x * x + .5) + emission * x * root) * c - 1) / (s * s))


def loads(f: Flows, theta_deg: Values) -> tuple[Values, Values]:
    g, m = f.gamma, np.maximum(f.mach, 1e-30)
    m2 = m * m
    shocked = np.maximum(m2, 1)
    rs = f.re * (1 + 2 * (g - 1) / ((g + 1) ** 2 * shocked) * (shocked - 1) * (1 + g * shocked)) ** -f.omega
    ms2 = np.where(m2 > 1, ((g - 1) * shocked + 2) / (2 * g * shocked - g + 1), m2)
    cf, cp = continuum(f, theta_deg, m2, rs, ms2)
    free_cf, free_cp = free_molecular(f, theta_deg, m)
    rare = np.logical_not(f.continuum) & (f.mach > 0)
    factor = rare * np.sqrt(g * np.pi / 2)
    kn, slip = m / f.re * factor, 6 * (2 - f.st) / f.st * np.sqrt(ms2) / rs * factor
    wall = rare * (1 + f.tw) ** f.omega / f.re
    wr = m2 ** f.omega * wall
    odds = (wr + m * wall) ** 1.8
    keep, free = 1 / ((1 + 1.27 * wr) * (1 + odds)), odds / (1 + odds)
    shear = keep / (1 + slip * np.sqrt(1 + .12 * rs)) * (1 + (2 - f.st) * kn) / (1 + kn)
    pressure = keep * (1 + 2 * slip) / (1 + slip) / (1 + 3 * kn / (1 - .1073 * f.sn))
    return shear * cf + free * free_cf, pressure * cp + free * free_cp


def main() -> None:
    re, mach, theta_deg = np.loadtxt(sys.argv[1], delimiter=",", skiprows=1, unpack=True)
    table = np.column_stack([re, mach, theta_deg, *loads(Flows(re, mach), theta_deg)])
    np.savetxt(sys.argv[2], table, fmt="%.17g", delimiter=",", header="re,mach,theta_deg,cf,cp", comments="")


if __name__ == "__main__":
    main()
